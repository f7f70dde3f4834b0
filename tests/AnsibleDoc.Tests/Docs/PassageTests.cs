using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Tests.Docs;

/// <summary>Each file of the fixture stands beside the passages that are taken from it.</summary>
[TestClass]
public sealed class PassageTests
{
    private static readonly string Folder = Repository.Fixture("Pages/prose");

    private static readonly string[] Fragments =
    [
        "\n",
        "`",
        "``",
        "|",
        "- ",
        "  ",
        "#",
        ":",
        "::",
        "```\n",
        "====\n",
        "+--+\n",
        ".. ",
        "(",
        ")",
        "a_b",
        "> ",
    ];

    public static IEnumerable<string> Files =>
        Directory.GetFiles(Folder).Select(Path.GetFileName).Where(name => Path.GetExtension(name) != ".txt").Order(StringComparer.Ordinal);

    [TestMethod]
    [DynamicData(nameof(Files))]
    public void AreAsExpected(string name)
    {
        var path = Path.Combine(Folder, name);
        var lines = Read(new SourceText(path, File.ReadAllText(path))).Where(passage => passage.Text.Length > 0).Select(Shown);
        Expected.AssertFile($"{path}.txt", string.Concat(lines));
    }

    [TestMethod]
    [DynamicData(nameof(Files))]
    public void ADamagedFileGivesOnlyNamesThatItHolds(string name)
    {
        foreach (var text in Fuzz.Mutations([File.ReadAllText(Path.Combine(Folder, name))], Fragments).Take(300))
        {
            var letters = string.Concat(text.Where(char.IsLetterOrDigit));
            foreach (var passage in Read(new SourceText(name, text)))
            {
                Assert.Contains(string.Concat(passage.Name.Where(char.IsLetterOrDigit)), letters, text);
            }
        }
    }

    [TestMethod]
    [DataRow("deep.md", "> - ")]
    [DataRow("deep.rst", "- ")]
    public void APageThatNestsWithoutEndGivesNothing(string name, string step) =>
        Assert.IsEmpty(Read(new SourceText(name, string.Concat(Enumerable.Repeat(step, 5000)) + "`a_b`: Some words.")));

    private static IReadOnlyList<Passage> Read(SourceText source) =>
        Path.GetExtension(source.Path) switch
        {
            ".yml" => VariableComments.In(YamlReader.Read(source)),
            ".ini" => IniComments.In(source),
            _ => WrittenPage.Of(source).Passages,
        };

    private static string Shown(Passage passage) =>
        $"{passage.Name}: {passage.Text.Replace("\n\n", "\n    ", StringComparison.Ordinal)}\n"
        + (passage.Choices.Count > 0 ? $"    choices: {string.Join(", ", passage.Choices)}\n" : "")
        + (passage.Example is null ? "" : $"    example: {passage.Example}\n");
}
