using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Tasks;

/// <summary>The <c>vars:</c> of a play, a role entry, a block or a task.</summary>
internal static class VarsKeyword
{
    /// <summary>Up to 2.17, Ansible also takes a list of mappings, and merges them in order.</summary>
    public static YamlMapping Of(YamlNode? holder) =>
        holder?["vars"] switch
        {
            YamlMapping mapping => mapping,
            YamlSequence list => Merge(list.Items.OfType<YamlMapping>()),
            _ => YamlMapping.Empty,
        };

    /// <summary>One mapping in which the later ones win.</summary>
    public static YamlMapping Merge(IEnumerable<YamlMapping> mappings) =>
        mappings.Where(mapping => mapping.Entries.Count > 0).ToList() switch
        {
            [] => YamlMapping.Empty,
            [var only] => only,
            var several => new YamlMapping([.. several.SelectMany(mapping => mapping.Entries)]),
        };
}
