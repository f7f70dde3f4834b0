using System.Text.RegularExpressions;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;

namespace AnsibleDoc.Tests.Rules;

/// <summary>
/// Each fixture is a project whose lines say what they must give, as in <c># error ANS2003</c>. Words in double quotes after the code must
/// be in the message. No other line may give anything.
/// </summary>
[TestClass]
public partial class RuleFixtureTests
{
    // Short fixtures would drown in these, so they count only where a fixture expects them.
    private static readonly string[] Incidental = ["ANS2021", "ANS2022", "ANS2023", "ANS3001", "ANS5016"];

    public static IEnumerable<string> Validated => FoldersIn("Rules");

    public static IEnumerable<string> Built => FoldersIn("Findings");

    [TestMethod]
    [DynamicData(nameof(Validated))]
    public void ValidationGivesWhatTheCommentsSay(string folder)
    {
        using var project = TestProject.CopyOf(Repository.Fixture($"Rules/{folder}"));
        AssertAsCommented(project, project.Build(Command.Validate));
    }

    [TestMethod]
    [DynamicData(nameof(Built))]
    public void ABuildAndTheNextGiveWhatTheCommentsSay(string folder)
    {
        using var project = TestProject.CopyOf(Repository.Fixture($"Findings/{folder}"));
        project.Properties["AnsibleGenerateDocs"] = "false";
        AssertAsCommented(project, project.Build());
        AssertAsCommented(project, project.Build());
    }

    private static IEnumerable<string> FoldersIn(string fixture) =>
        Directory.GetDirectories(Repository.Fixture(fixture)).Select(Path.GetFileName).Order();

    private static void AssertAsCommented(TestProject project, BuildResult result)
    {
        var expected = Expectations(project.Root).ToList();
        var counted = Incidental.Where(code => expected.Exists(line => line.Finding.EndsWith(code, StringComparison.Ordinal)));
        var ignored = Incidental.Except(counted).ToList();
        var actual = result
            .Diagnostics.Where(diagnostic => !ignored.Contains(diagnostic.Code))
            .ToLookup(
                diagnostic =>
                    $"{diagnostic.Location.RelativeTo(project.Root)} {diagnostic.Severity.ToString().ToLowerInvariant()} {diagnostic.Code}",
                diagnostic => diagnostic.Message
            );
        var missing = expected
            .Where(line => !actual[line.Finding].Any(message => message.Contains(line.Words, StringComparison.Ordinal)))
            .Select(line => $"missing {line.Finding} {line.Words}");
        var unexpected = actual
            .ExceptBy(expected.Select(line => line.Finding), found => found.Key)
            .Select(found => $"unexpected {found.Key}: {found.First()}");
        var differences = string.Join('\n', missing.Concat(unexpected));
        Assert.IsTrue(differences.Length == 0, $"\n{differences}");
    }

    private static IEnumerable<(string Finding, string Words)> Expectations(string root) =>
        from file in Directory.GetFiles(root, "*", SearchOption.AllDirectories)
        let path = Paths.Relative(root, file)
        where !path.StartsWith("obj/", StringComparison.Ordinal)
        from line in File.ReadLines(file).Index()
        where line.Item.Contains('#')
        from match in Expectation().Matches(line.Item)
        select ($"{path}:{line.Index + 1} {match.Groups["finding"].Value}", match.Groups["words"].Value);

    [GeneratedRegex(@"(?<finding>(error|warning|message) ANS\d{4})( ""(?<words>[^""]*)"")?")]
    private static partial Regex Expectation();
}
