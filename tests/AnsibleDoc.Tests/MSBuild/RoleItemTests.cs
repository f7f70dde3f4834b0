using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.MSBuild;

[TestClass]
[DoNotParallelize]
public sealed class RoleItemTests
{
    private static readonly string[] Names = ["a/b/c/deep", "a/b/third", "a/second", "db", "db/inner", "web"];

    [TestMethod]
    public void EachRoleIsOneItemWithItsName()
    {
        using var files = Roles.Named("web", "a/second", "a/b/third", "odd; 100%", ".hidden");
        files.Write("roles/constants/vars/main.yml", "");
        files.Write("roles/notes/todo.txt", "");
        using var project = new LoadedProject(files);

        CollectionAssert.AreEqual(new[] { "a/b/third", "a/second", "constants", "odd; 100%", "web" }, project.Items("AnsibleRole"));
        CollectionAssert.AreEquivalent(files.Layout().Roles.Select(role => role.Name).ToList(), project.Items("AnsibleRole"));
    }

    [TestMethod]
    [DataRow("""<AnsibleRole Remove="web" />""", "web")]
    [DataRow("""<AnsibleRole Remove="roles/web" />""", "web")]
    [DataRow("""<AnsibleRole Remove="a/second;roles/a/b/third" />""", "a/b/third a/second")]
    [DataRow("""<AnsibleRole Remove="d*" />""", "db db/inner")]
    [DataRow("""<AnsibleRole Remove="db" /><AnsibleRole Include="db/inner" />""", "db")]
    [DataRow("""<AnsibleRole Remove="@(AnsibleRole)" /><AnsibleRole Include="web;roles/a/second" />""", "a/b/c/deep a/b/third db db/inner")]
    [DataRow("""<AnsibleRole Update="a/second" AnsibleGenerateSpecs="false" />""", "a/second")]
    [DataRow("""<AnsibleRole Update="roles/web" AnsibleGenerateSpecs="false" />""", "web")]
    [DataRow("""<AnsibleRole Include="a/b/c/deep" AnsibleGenerateSpecs="false" />""", "a/b/c/deep")]
    public void TheBodyPicksTheRoles(string items, string leftAlone)
    {
        using var files = Roles.Named(Names);
        using var project = new LoadedProject(files, $"<ItemGroup>{items}</ItemGroup>");

        project.Build("Build").AssertSucceeded();

        Assert.AreEqual(leftAlone, string.Join(' ', Names.Where(name => !files.Has(Roles.SpecOf(name)))));
    }

    [TestMethod]
    public void ItemsFollowARootThatTheBodySets()
    {
        using var files = new TestProject();
        Roles.Write(files, "ansible/roles/web/");
        Roles.Write(files, "ansible/roles/db/");
        using var project = new LoadedProject(
            files,
            """<ItemGroup><AnsibleRole Remove="db" /></ItemGroup><PropertyGroup><AnsibleRoot>ansible</AnsibleRoot></PropertyGroup>"""
        );

        project.Build("Build").AssertSucceeded();

        Assert.AreEqual((true, false), (files.Has("ansible/" + Roles.SpecOf("web")), files.Has("ansible/" + Roles.SpecOf("db"))));
    }

    [TestMethod]
    [DataRow("proxy", "")]
    [DataRow("named", "named")]
    [DataRow(".", "")]
    public void AStandaloneRoleCanBeUpdated(string update, string roleName)
    {
        using var files = new TestProject(("meta/main.yml", "galaxy_info:\n  # role_name: old\n  role_name: 'proxy'\n"));
        Roles.Write(files, "");
        using var project = new LoadedProject(
            files,
            $"""<ItemGroup><AnsibleRole Update="{update}" AnsibleGenerateDocs="false" /></ItemGroup>""",
            ("AnsibleRoleName", roleName)
        );

        project.Build("Build").AssertSucceeded();

        Assert.AreEqual((true, false), (files.Has("meta/argument_specs.yml"), files.Has("README.md")));
    }

    [TestMethod]
    [DataRow("""<AnsibleRole Include="wbe" />""", "ANS0003", "'web'")]
    [DataRow("""<AnsibleRole Update="web" GenerateDocs="false" />""", "ANS0001", "'AnsibleGenerateDocs'")]
    [DataRow("""<AnsibleRole Update="web" AnsibleGenerateDoc="false" />""", "ANS0001", "'AnsibleGenerateDocs'")]
    [DataRow("""<AnsibleRole Update="web" AnsibleGenerateDocs="no" />""", "ANS0001", "true, false")]
    public void AMistakeInAnItemIsAnErrorAndNothingIsWritten(string items, string code, string remedy)
    {
        using var files = Roles.Named("web");
        using var project = new LoadedProject(files, $"<ItemGroup>{items}</ItemGroup>");

        var error = project.Build("Build").Errors.Single();

        Assert.AreEqual(code, error.Code);
        Assert.Contains(remedy, error.Message);
        Assert.IsFalse(files.Has(Roles.SpecOf("web")));
    }
}
