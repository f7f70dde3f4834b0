using System.Collections.Concurrent;
using AnsibleDoc.Files;
using AnsibleDoc.Tests.Cases;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using static AnsibleDoc.Tests.Pipeline.Shop;

namespace AnsibleDoc.Tests.Pipeline;

/// <summary>Stops whole builds between any two files. <see cref="KillTests"/> reaches these states only by luck.</summary>
[TestClass]
public sealed class CrashTests
{
    [TestMethod]
    [DataRow("first-build")]
    [DataRow("hand-written")]
    public void AFirstBuildIsFinishedByTheNext(string name) =>
        AssertEveryCrashRecovers(() => TestProject.CopyOf(Repository.Fixture($"Cases/{name}/project"), name));

    [TestMethod]
    public void AnUpgradeIsFinishedByTheNext() => AssertEveryCrashRecovers(ReleasedProjectTests.Open);

    // A later build would date 'base_user', and copy 'base_mode' to the defaults.
    [TestMethod]
    public void AFirstBuildOverAHandWrittenSpecIsStillTheFirstAfterTwoCrashes() =>
        AssertEveryCrashRecovers(
            () =>
                new TestProject([
                    .. Shop.Files.Where(file => file.Path == "galaxy.yml" || file.Path == BaseDefaults),
                    ("roles/base/tasks/main.yml", Reading("base_user") + Reading("base_mode | default('0644')")),
                    (BaseSpec, "argument_specs:\n  main:\n    options:\n      base_mode: {default: '0600', description: The mode.}\n"),
                ]),
            crashes: 2
        );

    private static void AssertEveryCrashRecovers(Func<TestProject> open, int crashes = 1)
    {
        using var undisturbed = open();
        var writes = WritesOfABuild(undisturbed);
        Assert.IsGreaterThanOrEqualTo(4, writes.Count);
        Recover([], writes, crashes);

        void Recover(List<Write> earlier, List<Write> interrupted, int crashesLeft)
        {
            foreach (var written in CrashStates(interrupted).Select(state => earlier.Concat(state).ToList()))
            {
                using var survivor = open();
                written.ForEach(write => survivor.Write(write.Path, write.Text));
                var rest = WritesOfABuild(survivor);
                AssertSame(undisturbed.Tree(), survivor.Tree(), $"after {string.Join(", ", written.Select(write => write.Path))}");
                if (crashesLeft > 1)
                {
                    Recover(written, rest, crashesLeft - 1);
                }
            }
        }
    }

    private static List<Write> WritesOfABuild(TestProject project)
    {
        var writes = new ConcurrentQueue<Write>();
        var result = project.Build(project.Request() with { OnWrite = Record });
        Assert.IsTrue(result.Succeeded, result.Log);
        return [.. writes];

        void Record(string path, WriteMoment moment)
        {
            if (moment == WriteMoment.Done)
            {
                writes.Enqueue(new Write(Paths.Relative(project.Root, path), File.ReadAllText(path)));
            }
        }
    }

    // Roles are written side by side, so each is stopped after each of its files, with the others untouched and with them done.
    private static IEnumerable<List<Write>> CrashStates(List<Write> writes)
    {
        foreach (var own in writes.GroupBy(write => write.Owner))
        {
            var others = writes.FindAll(write => write.Owner != own.Key);
            for (var count = 1; count <= own.Count(); count++)
            {
                yield return [.. own.Take(count)];
                if (others.Count > 0)
                {
                    yield return [.. others, .. own.Take(count - 1)];
                }
            }
        }
    }

    private sealed record Write(string Path, string Text)
    {
        public string Owner =>
            Path.Split('/') switch
            {
                ["roles", var role, ..] => role,
                ["meta" or "defaults", ..] => "the standalone role",
                _ => Path,
            };
    }
}
