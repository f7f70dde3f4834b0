using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Work;

namespace AnsibleDoc.Pipeline.Caching;

/// <summary>The results of earlier builds. One is reused when its key, computed again from the disk, is the same.</summary>
internal sealed class WorkCache(Project project, IReadOnlyList<CacheEntry> earlier)
{
    private readonly Dictionary<string, CacheEntry> entries = earlier.ToDictionary(entry => entry.Id);

    public WorkKeys Keys { get; } = new(project);

    /// <summary>
    /// The unit's earlier result if it still holds, else a fresh one. <paramref name="given"/> stamps what a result with these
    /// dependencies is handed in this build.
    /// </summary>
    public WorkResult Get(WorkUnit unit, Func<Dependencies, string> given, Func<WorkResult> work) =>
        Find(unit, WorkResult.Read, given) ?? Stamped(unit.Run(project.Context, work), given);

    public WorkResult<T> Get<T>(WorkUnit unit, Func<Dependencies, string> given, Func<WorkResult<T>> work)
        where T : class, IProduct<T> => Find<T>(unit, given) ?? (WorkResult<T>)Stamped(unit.Run(project.Context, work), given);

    /// <summary>Whether an earlier build did this work, be its result still good or not.</summary>
    public bool Knows(WorkUnit unit) => entries.ContainsKey(unit.Id);

    /// <summary>The same for work that is handed nothing.</summary>
    public WorkResult<T> Get<T>(WorkUnit unit, Func<WorkResult<T>> work)
        where T : class, IProduct<T> => Get(unit, _ => "", work);

    public WorkResult<T>? Find<T>(WorkUnit unit, Func<Dependencies, string> given)
        where T : class, IProduct<T> => (WorkResult<T>?)Find(unit, WorkResult<T>.Read, given);

    /// <summary>The entries for the next build, keyed by the disk as this one left it. Null if they are the same as before.</summary>
    public IReadOnlyList<CacheEntry>? EntriesAfter(IReadOnlyList<WorkResult> results)
    {
        Keys.Wrote(results.SelectMany(result => result.Outputs).Where(output => output.IsWritten).Select(output => output.Path));
        var kept = Workers.Map([.. results.Where(result => result.IsCacheable)], EntryOf, project.Context.Cancellation);

        // A build of some roles keeps the entries of the others.
        var others = project.IsWhole ? [] : entries.Values.ExceptBy(results.Select(result => result.Id), entry => entry.Id);
        return results.Any(result => result.IsFresh) ? [.. kept, .. others] : null;
    }

    private static WorkResult Stamped(WorkResult result, Func<Dependencies, string> given) =>
        result with
        {
            Given = given(result.Dependencies),
        };

    private CacheEntry EntryOf(WorkResult result)
    {
        var key = Keys.Of(result);
        return !result.IsFresh && entries[result.Id] is var earlier && earlier.Key == key
            ? earlier
            : new CacheEntry(result.Id, key, BinaryFormat.ToBytes(result.Write));
    }

    private WorkResult? Find(WorkUnit unit, Func<BinaryReader, WorkResult> read, Func<Dependencies, string> given)
    {
        if (entries.TryGetValue(unit.Id, out var entry))
        {
            var cached = entry.Unpack(read);
            var result = cached with { Id = unit.Id, Role = unit.Role, Given = given(cached.Dependencies) };
            if (Keys.Of(result) == entry.Key)
            {
                return result;
            }
        }

        project.Context.Say(Detail.Trace, () =>
            $"{unit.Id}: {(entry is null ? "not in the cache" : "something that it depends on changed")}"
        );
        return null;
    }
}
