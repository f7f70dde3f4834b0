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

    private const int ScanUpTo = 12;

    private readonly List<YamlEntry> entries;
    private Dictionary<string, int>? positions;

    // One bit for each key. Most look-ups are for a keyword that is absent, and this answers them without touching the entries.
    private ulong keyBits;

    /// <summary>The mapping takes the list over.</summary>
    public YamlMapping(List<YamlEntry> written)
    {
        Written = entries = written;
        if (TryIndex())
        {
            return;
        }

        // As in PyYAML: merged keys come first, the earlier of a list of merges wins, and the mapping's own keys win over all.
        (entries, positions, keyBits) = ([], [], ulong.MaxValue);
        var merged = written.Where(entry => entry.IsMerge).SelectMany(merge => merge.Value.AsList.Reverse().OfType<YamlMapping>());
        foreach (var entry in merged.SelectMany(mapping => mapping.entries).Concat(written.Where(entry => !entry.IsMerge)))
        {
            if (positions.TryAdd(Identity(entry.Key), entries.Count))
            {
                entries.Add(entry);
            }
            else
            {
                entries[positions[Identity(entry.Key)]] = entry;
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

    public override bool HasScalar(Func<YamlScalar, bool> test)
    {
        foreach (var entry in entries)
        {
            if (entry.Value.HasScalar(test))
            {
                return true;
            }
        }

        return false;
    }

    internal override void CollectScalars(List<YamlScalar> found)
    {
        foreach (var entry in entries)
        {
            entry.Value.CollectScalars(found);
        }
    }

    // Keys that are not strings are equal by value (on, yes and true are one key), and differ from the string of the same spelling.
    private static string Identity(YamlScalar key) => key.Kind == ScalarKind.String ? key.Text : $"\0{YamlValues.Canonical(key)}";

    private static ulong BitOf(string identity) => 1UL << (identity.Length == 0 ? 0 : (identity.Length * 11) + identity[0]);

    /// <summary>Readies the written entries for look-up. False if they hold a merge or a repeated key, and so are not the final ones.</summary>
    private bool TryIndex()
    {
        positions = entries.Count > ScanUpTo ? new(entries.Count) : null;
        for (var index = 0; index < entries.Count; index++)
        {
            var identity = Identity(entries[index].Key);
            keyBits |= BitOf(identity);
            if (entries[index].IsMerge || !(positions?.TryAdd(identity, index) ?? IndexOf(identity) == index))
            {
                return false;
            }
        }

        return true;
    }

    private int IndexOf(string identity)
    {
        if ((keyBits & BitOf(identity)) == 0)
        {
            return -1;
        }

        if (positions is not null)
        {
            return positions.TryGetValue(identity, out var position) ? position : -1;
        }

        for (var index = 0; index < entries.Count; index++)
        {
            var key = entries[index].Key;
            if (key.Kind == ScalarKind.String ? key.Text.Length == identity.Length && key.Text == identity : Identity(key) == identity)
            {
                return index;
            }
        }

        return -1;
    }
}
