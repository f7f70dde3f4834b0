using AnsibleDoc.Tests.Support;
using static AnsibleDoc.Tests.Docs.DocsProject;

namespace AnsibleDoc.Tests.Docs;

/// <summary>Pages in a repository that several people and tools work on.</summary>
[TestClass]
public sealed class TeamPageTests
{
    [TestMethod]
    [DataRow("md")]
    [DataRow("rst")]
    public void ABlockSaysThatItIsGeneratedAndWhereToEdit(string format)
    {
        using var project = Role().With("AnsibleDocsFormat", format);
        StringAssert.Matches(project.Built($"roles/web/README.{format}"), new("generates this block.*defaults.*meta/argument_specs.yml"));
    }

    [TestMethod]
    public void FormattersAreToldToLeaveAllOfABlockAndNothingElse()
    {
        using var project = Role();
        var lines = project.Built().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        CollectionAssert.AreEqual(new[] { Begin, "<!-- prettier-ignore-start -->" }, lines[..2]);
        CollectionAssert.AreEqual(new[] { "<!-- markdownlint-restore -->", "<!-- prettier-ignore-end -->", End }, lines[^3..]);
    }

    [TestMethod]
    [DataRow("<<<<<<< ours\n| a |\n=======\n| b |\n>>>>>>> theirs\n")]
    [DataRow("<<<<<<< ours\n```yaml\na: 1\n=======\n```text\n>>>>>>> theirs\n```\n```\n")]
    public void ABuildMendsAConflictInsideABlock(string conflict)
    {
        using var project = Role(more: (Readme, "# Mine\n"));
        var built = project.Built();
        project.Write(Readme, built.Replace("## Example playbook\n", conflict, StringComparison.Ordinal));
        Assert.AreEqual(built, project.Built());
    }

    [TestMethod]
    public void BranchesThatEditRowsApartMergeCleanly()
    {
        const string Defaults = "roles/web/defaults/main.yml";
        var start = string.Concat("abcdefgh".Select(name => $"# About {name}.\nweb_{name}: 1\n\n"));
        using var project = Role(start);
        project.Write("base.md", project.Built());
        project.Write(Defaults, start.Replace("# About a.", "# All about a,\n# at length.", StringComparison.Ordinal));
        project.Write("ours.md", project.Built());
        project.Write(Defaults, start.Replace("web_c: 1", "web_c: a much longer value\n\nweb_new: 2", StringComparison.Ordinal));
        project.Write("theirs.md", project.Built());

        var merge = Tool.Run(Tool.Require("git"), project.Root, "merge-file", "-p", "ours.md", "base.md", "theirs.md");
        project.Write(Defaults, project.Read(Defaults).Replace("# About a.", "# All about a,\n# at length.", StringComparison.Ordinal));
        Assert.AreEqual(project.Built(), merge.Output);
    }

    [TestMethod]
    public void ALinkThatWasCheckedOutAsTextIsLeftAlone()
    {
        using var project = Role(more: [(Readme, "../../docs/web.md"), ("docs/web.md", "# Web\n")]);
        Assert.Contains("ANS6005", project.Build().Codes);
        Assert.AreEqual("../../docs/web.md", project.Read(Readme));
    }

    [TestMethod]
    public void NoPageDiffersFromAnotherFileOnlyInCase()
    {
        using var project = Role(more: ("docs/Roles.md", "Mine\n"));
        Assert.Contains("ANS6005", project.Build().Codes);
        Assert.HasCount(1, Directory.GetFiles(project.PathOf("docs")));
    }

    [TestMethod]
    public void ATemplateThatAnotherIncludesIsInUse()
    {
        using var project = Role(
            more: [("docs/templates/md/title.liquid", "{% include 'logo' %}"), ("docs/templates/md/logo.liquid", "Logo")]
        );
        Assert.DoesNotContain("ANS6008", project.Build().Codes);
    }
}
