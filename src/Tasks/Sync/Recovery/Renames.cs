using AnsibleDoc.Analysis;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Recovery;

/// <summary>
/// Moves the records of an entry point or option that was renamed everywhere but in the lock. The old name is then neither in the spec
/// nor in the sources, and a name that has no record holds the same texts.
/// </summary>
internal sealed class Renames(Dictionary<string, LockItem> items, AnalyzedRole analysis)
{
    public void Follow(ArgumentSpec spec)
    {
        var entryPoints = spec.EntryPoints.Where(entryPoint => entryPoint.IsWellFormed()).ToList();
        foreach (var entryPoint in entryPoints.Where(entryPoint => !items.ContainsKey(LockFormat.EntryKey(entryPoint.Name))))
        {
            FollowEntryPoint(entryPoint, spec);
        }

        entryPoints.ForEach(FollowOptions);
    }

    private static string? FingerprintOf(YamlNode? value) => value is null ? null : Fingerprints.Of(value);

    private static string? DefaultOf(LockItem item) =>
        item[LockFields.Agreed] == LockFields.Gone
            ? item[LockFields.Unapplied] ?? item.List(LockFields.Was + SpecKeys.Default).FirstOrDefault()
            : item[LockFields.Worded] ?? item[LockFields.Agreed] ?? item[SpecKeys.Default];

    private static string? Both(string? one, string? other) => one is null || other is null ? null : one + other;

    /// <summary>How many of an old entry point's records fit a new one.</summary>
    private static int Likeness(IEnumerable<Filed> records, SpecEntryPoint entryPoint)
    {
        HashSet<string?> texts =
        [
            FingerprintOf(entryPoint.Body[SpecKeys.Description]),
            .. entryPoint.Options.Select(option => FingerprintOf(option.Body[SpecKeys.Description])),
        ];
        HashSet<string?> defaults = [.. entryPoint.Options.Select(option => FingerprintOf(option.Default))];
        return records.Count(record =>
            record.Item.IsGenerated
                ? record.Item[SpecKeys.Description] is { } text && texts.Contains(text)
                : record.Names is [_, _, var name]
                    && (entryPoint.Options.Contains(name) || (DefaultOf(record.Item) is { } value && defaults.Contains(value)))
        );
    }

    private List<Filed> RecordsOf(Func<string, bool> entryPoint) =>
        [
            .. items
                .Values.Select(item => new Filed(LockFormat.PartsOf(item.Key), item))
                .Where(record => record.Names[0] is LockFormat.EntryKind or LockFormat.OptionKind && entryPoint(record.Names[1]))
                .OrderBy(record => record.Item.Key, StringComparer.Ordinal),
        ];

    private void FollowEntryPoint(SpecEntryPoint entryPoint, ArgumentSpec spec)
    {
        HashSet<string> living =
        [
            .. spec.EntryPoints.Select(written => written.Name),
            .. analysis.EntryPoints.Where(found => found.IsInferred).Select(found => found.Name),
        ];
        var best = RecordsOf(name => !living.Contains(name)).GroupBy(record => record.Names[1]).MaxBy(old => Likeness(old, entryPoint));
        if (best is not null && Likeness(best, entryPoint) > 0)
        {
            Move(best, position: 1, entryPoint.Name);
        }
    }

    private void FollowOptions(SpecEntryPoint entryPoint)
    {
        var unrecorded = entryPoint.Options.Where(option => option.IsWellFormed() && !HasRecord(option)).ToList();
        if (unrecorded.Count == 0)
        {
            return;
        }

        var left = RecordsOf(name => name == entryPoint.Name)
            .Where(record =>
                record.Names is [_, _, var name, ..] && !entryPoint.Options.Contains(name) && !analysis.Variables.ContainsKey(name)
            )
            .ToLookup(record => record.Names[2]);
        Pair(item => Both(item[SpecKeys.Description], DefaultOf(item)), option => Both(TextOf(option), FingerprintOf(option.Default)));
        Pair(item => item[SpecKeys.Description], TextOf);
        Pair(DefaultOf, option => FingerprintOf(option.Default));

        bool HasRecord(SpecOption option) => items.ContainsKey(LockFormat.OptionKey(entryPoint.Name, option.Name));

        static string? TextOf(SpecOption option) => FingerprintOf(option.Body[SpecKeys.Description]);

        // Equals are paired in order, which a new prefix does not change.
        void Pair(Func<LockItem, string?> ofRecord, Func<SpecOption, string?> ofOption)
        {
            var waiting = left.Select(records => records.First())
                .Where(record => record.Names.Length == 3 && items.ContainsKey(record.Item.Key) && ofRecord(record.Item) is not null)
                .GroupBy(record => ofRecord(record.Item)!)
                .ToDictionary(same => same.Key, same => new Queue<Filed>(same));
            foreach (var option in unrecorded.Where(option => !HasRecord(option)))
            {
                if (waiting.GetValueOrDefault(ofOption(option) ?? "") is { Count: > 0 } equals && HasSameSource(equals.Peek().Item, option))
                {
                    MoveOption(left[equals.Dequeue().Names[2]], option.Name);
                }
            }
        }
    }

    // Had the variable been renamed, the defaults would have it under the new name. Without that, the option is a new one with a new default.
    private bool HasSameSource(LockItem item, SpecOption option) =>
        DefaultOf(item) is null
        || item[LockFields.Agreed] is LockFields.Gone or LockFields.NeverAgreed
        || analysis.Role.Defaults.Find(option.Name) is not null;

    private void MoveOption(IEnumerable<Filed> records, string name)
    {
        Move(records, position: 2, name);
        if (items.GetValueOrDefault(LockFormat.CommentKey(records.First().Names[2])) is { } comment)
        {
            Move([new Filed(LockFormat.PartsOf(comment.Key), comment)], position: 1, name);
        }
    }

    private void Move(IEnumerable<Filed> records, int position, string name)
    {
        foreach (var (names, item) in records)
        {
            var key = LockFormat.KeyOf([.. names[..position], name, .. names[(position + 1)..]]);
            items.Remove(item.Key);
            items.TryAdd(key, item.CopyAs(key));
        }
    }

    /// <summary>A record with its kind and names.</summary>
    private sealed record Filed(string[] Names, LockItem Item);
}
