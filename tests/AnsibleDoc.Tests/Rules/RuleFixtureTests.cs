using System.Text.RegularExpressions;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;

namespace AnsibleDoc.Tests.Rules;

/// <summary>Each folder under Fixtures/Rules is a project whose lines say what they must give, as in <c># error ANS2003</c>. No other line may give anything.</summary>
[TestClass]
public partial class RuleFixtureTests
{
    // Short fixtures would drown in these, so they count only where a fixture expects them.
    private static readonly string[] Incidental = ["ANS2022", "ANS2023", "ANS5016"];

    public static IEnumerable<string> Folders => Directory.GetDirectories(Repository.Fixture("Rules")).Select(Path.GetFileName).Order();

    [TestMethod]
    [DynamicData(nameof(Folders))]
    public void GivesWhatItsCommentsSay(string folder)
    {
        using var project = TestProject.CopyOf(Repository.Fixture($"Rules/{folder}"));
        var expected = Directory
            .GetFiles(project.Root, "*", SearchOption.AllDirectories)
            .SelectMany(file =>
                File.ReadLines(file)
                    .SelectMany(
                        (line, index) =>
                            Expectation().Matches(line).Select(match => $"{Paths.Relative(project.Root, file)}:{index + 1} {match.Value}")
                    )
            )
            .ToHashSet();
        var actual = project
            .Build(Command.Validate)
            .Diagnostics.Where(diagnostic =>
                !Incidental.Contains(diagnostic.Code) || expected.Any(line => line.EndsWith(diagnostic.Code, StringComparison.Ordinal))
            )
            .ToLookup(diagnostic =>
                $"{diagnostic.Location.RelativeTo(project.Root)} {diagnostic.Severity.ToString().ToLowerInvariant()} {diagnostic.Code}"
            );
        var differences = expected
            .Where(line => !actual.Contains(line))
            .Select(line => $"missing {line}")
            .Concat(
                actual.Where(found => !expected.Contains(found.Key)).Select(found => $"unexpected {found.Key}: {found.First().Message}")
            );
        Assert.IsEmpty(differences, string.Join('\n', differences));
    }

    [GeneratedRegex(@"(error|warning|message) ANS\d{4}")]
    private static partial Regex Expectation();
}
