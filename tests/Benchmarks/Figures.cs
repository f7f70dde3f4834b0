using System.Text.RegularExpressions;

namespace AnsibleDoc.Benchmarks;

/// <summary>Measures one subject, and gives its row of a Markdown table.</summary>
internal static partial class Figures
{
    public const string Header = """
        | Subject | Roles | Variables | Floor | Cold | One role edited | Nothing changed | Watch | Peak memory |
        |---|---|---|---|---|---|---|---|---|
        """;

    public static string Measure(Bench bench, Subject subject, int runs)
    {
        // These two also fill the package cache and the system's file cache.
        bench.Build(bench.Floor);
        var first = bench.Build(bench.Prepare(subject), watchMemory: true);
        var summary = Expect(first, wrote: true);

        // The kinds of run alternate, so that a busy moment falls on all of them alike.
        List<double> floor = [],
            cold = [],
            edited = [],
            unchanged = [];
        for (var run = 0; run < runs; run++)
        {
            var folder = bench.Prepare(subject);
            floor.Add(Floor());
            cold.Add(Time(folder, wrote: true));
            unchanged.Add(Time(folder, wrote: false));
            floor.Add(Floor());
            Subject.AddRead(Subject.TasksToEdit(folder), "greeting");
            edited.Add(Time(folder, wrote: true));
        }

        var watched = WatchTimer.Measure(bench, bench.Prepare(subject), runs);
        string Cell(List<double> times) => $"{Median(times) / Median(floor):0.00} ({Median(times):0.00} s)";
        var name = first.ExitCode == 0 ? subject.Name : $"{subject.Name} (has errors)";
        return $"| {name} | {summary.Groups["roles"]} | {summary.Groups["variables"]} | {Median(floor):0.00} s | {Cell(cold)} | {Cell(edited)} | {Cell(unchanged)} | {Median(watched):0.00} s | {first.PeakBytes >> 20} MB |";

        double Floor() =>
            bench.Build(bench.Floor) is var run && run.ExitCode == 0
                ? run.Seconds
                : throw new BenchmarkException($"The empty project failed:\n{run.Output}");

        double Time(string folder, bool wrote)
        {
            var run = bench.Build(folder);
            Expect(run, wrote);
            return run.Seconds;
        }
    }

    // A build that fails early, or skips its work, would look fast.
    private static Match Expect(Run run, bool wrote) =>
        Summary().Match(run.Output) is { Success: true } summary && summary.Groups["written"].Value != "0" == wrote
            ? summary
            : throw new BenchmarkException($"The build should have written {(wrote ? "files" : "nothing")}. It said:\n{run.Output}");

    private static double Median(List<double> times)
    {
        var sorted = times.Order().ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }

    [GeneratedRegex(@"(?<roles>\d+) roles?, \d+ entry points?, (?<variables>\d+) variables?; (?<written>\d+) files? written")]
    private static partial Regex Summary();
}
