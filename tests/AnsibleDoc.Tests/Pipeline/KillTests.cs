using System.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Tests.MSBuild;
using AnsibleDoc.Tests.Support;
using static AnsibleDoc.Tests.Pipeline.Shop;

namespace AnsibleDoc.Tests.Pipeline;

/// <summary>Real <c>dotnet build</c> processes, killed or run side by side.</summary>
[TestClass]
public sealed class KillTests
{
    [TestMethod]
    [DataRow("obj/ansibledoc/lock")]
    [DataRow("roles/r10/meta/argument_specs.lock")]
    [DataRow("roles/r50/meta/argument_specs.yml")]
    public void ABuildKilledAsAFileAppearsIsFinishedByTheNext(string trigger)
    {
        using var undisturbed = ManyRoles();
        using var project = undisturbed.Clone();
        var before = project.Tree();
        undisturbed.BuildWell();
        using (var build = Process.Start(Packed.Prepare(project.Root, "build", "-v:q")))
        {
            // Polled without a pause, since all the writes together take a few milliseconds.
            while (!project.Has(trigger) && !build.HasExited) { }

            build.Kill();
            build.WaitForExit();
        }

        Assert.IsTrue(project.Has(trigger));
        foreach (
            var (path, text) in project
                .Tree()
                .Where(file => !file.Key.EndsWith(".lock", StringComparison.Ordinal) && !AtomicFile.IsTemporary(file.Key))
        )
        {
            Assert.IsTrue(text == before.GetValueOrDefault(path) || text == undisturbed.Read(path), path);
        }

        project.Dotnet("build").AssertSucceeded();
        AssertSame(undisturbed.Tree(), project.Tree());
    }

    [TestMethod]
    public void TwoProcessesAtOnceBothSucceed()
    {
        using var alone = ManyRoles();
        using var project = alone.Clone();
        alone.BuildWell();
        var other = Task.Run(() => project.Dotnet("build"));
        project.Dotnet("build").AssertSucceeded();
        other.Result.AssertSucceeded();
        AssertSame(alone.Tree(), project.Tree());
    }

    private static TestProject ManyRoles() =>
        new TestProject([
            .. Shop.Files,
            .. Enumerable.Range(10, 80).Select(index => ($"roles/r{index}/tasks/main.yml", Reading($"r{index}_name"))),
        ]).WithSdk();
}
