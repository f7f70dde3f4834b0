using System.Globalization;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Locking;

/// <summary>The lock's short stand-ins for values: 64-bit FNV-1a, folded to 32 bits. The lock's format fixes them.</summary>
internal static class Fingerprints
{
    private const ulong Start = 0xCBF29CE484222325;
    private const ulong Prime = 0x100000001B3;

    public static string Of(YamlNode value) => Of(YamlValues.Canonical(value));

    public static string Of(string text) => Fold(Mix(Start, text));

    /// <summary>Version 1 mixed in the record's names, so its fingerprints did not survive a rename.</summary>
    public static string OfVersion1(string key, string text) => Fold(Mix(Mix(Mix(Start, key), "\n"), text));

    private static string Fold(ulong hash) => ((uint)(hash >> 32) ^ (uint)hash).ToString("x8", CultureInfo.InvariantCulture);

    private static ulong Mix(ulong hash, string text)
    {
        foreach (var letter in text)
        {
            hash = (hash ^ letter) * Prime;
        }

        return hash;
    }
}
