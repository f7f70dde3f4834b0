using System.Text.Json;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.MSBuild;

[TestClass]
public sealed class SampleTests
{
    private static readonly string Sample = Repository.PathOf("samples/collection-project");

    [TestMethod]
    public void ItsCommittedFilesAreCurrentAndItHasNoWarnings()
    {
        using var files = TestProject.CopyOf(Sample).WithFeed();

        var check = files.Dotnet("msbuild", "-t:Check", "-warnAsError");

        Assert.AreEqual(0, check.ExitCode, $"Run `dotnet build samples` and commit the result.\n{check.All}");
    }

    [TestMethod]
    [OnEachAnsible]
    public void ItRunsUnderAnsibleWhichEnforcesItsSpecs(string version)
    {
        using var files = TestProject.CopyOf(Sample);
        ToolResult Play(params string[] arguments)
        {
            var start = new AnsibleCore(version).Prepare(
                "ansible-playbook",
                files.Root,
                [.. arguments, "-e", $"workspace_root={files.PathOf("site")}"]
            );
            start.Environment["ANSIBLE_ROLES_PATH"] = files.PathOf("roles");
            return Tool.Run(start);
        }

        Play("playbooks/site.yml", "playbooks/restore.yml").AssertSucceeded();

        Assert.Contains("<title>Welcome - Example</title>", files.Read("site/public/index.html"));
        Assert.Contains("listen 8081;", files.Read("site/conf/www.example.com.conf"));
        Assert.Contains("Validation of arguments failed", Play("playbooks/site.yml", "-e", "pages_theme=pink").Output);
    }

    [TestMethod]
    public void ItsEditorSettingsMapTheSchemaOfEveryRole()
    {
        using var settings = JsonDocument.Parse(File.ReadAllText(Path.Combine(Sample, ".vscode/settings.json")));

        var mapped = settings
            .RootElement.GetProperty("yaml.schemas")
            .EnumerateObject()
            .Select(schema => Path.GetFullPath(schema.Name, Sample));

        CollectionAssert.AreEquivalent(Directory.GetFiles(Path.Combine(Sample, "schemas")), mapped.ToList());
    }
}
