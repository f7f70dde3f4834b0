using AnsibleDoc.Specs;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Locking;

/// <summary>One record of the lock, for an entry point, an option or a comment. <see cref="LockFields"/> lists its fields.</summary>
internal sealed class LockItem(string key)
{
    // Watch builds at every save, so a default may change often between two commits.
    private const int MostEarlierDefaults = 16;
    private const int MostEarlierValues = 3;

    public string Key { get; } = key;

    public Dictionary<string, string> Fields { get; } = [];

    public bool IsGenerated => this[LockFields.Origin] == LockFields.ByBuild;

    /// <summary>Setting null removes the field.</summary>
    public string? this[string field]
    {
        get => Fields.GetValueOrDefault(field);
        set
        {
            if (value is null)
            {
                Fields.Remove(field);
            }
            else
            {
                Fields[field] = value;
            }
        }
    }

    public LockItem CopyAs(string otherKey)
    {
        var copy = new LockItem(otherKey);
        foreach (var (field, value) in Fields)
        {
            copy.Fields[field] = value;
        }

        return copy;
    }

    /// <summary>Starts afresh, for an item that the build is making now.</summary>
    public void Generate()
    {
        Fields.Clear();
        Fields[LockFields.Origin] = LockFields.ByBuild;
    }

    /// <summary>Whether a field still holds what the build wrote.</summary>
    public bool Owns(string field, YamlNode? value) => value is not null && Matches(this[field], value);

    /// <summary>Whether a value is the default that the last build saw in the spec, whoever wrote it.</summary>
    public bool StandsFor(YamlNode? value) =>
        Owns(SpecKeys.Default, value) || Owns(LockFields.Agreed, value) || Owns(LockFields.Worded, value);

    /// <summary>Whether a key is as the build left it: with the build's value, or absent from both the spec and the record.</summary>
    public bool Follows(string field, YamlNode? value) => value is null ? this[field] is null : Owns(field, value);

    public bool Matches(string? fingerprint, YamlNode value) =>
        fingerprint is not null && Matches(fingerprint, YamlValues.Canonical(value));

    public bool Matches(string fingerprint, string text) =>
        fingerprint == Fingerprints.Of(text) || fingerprint == Fingerprints.OfVersion1(Key, text);

    /// <summary>A field that holds several words.</summary>
    public string[] List(string field) => this[field]?.Split(',') ?? [];

    public void SetList(string field, IEnumerable<string> words) => this[field] = string.Join(',', words) is [_, ..] list ? list : null;

    /// <summary>Whether a key had this value before the one that is recorded now.</summary>
    public bool Had(string field, YamlNode value) => List(LockFields.Was + field).Any(earlier => Matches(earlier, value));

    /// <summary>Records the value that the build gives a key, or that it removes the key.</summary>
    public void Record(string field, YamlNode? value)
    {
        var text = value is null ? null : YamlValues.Canonical(value);
        if (text is not null && this[field] is { } recorded && Matches(recorded, text))
        {
            this[field] = Fingerprints.Of(text);
        }
        else
        {
            Replace(field, text is null ? null : Fingerprints.Of(text));
        }
    }

    /// <summary>Gives a key another fingerprint, and remembers the one that it had.</summary>
    public void Replace(string field, string? fingerprint)
    {
        var old = this[field];
        this[field] = fingerprint;
        if (old == fingerprint || !LockFields.HasHistory(field))
        {
            return;
        }

        // Undoing an edit restores the record too. A default is the exception: the undone value must not reach servers by a revert.
        var earlier = List(LockFields.Was + field);
        var isUndone = field != SpecKeys.Default && earlier is [var last, ..] && last == fingerprint;
        Remember(field, isUndone ? null : old, fingerprint);
    }

    /// <summary>Puts a fingerprint first among a key's earlier values, and takes the current one out of them.</summary>
    public void Remember(string field, string? fingerprint, string? current = null)
    {
        var all = List(LockFields.Was + field).Prepend(fingerprint).OfType<string>().Distinct();
        SetList(
            LockFields.Was + field,
            all.Where(earlier => earlier != current).Take(field == SpecKeys.Default ? MostEarlierDefaults : MostEarlierValues)
        );
    }

    /// <summary>Drops every fingerprint of the default, since a short secret can be guessed from one.</summary>
    public void ForgetDefaults()
    {
        (this[LockFields.Worded], this[LockFields.Unapplied], this[LockFields.Was + SpecKeys.Default]) = (null, null, null);
        if (this[SpecKeys.Default] is not null || this[LockFields.Agreed] is not (null or LockFields.Gone))
        {
            (this[SpecKeys.Default], this[LockFields.Agreed]) = (null, LockFields.NeverAgreed);
        }
    }
}
