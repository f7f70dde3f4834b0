namespace AnsibleDoc.Yaml.Writing;

/// <summary>
/// Planned changes to a mapping. New keys go in sorted position if the mapping is sorted by one of <paramref name="orders"/>, else at its end.
/// With no order, they go at the end as they came.
/// </summary>
internal sealed class MappingDraft(YamlNode? start, params IReadOnlyList<Comparison<string>> orders)
{
    private readonly YamlMapping original = start as YamlMapping ?? YamlMapping.Empty;
    private readonly Dictionary<string, Change> changes = [];
    private readonly List<YamlScalar> added = [];

    /// <summary>The value under a key as planned so far; null if there is none.</summary>
    public YamlNode? this[string key] => changes.TryGetValue(key, out var change) ? change.Child?.ToNode() ?? change.Value : original[key];

    public void Set(string key, YamlNode value, string? comment = null) => Put(key, new Change(value, null, comment));

    public void Remove(string key) => Put(key, new Change(null, null, null));

    /// <summary>The draft of the mapping under a key, which is made if it is absent. The first call settles its order and its comment.</summary>
    public MappingDraft Child(string key, IReadOnlyList<Comparison<string>>? childOrders = null, string? comment = null)
    {
        if (changes.GetValueOrDefault(key)?.Child is not { } child)
        {
            child = new MappingDraft(this[key], childOrders ?? []);
            Put(key, new Change(null, child, comment));
        }

        return child;
    }

    /// <summary>The mapping as planned. Whatever is unchanged is the very node that it was.</summary>
    public YamlMapping ToNode()
    {
        if (changes.Count == 0)
        {
            return original;
        }

        var order = added.Count == 0 ? null : orders.FirstOrDefault(IsSortedBy);
        if (added.Count > 1 && orders.Count > 0)
        {
            var byName = order ?? orders[0];
            added.Sort((left, right) => byName(left.Text, right.Text));
        }

        var entries = new List<YamlEntry>(original.Entries.Count + added.Count);
        var next = 0;
        foreach (var entry in original.Entries)
        {
            while (order is not null && next < added.Count && order(added[next].Text, entry.Name) < 0)
            {
                AddPlanned(entries, added[next++]);
            }

            if (entry.Key.Kind == ScalarKind.String && changes.ContainsKey(entry.Name))
            {
                AddPlanned(entries, entry.Key);
            }
            else
            {
                entries.Add(entry);
            }
        }

        while (next < added.Count)
        {
            AddPlanned(entries, added[next++]);
        }

        return new YamlMapping(entries);
    }

    private void AddPlanned(List<YamlEntry> entries, YamlScalar key)
    {
        if (this[key.Text] is { } value)
        {
            entries.Add(new YamlEntry(key, value) { Comment = changes[key.Text].Comment });
        }
    }

    private void Put(string key, Change change)
    {
        if (!changes.ContainsKey(key) && original.Find(key) is null)
        {
            added.Add(YamlScalar.Of(key));
        }

        changes[key] = change;
    }

    private bool IsSortedBy(Comparison<string> order)
    {
        for (var index = 1; index < original.Entries.Count; index++)
        {
            if (order(original.Entries[index - 1].Name, original.Entries[index].Name) > 0)
            {
                return false;
            }
        }

        return true;
    }

    private sealed record Change(YamlNode? Value, MappingDraft? Child, string? Comment);
}
