using System.Globalization;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Locking;

/// <summary>One line of the lock: what the build last wrote for an entry point, an option or a comment, as a fingerprint for each field.</summary>
internal sealed class LockItem(string key)
{
    /// <summary>The field that says that the build made the item itself.</summary>
    public const string Origin = "origin";

    /// <summary>The value of a field that stands for something being there, whatever it holds.</summary>
    public const string ByBuild = "build";

    /// <summary>The field for a hand-written default: its fingerprint when the defaults file last had the same, or one of the two words below.</summary>
    public const string Agreed = "agreed";

    public const string NeverAgreed = "never";
    public const string Gone = "gone";

    public string Key { get; } = key;

    public Dictionary<string, string> Fields { get; } = [];

    public bool IsGenerated => Fields.ContainsKey(Origin);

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

    /// <summary>Starts afresh, for an item that the build is making now.</summary>
    public void Generate()
    {
        Fields.Clear();
        Fields[Origin] = ByBuild;
    }

    /// <summary>Whether a field still holds what the build wrote.</summary>
    public bool Owns(string field, YamlNode? value) => value is not null && this[field] is { } recorded && recorded == Fingerprint(value);

    public string Fingerprint(YamlNode value) => Fingerprint(YamlValues.Canonical(value));

    // FNV-1a, as the lock's format fixes it. The key is mixed in so that equal values do not look equal.
    public string Fingerprint(string text)
    {
        var hash = Mix(Mix(Mix(0xCBF29CE484222325, Key), "\n"), text);
        return ((uint)(hash >> 32) ^ (uint)hash).ToString("x8", CultureInfo.InvariantCulture);
    }

    private static ulong Mix(ulong hash, string text)
    {
        foreach (var letter in text)
        {
            hash = (hash ^ letter) * 0x100000001B3;
        }

        return hash;
    }
}
