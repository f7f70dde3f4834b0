using System.Globalization;
using System.Text;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Text;

namespace AnsibleDoc.Sync.Locking;

/// <summary>Reads and writes the lock's text. docs/sync.md describes it.</summary>
internal static class LockFormat
{
    public const string RelativePath = "meta/argument_specs.lock";
    public const string EntryKind = "entry";
    public const string OptionKind = "option";
    public const string CommentKind = "comment";

    /// <summary>Stands between a field's old and new value in a pending lock.</summary>
    public const char Arrow = '>';

    private const int Version = 1;
    private const string Header = "# AnsibleDoc's record of what it generated for this role. Commit it.\n";
    private const string WaysOut = "Restore it from version control, or delete it, after which the whole spec counts as hand-written.";

    /// <summary>Whether a role's lock is of version 1, so that what it records is fitted to the project's values once more.</summary>
    public static bool AwaitsUpgrade(Role role) =>
        role.Reader.Read(role.PathOf(RelativePath), [])?.Text.Contains("\nversion 1", StringComparison.Ordinal) == true;

    public static string Escape(string name) => name == "" ? "%" : Uri.EscapeDataString(name).Replace("%2F", "/", StringComparison.Ordinal);

    public static string EntryKey(string name) => $"{EntryKind} {Escape(name)}";

    public static string OptionKey(string entryPoint, string name) => $"{OptionKind} {Escape(entryPoint)} {Escape(name)}";

    /// <summary>An item's kind, then its names.</summary>
    public static string[] PartsOf(string key) => [.. key.Split(' ').Select(part => part == "%" ? "" : Uri.UnescapeDataString(part))];

    /// <summary>The items by key; null if the text is no lock that this version can read, which is reported.</summary>
    public static Dictionary<string, LockItem>? Read(SourceText source, ICollection<Diagnostic> diagnostics)
    {
        Dictionary<string, LockItem>? items = null;
        for (var line = 1; line <= source.LineCount; line++)
        {
            var words = source.Line(line).Split(' ', StringSplitOptions.RemoveEmptyEntries);
            var fault = words switch
            {
                [] or [['#', ..], ..] => null,
                ["<<<<<<<" or "=======" or ">>>>>>>" or "|||||||", ..] =>
                    "The lock has a merge conflict. Keep the lines of the side whose spec you kept, remove the markers, and build again.",
                ["version", var number]
                    when items is null && int.TryParse(number, CultureInfo.InvariantCulture, out var version) && version > 0 => Begin(
                    version
                ),
                [EntryKind or OptionKind or CommentKind, _, ..] when items is not null && TryAdd(words, items) => null,
                _ => $"This line does not belong in a lock. {WaysOut}",
            };
            if (fault is not null)
            {
                diagnostics.Add(Codes.UnreadableLock.At(source.Locate(source.LineStart(line), source.LineEnd(line)), fault));
                return null;
            }
        }

        if (items is null)
        {
            diagnostics.Add(Codes.UnreadableLock.At(source.Locate(0, 0), $"The lock has no version line. {WaysOut}"));
        }

        return items;

        string? Begin(int version)
        {
            items = [];
            return version > Version
                ? $"The lock has format version {version}, and this SDK reads up to {Version}. Use a newer AnsibleDoc.Sdk in the project file."
                : null;
        }
    }

    public static string Write(IEnumerable<LockItem> items)
    {
        var text = new StringBuilder(Header).Append("version ").Append(Version).Append('\n');
        var sorted = items.Where(item => item.Fields.Count > 0).ToList();
        sorted.Sort((left, right) => string.CompareOrdinal(left.Key, right.Key));
        foreach (var item in sorted)
        {
            var fields = item.Fields.Keys.ToArray();
            Array.Sort(fields, StringComparer.Ordinal);
            text.Append(item.Key);
            foreach (var field in fields)
            {
                text.Append(' ').Append(field).Append('=').Append(item[field]);
            }

            text.Append('\n');
        }

        return text.ToString();
    }

    private static bool TryAdd(string[] words, Dictionary<string, LockItem> items)
    {
        var firstField = Array.FindIndex(words, word => word.Contains('='));
        if (words[0] == OptionKind ? firstField < 3 : firstField != 2)
        {
            return false;
        }

        var item = new LockItem(string.Join(' ', words, 0, firstField));
        for (var index = firstField; index < words.Length; index++)
        {
            if (words[index].Split('=') is not [{ Length: > 0 } field, { Length: > 0 } value])
            {
                return false;
            }

            item[field] = value;
        }

        items[item.Key] = item;
        return true;
    }
}
