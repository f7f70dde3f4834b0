using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Runs;

/// <summary>
/// Each folder of Fixtures/Runs is a playbook that works, and that a careless spec would break.
/// <c>args</c> holds more arguments, and <c>versions</c> names the versions of Ansible if it does not work on both.
/// </summary>
[TestClass]
public sealed class SameRunTests
{
    public static IEnumerable<(string, string)> Cases =>
        from name in Expected.CasesIn("Runs")
        let only = Repository.Fixture($"Runs/{name}/versions")
        from version in File.Exists(only) ? File.ReadAllLines(only) : AnsibleCore.Versions
        select (name, version);

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void ABuildChangesNoRun(string name, string version)
    {
        using var before = TestProject.CopyOf(Repository.Fixture($"Runs/{name}"), name);
        using var after = TestProject.CopyOf(before.Root, name);

        var build = after.Build();

        Assert.IsTrue(build.Succeeded, build.Log);
        var outcome = Play(before, version);
        Assert.IsTrue(outcome.Worked, outcome.Output);
        Assert.IsNull(outcome.ChangeIn(Play(after, version)));
    }

    private static PlayOutcome Play(TestProject project, string version)
    {
        var more = project.Has("args") ? project.Read("args").Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries) : [];
        var result = new AnsibleCore(version).Run(
            "ansible-playbook",
            project.Root,
            ["-i", "localhost,", "-c", "local", "-f", "1", "site.yml", .. more]
        );
        var made = Directory.Exists(project.PathOf("out")) ? Directory.GetFiles(project.PathOf("out")) : [];
        return PlayOutcome.Of(project.Root, result.ExitCode, result.All, made.Select(Path.GetFileName));
    }
}
