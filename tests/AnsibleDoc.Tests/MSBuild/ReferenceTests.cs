using System.Text.RegularExpressions;
using System.Xml.Linq;
using AnsibleDoc.MSBuild;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Settings;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.MSBuild;

/// <summary>Holds <c>-t:Help</c> and docs/reference.md to the targets and the catalogue.</summary>
[TestClass]
[DoNotParallelize] // Two of them may rewrite the page.
public sealed class ReferenceTests
{
    private static readonly string Page = Repository.PathOf("docs/reference.md");
    private static readonly XDocument[] Commands =
    [
        XDocument.Load(Repository.PathOf("src/Sdk/Sdk/Commands.targets")),
        XDocument.Load(Repository.PathOf("src/Sdk/Sdk/Release.targets")),
    ];

    private static readonly (string File, string Title)[] Topics =
    [
        ("Properties.cs", "What is built"),
        ("Properties.Projects.cs", "Plays and inventories"),
        ("Properties.Inference.cs", "Inference"),
        ("Properties.Specs.cs", "Specs and defaults"),
        ("Properties.Rules.cs", "Findings"),
        ("Properties.Docs.cs", "Pages"),
        ("Properties.SpecFiles.cs", "Playbook specs and other files"),
        ("Properties.Annotations.cs", "Annotations"),
        ("Properties.Peers.cs", "Other tools"),
        ("Properties.Release.cs", "Releasing"),
    ];

    [TestMethod]
    public void EveryPublicTargetIsInHelpOrIsADocumentedHook()
    {
        var hooks = TableUnder("| Hook |").Skip(2).Select(row => row.Split('`')[1]);

        var targets = Commands.Descendants("Target").Select(target => target.Attribute("Name").Value);

        CollectionAssert.AreEquivalent(targets.ToList(), Help.Targets.Select(target => target.Name).Concat(hooks).ToList());
    }

    [TestMethod]
    public void EveryCommandHasItsTarget()
    {
        var calls = Commands
            .Descendants(nameof(RunAnsibleDoc))
            .ToDictionary(call => call.Attribute("Command").Value, call => call.Parent.Attribute("Name").Value);

        CollectionAssert.AreEquivalent(
            Enum.GetNames<Command>().ToDictionary(name => name, name => name == "Build" ? "CoreBuild" : name).ToList(),
            calls.ToList()
        );
    }

    [TestMethod]
    public void TheTableOfTargetsIsTrue() =>
        AssertTable(
            ["Target", "Does", "Writes outside `obj/`"],
            Help.Targets.Select(target => new[] { $"`{target.Name}`", target.Does, target.Writes ? "yes" : "never" })
        );

    [TestMethod]
    public void TheTableOfPropertiesIsTrue() =>
        AssertTable(
            ["Property", "Values", "Meaning"],
            Properties
                .All()
                .GroupBy(TopicOf)
                .OrderBy(topic => topic.Key)
                .SelectMany(topic =>
                    topic
                        .Select(setting => new[] { $"`{setting.Name}`", ValuesOf(setting), setting.Help })
                        .Prepend([$"**{Topics[topic.Key].Title}**", "", ""])
                )
        );

    [TestMethod]
    public void EveryPageNamesTheCurrentVersion()
    {
        string[] folders = [Repository.Root, Repository.PathOf("docs"), Repository.PathOf("src/Sdk"), Repository.PathOf("src/Templates")];

        var versions = folders
            .SelectMany(folder => Directory.GetFiles(folder, "*.md"))
            .SelectMany(page => Regex.Matches(File.ReadAllText(page), @"AnsibleDoc\.(?:Sdk|Templates)[/.: ""]+(\d+\.\d+\.\d+)"))
            .Select(match => match.Groups[1].Value);

        Assert.AreEqual(Packed.Version, string.Join(", ", versions.Distinct()));
    }

    // The catalogue has one file for each topic.
    private static int TopicOf(Setting setting) =>
        Array.FindIndex(
            Topics,
            topic =>
                File.ReadAllText(Repository.PathOf($"src/Tasks/Settings/{topic.File}"))
                    .Contains($"\"{setting.Name}\",", StringComparison.Ordinal)
        );

    private static string ValuesOf(Setting setting)
    {
        var defaults = setting.Default.Split([';', ','], StringSplitOptions.RemoveEmptyEntries);
        var values = string.Join(
            ", ",
            (setting.Choices.Count > 0 ? setting.Choices : defaults).Select(value =>
                defaults.Contains(value) ? $"**`{value}`**" : $"`{value}`"
            )
        );
        return !setting.IsList ? values
            : values.Length == 0 ? "list"
            : $"list: {values}";
    }

    private static string Row(IEnumerable<string> cells) =>
        $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|", StringComparison.Ordinal)))} |";

    private static List<string> TableUnder(string header) =>
        [
            .. File.ReadLines(Page)
                .SkipWhile(line => !line.StartsWith(header, StringComparison.Ordinal))
                .TakeWhile(line => line.StartsWith('|')),
        ];

    private static void AssertTable(string[] header, IEnumerable<string[]> rows)
    {
        var expected = string.Join('\n', [Row(header), "|---|---|---|", .. rows.Select(Row)]);
        string Actual() => string.Join('\n', TableUnder(Row(header)));
        if (Environment.GetEnvironmentVariable("UPDATE_EXPECTED") == "1")
        {
            File.WriteAllText(Page, File.ReadAllText(Page).Replace(Actual(), expected, StringComparison.Ordinal));
        }

        Assert.AreEqual(expected, Actual(), "Run this test with UPDATE_EXPECTED=1 to bring docs/reference.md up to date.");
    }
}
