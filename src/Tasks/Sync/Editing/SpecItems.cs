using AnsibleDoc.Specs;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Editing;

/// <summary>Entry points and options as things to edit.</summary>
internal static class SpecItems
{
    /// <summary>Whether it has a string for a name and a mapping for a body. The build leaves any other alone.</summary>
    public static bool IsWellFormed(this SpecItem item) => item.Entry is { Key.Kind: ScalarKind.String, Value: YamlMapping };

    public static IReadOnlyList<YamlEntry> Fields(this SpecItem item) => (item.Body as YamlMapping)?.Entries ?? [];
}
