using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Analysis;

[TestClass]
public class WorkingRoleTests
{
    private static ToolResult Play(AnsibleCore ansible, TestProject project, string playbook) =>
        ansible.Run(
            "ansible-playbook",
            project.Root,
            "-i",
            "localhost,",
            "-c",
            "local",
            "-e",
            $"ansible_python_interpreter={Tool.AnsiblePython}",
            playbook
        );

    private static string[] Results(ToolResult run) =>
        [.. run.Output.Split('\n').Where(line => line.Contains("RESULT", StringComparison.Ordinal))];

    [TestMethod, OnEachAnsible]
    public void RolesGiveTheSameResultBeforeAndAfterGeneration(string version)
    {
        var ansible = new AnsibleCore(version);
        using var project = TestProject.CopyOf(Repository.Fixture("Analysis/working-roles"));
        var (before, missingBefore) = (Play(ansible, project, "site.yml"), Play(ansible, project, "missing.yml"));
        Assert.AreEqual(0, before.ExitCode, before.All);
        Assert.HasCount(6, Results(before));
        Assert.Contains("'site_name' is undefined", missingBefore.All);

        var build = project.Build();
        Assert.IsTrue(build.Succeeded, build.Log);

        var (after, missingAfter) = (Play(ansible, project, "site.yml"), Play(ansible, project, "missing.yml"));
        Assert.AreEqual(0, after.ExitCode, after.All);
        Assert.AreEqual(3, after.Output.Split("Validating arguments against arg spec").Length - 1);
        CollectionAssert.AreEqual(Results(before), Results(after));
        Assert.IsFalse(project.Has("token"), "Validation ran the password lookup.");
        Assert.AreEqual((2, 2), (missingBefore.ExitCode, missingAfter.ExitCode));
        Assert.IsEmpty(Results(missingAfter));
        Assert.Contains("site_name", missingAfter.All);
    }
}
