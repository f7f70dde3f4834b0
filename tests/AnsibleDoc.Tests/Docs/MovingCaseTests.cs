using AnsibleDoc.Diagnostics;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Projects.Peers;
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
    [DataRow(
        "## Table of content\r\n\r\n* [Dependencies](#dependencies)\r\n* [License](#license)\r\n* [Author](#author)\r\n\r\n---\r\n",
        "ansible-doctor"
    )]
    [DataRow("<!--more-->\n\n- [Dependencies](#dependencies)\n\n---\n", "ansible-doctor")]
    [DataRow("# a\n## Default Variables\n\n### b\n\n#### Default value\n\n```YAML\nb: 1\n```\n", "ansible-doctor")]
    [DataRow("= a\n\n== Requirements\n\n== Default Variables\n\n== Dependencies\n", "ansible-doctor")]
    [DataRow("Documentation generated using: [Ansible-autodoc](https://example.org)\n", "ansible-autodoc")]
    [DataRow("# Ansible Role: a\n\n## Role Arguments\n\n## Author and Project Information\n", "aar-doc")]
    [DataRow("# Ansible Role: a\n\n## Table of contents\n\n- [Dependencies](#dependencies)\n\n## Default Variables\n", null)]
    public void KnowsWhichToolWroteAPage(string page, string tool) => Assert.AreEqual(tool, PeerPages.WriterOf(page));

    [TestMethod]
    public void ASlipInLiquidFailsCheckWithAnErrorThatNamesIt()
    {
        using var project = Open("liquid-slip-called-jinja");
        project.Properties["AnsibleDocsTemplate"] = "page.liquid";

        Assert.Contains(
            "'elsif' for 'elif'",
            project.Build(Command.Check).Diagnostics.Single(found => found.IsError && found.Code == Codes.JinjaTemplate.Id).Message
        );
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
