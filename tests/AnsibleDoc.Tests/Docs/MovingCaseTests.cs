using AnsibleDoc.Diagnostics;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Docs;

/// <summary>Small projects of other tools' users, each of which once went wrong.</summary>
[TestClass]
public sealed class MovingCaseTests
{
    [TestMethod]
    [DataRow("autodoc-example", "README.md", "The members of the pool.", "One member. For a laptop", "pool_hosts: [solo]")]
    [DataRow(
        "docsmith-inline-marker",
        "README.md",
        "- [Intro](#intro)<!-- ANSIBLE DOCSMITH TOC START -->\n",
        "](#variables)",
        "The size of the pool."
    )]
    [DataRow("docsmith-toc-full", "README.md", "[Why a pool](roles/pool/README.md#why-a-pool)", "pool_size")]
    [DataRow("doctor-role-dir", "inner/README.md", "The size of the pool.")]
    [DataRow("jinja-run-as-liquid", "README.md", "Tags: ['blue', 'red']\nNeeds no other role.\n")]
    [DataRow("playbooks-only", "docs/site.md", "Restarts the fleet.", "Hosts at a time.")]
    public void BuildsThePage(string name, string page, params string[] texts)
    {
        using var project = Open(name);

        var result = project.Build();

        Assert.IsTrue(result.Succeeded, result.Log);
        Array.ForEach(texts, text => Assert.Contains(text, project.Read(page)));
        Assert.IsEmpty(project.Build().Written);
    }

    [TestMethod]
    public void CheckFailsWhileThePageIsStaleOrCannotBeRendered()
    {
        using var project = Open("check-passes-on-stale-page");
        project.Build();
        Assert.AreEqual("<!-- BEGIN_ANSIBLE_DOCS -->\n\npool\n\n<!-- END_ANSIBLE_DOCS -->\n", project.Read("README.md"));
        Assert.IsTrue(project.Build(Command.Check).Succeeded);

        project.Write("page.j2", "{% set n = role %}{{ n | upper }}");
        Assert.IsFalse(project.Build(Command.Check).Succeeded);

        project.Write("page.j2", "{% set n = role %}{{ n.absent.key }}");
        project.Build();
        Assert.IsFalse(project.Build(Command.Check).Succeeded);
    }

    [TestMethod]
    public void AnOldPageOfAnsibleDoctorIsLeftAlone()
    {
        using var project = Open("doctor-readme-appended");
        var before = project.Read("README.md");

        Assert.Contains(Codes.ForeignPage.Id, project.Build().Codes);
        Assert.AreEqual(before, project.Read("README.md"));
    }

    [TestMethod]
    public void ASlipInLiquidIsAnErrorThatNamesIt()
    {
        using var project = Open("liquid-slip-called-jinja");
        project.Properties["AnsibleDocsTemplate"] = "page.liquid";

        Assert.Contains("'elsif' for 'elif'", project.Build().Diagnostics.Single(found => found.IsError).Message);
    }

    [TestMethod]
    public void AnOutputFolderGetsAReadme()
    {
        using var project = Open("output-folder");
        project.Properties["AnsibleDocsFile"] = "site/";

        Assert.Contains("site/README.md", project.Build().Written);
    }

    private static TestProject Open(string name) => TestProject.CopyOf(Repository.Fixture($"Moving/cases/{name}"), "pool");
}
