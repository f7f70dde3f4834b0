using AnsibleDoc.Projects.Inventories;
using AnsibleDoc.Projects.Variables;

namespace AnsibleDoc.Projects.Index;

/// <summary>Which hosts of a play have a name before its first task.</summary>
internal sealed class HostCoverage(ProjectView view, string name, Play play)
{
    private readonly List<GivenValue> values = [.. view.ValuesOutsideRoles(name).Where(value => value.IsFromInventory)];

    /// <summary>Whether all are certain to have it.</summary>
    public bool IsComplete()
    {
        if (IsGivenByThePlay())
        {
            return true;
        }

        if (values.Count == 0)
        {
            return false;
        }

        var inventories = view.Inventories.Where(inventory => inventory.Serves(play)).ToList();
        return IsGivenToItsGroups(value => value.Scope == play.Folder) || (inventories.Count > 0 && inventories.TrueForAll(IsCompleteIn));
    }

    /// <summary>The hosts that the play may have, and to which an inventory does not give it. Null if those cannot be told.</summary>
    private List<InventoryHost>? Lacking(Inventory inventory)
    {
        var byOwner = values.ToLookup(value => value.Owner);
        return HostPatterns
            .SelectAtMost(inventory, play.Hosts)
            ?.Where(host => Precedence.ForHost(byOwner, inventory, host, play.Folder).Count == 0)
            .ToList();
    }

    private bool IsGivenByThePlay() =>
        play.Vars[name] is not null
        || play.VarsFiles.Any(loaded => loaded.IsCertain && loaded.Documents.Any(document => document.Root?[name] is not null))
        || (play.Node["vars_prompt"]?.AsList ?? []).Any(prompt => prompt["name"]?.AsText == name);

    private bool IsCompleteIn(Inventory inventory) =>
        IsGivenToItsGroups(value => value.Scope == play.Folder || inventory.Holds(value.Scope))
        || (!inventory.IsDynamic && Lacking(inventory) is [] && !MayRunOnImplicitLocalhost(inventory) && !MayGainHosts());

    private bool MayGainHosts() => HostPatterns.Joined(play.Hosts)?.Any(term => term != Inventory.All && view.MayMakeGroup(term)) == true;

    private bool MayRunOnImplicitLocalhost(Inventory inventory) =>
        HostPatterns.Joined(play.Hosts)?.Any(term => term is "localhost" or "127.0.0.1" && !inventory.Hosts.Any(host => host.Name == term))
        == true;

    // This holds whatever hosts the groups have, so it serves with no inventory and with a dynamic one.
    private bool IsGivenToItsGroups(Func<GivenValue, bool> isInScope)
    {
        var owners = values.Where(value => !value.IsForHost && isInScope(value)).Select(value => value.Owner).ToHashSet();
        return HostPatterns.GroupsOfEveryHost(play.Hosts).Any(owners.Contains)
            || HostPatterns.Joined(play.Hosts)?.All(owners.Contains) == true;
    }
}
