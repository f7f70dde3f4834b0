using System.Globalization;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;

namespace AnsibleDoc.Sync.Locking;

/// <summary>Reads the lines of a lock of either version. In version 1 a record's fields follow its names on the same line.</summary>
internal sealed class LockReader
{
    private const string WaysOut = "Restore it from version control, or delete it, after which the whole spec counts as hand-written.";

    private readonly List<LockItem> items = [];
    private string? openKey;
    private bool hasVersion;

    /// <summary>The records in order, where a key may repeat; null if this is no lock that can be read, which is reported.</summary>
    public static List<LockItem>? Read(SourceText source, IEnumerable<int> lines, ICollection<Diagnostic> diagnostics)
    {
        var reader = new LockReader();
        foreach (var line in lines)
        {
            if (reader.Take(source.Line(line).Split(' ', StringSplitOptions.RemoveEmptyEntries)) is { } fault)
            {
                diagnostics.Add(Codes.UnreadableLock.At(source.Locate(source.LineStart(line), source.LineEnd(line)), fault));
                return null;
            }
        }

        if (!reader.hasVersion)
        {
            diagnostics.Add(Codes.UnreadableLock.At(source.Locate(0, 0), $"The lock has no version line. {WaysOut}"));
        }

        return reader.hasVersion ? reader.items : null;
    }

    private static bool IsKey(string[] names) =>
        names is [LockFormat.EntryKind or LockFormat.CommentKind, _] or [LockFormat.OptionKind, _, _, ..]
        || string.Join(' ', names) is LockFormat.UpgradeKey or LockFormat.FirstBuildKey;

    private static LockItem Upgrade() => new(LockFormat.UpgradeKey) { ["from"] = "1" };

    /// <summary>Takes one line, and returns what is wrong with it.</summary>
    private string? Take(string[] words)
    {
        if (words is [] or [['#', ..], ..])
        {
            openKey = null;
            return null;
        }

        if (words is ["version", var number] && int.TryParse(number, CultureInfo.InvariantCulture, out var version) && version > 0)
        {
            return TakeVersion(version);
        }

        return hasVersion && TakeRecord(words) ? null : $"This line does not belong in a lock. {WaysOut}";
    }

    private string? TakeVersion(int version)
    {
        hasVersion = true;
        if (version == 1)
        {
            items.Add(Upgrade());
        }

        return version > LockFormat.Version
            ? $"The lock has format version {version}, and this SDK reads up to {LockFormat.Version}. Use a newer AnsibleDoc.Sdk in the project file."
            : null;
    }

    private bool TakeRecord(string[] words)
    {
        var firstField = Array.FindIndex(words, word => word.Contains('=')) is >= 0 and var found ? found : words.Length;
        if (firstField > 0)
        {
            if (!IsKey(words[..firstField]))
            {
                return false;
            }

            openKey = string.Join(' ', words, 0, firstField);
        }

        var item = new LockItem(openKey ?? "");
        foreach (var word in words.AsSpan(firstField))
        {
            if (word.Split('=') is not [{ Length: > 0 } field, { Length: > 0 } value])
            {
                return false;
            }

            item[field] = value;
        }

        // Fields without names are what is left of a record that someone deleted.
        if (openKey is not null && item.Fields.Count > 0)
        {
            items.Add(item);
        }

        return true;
    }
}
