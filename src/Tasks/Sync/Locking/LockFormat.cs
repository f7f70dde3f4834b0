using System.Text;
using AnsibleDoc.Projects;

namespace AnsibleDoc.Sync.Locking;

/// <summary>The lock's keys and text. docs/sync.md describes them.</summary>
internal static class LockFormat
{
    public const string RelativePath = "meta/argument_specs.lock";
    public const int Version = 2;
    public const string EntryKind = "entry";
    public const string OptionKind = "option";
    public const string CommentKind = "comment";

    /// <summary>The record that stands in a lock from version 1 until the spec has been fitted once more.</summary>
    public const string UpgradeKey = "upgrade spec";

    /// <summary>The record in a first build's pending lock, so that the build after a crash counts as the first too.</summary>
    public const string FirstBuildKey = "first build";

    /// <summary>Stands between a field's old and new value in a pending lock.</summary>
    public const char Arrow = '>';

    private const string Header = "# AnsibleDoc's record of what it generated for this role. Commit it.\n";
    private const string Footer = "# If this file has a merge conflict, build: that mends it.\n";

    /// <summary>Whether a role's lock comes from version 1, so that what it records is fitted to the project's values once more.</summary>
    public static bool AwaitsUpgrade(Role role) =>
        role.Reader.Read(role.PathOf(RelativePath), [])?.Text is { } text
        && (text.Contains("\nversion 1", StringComparison.Ordinal) || text.Contains("\n" + UpgradeKey, StringComparison.Ordinal));

    public static string Escape(string name) => name == "" ? "%" : Uri.EscapeDataString(name).Replace("%2F", "/", StringComparison.Ordinal);

    public static string EntryKey(string name) => $"{EntryKind} {Escape(name)}";

    public static string OptionKey(string entryPoint, string name) => $"{OptionKind} {Escape(entryPoint)} {Escape(name)}";

    public static string CommentKey(string variable) => $"{CommentKind} {Escape(variable)}";

    /// <summary>An item's kind, then its names.</summary>
    public static string[] PartsOf(string key) => [.. key.Split(' ').Select(part => part == "%" ? "" : Uri.UnescapeDataString(part))];

    public static string KeyOf(IEnumerable<string> parts) => string.Join(' ', parts.Select(Escape));

    /// <summary>
    /// Git reports a conflict where two branches change neighbouring lines. So a record's fields stand between its names and a blank
    /// line, which change only when the record comes or goes, and a footer follows the last blank line.
    /// </summary>
    public static string Write(IEnumerable<LockItem> items)
    {
        var text = new StringBuilder(Header).Append("version ").Append(Version).Append("\n\n");
        var sorted = items.Where(item => item.Fields.Count > 0).ToList();
        sorted.Sort((left, right) => string.CompareOrdinal(left.Key, right.Key));
        foreach (var item in sorted)
        {
            var fields = item.Fields.Keys.ToArray();
            Array.Sort(fields, StringComparer.Ordinal);
            text.Append(item.Key).Append("\n ");
            foreach (var field in fields)
            {
                text.Append(' ').Append(field).Append('=').Append(item[field]);
            }

            text.Append("\n\n");
        }

        return text.Append(Footer).ToString();
    }
}
