using System.Diagnostics;

namespace AnsibleDoc.Benchmarks;

/// <summary>Times a running <c>Watch</c>, from a save until it reports the first file that it wrote.</summary>
internal static class WatchTimer
{
    // A person does not save again in the moment in which a build ends.
    private const int PauseMilliseconds = 500;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    public static List<double> Measure(Bench bench, string folder, int saves)
    {
        using var watch = bench.StartBuild(folder, "-t:Watch");
        try
        {
            var (edited, times) = (Subject.TasksToEdit(folder), new List<double>());
            for (var save = 0; save < saves; save++)
            {
                WaitFor(watch, "for changes");
                Thread.Sleep(PauseMilliseconds);
                Subject.AddRead(edited, $"greeting_{save}");
                var clock = Stopwatch.StartNew();
                WaitFor(watch, " -> ");
                times.Add(clock.Elapsed.TotalSeconds);
            }

            return times;
        }
        finally
        {
            watch.Kill(entireProcessTree: true);
            watch.WaitForExit();
        }
    }

    private static void WaitFor(Process watch, string words)
    {
        while (watch.StandardOutput.ReadLineAsync() is var reading && reading.Wait(Patience) && reading.Result is { } line)
        {
            if (line.Contains(words, StringComparison.Ordinal))
            {
                return;
            }
        }

        throw new BenchmarkException($"Watch ended, or fell silent, before it said '{words}'.");
    }
}
