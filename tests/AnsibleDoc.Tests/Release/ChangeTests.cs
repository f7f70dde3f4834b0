using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Release;

/// <summary>A case is two versions of a project, and what comparing them says.</summary>
[TestClass]
public sealed class ChangeTests
{
    public static IEnumerable<string> Cases => Expected.CasesIn("Release");

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void TheChangesAreAsExpected(string name)
    {
        using var project = Open(name, "after", "before");
        Expected.AssertFile(Repository.Fixture($"Release/{name}/expected.txt"), project.Build(Command.Compare).Log + "\n");
    }

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void AFirstBuildIsNoChange(string name)
    {
        using var project = Open(name, "before", "before");
        Assert.IsNotEmpty(project.Build().Written);
        Assert.IsEmpty(project.Build(Command.Compare).Diagnostics);
    }

    [TestMethod]
    [DataRow("renames")]
    [DataRow("removals")]
    [DataRow("inferred")]
    public void GeneratedSpecsOnBothSidesHideNothingAndAddNothing(string name)
    {
        using TestProject before = Open(name, "before", "before"),
            after = Open(name, "after", "before");
        var bare = after.Build(Command.Compare).Log;
        before.Build();
        after.Build();
        after.Properties["AnsibleBaseline"] = before.Root;

        Assert.AreEqual(bare, after.Build(Command.Compare).Log.Replace(before.Root, "../before", StringComparison.Ordinal));
    }

    [TestMethod]
    public void TheGuideAndTheFragmentAreWrittenOnRequestAndNeverOverAPersonsFile()
    {
        using var project = Open("removals", "after", "before");
        project.Properties["AnsibleUpgradeGuide"] = "UPGRADING.md";
        project.Properties["AnsibleChangelogFragment"] = "changelogs/fragments/roles.yml";

        project.Build(Command.Compare);

        Expected.AssertFile(Repository.Fixture("Release/removals/expected-guide.md"), project.Read("UPGRADING.md"));
        Expected.AssertFile(Repository.Fixture("Release/removals/expected-fragment.yml"), project.Read("changelogs/fragments/roles.yml"));
        project.Write("UPGRADING.md", "# Ours\n");
        Assert.Contains("ANS0005", project.Build(Command.Compare).Codes);
        Assert.AreEqual("# Ours\n", project.Read("UPGRADING.md"));
    }

    [TestMethod]
    public void AValueStaysTextInTheGuide()
    {
        using var project = Open("declared", "after", "before");
        project.Replace("roles/web/defaults/main.yml", "web_size: 1", "web_size: \"`<b>`\\n# x\"");
        project.Properties["AnsibleUpgradeGuide"] = "UPGRADING.md";

        project.Build(Command.Compare);

        var html = Markdig.Markdown.ToHtml(project.Read("UPGRADING.md"));
        Assert.Contains("`&lt;b&gt;`\\n# x&quot;</code>", html);
        Assert.DoesNotContain("-secret", html);
    }

    [TestMethod]
    public void ANumberIsShownAsItIsSpelled()
    {
        using var project = Open("declared", "after", "before");
        project.Replace("roles/web/defaults/main.yml", "web_size: 1", "web_size: 1.20");

        Assert.Contains("to 1.20.", project.Build(Command.Compare).Log);
    }

    [TestMethod]
    public void OnlyTheSelectedRolesAreCompared()
    {
        using var project = Open("removals", "after", "before");
        project.Properties["AnsibleRoles"] = "postgres";
        Assert.AreEqual("ANS8550 ANS8529", string.Join(' ', project.Build(Command.Compare).Codes));
    }

    [TestMethod]
    public void AnExcludedRoleIsNotGone()
    {
        using var project = Open("moves", "before", "after");
        project.Properties["AnsibleExclude"] = "roles/cache";
        Assert.AreEqual(
            "repo: The role is gone.",
            project.Build(Command.Compare).Diagnostics.Single(found => found.Code == "ANS8520").Message
        );
    }

    [TestMethod]
    public void AFileThatDoesNotParseIsAnErrorAndNoRemoval()
    {
        using var project = Open("moves", "before", "before");
        project.Write("roles/web/tasks/main.yml", "- debug: [\n");
        var result = project.Build(Command.Compare);
        Assert.IsFalse(result.Succeeded);
        Assert.IsFalse(result.Codes.Any(code => code.StartsWith("ANS85", StringComparison.Ordinal)), result.Log);
    }

    private static TestProject Open(string name, string side, string baselineSide)
    {
        var project = TestProject.CopyOf(Repository.Fixture($"Release/{name}/{side}"), "project");
        project.Link("../before", Repository.Fixture($"Release/{name}/{baselineSide}"));
        project.Properties["AnsibleBaseline"] = "../before";
        return project;
    }
}
