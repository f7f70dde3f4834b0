using System.Globalization;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Runs;

/// <summary>
/// Real Ansible runs made-up projects before and after a build, 2.14 for even seeds and 2.19 for odd ones.
/// ANSIBLEDOC_RUN_SEEDS=FIRST-LAST picks other seeds, and ANSIBLEDOC_RUN_KEEP names a folder for the projects that fail.
/// </summary>
[TestClass]
public sealed class RandomProjectTests
{
    private const int MostTries = 20;

    public static IEnumerable<int> Seeds
    {
        get
        {
            var range = (Environment.GetEnvironmentVariable("ANSIBLEDOC_RUN_SEEDS") ?? "1-12").Split('-');
            var (first, last) = (int.Parse(range[0], CultureInfo.InvariantCulture), int.Parse(range[^1], CultureInfo.InvariantCulture));
            return Enumerable.Range(first, last - first + 1);
        }
    }

    [TestMethod]
    [DynamicData(nameof(Seeds))]
    public void ABuildChangesNoRun(int seed)
    {
        var ansible = new AnsibleCore(AnsibleCore.Versions[seed % 2]);
        for (var attempt = 0; attempt < MostTries; attempt++)
        {
            var made = new RandomProject((seed * MostTries) + attempt);
            using var project = new TestProject(made.Files);
            if (PlayBatch.Run(ansible, project.Root, [made.Runs[0]]) is [{ Worked: true } plain])
            {
                var changes = ChangesIn(project, made, ansible, plain);
                KeepForStudy(project, seed, changes);
                Assert.AreEqual("", changes);
                return;
            }
        }

        Assert.Fail("The generator made no project that works.");
    }

    private static string ChangesIn(TestProject project, RandomProject made, AnsibleCore ansible, PlayOutcome plain)
    {
        // The stranger's play lies outside the project, where the build cannot see it.
        using var stranger = new TestProject(("play.yml", made.StrangersPlay()));
        Directory.CreateSymbolicLink(stranger.PathOf("roles"), project.PathOf("roles"));
        string[][] runs = [.. made.Runs, ["-i", "stranger,", stranger.PathOf("play.yml")]];
        var before = PlayBatch.Run(ansible, project.Root, runs[1..]).Prepend(plain);
        var working = runs.Zip(before, (arguments, outcome) => (Arguments: arguments, Outcome: outcome))
            .Where(run => run.Outcome.Worked)
            .ToList();

        var build = project.Build();
        if (!build.Succeeded)
        {
            return $"The build fails:\n{build.Log}";
        }

        var after = PlayBatch.Run(ansible, project.Root, working.Select(run => run.Arguments));
        var changes = working
            .Zip(after, (run, later) => (run.Arguments, Change: run.Outcome.ChangeIn(later)))
            .Where(run => run.Change is not null);
        return string.Concat(changes.Take(1).Select(run => $"On {ansible.Version}, with {string.Join(' ', run.Arguments)}, {run.Change}"));
    }

    private static void KeepForStudy(TestProject project, int seed, string changes)
    {
        if (changes.Length > 0 && Environment.GetEnvironmentVariable("ANSIBLEDOC_RUN_KEEP") is { } folder)
        {
            project.Write("change.txt", changes);
            Directory.CreateDirectory(folder);
            Tool.Run("cp", folder, "-rT", project.Root, seed.ToString(CultureInfo.InvariantCulture));
        }
    }
}
