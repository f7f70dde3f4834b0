using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Inventories;

/// <summary>Reads an inventory in Ansible's YAML form.</summary>
internal static class YamlInventory
{
    /// <summary>Whether a document has only groups at its top, and one of them has hosts or children. A file of variables has other keys.</summary>
    public static bool HasItsShape(YamlNode? root) =>
        root is YamlMapping groups
        && groups.Entries.All(group => group.Value.IsNull || (group.Value is YamlMapping body && body.Entries.All(IsPartOfAGroup)))
        && groups.Entries.Any(group => (group.Value["hosts"] ?? group.Value["children"]) is YamlMapping);

    /// <summary>Whether a document holds the settings of an inventory plugin.</summary>
    public static bool IsDynamic(YamlNode? root) => root?["plugin"] is YamlScalar;

    public static void Read(YamlMapping groups, InventoryBuilder builder)
    {
        foreach (var group in groups.Entries)
        {
            ReadGroup(group, builder);
        }
    }

    private static bool IsPartOfAGroup(YamlEntry entry) => entry.Name is "hosts" or "vars" or "children";

    private static void ReadGroup(YamlEntry group, InventoryBuilder builder)
    {
        builder.AddGroup(group.Name, group.Key.Location);
        foreach (var part in (group.Value as YamlMapping ?? YamlMapping.Empty).Entries.Where(IsPartOfAGroup))
        {
            var members = MembersOf(part, builder);
            if (part.Name == "vars")
            {
                builder.AddGroupVariables(group.Name, members);
                continue;
            }

            foreach (var member in members.Entries)
            {
                if (part.Name == "hosts")
                {
                    builder.AddHosts(group.Name, member.Key, member.Value as YamlMapping ?? YamlMapping.Empty);
                }
                else
                {
                    ReadGroup(member, builder);
                    builder.AddChild(group.Name, member.Name, member.Key.Location);
                }
            }
        }
    }

    private static YamlMapping MembersOf(YamlEntry part, InventoryBuilder builder)
    {
        switch (part.Value)
        {
            case YamlMapping members:
                return members;
            case YamlScalar { Kind: ScalarKind.String } name:
                return new YamlMapping([new YamlEntry(name, YamlScalar.Null)]);
            case { IsNull: false }:
                builder.Refuse(
                    part.Key.Location,
                    $"Ansible wants a mapping under '{part.Name}'. Write each name with a colon after it, and no '- '."
                );
                break;
        }

        return YamlMapping.Empty;
    }
}
