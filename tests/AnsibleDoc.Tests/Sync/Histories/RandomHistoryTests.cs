using System.Globalization;
using System.Text.RegularExpressions;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Yaml;
using static AnsibleDoc.Tests.Sync.SyncedProject;

namespace AnsibleDoc.Tests.Sync.Histories;

/// <summary>
/// Seeded histories of edits, skipped builds, branches, merges, reverts and restores. ANSIBLEDOC_HISTORIES gives other seeds, as in 0..1000.
/// In every third one the team is careful: it builds before each commit, and never takes the lock back.
/// </summary>
[TestClass]
public sealed class RandomHistoryTests
{
    private const int Steps = 12;

    [TestMethod]
    public void NothingIsLostNoDefaultChangesInSilenceAndASecondBuildChangesNothing()
    {
        var bounds = (Environment.GetEnvironmentVariable("ANSIBLEDOC_HISTORIES") ?? "0..12").Split("..");
        var (first, end) = (int.Parse(bounds[0], CultureInfo.InvariantCulture), int.Parse(bounds[1], CultureInfo.InvariantCulture));
        var count = end - first;
        var (tally, failures) = (new Tally(), new List<string>());
        for (var seed = first; seed < end; seed++)
        {
            using var role = WebRole.Built();
            role["tasks/stop.yml"] = WebRole.TaskFor("web_port");
            role.Project.Build();
            try
            {
                new History(role, seed, tally).Play();
            }
            catch (AssertFailedException failure)
            {
                failures.Add(failure.Message);
            }
        }

        Console.WriteLine($"{count} histories: {tally}");
        Assert.IsTrue(failures.Count == 0, $"{failures.Count} of {count} failed, with {tally}.\n{string.Join("\n\n", failures.Take(5))}");
        Assert.IsTrue(tally is { Changes: > 0, Builds: > 0 }, "The histories must reach what is checked.");
    }

    private sealed record Tally
    {
        public int Builds { get; set; }
        public int Stopped { get; set; }
        public int Changes { get; set; }
        public int Mended { get; set; }
    }

    private sealed class History
    {
        private readonly SyncedProject role;
        private readonly Tally tally;
        private readonly Random random;
        private readonly RandomEdits edits;
        private readonly TwoBranches branches;
        private readonly bool isCareful;
        private readonly List<string> story;
        private readonly HashSet<string> everInDefaults = [];

        public History(SyncedProject role, int seed, Tally tally)
        {
            (this.role, this.tally, random) = (role, tally, new Random(seed));
            (edits, branches) = (new RandomEdits(role, random), new TwoBranches(role, random));
            (isCareful, story) = (seed % 3 == 0, [$"Seed {seed}"]);
        }

        public void Play()
        {
            for (var step = 0; step < Steps; step++)
            {
                story.Add(Step());
                if (isCareful || step == Steps - 1 || role[LockFile].Contains("<<<<<<<", StringComparison.Ordinal) || random.Next(3) > 0)
                {
                    Build();
                }
            }
        }

        private string Step()
        {
            switch (random.Next(isCareful ? 11 : 12))
            {
                case < 5:
                    return edits.MakeOne();
                case 5:
                    branches.CommitAll();
                    return "commit";
                case 6 or 7:
                    branches.CommitAll();
                    branches.Switch();
                    return $"commit, switch, {edits.MakeOne()}";
                case 8 or 9:
                    branches.CommitAll();
                    branches.Merge(mayTakeOneLock: !isCareful);
                    return "commit, merge";
                case 10:
                    var path = new[] { Spec, Defaults, LockFile }[random.Next(isCareful ? 2 : 3)];
                    branches.Restore(path);
                    return $"restore {path}";
                default:
                    branches.CommitAll();
                    branches.Revert();
                    return "commit, revert";
            }
        }

        private void Build()
        {
            var before = $"{role[Defaults]}\n-----\n{role[Spec]}\n-----\n{role[LockFile]}";
            var (values, words, typed) = (Values(), HandWrittenWords(), SpecValues().Where(edits.TypedInSpec.Contains).ToList());
            everInDefaults.UnionWith(values.Values);

            var result = role.Project.Build();

            story.Add(result.Succeeded ? "build" : "build, which stops");
            var told =
                $"{string.Join('\n', story)}\n{before}\n=====\n{result.Log}\n=====\n{role[Defaults]}\n-----\n{role[Spec]}\n-----\n{role[LockFile]}";
            Assert.IsFalse(result.Codes.Intersect(["ANS0009", "ANS4001", "ANS4002"]).Any(), told);
            Assert.IsEmpty(words.Except(HandWrittenWords()).ToList(), told);
            Assert.IsEmpty(typed.Except(everInDefaults).Except(SpecValues()).Except(Values().Values).ToList(), told);
            AssertEveryChangeIsAnnounced(values, result, told);
            everInDefaults.UnionWith(Values().Values);
            (tally.Builds, tally.Stopped) = (tally.Builds + 1, tally.Stopped + (result.Succeeded ? 0 : 1));
            tally.Mended += result.Succeeded && before.Contains("<<<<<<<", StringComparison.Ordinal) ? 1 : 0;
            if (result.Written.Count > 0)
            {
                role.Project.Build(Command.Clean);
                var second = role.Project.Build();
                Assert.IsEmpty(second.Written, $"{told}\n===== Second build\n{role[Spec]}\n-----\n{role[LockFile]}");
                Assert.HasCount(second.Diagnostics.Count, Standing(second), told);
            }
        }

        private void AssertEveryChangeIsAnnounced(Dictionary<string, string> before, BuildResult result, string told)
        {
            var after = Values();
            Assert.IsEmpty(before.Keys.Except(after.Keys).ToList(), told);
            foreach (var (name, value) in after.Where(variable => before.GetValueOrDefault(variable.Key) != variable.Value))
            {
                tally.Changes++;
                var change = before.TryGetValue(name, out var old) ? $"'{name}' from {old} to {value}" : $"'{name}' as {value}";
                Assert.IsTrue(
                    result.Diagnostics.Any(found => found.Code == "ANS4013" && found.Message.Contains(change, StringComparison.Ordinal)),
                    told
                );

                // With a lock that is up to date, a restore or a merge is never taken for an edit.
                Assert.IsTrue(!isCareful || edits.TypedInSpec.Contains(value), told);
            }
        }

        private Dictionary<string, string> Values() => RandomEdits.NamesIn(role.Parse(Defaults)).ToDictionary(name => name, role.Default);

        private IReadOnlyList<YamlEntry> EntryPoints() => ((YamlMapping)role.Parse(Spec)["argument_specs"]).Entries;

        private static IEnumerable<YamlNode> FieldsOf(YamlEntry entryPoint, string key) =>
            ((entryPoint.Value["options"] as YamlMapping)?.Entries ?? []).Select(option => option.Value[key]).OfType<YamlNode>();

        private IEnumerable<string> SpecValues() =>
            EntryPoints().SelectMany(entryPoint => FieldsOf(entryPoint, "default")).Select(value => value.AsText);

        // A word counts only where it was typed. Anywhere else it is the build's copy.
        private List<string> HandWrittenWords() =>
            [
                .. Regex
                    .Matches(role[Defaults], @"comment-\d+")
                    .Concat(Regex.Matches(role[Spec], @"note-\d+"))
                    .Select(match => match.Value),
                .. EntryPoints()
                    .SelectMany(entryPoint =>
                        FieldsOf(entryPoint, "description")
                            .Select(text => text.AsText)
                            .Where(text => text?.StartsWith(entryPoint.Name + "-", StringComparison.Ordinal) == true)
                    ),
            ];
    }
}
