using AnsibleDoc.Diagnostics;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using static AnsibleDoc.Tests.Pipeline.Shop;

namespace AnsibleDoc.Tests.Pipeline;

/// <summary>Promises that no single stage can keep.</summary>
[TestClass]
public sealed class AcrossStagesTests
{
    [TestMethod]
    [DataRow("hunter2")]
    [DataRow("hunter2aaaaaaaaaabbbbbbbbbbccccccccccddddddddddeeeeeeeeeeffffffffff")]
    [DataRow("hunter2 and then a good many more words that end in one extraordinarily long")]
    [DataRow("'<a&b>\"hunter2\"'")]
    [DataRow("|\n  first\n  hunter2")]
    [DataRow("!vault |\n  $ANSIBLE_VAULT;1.1;AES256\n  hunter2")]
    public void ADiffShowsNoSecret(string value)
    {
        using var project = New();
        project.Properties["AnsibleDocsFormat"] = "md,rst,html,json";
        project.Append(DbDefaults, $"db_pass: {value}\n");
        project.BuildWell();

        // The new default goes next to the secret, and the pages lose the secret that they showed.
        var options = "      db_new: {description: New., default: visible}\n";
        if (project.Read(DbSpec).Contains("      db_pass:\n", StringComparison.Ordinal))
        {
            project.Replace(DbSpec, "      db_pass:\n", "      db_pass:\n        no_log: true\n");
        }

        project.Append(DbTasks, Reading("db_new"));
        project.Replace(DbSpec, "      db_name:\n", options + "      db_name:\n");
        var log = project.BuildWell(Command.Preview).Log;
        Assert.Contains("+db_new: visible", log);
        Assert.Contains("\n (hidden)\n", log);
        Assert.DoesNotContain("hunter2", log);
    }

    [TestMethod]
    public void ADiffShowsNoSecretOfAPlaybook()
    {
        const string Spec = "playbooks/site.meta.yml";
        using var project = New();
        project.Write(Spec, "argument_specs: {site: {description: Site., options: {word: {description: A word., default: hunter2}}}}\n");
        project.BuildWell();
        project.Replace(Spec, "default:", "no_log: true, default:");
        var log = project.BuildWell(Command.Preview).Log;
        Assert.Contains("\n-(hidden)\n", log);
        Assert.DoesNotContain("hunter2", log);
    }

    [TestMethod]
    public void APlaybookRepositoryWithoutRolesIsNotTakenForARole()
    {
        using var project = new TestProject(("site.yml", "- hosts: all\n"), ("vars/site.yml", "port: 80\n"), ("templates/site.j2", ""));
        Assert.AreEqual(0, project.BuildWell().Report.Roles);
        Assert.IsFalse(project.Has("meta/argument_specs.yml") || project.Has("README.md"));
    }

    [TestMethod]
    public void ThePagesOfADeletedRoleAreReportedUntilTheyGo()
    {
        using var project = New();
        project.Properties["AnsibleDocsFormat"] = "md,rst,html,json";
        project.Properties["AnsibleDocsDir"] = "docs";
        project.Write("docs/guide.md", "# Guide\n");
        project.BuildWell();
        project.Write(DbTasks, "- [");
        Assert.DoesNotContain("ANS6006", project.Build().Codes);

        Directory.Delete(project.PathOf("roles/db"), recursive: true);
        List<string> left =
        [
            .. project.BuildWell().Diagnostics.Where(found => found.Code == "ANS6006").Select(found => found.Location.Path),
        ];
        Assert.AreEqual("db.html db.json db.md db.rst", string.Join(' ', left.Select(Path.GetFileName)));
        Assert.Contains("ANS6006", project.BuildWell().Codes);

        left.ForEach(File.Delete);
        Assert.DoesNotContain("ANS6006", project.BuildWell().Codes);
    }

    [TestMethod]
    [DataRow("group_vars/all.yml", "db_user: ann\n")]
    [DataRow("playbooks/host_vars/one/main.yml", "db_user: ann\n")]
    [DataRow("inventories/live/hosts", "[all:vars]\ndb_user=ann\n")]
    [DataRow("playbooks/vars/db.yml", "db_user: ann\n")]
    [DataRow(Playbook, "- {hosts: all, pre_tasks: [set_fact: db_user=ann], roles: [db]}\n")]
    [DataRow(Playbook, "- {hosts: all, vars_prompt: [name: db_user], roles: [db]}\n")]
    public void AnInputThatTheProjectDefinesIsNotMissing(string path, string text)
    {
        using var project = New();
        project.Append(DbTasks, Reading("db_user"));
        project.Write(Playbook, "- {hosts: all, vars_files: [vars/db.yml], roles: [db]}\n");
        Assert.Contains("ANS5009", project.BuildWell().Codes);

        project.Write(path, text);
        Assert.DoesNotContain("ANS5009", project.BuildWell().Codes);
    }

    [TestMethod]
    public void ASpecThatComesBeforeTheTasksGetsNoWarning()
    {
        const string Body = "{short_description: Text, options: {db_user: {description: Who.}}}";
        using var project = new TestProject((DbSpec, $"argument_specs:\n  main: {Body}\n  backup: {Body}\n"));
        Assert.IsEmpty(project.BuildWell().Diagnostics.Where(found => found.Severity != Severity.Message));

        project.Write(DbTasks, "- ping:\n");
        var warnings = project.BuildWell().Diagnostics.Where(found => found.Severity == Severity.Warning);
        Assert.AreEqual("ANS4008 ANS2028", string.Join(' ', warnings.Select(found => found.Code)));
    }

    [TestMethod]
    [DataRow("roles/db/templates", false)]
    [DataRow("roles/group", true)]
    public void AFolderPastTheDepthLimitIsReported(string top, bool succeeds)
    {
        using var project = Built();
        project.Write($"{top}/{string.Concat(Enumerable.Repeat("d/", Limits.FolderDepth))}file", "");
        var result = project.Build();
        Assert.Contains("folder depth", result.Diagnostics.Single(found => found.Code == "ANS1006").Message);
        Assert.AreEqual(succeeds, result.Succeeded);
    }
}
