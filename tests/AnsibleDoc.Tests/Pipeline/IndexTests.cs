using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;
using CsCheck;
using static AnsibleDoc.Tests.Pipeline.Shop;

namespace AnsibleDoc.Tests.Pipeline;

/// <summary>How the inventories, plays, pages and installed roles of a project reach the build, and what an edit of them redoes.</summary>
[TestClass]
public sealed class IndexTests
{
    private const string WebVars = "group_vars/web.yml";
    private const string DbVars = "group_vars/db.yml";
    private const string Guide = "docs/guide.md";
    private const string ProxySpec = "vendor/proxy/meta/argument_specs.yml";

    private static readonly (string, string)[] Installed =
    [
        ("ansible.cfg", "[defaults]\nroles_path = vendor\ninventory = hosts\n"),
        ("hosts", "[web]\nw1\n[db]\nd1\n"),
        ("vendor/proxy/tasks/main.yml", Reading("proxy_port")),
        (ProxySpec, "argument_specs: {main: {options: {proxy_port: {type: int}}}}\n"),
    ];

    private static readonly Dictionary<string, Action<TestProject>> Edits = new()
    {
        ["a value"] = project => project.Write(DbVars, "db_name: other\n"),
        ["a refused value"] = project => project.Write(WebVars, "web_port: eighty\n"),
        ["a line before a value"] = project => project.Write(WebVars, "# Moved.\n\n" + project.Read(WebVars)),
        ["a typo"] = project => project.Write(DbVars, "db_nmae: other\n"),
        ["a value for no role"] = project => project.Write("group_vars/all.yml", "timezone: UTC\n"),
        ["a new file of values"] = project => project.Write("host_vars/d1.yml", "db_name: first\n"),
        ["a deleted file of values"] = project => File.Delete(project.PathOf(DbVars)),
        ["words on a page"] = project =>
            project.Write(Guide, "| Variable | Description |\n|---|---|\n| `web_name` | The name of the site. |\n"),
        ["words about nothing"] = project => project.Append(Guide, "\nRead this first.\n"),
        ["a host"] = project => project.Append("hosts", "d2 db_name=second\n"),
        ["a default that another role reads"] = project => project.Append(BaseDefaults, "web_name: base\n"),
        ["a fact that another role reads"] = project => project.Append(DbTasks, "- set_fact: {web_port: [1]}\n"),
        ["an installed spec"] = project => project.Write(ProxySpec, "argument_specs: {main: {options: {proxy_port: {type: list}}}}\n"),
    };

    [TestMethod]
    [DataRow("a value", "db")]
    [DataRow("a refused value", "web")]
    [DataRow("a value for no role", "")]
    [DataRow("a new file of values", "db")]
    [DataRow("a deleted file of values", "db")]
    [DataRow("words on a page", "web")]
    [DataRow("words about nothing", "")]
    public void OnlyTheRolesThatReadItsNamesAreRedone(string edit, string redone)
    {
        using var project = Site();
        project.BuildWell();
        Edits[edit](project);
        Assert.AreEqual(redone, project.Redone());
        Assert.DoesNotContain("loading", project.Build(detail: Detail.Trace).Log);
    }

    [TestMethod]
    public void TheBuildAfterTheFirstParsesNothing()
    {
        using var project = Site();
        project.BuildWell();
        Assert.DoesNotContain("found a change", project.Build(detail: Detail.Trace).Log);
    }

    [TestMethod]
    public void AnIncrementalBuildEqualsACleanOne() =>
        Gen.Int[0, Edits.Count - 1]
            .Array[4]
            .Sample(
                picks =>
                {
                    using var project = Site();
                    project.Build();
                    foreach (var (name, edit) in picks.Select(Edits.ElementAt))
                    {
                        edit(project);
                        using var clone = project.Clone();
                        Assert.AreEqual(clone.Build(detail: Detail.Role).Findings(), project.Build(detail: Detail.Role).Findings(), name);
                        AssertSame(clone.Tree(), project.Tree(), name);
                    }
                },
                seed: "0000000000001",
                iter: 10,
                threads: 1
            );

    [TestMethod]
    public void ARefusedValueFailsTheBuildAndHoldsBackNoFile()
    {
        using var project = Site();
        project.BuildWell();
        Edits["a refused value"](project);
        project.Append(WebTasks, Reading("web_motd | default('')"));
        var result = project.Build();
        Assert.AreEqual(project.PathOf(WebVars), result.Diagnostics.Single(found => found.IsError).Location.Path);
        Assert.Contains(WebReadme, result.Written);
    }

    [TestMethod]
    [DataRow("- hosts: web\n  roles: [proxy]\n")]
    [DataRow("")]
    public void AProjectWithNoRolesIsCheckedAgainstTheInstalledOnes(string plays)
    {
        using var project = new TestProject([.. Installed, ("site.yml", plays), (WebVars, "proxy_port: many\nproxy_prot: 1\n")]);
        var before = project.Tree("vendor");
        var result = project.Build();
        Assert.Contains($"{WebVars}(1,", result.Findings());
        Assert.Contains("'proxy_prot'", result.Findings());
        AssertSame(before, project.Tree("vendor"));
        Assert.AreEqual(plays.Length > 0, project.Has("docs/roles.md"));
    }

    [TestMethod]
    public void InventoryItemsAddAndRemove()
    {
        using var project = Site();
        project.Write("machines/live.cfg", "[web]\nw2 web_port=eighty\n");
        project.Write("inventories/old/hosts", "[web]\nw3 web_port=ninety\n");
        var request = project.Request(Command.Validate);
        project.Write(WebSpec, "argument_specs: {main: {options: {web_port: {type: int}}}}\n");
        Assert.Contains("inventories/old/hosts(2,", project.Build(request).Findings());

        var findings = project
            .Build(
                request with
                {
                    Inventories = [project.PathOf("machines/live.cfg")],
                    RemovedInventories = [project.PathOf("inventories/old")],
                }
            )
            .Findings();
        Assert.Contains("machines/live.cfg(2,", findings);
        Assert.DoesNotContain("inventories/old", findings);
    }

    [TestMethod]
    public void TheSummarySaysWhatWasWithheldAndWhatLacksWords()
    {
        using var project = new TestProject(
            ("roles/base/tasks/main.yml", "- ping:\n"),
            ("roles/db/meta/main.yml", "dependencies: [base]\n"),
            ("roles/web/meta/main.yml", "dependencies: [base]\n"),
            (DbTasks, "- ping:\n"),
            (WebTasks, "- ping:\n"),
            ("roles/mail/defaults/main.yml", "# Who gets the mail.\nmail_to: root\n\nmail_key: \"{{ lookup('pipe', 'date') }}\"\n"),
            ("roles/mail/tasks/main.yml", Reading("mail_to ~ mail_key")),
            ("site.yml", "- hosts: all\n  roles: [{role: db, tags: db}, {role: web, tags: web}]\n")
        );
        var log = project.BuildWell().Log;
        Assert.Contains("Left out of the specs, so that no run changes: 1 entry point, 1 option.", log);
        Assert.Contains("1 input has no description from an author.", log);
        Assert.Contains("1 entry point, 1 option.", project.BuildWell().Log);
    }

    private static TestProject Site() =>
        new([
            .. Shop.Files.Where(file => file.Path is not ("galaxy.yml" or Playbook)),
            .. Installed,
            ("site.yml", "- hosts: web\n  roles: [web, {role: proxy, proxy_port: 1}]\n- hosts: db\n  roles: [db]\n"),
            (WebVars, "web_port: 8080\n"),
            (DbVars, "db_name: live\n"),
            (Guide, "# Guide\n"),
        ]);
}
