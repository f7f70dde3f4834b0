using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Tests.Analysis;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;

namespace AnsibleDoc.Tests.Projects;

[TestClass]
public class ProjectLoadingTests
{
    [TestMethod]
    public void FindsNestedRolesAndResolvesTheirNames()
    {
        using var project = new TestProject(
            ("galaxy.yml", "namespace: acme\nname: site\n"),
            ("roles/web/tasks/main.yml", ""),
            ("roles/web/tests/roles/fake/tasks/main.yml", ""),
            ("roles/apps/db/defaults/main.yml", ""),
            ("roles/.hidden/tasks/main.yml", ""),
            ("roles/notes/README.md", "")
        );
        var layout = project.Layout();
        CollectionAssert.AreEqual(new[] { "acme.site.apps.db", "acme.site.web" }, layout.Roles.Select(role => role.FullName).ToArray());
        CollectionAssert.AreEqual(
            new[] { "web", "apps/db", "web", null },
            new[] { "acme.site.web", "acme.site.apps.db", "../roles/web", "other.site.web" }
                .Select(name => layout.Resolve(name)?.Name)
                .ToArray()
        );
    }

    [TestMethod]
    public void AStandaloneRoleIsNamedByItsPropertyThenItsMeta()
    {
        using var project = new TestProject(("meta/main.yml", "galaxy_info: {role_name: cache}\n"));
        Assert.AreEqual((ProjectKind.StandaloneRole, "cache"), (project.Layout().Kind, project.Layout().Roles.Single().Name));
        project.Properties["AnsibleRoleName"] = "store";
        Assert.AreEqual("store", project.Layout().Roles.Single().Name);
    }

    [TestMethod]
    public void AnUnknownRoleSaysWhereItWasLookedFor()
    {
        using var project = new TestProject(("roles/web/tasks/main.yml", ""));
        project.Properties["AnsibleRoles"] = "wbe";
        var diagnostics = new List<Diagnostic>();
        Assert.IsEmpty(ProjectFinder.Select(project.Layout(), project.Settings, Location.None, diagnostics));
        Assert.Contains($"'{project.PathOf("roles")}'. Did you mean 'web'?", diagnostics.Single().Message);
    }

    [TestMethod]
    [DataRow("@defaults/main.yaml\na: 1\n@defaults/main.json\n{\"b\": 2}", "a=1")]
    [DataRow("@defaults/main.yml\n@defaults/main/x.yml\na: 1", "")]
    [DataRow("@defaults/main/B.yml\na: 1\nb: 1\n@defaults/main/a/z\na: 2\nb: 2\n@defaults/main/a.yml\na: 3", "b=2 a=3")]
    [DataRow("@defaults/main/.x.yml\na: 1\n@defaults/main/x.yml~\nb: 1\n@defaults/main/c.d/x.yml\nc: 1\n@defaults/other.yml\nd: 1", "")]
    public void LoadsDefaultsInAnsiblesOrder(string files, string expected) =>
        Assert.AreEqual(
            expected,
            string.Join(
                ' ',
                WebRole.Analyze("- ping:\n" + files).Role.Defaults.Definitions.Select(found => $"{found.Name}={found.Value.AsText}")
            )
        );

    [TestMethod]
    [DataRow("@meta/main.yml\nargument_specs: {}", "main.yml")]
    [DataRow("@meta/main.yml\nargument_specs: {}\n@meta/argument_specs.yaml", "argument_specs.yaml")]
    [DataRow("@meta/main.yml\ndependencies: []\n@meta/argument_specs", null)]
    [DataRow("@meta/argument_specs.yml\n@meta/argument_specs", "argument_specs")]
    public void TakesTheSpecFromWhereAnsibleDoes(string files, string expected) =>
        Assert.AreEqual(expected, Path.GetFileName(WebRole.Analyze("- ping:\n" + files).Role.SpecDocument?.Source.Path));
}
