using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary>
/// Keys that neither Ansible nor a documentation tool reads. Ansible accepts them, so a misspelled <c>required</c> checks nothing.
/// </summary>
internal static class UnknownKeys
{
    private static readonly HashSet<string> EntryPointKeys =
    [
        "short_description",
        "description",
        "options",
        "author",
        "version_added",
        "seealso",
        "examples",
        "attributes",
        "notes",
        "requirements",
        "todo",
        "deprecated",
        "output",
        "local",
        .. SpecKeys.Conditions,
    ];

    private static readonly HashSet<string> OptionKeys =
    [
        "description",
        "type",
        "elements",
        "required",
        "default",
        "choices",
        "example",
        "options",
        "version_added",
        "no_log",
        "aliases",
        "apply_defaults",
        "fallback",
        "context",
        "deprecated",
        "deprecated_aliases",
        "removed_in_version",
        "removed_at_date",
        "removed_from_collection",
        "version_added_collection",
        .. SpecKeys.Conditions,
    ];

    public static bool IsEntryPointKey(string key) => EntryPointKeys.Contains(key);

    public static bool IsOptionKey(string key) => OptionKeys.Contains(key);

    public static void Check(SpecEntryPoint entryPoint, Findings findings) =>
        Check(entryPoint.Body, EntryPointKeys, "an entry point", findings);

    public static void Check(CheckedOption option, Findings findings) => Check(option.Body, OptionKeys, "an option", findings);

    private static void Check(YamlNode body, HashSet<string> known, string owner, Findings findings)
    {
        foreach (var entry in ((YamlMapping)body).Entries)
        {
            if (!known.Contains(entry.Name) && !entry.Name.StartsWith("x-", StringComparison.Ordinal))
            {
                var meant = Spelling.Nearest(entry.Name, known) ?? OtherToolsWord(entry.Name);
                var remedy =
                    meant is not null && known.Contains(meant) ? $"Did you mean '{meant}'?"
                    : (entry.Value["type"] ?? entry.Value["description"]) is not null ? "If it is an option, put it under 'options'."
                    : "Remove it, or start it with 'x-' to mark it as your own.";
                findings.Add(Codes.UnknownSpecKey, entry.Key.Location, $"Ansible ignores '{entry.Name}' on {owner}. {remedy}");
            }
        }
    }

    private static string? OtherToolsWord(string key) =>
        key switch
        {
            "suboptions" or "properties" or "arguments" or "parameters" or "contains" => "options",
            "items" => "elements",
            "enum" => "choices",
            "mandatory" => "required",
            _ => null,
        };
}
