using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Tests.Yaml;

[TestClass]
public sealed class YamlEditorTests
{
    [TestMethod]
    [DataRow("a:   1  # why\nb: 2\n", "{a: 5, b: 2}", "a:   5  # why\nb: 2\n")]
    [DataRow("a: 'x'\nb: \"x\"\n", "{a: y z, b: y z}", "a: 'y z'\nb: \"y z\"\n")]
    [DataRow("a: 1 # why\n  # more\nb: 2", "{a: \"x\\ny\", b: 2}", "a: |- # why\n  x\n  y\n# more\nb: 2")]
    [DataRow("port: 1\ndb:\n  port: 1\n", "{port: 2, db: {port: 1}}", "port: 2\ndb:\n  port: 1\n")]
    [DataRow("a:\n- x # first\n- y\n# last\n- z\n", "{a: [x, n1, n2, z]}", "a:\n- x # first\n- n1\n- n2\n# last\n- z\n")]
    [DataRow("a: [x, y]\n", "{a: [x, z]}", "a: [x, z]\n")]
    [DataRow("a:\r\n    b: 1\r\n", "{a: {b: 1, c: {d: [1]}}}", "a:\r\n    b: 1\r\n    c:\r\n        d:\r\n            - 1\r\n")]
    [DataRow("a:\n  b: 1\n\n  # on d\n  d: 2\n", "{a: {b: 1, c: 3, d: 2}}", "a:\n  b: 1\n\n  c: 3\n\n  # on d\n  d: 2\n")]
    [DataRow("a:\n  b: 1\n\n  c: 3\n\n  d: 2\n", "{a: {b: 1, d: 2}}", "a:\n  b: 1\n\n  d: 2\n")]
    [DataRow("a: {}\nb:\n  c: 1\n", "{a: {c: 1}, b: {}}", "a:\n  c: 1\nb: {}\n")]
    [DataRow("a: |\n  text", "{a: text, b: 1}", "b: 1\na: |\n  text")]
    [DataRow("a: {b: 1, d: 2}\n", "{a: {b: 1, c: 3, d: 2, e: 4}}", "a: {b: 1, c: 3, d: 2, e: 4}\n")]
    [DataRow("a: {b: 1, c: 3, d: 2}\n", "{a: {c: 3}}", "a: {c: 3}\n")]
    [DataRow("a: {\n  b: 1,\n  c: 2\n}\n", "{a: {b: 1, c: 2, d: 3}}", "a: {\n  b: 1,\n  d: 3,\n  c: 2\n}\n")]
    [DataRow("a: {\n  b: 1,\n}\n", "{a: {b: 1, d: 3}}", "a: {\n  b: 1,\n  d: 3,\n}\n")]
    [DataRow("{\n  \"b\": 1\n}\n", "{a: {c: 'yes'}, b: 1}", "{\n  \"a\": {\n    \"c\": \"yes\"\n  },\n  \"b\": 1\n}\n")]
    [DataRow(
        "a:\n  match *.conf: 1\nb: {match *.log: 1}\n",
        "{a: {'match *.conf': 2}, b: {'match *.log': 2}}",
        "a:\n  match *.conf: 2\nb: {match *.log: 2}\n"
    )]
    [DataRow(
        "{\n\t\"a\": {\n\t\t\"k\": 1\n\t}\n}",
        "{a: {k: 1}, b: {k: 2}}",
        "{\n\t\"a\": {\n\t\t\"k\": 1\n\t},\n\t\"b\": {\n\t\t\"k\": 2\n\t}\n}"
    )]
    [DataRow("", "{a: 1}", "a: 1\n")]
    [DataRow("---\n# note\n...\n", "{a: 1}", "---\n# note\n\na: 1\n...\n")]
    [DataRow("--- ~", "{a: 1}", "---\na: 1\n")]
    [DataRow("{}\n", "{a: 1}", "a: 1\n")]
    [DataRow("a: &x 1\nb: *x\n", "{a: 2, b: 1}", "a: &x 2\nb: 1\n")]
    [DataRow("a: &x\n  k: 1\nb: *x\n", "{a: {k: 1, m: 2}, b: {k: 1, m: 2}}", "a: &x\n  k: 1\n  m: 2\nb: *x\n")]
    [DataRow("a: &x\n  k: 1\nb: *x\n", "{a: {k: 1}, b: {k: 1, m: 2}}", "a: &x\n  k: 1\nb:\n  <<: *x\n  m: 2\n")]
    [DataRow("a: &x\n  k: 1\nb: *x\n", "{a: {k: 1, m: 2}, b: {k: 1}}", "a:\n  <<: &x\n    k: 1\n  m: 2\nb: *x\n")]
    [DataRow("a: &x {k: 1, m: 1}\nb:\n  <<: *x\n", "{a: {k: 2, m: 1}, b: {k: 1, m: 1}}", "a: &x {k: 2, m: 1}\nb:\n  <<: *x\n  k: 1\n")]
    [DataRow("a:\n  k: &x [1]\n  m: 1\nb: *x\n", "{a: {m: 1}, b: [1]}", "a:\n  m: 1\nb: [1]\n")]
    public void Splices(string before, string wanted, string expected) =>
        Assert.AreEqual(expected, YamlEditor.Edit(Read(before), (YamlMapping)Read($"---\n{wanted}").Root)?.Source.Text);

    [TestMethod]
    public void RefusesToCopyAVault()
    {
        var document = Read("a: &x\n  secret: !vault abc\n  k: 1\nb: *x\n");
        var draft = new MappingDraft(document.Root);
        draft.Child("b").Remove("k");

        Assert.IsNull(YamlEditor.Edit(document, draft.ToNode()));
    }

    [TestMethod]
    public void AnyEditOfAnyStyleReadsBackAndKeepsEveryComment()
    {
        for (var seed = 0; seed < 3000; seed++)
        {
            var (before, wanted, after) = EditAtRandom(seed, onlyAdds: false);

            Assert.IsTrue(YamlEditor.AreSame(wanted, Read(after).Root), after);
            Assert.IsTrue(before.Comments.All(comment => after.Contains($"#{comment.Text}", StringComparison.Ordinal)), after);
            Assert.AreEqual(after, after.ReplaceLineEndings(before.Source.NewLine));
        }
    }

    [TestMethod]
    public void AddingKeysInBlockStyleChangesNoLine()
    {
        for (var seed = 0; seed < 1000; seed++)
        {
            var (before, _, after) = EditAtRandom(seed, onlyAdds: true);

            var left = new Queue<string>(
                before
                    .Source.Text.ReplaceLineEndings("\n")
                    .Split('\n')
                    .Where(line => line != "" && !line.EndsWith(": {}", StringComparison.Ordinal))
            );
            foreach (var line in after.ReplaceLineEndings("\n").Split('\n').Where(line => left.Count > 0 && line == left.Peek()))
            {
                left.Dequeue();
            }

            Assert.IsEmpty(left, $"{before.Source.Text}\n=====\n{after}");
        }
    }

    private static YamlDocument Read(string text) => YamlReader.Read(new SourceText("a.yml", text));

    private static (YamlDocument Before, YamlMapping Wanted, string After) EditAtRandom(int seed, bool onlyAdds)
    {
        var random = new Random(seed);
        var (document, values) = (Read(new RandomDocument(random, isPlainBlock: onlyAdds).Text()), new RandomValues(random));
        Assert.IsFalse(document.IsBroken, $"{string.Concat(document.Diagnostics)}\n{document.Source.Text}");
        var wanted = (YamlMapping)Change(document.Root, isRoot: true);
        var edited = YamlEditor.Edit(document, wanted);
        Assert.IsNotNull(edited, $"seed {seed}\n{document.Source.Text}\n=====\n{YamlWriter.Flow(wanted)}");
        return (document, wanted, edited.Source.Text);

        YamlNode Change(YamlNode node, bool isRoot = false)
        {
            if (!onlyAdds && !isRoot && random.Next(12) == 0)
            {
                return values.Value(1);
            }

            if (node is YamlSequence sequence && !onlyAdds)
            {
                return new YamlSequence([
                    .. sequence
                        .Items.Where(_ => random.Next(8) > 0)
                        .SelectMany(item => random.Next(8) > 0 ? [Change(item)] : new[] { values.Value(1), item }),
                ]);
            }

            if (node is not YamlMapping mapping)
            {
                return node;
            }

            var entries = mapping
                .Entries.Where(_ => onlyAdds || isRoot || random.Next(10) > 0)
                .Select(entry => new YamlEntry(entry.Key, Change(entry.Value)))
                .ToList();
            while (random.Next(5) == 0)
            {
                entries.Insert(random.Next(entries.Count + 1), new YamlEntry($"new{random.Next()}", values.Value(1)));
            }

            return new YamlMapping(entries);
        }
    }
}
