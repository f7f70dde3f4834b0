using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Tests.Yaml;

[TestClass]
public class YamlReaderTests
{
    internal static YamlDocument Read(string text) => YamlReader.Read(new SourceText("/file.yml", text));

    [TestMethod]
    [DataRow("motd: |\n    \nnext: 1\n", """{"motd": "", "next": 1}""")]
    [DataRow("a: 'x'# why\nb: {c: 1}# how\n", """{"a": "x", "b": {"c": 1}}""")]
    [DataRow("a: \"left\nright\\\n\\ \\u00e9\"\nb: 2\n", """{"a": "left right \u00e9", "b": 2}""")]
    [DataRow("- m:\n    k: 'it''s\n    long\n\n  too'\n", """[{"m": {"k": "it's long\ntoo"}}]""")]
    [DataRow("a:\n  b: [\n  one, # first\n  two\n  words\n]\n  c: {\nd: 1}\n", """{"a": {"b": ["one", "two words"], "c": {"d": 1}}}""")]
    [DataRow("{\n\t\"n\": [1e3, \"\\ud83d\\ude00\"]\n}", """{"n": [1000.0, "😀"]}""")]
    [DataRow("ops: [-, x?y, +]\n", """{"ops": ["-", "x?y", "+"]}""")]
    [DataRow("k: 1\nk: 2\n", """{"k": 2}""")]
    [DataRow(
        "p: &p {a: 1, b: 1}\nq: &q {b: 2, c: 2}\nr: {a: 0, <<: [*p, *q]}\n",
        """{"p": {"a": 1, "b": 1}, "q": {"b": 2, "c": 2}, "r": {"a": 0, "b": 1, "c": 2}}"""
    )]
    [DataRow(
        "[Off, n, 0644, 0o644, 1:30, 61:61, 1_0, 2e2, 2.50, ~, None, 0x1F, -.5]",
        """[false, "n", 420, "0o644", 90, "61:61", 10, "2e2", 2.5, null, "None", 31, "-.5"]"""
    )]
    [DataRow("a: !unsafe '{{ .Id }}'\nb: !!str 1\n...\n", """{"a": "{{ .Id }}", "b": "1"}""")]
    [DataRow("a: plain \"text\n  [goes] on\nb: |\n  \"open [\nc: 1\n", """{"a": "plain \"text [goes] on", "b": "\"open [\n", "c": 1}""")]
    public void ReadsWhatAnsibleReads(string yaml, string json)
    {
        foreach (var text in new[] { yaml, yaml.ReplaceLineEndings("\r\n") })
        {
            var document = Read(text);
            Assert.IsFalse(document.IsBroken, string.Join('\n', document.Diagnostics));
            Assert.AreEqual(YamlValues.Canonical(Read(json).Root), YamlValues.Canonical(document.Root));
        }
    }

    [TestMethod]
    public void PlacesABarePairAtItsKey()
    {
        var pair = Read("a: &anchored 1\nb: [c: 2]\n").Root["b"].AsList[0];
        Assert.AreEqual(new Location("/file.yml", 2, 5, 2, 9), pair.Location);
    }

    [TestMethod]
    [DataRow("a: 1\nb: {{ x }}\n", 2, "quotes")]
    [DataRow("a:\n\tb: 1\n", 2, "spaces")]
    [DataRow("a: 1\n---\n", 2, "second")]
    [DataRow("a: &x 1\nb: &x 2\n", 2, "twice")]
    [DataRow("a: *nowhere\n", 1, "anchor")]
    [DataRow("a: &loop [*loop]\n", 1, "anchor")]
    [DataRow("a: !secret 1\n", 1, "tag")]
    [DataRow("a: 1\nb: 2021-02-30\n", 2, "quotes")]
    [DataRow("a: =\n", 1, "quotes")]
    [DataRow("a: 1\nb: \"\\d\"\n", 2, "backslash")]
    [DataRow("a: 1\nb: [1, 2\nc: 3\n", 2, "never closed")]
    [DataRow("a: 1\nb: 'open\n", 2, "never closed")]
    [DataRow("a: 1 # \u001b\n", 1, "control")]
    public void RefusesWhatAnsibleRefuses(string yaml, int line, string remedy)
    {
        var error = Read(yaml).Diagnostics.Single();
        Assert.AreEqual(("ANS1001", line), (error.Code, error.Location.Line), error.Message);
        Assert.Contains(remedy, error.Message);
    }

    [TestMethod]
    public void NodesEndAtTheirLastCharacter()
    {
        const string Text = "a:\n  - 1\n  - [2, 3]  # note\n\nb: |\n  text\n\n\nc: &x 'q'\nd: *x\ne:\nf: |+\n  kept\n\ng: 1\n";
        var written = ((YamlMapping)Read(Text).Root).Entries.Select(entry => Text[entry.ValueStart..entry.ValueEnd]);
        CollectionAssert.AreEqual(new[] { "- 1\n  - [2, 3]", "|\n  text", "&x 'q'", "*x", "", "|+\n  kept\n", "1" }, written.ToArray());
    }

    [TestMethod]
    public void FindsCommentsOutsideScalarsOnly()
    {
        var comments = Read("# top\na: 'x # no' # beside\nb: | # header\n  # content\nc: [1, # inner\n 2]\n# end").Comments;
        CollectionAssert.AreEqual(
            new[] { " top", " beside", " header", " inner", " end" },
            comments.Select(comment => comment.Text).ToArray()
        );
    }

    [TestMethod]
    public void LocatesTextInsideAFoldedScalar()
    {
        var scalar = (YamlScalar)Read("a: >-\n  one\n  {{ name }} name\n").Root["a"];
        var start = scalar.Text.IndexOf("name", StringComparison.Ordinal);
        Assert.AreEqual(new Location("/file.yml", 3, 6, 3, 10), scalar.Locate(start, start + 4));
    }

    [TestMethod]
    public void AVaultValueKeepsNoText()
    {
        var scalar = (YamlScalar)Read("key: !vault |\n  $ANSIBLE_VAULT;1.1;AES256\n  6162\n").Root["key"];
        Assert.AreEqual((ScalarKind.Vault, ""), (scalar.Kind, scalar.Text));
    }

    [TestMethod]
    public void StopsAtTheNestingAndAliasLimits()
    {
        var bomb = "a0: &a0 [x, x]\n" + string.Concat(Enumerable.Range(1, 40).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"));
        Assert.Contains("alias expansion limit", Read(bomb).Diagnostics.Single().Message);
        Assert.Contains("nesting limit", Read(new string('[', 50_000) + new string(']', 50_000)).Diagnostics.Single().Message);
    }
}
