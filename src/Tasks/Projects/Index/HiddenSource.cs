using AnsibleDoc.Projects.Inventories;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects.Index;

/// <summary>A vault, a broken file, a dynamic inventory or a plugin, any of which may supply any name.</summary>
/// <param name="Location">The file or folder.</param>
/// <param name="IsTest">Whether it belongs to a test.</param>
internal sealed record HiddenSource(Location Location, bool IsTest)
{
    /// <summary>Set for a file under <c>group_vars</c> or <c>host_vars</c>, which supplies only its owner.</summary>
    public VariableFile? File { get; init; }

    /// <summary>Set for a part of an inventory.</summary>
    public Inventory? Inventory { get; init; }

    /// <summary>Whether it may give something to a host, in a play whose playbook is in a folder.</summary>
    public bool MayReach(Inventory inventory, InventoryHost host, string playbookFolder)
    {
        if (File is { } file)
        {
            return (inventory.Holds(file.Scope) || file.Scope == playbookFolder)
                && (file.IsForHost ? file.Owner == host.Name : host.IsIn(file.Owner));
        }

        // The files of one folder may be given to Ansible together.
        return Inventory is { } own
            ? own.Path == inventory.Path || own.Folders.Any(inventory.Holds)
            : !IsTest || inventory.TestFolder is not null;
    }
}
