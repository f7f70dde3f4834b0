using AnsibleDoc.Files;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;

namespace AnsibleDoc.Tests.Projects;

[TestClass]
public class ProjectViewTests
{
    private static readonly (string, string) Web = ("roles/web/tasks/main.yml", "- debug: {var: x}\n");

    [TestMethod]
    public void EveryValueOfANameHasItsPlaceAndOrigin()
    {
        using var project = new TestProject(
            ("roles/web/defaults/main.yml", "x: 1\n# x: 512MB\n# x: how much memory to take\n"),
            ("roles/web/tasks/main.yml", "- set_fact: x=2\n- {ping: , register: x}\n"),
            ("README.md", "```yaml\n- hosts: all\n  roles:\n    - {role: web, x: 3}\n```\n\n```yaml\nx: <size>\n```\n"),
            ("docs/use.rst", ".. code-block:: yaml\n\n   x: 4\n"),
            ("extra.yml", "x: 5\n"),
            ("group_vars/all.yml", "x: 6\n"),
            ("group_vars/web.yml.sample", "#x: 7\n"),
            ("hosts.ini", "[web]\nweb1 x=8\n"),
            ("site.yml", "- hosts: all\n  vars: {x: 9}\n  vars_files: [vars/a.yml]\n  tasks: [import_tasks: tasks/more.yml]\n"),
            ("tasks/more.yml", "- include_vars: b.yml\n- {include_role: {name: web}, vars: {x: 12}}\n"),
            ("vars/a.yml", "x: 10\n"),
            ("vars/b.yml", "x: 11\n")
        );
        string[] expected =
        [
            "roles/web/defaults/main.yml:1 RoleDefault 1",
            "roles/web/defaults/main.yml:2 Example 512MB",
            "roles/web/tasks/main.yml:1 SetFact 2",
            "roles/web/tasks/main.yml:2 Register ",
            "README.md:4 Example 3",
            "docs/use.rst:3 Example 4",
            "extra.yml:1 Loose 5",
            "group_vars/all.yml:1 GroupVars 6",
            "group_vars/web.yml.sample:1 Example 7",
            "hosts.ini:2 InventoryHost 8",
            "site.yml:2 PlayVars 9",
            "vars/a.yml:1 VarsFile 10",
            "vars/b.yml:1 IncludeVars 11",
            "tasks/more.yml:2 CallVars 12",
        ];
        var values = ViewOf(project)
            .ValuesOf("x")
            .Select(value => $"{value.Location.RelativeTo(project.Root)} {value.Origin} {value.Value?.AsText}");
        Assert.AreEqual(string.Join('\n', expected.Order()), string.Join('\n', values.Order()));
    }

    [TestMethod]
    [DataRow("roles: [web]", "web")]
    [DataRow("roles: [redis]", "internal/redis")]
    [DataRow("roles: [acme.proxy]", "./vendor/acme.proxy")]
    [DataRow("roles: [downloaded]", "downloaded")]
    [DataRow("roles: [acme.infra.web]", "./collections/ansible_collections/acme/infra/roles/web")]
    [DataRow("collections: [acme.infra], roles: [web]", "./collections/ansible_collections/acme/infra/roles/web")]
    [DataRow("roles: ['{{ playbook_dir }}/roles/web']", "web")]
    [DataRow("vars: {kind: redis}, roles: ['{{ kind }}']", "internal/redis")]
    [DataRow("tasks: [{include_role: {name: '{{ item }}'}, loop: [web, redis]}]", "internal/redis web")]
    [DataRow("tasks: [include_role: {name: '{{ chosen }}'}]", "web")]
    [DataRow("roles: [elsewhere]", "")]
    public void ARolesNameResolvesInAnsiblesOrder(string play, string expected)
    {
        using var project = new TestProject(
            Web,
            ("ansible.cfg", "[defaults]\nroles_path = ~/.ansible/roles:roles/internal:vendor ; ours first\n"),
            ("roles/internal/redis/tasks/main.yml", ""),
            ("roles/downloaded/meta/.galaxy_install_info", ""),
            ("vendor/redis/tasks/main.yml", ""),
            ("vendor/acme.proxy/tasks/main.yml", ""),
            ("collections/ansible_collections/acme/infra/roles/web/tasks/main.yml", ""),
            ("group_vars/all.yml", "chosen: web\n"),
            ("site.yml", $"- {{hosts: all, {play}}}\n")
        );
        var view = ViewOf(project);
        Assert.AreEqual("internal/redis web", string.Join(' ', view.Layout.Roles.Select(role => role.Name)));
        var called = view.Layout.Roles.Concat(view.Layout.Installed).Where(role => view.CallsInto(role).Count > 0);
        Assert.AreEqual(expected, string.Join(' ', called.Select(role => role.Name)));
    }

    [TestMethod]
    public void APlayIsRunByItselfAndThroughItsImports()
    {
        using var project = new TestProject(
            Web,
            ("site.yml", "- hosts: db\n- {import_playbook: plays/web.yml, tags: front, vars: {x: 1}}\n"),
            ("plays/web.yml", "- hosts: web\n  tasks:\n    - {include_tasks: roles.yml, tags: outer}\n- import_playbook: web.yml\n"),
            ("plays/roles.yml", "- {import_role: {name: web}, tags: inner}\n- import_tasks: roles.yml\n")
        );
        var view = ViewOf(project);
        var runs = view.PlaysRunning(view.Layout.Roles[0]);
        Assert.AreEqual(
            "0 True, 1 False front 1",
            string.Join(
                ", ",
                runs.Select(run => $"{run.Earlier.Count} {run.StartsMidway} {string.Concat(run.Tags)} {run.Vars["x"]?.AsText}".Trim())
            )
        );

        var step = runs[1].Play.Steps.Single(step => step.Call is not null);
        var selecting = TagSelection.Each(["front", "outer", "inner"]).Where(selection => runs[1].Selects(step, selection));
        Assert.AreEqual("no tags, --tags front", string.Join(", ", selecting));
    }

    [TestMethod]
    [DataRow("web", "group_vars/all.yml", true)]
    [DataRow("web:&{{ env }}", "group_vars/web.yml", true)]
    [DataRow("web:db", "group_vars/web.yml", false)]
    [DataRow("all:!db", "group_vars/web.yml", true)]
    [DataRow("db", "host_vars/db1.yml", true)]
    [DataRow("localhost", "group_vars/web.yml", false)]
    [DataRow("{{ target }}", "group_vars/web.yml", false)]
    public void ANameIsGivenToAllOnlyIfNoHostOfThePlayCanLackIt(string hosts, string file, bool expected)
    {
        using var project = new TestProject(
            Web,
            ("hosts", "[web]\nweb1\n[db]\ndb1\n"),
            (file, "x: 1\n"),
            ("site.yml", $"- {{hosts: '{hosts}', roles: [web]}}\n")
        );
        var view = ViewOf(project);
        Assert.AreEqual(expected, view.IsGivenToAll("x", view.PlaysRunning(view.Layout.Roles[0]).Single().Play));
    }

    [TestMethod]
    public void AScriptOrAVaultIsNotedAndNeverRunOrOpened()
    {
        using var project = new TestProject(
            Web,
            ("inventory/cloud.sh", "#!/bin/sh\ntouch \"$(dirname \"$0\")/ran\"\n"),
            ("group_vars/all/vault.yml", "$ANSIBLE_VAULT;1.1;AES256\n6162\n")
        );
        var hidden = ViewOf(project).Hidden.Select(source => Paths.Relative(project.Root, source.Location.Path));
        Assert.AreEqual("group_vars/all/vault.yml inventory/cloud.sh", string.Join(' ', hidden));
        Assert.IsTrue(project.Build().Succeeded);
        Assert.IsFalse(project.Has("inventory/ran"));
    }

    [TestMethod]
    public void WhatIsExcludedIsNoPartOfTheProject()
    {
        const string Broken = "- hosts: all\n  vars:\n    x: {{ y }}/z\n";
        using var project = new TestProject(
            Web,
            ("attic/old.yml", Broken),
            ("a.draft.yml", Broken),
            ("site.draft.yml", Broken),
            ("roles/web/tasks/b.draft.yml", Broken),
            ("roles/old/tasks/main.yml", Broken)
        );
        project.Properties["AnsibleExclude"] = "attic/;*.draft.yml;!site.draft.yml;/roles/old";
        var faults = project.Build().Diagnostics.Where(found => found.Code == "ANS1001");
        Assert.AreEqual("site.draft.yml:3", faults.Single().Location.RelativeTo(project.Root));
    }

    [TestMethod]
    public void InstalledRolesAreNeverWritten()
    {
        using var project = TestProject.CopyOf(Repository.Fixture("Findings/inventory-installed"));
        project.Write("roles/downloaded/meta/.galaxy_install_info", "");
        project.Write("roles/downloaded/defaults/main.yml", "downloaded_port: 80\n");
        Assert.IsEmpty(
            project.Build().Written.Where(path => path.Contains("roles/") || path.StartsWith("vendor/", StringComparison.Ordinal))
        );
    }

    [TestMethod]
    public void ARoleWithItsOwnProjectFileKnowsItsCollection()
    {
        using var project = new TestProject(Web, ("galaxy.yml", "namespace: acme\nname: site\nversion: 1.2.0\n"));
        project.Properties["AnsibleRoot"] = "roles/web";
        Assert.AreEqual(("acme.site.web", "1.2.0"), (project.Layout().Roles.Single().FullName, project.Layout().Collection.Version));
    }

    private static ProjectView ViewOf(TestProject project) => ProjectView.Whole(project.Layout(), project.Settings, new FileReader());
}
