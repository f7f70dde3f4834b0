using System.Runtime.Versioning;
using AnsibleDoc.Tests.Support;
using static AnsibleDoc.Tests.Pipeline.Shop;

namespace AnsibleDoc.Tests.Pipeline;

/// <summary>Symbolic links, modes and special files.</summary>
[TestClass]
[OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
[UnsupportedOSPlatform("windows")]
public sealed class LinkTests
{
    [TestMethod]
    public void LinkedRolesAndFilesGiveTheSameResult()
    {
        using var plain = Built();
        using var project = New();
        Directory.CreateDirectory(project.PathOf("store"));
        Directory.Move(project.PathOf("roles/db"), project.PathOf("store/db"));
        File.CreateSymbolicLink(project.PathOf("roles/db"), "../store/db");
        File.Move(project.PathOf(DbDefaults), project.PathOf("store/values.txt"));
        File.CreateSymbolicLink(project.PathOf(DbDefaults), "../../values.txt");
        project.BuildWell();
        AssertSame(plain.Tree("roles"), project.Tree("roles"));

        project.Replace(DbSpec, "default: shop", "default: store");
        project.BuildWell();
        Assert.IsNotNull(new FileInfo(project.PathOf(DbDefaults)).LinkTarget);
        Assert.Contains("db_name: store", project.Read("store/values.txt"));
    }

    [TestMethod]
    [DataRow(DbReadme, "notes.md")]
    [DataRow(DbReadme, "absent.md")]
    [DataRow("roles/db/meta", ".")]
    [Shows("ANS0006")]
    public void NothingIsWrittenOutsideThroughALink(string link, string target)
    {
        using var outside = new TestProject(("notes.md", "Private\n"));
        using var project = New();
        File.CreateSymbolicLink(project.PathOf(link), outside.PathOf(target));
        var result = project.Build();
        Assert.Contains("ANS0006", result.Codes);
        Assert.IsFalse(project.Has(DbSpec));
        Assert.Contains(WebSpec, result.Written);
        AssertSame(new Dictionary<string, string> { ["notes.md"] = "Private\n" }, outside.Tree());
    }

    [TestMethod]
    public void OnlyTheProjectCanNameAFolderOutside()
    {
        using var outside = new TestProject();
        using var project = New();
        project.Write("roles/db/.ansibledoctor.yml", $"renderer:\n  dest: {outside.Root}/\n");
        project.Build();
        Assert.IsEmpty(outside.Tree());

        File.Delete(project.PathOf("roles/db/.ansibledoctor.yml"));
        project.Properties["AnsibleDocsDir"] = outside.Root;
        project.BuildWell();
        Assert.IsTrue(outside.Has("db.md"));
    }

    [TestMethod]
    public void ALinkToAnotherRoleIsASecondNameAndNoSecondRole()
    {
        using var project = New();
        File.CreateSymbolicLink(project.PathOf("roles/a_database"), "db");
        Assert.AreEqual("base db web", project.Redone());
        Assert.IsEmpty(project.BuildWell().Written);
    }

    [TestMethod]
    public void TwoRolesCannotShareOnePage()
    {
        using var project = Built();
        var page = project.Read(WebReadme);
        File.Delete(project.PathOf(DbReadme));
        File.CreateSymbolicLink(project.PathOf(DbReadme), "../web/README.md");
        Assert.Contains("ANS0008", project.Build().Codes);
        Assert.AreEqual(page, project.Read(WebReadme));
    }

    [TestMethod]
    public void LoopsOfLinksAndNamedPipesEnd()
    {
        using var plain = Built();
        using var project = New();
        File.CreateSymbolicLink(project.PathOf("roles/web/templates/up"), "..");
        File.CreateSymbolicLink(project.PathOf("roles/web/tasks/self.yml"), "self.yml");
        File.CreateSymbolicLink(project.PathOf("roles/all"), ".");
        File.CreateSymbolicLink(project.PathOf("playbooks/top"), "..");
        Assert.AreEqual(0, Tool.Run(Tool.Require("mkfifo"), project.Root, "roles/web/templates/pipe.j2").ExitCode);
        Assert.AreEqual(3, project.BuildWell().Report.Roles);
        Assert.AreEqual(plain.Read(WebSpec), project.Read(WebSpec));
    }

    [TestMethod]
    public void AFileKeepsItsMode()
    {
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute | UnixFileMode.GroupWrite;
        using var project = Built();
        File.SetUnixFileMode(project.PathOf(DbSpec), Mode);
        project.Append(DbTasks, Reading("db_user"));
        Assert.Contains(DbSpec, project.BuildWell().Written);
        Assert.AreEqual(Mode, File.GetUnixFileMode(project.PathOf(DbSpec)));
    }
}
