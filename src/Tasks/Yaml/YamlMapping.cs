namespace AnsibleDoc.Yaml;

/// <summary>A key and its value. The value's offsets are those of the text after the key: for an alias, of the <c>*name</c>.</summary>
internal sealed record YamlEntry(YamlScalar Key, YamlNode Value, int ValueStart = 0, int ValueEnd = 0, bool IsAlias = false)
{
    public YamlEntry(string key, YamlNode value)
        : this(YamlScalar.Of(key), value) { }

    public string Name => Key.Text;

    /// <summary>Text for the writer to put above the key. Reading leaves it null.</summary>
    public string? Comment { get; init; }

    public bool IsMerge => Key is { Text: "<<", Form: ScalarForm.Plain, Source: not null };
}

internal sealed class YamlMapping : YamlNode
{
    public static readonly YamlMapping Empty = new([]);

    private const int ScanUpTo = 8;

    private readonly List<YamlEntry> entries;
    private Dictionary<string, int>? positions;

    public YamlMapping(IReadOnlyList<YamlEntry> written)
    {
        Written = written;
        entries = new List<YamlEntry>(written.Count);

        // As in PyYAML: merged keys come first, the earlier of a list of merges wins, and the mapping's own keys win over all.
        foreach (var entry in written)
        {
            if (entry.IsMerge)
            {
                entry.Value.AsList.Reverse().OfType<YamlMapping>().ToList().ForEach(merged => merged.entries.ForEach(Put));
            }
        }

        foreach (var entry in written)
        {
            if (!entry.IsMerge)
            {
                Put(entry);
            }
        }
    }

    /// <summary>The entries as they stand in the text, with merge keys and duplicates.</summary>
    public IReadOnlyList<YamlEntry> Written { get; }

    /// <summary>The entries that Ansible ends up with.</summary>
    public IReadOnlyList<YamlEntry> Entries => entries;

    public bool IsFlow { get; init; }

    public YamlEntry? Find(string key) => IndexOf(key) is >= 0 and var index ? entries[index] : null;

    public YamlEntry? Find(YamlScalar key) => Find(Identity(key));

    internal override void CollectScalars(List<YamlScalar> found)
    {
        foreach (var entry in entries)
        {
            entry.Value.CollectScalars(found);
        }
    }

    // Keys that are not strings are equal by value (on, yes and true are one key), and differ from the string of the same spelling.
    private static string Identity(YamlScalar key) => key.Kind == ScalarKind.String ? key.Text : $"\0{YamlValues.Canonical(key)}";

    private void Put(YamlEntry entry)
    {
        var identity = Identity(entry.Key);
        if (IndexOf(identity) is >= 0 and var index)
        {
            entries[index] = entry;
            return;
        }

        entries.Add(entry);
        if (entries.Count > ScanUpTo)
        {
            positions ??= [];
            for (var next = positions.Count; next < entries.Count; next++)
            {
                positions[Identity(entries[next].Key)] = next;
            }
        }
    }

    private int IndexOf(string identity)
    {
        if (positions is not null)
        {
            return positions.TryGetValue(identity, out var position) ? position : -1;
        }

        for (var index = 0; index < entries.Count; index++)
        {
            if (Identity(entries[index].Key) == identity)
            {
                return index;
            }
        }

        return -1;
    }
}
