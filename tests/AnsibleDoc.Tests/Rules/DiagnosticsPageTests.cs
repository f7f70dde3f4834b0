using System.Reflection;
using System.Text.RegularExpressions;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Settings;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Rules;

/// <summary>
/// Keeps docs/diagnostics in step with the catalogue. In a section, a block after "`path`:" is a file, and a <c>sh</c> block is a build;
/// they take effect in order, and a plain build follows a last file. A code that files cannot show has a test marked Shows.
/// </summary>
[TestClass]
public partial class DiagnosticsPageTests
{
    private static readonly IReadOnlyList<string> Sections =
    [
        .. Directory
            .GetFiles(Repository.PathOf("docs/diagnostics"))
            .Select(page => SectionStart().Split(File.ReadAllText(page).ReplaceLineEndings("\n"))[1..])
            .OrderBy(sections => sections[0], StringComparer.Ordinal)
            .SelectMany(sections => sections),
    ];

    private static readonly HashSet<string> ShownByTests =
    [
        .. typeof(DiagnosticsPageTests)
            .Assembly.GetTypes()
            .SelectMany(type => type.GetMethods())
            .SelectMany(test => test.GetCustomAttributes<ShowsAttribute>())
            .Select(shows => shows.Code),
    ];

    public static IEnumerable<string> Ids => Codes.All().Select(code => code.Id);

    [TestMethod]
    public void ListsEveryCodeOnceAndInOrder() =>
        Assert.AreEqual(
            string.Join('\n', Codes.All().Select(code => $"{code.Id}: {code.Title}")),
            string.Join('\n', Sections.Select(section => section.Split('\n')[0]))
        );

    [TestMethod]
    public void CodesAreDistinct() => CollectionAssert.AllItemsAreUnique(Ids.ToList());

    [TestMethod]
    public void EveryCodeThatIsOffCanBeAskedFor() =>
        CollectionAssert.AreEquivalent(
            Codes.All().Where(code => !code.OnByDefault).Select(code => code.Id).ToList(),
            Properties.EnableRules.Choices.ToList()
        );

    [TestMethod]
    [DynamicData(nameof(Ids))]
    public void TheExampleGivesItsCode(string id)
    {
        var code = Codes.All().Single(code => code.Id == id);
        var section = Sections.SingleOrDefault(section => section.StartsWith(id, StringComparison.Ordinal));
        Assert.IsNotNull(section, $"docs/diagnostics has no section for {id}.");
        Assert.Contains($"\n**{code.Severity}.** {(code.OnByDefault ? "" : "Off until asked for.")}", section);
        Assert.Contains("\n**Fix:** ", section);
        if (ShownByTests.Contains(id))
        {
            return;
        }

        var result = Run(Block().Matches(section));
        Assert.IsTrue(result.Diagnostics.Any(diagnostic => diagnostic.Code == id && diagnostic.Severity == code.Severity), result.Log);
    }

    private static BuildResult Run(IEnumerable<Match> blocks)
    {
        using var project = new TestProject();
        BuildResult last = null;
        foreach (var block in blocks)
        {
            if (block.Groups["path"].Success)
            {
                project.Write(block.Groups["path"].Value, block.Groups["text"].Value);
                last = null;
            }
            else if (block.Groups["language"].Value == "sh")
            {
                last = Build(project, block.Groups["text"].Value.Trim().Split(' '));
            }
        }

        return last ?? Build(project, []);
    }

    private static BuildResult Build(TestProject project, string[] words)
    {
        project.Properties.Clear();
        foreach (
            var property in words.Where(word => word.StartsWith("-p:", StringComparison.Ordinal)).Select(word => word[3..].Split('=', 2))
        )
        {
            project.Properties[property[0]] = property[1];
        }

        var target = words.FirstOrDefault(word => word.StartsWith("-t:", StringComparison.Ordinal));
        return project.Build(target is null ? Command.Build : Enum.Parse<Command>(target[3..]));
    }

    [GeneratedRegex(@"^## (?=ANS\d{4})", RegexOptions.Multiline)]
    private static partial Regex SectionStart();

    [GeneratedRegex(
        @"(`(?<path>[^`\n]+)`:\n\n)?^(?<fence>`{3,})(?<language>\w*)\n(?<text>.*?)^\k<fence>$",
        RegexOptions.Multiline | RegexOptions.Singleline
    )]
    private static partial Regex Block();
}
