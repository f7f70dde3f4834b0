namespace AnsibleDoc.Projects.Index;

internal enum SourceKind
{
    /// <summary>A YAML file whose content tells what it is: a playbook, some tasks, an inventory or some variables.</summary>
    Yaml,

    /// <summary>A YAML file among the docs.</summary>
    YamlExample,

    /// <summary>All that <c>ansible.cfg</c> names as inventory, together.</summary>
    ConfiguredInventory,

    /// <summary>A file or folder that an <c>AnsibleInventory</c> item names.</summary>
    NamedInventory,

    /// <summary>A file or folder whose name or place is that of an inventory.</summary>
    Inventory,

    /// <summary>A file that is an inventory if it reads as one without a fault.</summary>
    PossibleInventory,

    /// <summary>A file under <c>group_vars</c> or <c>host_vars</c>.</summary>
    VariableFile,
    Molecule,
    Page,

    /// <summary>A folder of plugins that supply variables.</summary>
    VarsPlugins,
}

/// <summary>A file or folder, outside the roles' own code, that may call roles or give values. <paramref name="Path"/> is absolute.</summary>
internal sealed record ProjectSource(SourceKind Kind, string Path);

/// <summary>What the user's <c>AnsibleInventory</c> items add to the inventories that are found, and take from them. Paths are absolute.</summary>
internal sealed record InventoryItems(IReadOnlyList<string> Included, Func<string, bool> IsRemoved)
{
    public static readonly InventoryItems None = new([], _ => false);
}
