namespace AnsibleDoc.Yaml.Writing;

/// <summary>Works out which item of an old list each item of a new one comes from.</summary>
internal static class ItemOrigins
{
    public const int New = -1;

    /// <summary>For each wanted item, the index of the old item to keep or edit for it, or <see cref="New"/>.</summary>
    public static int[] Of(IReadOnlyList<YamlNode> old, IReadOnlyList<YamlNode> wanted, IReadOnlyList<bool> hasComment)
    {
        var origins = new int[wanted.Count];
        Array.Fill(origins, New);
        var unused = Enumerable.Range(0, old.Count).ToHashSet();

        // Equal items at the ends come first, so that the right one of several equals stays.
        var (start, oldEnd, newEnd) = (0, old.Count, wanted.Count);
        for (; start < Math.Min(oldEnd, newEnd) && YamlEditor.AreSame(old[start], wanted[start]); start++)
        {
            Take(start, start);
        }

        while (start < Math.Min(oldEnd, newEnd) && YamlEditor.AreSame(old[oldEnd - 1], wanted[newEnd - 1]))
        {
            Take(--newEnd, --oldEnd);
        }

        if (hasComment.Contains(true))
        {
            PairBy(YamlValues.Canonical);
            PairBy(FirstEntryOf);
        }

        // What is left is edited in place, unless that would give a comment to another item.
        for (var index = start; index < newEnd; index++)
        {
            var next = index == 0 ? 0 : origins[index - 1] + 1;
            if (
                origins[index] == New
                && (index == 0 || origins[index - 1] != New)
                && unused.Contains(next)
                && (!hasComment[next] || AreAlike(old[next], wanted[index]))
            )
            {
                Take(index, next);
            }
        }

        return origins;

        void Take(int index, int origin)
        {
            origins[index] = origin;
            unused.Remove(origin);
        }

        void PairBy(Func<YamlNode, string?> keyOf)
        {
            var waiting = unused
                .Order()
                .GroupBy(origin => keyOf(old[origin]) ?? "")
                .ToDictionary(same => same.Key, same => new Queue<int>(same));
            foreach (var index in Enumerable.Range(0, wanted.Count).Where(index => origins[index] == New))
            {
                if (keyOf(wanted[index]) is { } key && waiting.TryGetValue(key, out var equals) && equals.TryDequeue(out var origin))
                {
                    Take(index, origin);
                }
            }
        }
    }

    // The first key of a mapping in a list usually names it.
    private static string? FirstEntryOf(YamlNode item) =>
        item is YamlMapping { Entries: [var first, ..] } ? $"{first.Name} {YamlValues.Canonical(first.Value)}" : null;

    private static bool AreAlike(YamlNode old, YamlNode wanted) =>
        (old, wanted) switch
        {
            (YamlMapping before, YamlMapping after) => before.Entries.Any(entry =>
                YamlValues.Equal(entry.Value, after.Find(entry.Key)?.Value)
            ),
            _ => old is YamlSequence && wanted is YamlSequence,
        };
}
