using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Tests.Yaml;

/// <summary>Whatever the quick reader accepts, the full parser must read the same: values, kinds, forms and offsets.</summary>
[TestClass]
public class QuickReaderTests
{
    private static readonly string[] Everyday =
    [
        "---\n# top\n\nport: 80 # beside\nmode: 0644\nempty:\nurl: http://a/b#c\n'quoted key': \"x\"\n...\n# end\n",
        "- name: Say it\n  debug:\n    msg: 'it''s {{ a }}\n          and\n\n          {{ b }}'\n  when:\n  - a is defined and\n    (b\n    | d())\n  -\n",
        "a:\n  - - 1\n    - -2\n  -\n    k: v\n  - k:\n      deep\n    l: ~\nb: yes\n",
        "text: |\n  one\n    two\tcolumns\n\n  # three\n\nfolded: >- # why\n  one\n  two\n\n   more\n  \ttab\n  last\n# after\nc: 1\n",
        "- !unsafe '{{ x }}'\n- !unsafe >-\n  {{ y }}\n  z\n- \"a\\\"b\\n\\\\ \\\n  \\ c\"\n",
        "list: [ 'a', two words, [], { k: v, 'l': [1.5, null] } ]\nlong: [ one, # first\n        \"two\",\n]\nnone: {}\n",
        "pairs: [ 'a': 1, b: [c] ]\nsign: \"\\u00a0\\t\"\ntabs: 'a\tb\t\n\t c'\n",
        "{a: 1}",
        "# only a comment\n",
        "---\n...\n",
    ];

    private static readonly string[] Fragments =
    [
        .. YamlFuzzTests.Fragments,
        "\n  ",
        "\n    ",
        "\n\n",
        "k: ",
        "!unsafe ",
        "|-",
        ">",
        "-",
        "...",
        " #",
        "*",
    ];

    [TestMethod]
    public void TakesTheEverydayForms()
    {
        foreach (var text in Everyday)
        {
            Assert.IsTrue(ReadsAlike(text), text);
            Assert.IsTrue(ReadsAlike(text.ReplaceLineEndings("\r\n")), text);
        }
    }

    [TestMethod]
    [DataRow("a: &x 1\nb: *x\n")]
    [DataRow("a: 1\na: 2\n")]
    [DataRow("a: !vault |\n  secret\n")]
    [DataRow("a: 1\n---\nb: 2\n")]
    [DataRow("a:\n    b: 1\n  c: 2\n")]
    [DataRow("a: b: c\n")]
    [DataRow("a: {{ b }}\n")]
    [DataRow("a:\t1\n")]
    public void LeavesTheRestToTheParser(string text) => Assert.IsFalse(ReadsAlike(text));

    [TestMethod]
    [DataRow("- ", "")]
    [DataRow("[", "]")]
    public void AgreesOnEitherSideOfTheNestingLimit(string opener, string closer)
    {
        string Nested(int depth) =>
            $"- {string.Concat(Enumerable.Repeat(opener, depth))}x{string.Concat(Enumerable.Repeat(closer, depth))}\n";
        Assert.IsTrue(ReadsAlike(Nested(Limits.YamlDepth - 2)));
        Assert.IsFalse(ReadsAlike(Nested(Limits.YamlDepth)));
    }

    [TestMethod]
    public void AgreesOnRandomDocuments()
    {
        var random = new Random(7);
        Assert.IsGreaterThan(300, Enumerable.Range(0, 1000).Count(_ => ReadsAlike(new RandomDocument(random, isPlainBlock: true).Text())));
    }

    [TestMethod]
    [TestCategory("Fuzz")]
    public void AgreesOnMutatedText()
    {
        var taken = 0;
        Fuzz.Run(
            [.. Everyday, .. Everyday.Select(text => text.ReplaceLineEndings("\r\n"))],
            Fragments,
            text => taken += ReadsAlike(text) ? 1 : 0,
            rounds: 50_000
        );
        Assert.IsGreaterThan(5000, taken);
    }

    /// <summary>Whether the quick reader took the text. Fails if it did and the parser differs.</summary>
    internal static bool ReadsAlike(string text)
    {
        var source = new SourceText("/file.yml", text);
        if (!QuickReader.TryRead(source, out var quick))
        {
            return false;
        }

        var parsed = YamlReader.Parse(source, []);
        Assert.IsEmpty(parsed.Diagnostics, text);
        Assert.AreEqual(Show(parsed.Root), Show(quick), text);
        return true;
    }

    private static string Show(YamlNode node) =>
        $"{node?.Source.Path}{node?.Start}-{node?.End}{node?.Anchor}"
        + node switch
        {
            YamlScalar scalar => $"({scalar.Kind} {scalar.Form} {scalar.IsUnsafe} <{scalar.Text}>)",
            YamlSequence list => $"[{list.IsFlow} {string.Join(", ", list.Items.Select(Show))}]",
            YamlMapping mapping =>
                $"{{{mapping.IsFlow} {string.Join(", ", mapping.Written.Select(entry => $"{Show(entry.Key)}: {entry.ValueStart}-{entry.ValueEnd} {Show(entry.Value)}"))}}}",
            _ => "nothing",
        };
}
