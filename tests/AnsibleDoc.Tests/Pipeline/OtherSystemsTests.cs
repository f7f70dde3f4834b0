using AnsibleDoc.Files;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;
using static AnsibleDoc.Tests.Pipeline.Shop;

namespace AnsibleDoc.Tests.Pipeline;

/// <summary>Checkouts and file systems as Windows and macOS have them.</summary>
[TestClass]
public sealed class OtherSystemsTests
{
    private const int SharingViolation = unchecked((int)0x80070020);

    [TestMethod]
    [Shows("ANS0011")]
    [DataRow(DbReadme, "../../docs/db.md")]
    [DataRow("schemas/db.schema.json", "../docs/db.md")]
    public void ALinkThatGitChecksOutAsTextIsLeftAlone(string link, string target)
    {
        using var project = New();
        project.Properties["AnsibleSchemaDir"] = "schemas";
        project.Write("docs/db.md", "# Db\n");
        Directory.CreateDirectory(project.PathOf("schemas"));
        File.CreateSymbolicLink(project.PathOf(link), target);
        Git(project, "init", "--quiet");
        Git(project, "add", "--all");
        File.Delete(project.PathOf(link));
        Git(project, "-c", "core.symlinks=false", "restore", link);

        var warning = project.BuildWell().Diagnostics.Single(found => found.Location.Path == project.PathOf(link));
        Assert.Contains("symbolic link", warning.Message);
        Assert.AreEqual(target, project.Read(link));
        Assert.IsTrue(project.Has(DbSpec));
        Assert.Contains(warning.Code, project.BuildWell(Command.Check).Codes);
    }

    [TestMethod]
    [DataRow("README.rst", true)]
    [DataRow("../my docs/db.md", true)]
    [DataRow("docs/db", true)]
    [DataRow("docs/db.md\n", false)]
    [DataRow("TODO", false)]
    [DataRow("Installs a database.", false)]
    [DataRow("See docs/db.md", false)]
    [DataRow("https://example.com/db.md", false)]
    [DataRow("", false)]
    public void OnlyABarePathIsTakenForALink(string text, bool isLink) => Assert.AreEqual(isLink, LinkText.Matches(text));

    [TestMethod]
    public void NoFileIsMadeThatDiffersOnlyInCaseFromAnother()
    {
        using var project = New();
        project.Write("docs/Roles.md", "# Ours\n");
        project.Write("schemas/Db.schema.json", "{}\n");
        project.Properties["AnsibleSchemaDir"] = "schemas";
        Assert.Contains("'Db.schema.json' beside it differ only in case", project.Build().Findings());
        Assert.DoesNotContain("db.schema.json", project.Tree("schemas").Keys);
        Assert.AreEqual("Roles.md", string.Join(' ', project.Tree("docs").Keys.Where(name => name.Contains("oles.md"))));
        Assert.AreEqual("# Ours\n", project.Read("docs/Roles.md"));

        File.Move(project.PathOf("docs/Roles.md"), project.PathOf("docs/guide.md"));
        File.Delete(project.PathOf("schemas/Db.schema.json"));
        Assert.Contains("schemas/db.schema.json", project.BuildWell().Written);
    }

    [TestMethod]
    [DataRow(2, true)]
    [DataRow(99, false)]
    public void AFileThatIsHeldOpenIsTriedAgain(int refusals, bool isWritten)
    {
        using var project = New();
        void Refuse(string path, WriteMoment moment)
        {
            if (path == project.PathOf(DbReadme) && moment == WriteMoment.Replacing && refusals-- > 0)
            {
                throw new IOException("The file is being used by another process", SharingViolation);
            }
        }

        var result = project.Build(project.Request() with { OnWrite = Refuse });
        Assert.AreEqual((isWritten, isWritten), (result.Succeeded, project.Has(DbReadme)));
        Assert.AreEqual(!isWritten, result.Log.Contains("Close any program that has it open"));
    }

    private static void Git(TestProject project, params string[] arguments) =>
        Assert.AreEqual(0, Tool.Run(Tool.Require("git"), project.Root, arguments).ExitCode);
}
