using AnsibleDoc.Specs;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Analysis;

/// <summary>Small projects under Fixtures/Analysis/Specs, on which a guess would give a wrong spec.</summary>
[TestClass]
public class GeneratedSpecTests
{
    [TestMethod]
    [DataRow("container-type-leaks", "queue", "shared_space", "str")]
    [DataRow("empty-list-placeholder", "push", "push_clients", "raw")]
    [DataRow("empty-list-placeholder", "push", "push_release", "raw")]
    [DataRow("group-vars-refused", "probe", "probe_scrape_timeout", "str")]
    [DataRow("group-vars-refused", "probe", "skip_probe_hosts", "list")]
    [DataRow("is-mapping-str", "agent", "agent_upstream", "dict")]
    [DataRow("sibling-defaults", "node", "base_packages_extra", "list")]
    [DataRow("sibling-defaults", "node", "tuning_overrides", "dict")]
    [DataRow("size-zero-typed-int", "web", "web_max_size", "raw")]
    [DataRow("subscript-makes-list", "shop", "tenants", "dict")]
    public void TheTypeFollowsTheEvidence(string name, string role, string option, string type)
    {
        using var project = Built(name);
        Assert.AreEqual(type, SpecOf(project, role).FindOption("main", option).TypeName);
    }

    [TestMethod]
    [DataRow("go-template-junk", "alert", "alert_extra")]
    [DataRow("module-fact-required", "ship", "")]
    [DataRow("retired-names", "chat", "chat_media_api_database")]
    public void OnlyInputsAreOptions(string name, string role, string options)
    {
        using var project = Built(name);
        Assert.AreEqual(options, string.Join(' ', SpecOf(project, role).Find("main").Options.Names));
    }

    [TestMethod]
    [DataRow("entry-point-twins", "main")]
    [DataRow("extension-entry-point", "install")]
    [DataRow("invented-main", "install")]
    public void ATaskFileHasOneEntryPoint(string name, string entryPoint)
    {
        using var project = Built(name);
        Assert.AreEqual(entryPoint, SpecOf(project, "web").EntryPoints.Single().Name);
        Assert.AreEqual(entryPoint, project.Analyze().EntryPoints.Single().Name);
    }

    [TestMethod]
    public void EveryConditionOfAnAssertIsCertain()
    {
        using var project = Built("assert-list-optional");
        Assert.IsTrue(SpecOf(project, "assert-list-optional").FindOption("main", "pool_mode").IsRequired);
    }

    [TestMethod]
    [DataRow("sibling-defaults", "node", "cluster", "The name of the cluster.")]
    [DataRow("group-vars-refused", "probe", "probe_scrape_timeout", "How long one scrape may take, with a unit.")]
    public void WhoeverSuppliesAValueDescribesIt(string name, string role, string option, string words)
    {
        using var project = Built(name);
        Assert.Contains(words, SpecOf(project, role).FindOption("main", option).Body["description"].Scalars()[0].Text);
    }

    [TestMethod]
    public void AnEarlierRolesDefaultIsNotNeeded()
    {
        using var project = Built("sibling-defaults");
        Assert.IsTrue(
            project.Analyze("node").EntryPoints[0].Inputs.All(input => input is { IsNeeded: false, Variable.Supplier: "site_defaults" })
        );
    }

    [TestMethod]
    public void RetiredNamesAreOnThePageAndAreNoTypos()
    {
        using var project = Copy("retired-names");
        Assert.DoesNotContain("ANS5017", project.Build().Codes);
        Assert.AreEqual(
            "chat_legacy_bridge: , chat_mediaapi_database: chat_media_api_database",
            string.Join(", ", project.Analyze("chat").Interface.Retired.Select(retired => $"{retired.Name}: {retired.Successor}"))
        );
        Assert.Contains("chat_mediaapi_database", project.Read("roles/chat/README.md"));
    }

    [TestMethod]
    public void AnOptionIsFittedOnceAndThenHoldsTheLine()
    {
        using var project = new TestProject(
            ("site.yml", "- hosts: all\n  roles: [web]\n"),
            ("group_vars/all.yml", "web_workers: auto\n"),
            ("roles/web/defaults/main.yml", "web_workers: 2\nweb_port: 80\n"),
            ("roles/web/tasks/main.yml", "- debug: msg={{ web_workers }}{{ web_port }}\n")
        );
        Assert.IsTrue(project.Build().Succeeded);

        project.Write("group_vars/all.yml", "web_workers: auto\nweb_port: eighty\n");
        var findings = project.Build().Diagnostics;
        var options = SpecOf(project, "web").Find("main").Options;
        Assert.AreEqual(("raw", "int"), (options.Find("web_workers").TypeName, options.Find("web_port").TypeName));
        Assert.Contains(finding => finding.Location.Path == project.PathOf("group_vars/all.yml") && finding.Location.Line == 2, findings);
    }

    [TestMethod]
    public void APropertyWritesAWithheldEntryPoint()
    {
        using var project = TestProject.CopyOf(Repository.Fixture("Analysis/Inference/withheld"));
        Assert.Contains("ANS3001", project.Build().Codes);
        Assert.IsNull(SpecOf(project, "shared").Find("main"));

        project.Properties["AnsibleForceValidation"] = "true";
        Assert.DoesNotContain("ANS3001", project.Build().Codes);
        Assert.IsNotNull(SpecOf(project, "shared").Find("main"));
    }

    private static TestProject Copy(string name) => TestProject.CopyOf(Repository.Fixture($"Analysis/Specs/{name}"), name);

    private static TestProject Built(string name)
    {
        var project = Copy(name);
        var build = project.Build();
        Assert.IsTrue(build.Succeeded, build.Log);
        return project;
    }

    private static ArgumentSpec SpecOf(TestProject project, string role) => project.Analyze(role).Role.WrittenSpec;
}
