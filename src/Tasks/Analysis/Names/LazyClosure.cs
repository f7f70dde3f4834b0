using AnsibleDoc.Analysis.Flow;

namespace AnsibleDoc.Analysis.Names;

/// <summary>Completes an entry point's reads with the defaults and vars that it reads only through other ones.</summary>
internal static class LazyClosure
{
    /// <summary>Also passes on how each value is used: if <c>all: "{{ a + b }}"</c> is looped over, so are <c>a</c> and <c>b</c>.</summary>
    public static void Complete(FlowSummary run, LazyValues lazy)
    {
        var pending = new Queue<string>(run.Reads.Select(read => read.Name).Where(lazy.Has));
        while (pending.TryDequeue(out var name))
        {
            var outer = run.Find(name)!;
            foreach (var inner in lazy.ReadsOf(name).Reads)
            {
                var read = (inner with { Via = name }).Through(outer);
                var known = run.Find(inner.Name);
                if (lazy.Has(inner.Name) && (known is null || read.Rank > known.Rank))
                {
                    run.Merge(read);
                    pending.Enqueue(inner.Name);
                }
                else if (run.AddUsage(inner.Name, read.Usage) && lazy.Has(inner.Name))
                {
                    pending.Enqueue(inner.Name);
                }
            }
        }
    }

    /// <summary>Makes what unused defaults and vars would read into optional reads of <c>main</c>.</summary>
    public static void AddUnused(FlowSummary main, IReadOnlyList<EntryRun> runs, LazyValues lazy)
    {
        var used = runs.SelectMany(run => run.Summary.Reads).Select(read => read.Name).ToHashSet();
        foreach (var read in lazy.Names.Where(name => !used.Contains(name)).SelectMany(name => lazy.LeavesOf(name).Reads))
        {
            main.Read(read.Under(Guard.Unused));
        }
    }
}
