using AnsibleDoc.Projects.Inventories;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Variables;

/// <summary>Decides which of the values that a name is given wins. The order of places is that of <see cref="ValueOrigin"/>.</summary>
internal static class Precedence
{
    /// <summary>What a role gives a name itself: its <c>vars/main</c> wins over its defaults.</summary>
    public static VariableDefinition? InRole(Role role, string name) => role.Vars.Find(name) ?? role.Defaults.Find(name);

    /// <summary>What a call passes: an inline parameter wins over <c>vars:</c>.</summary>
    public static YamlNode? Passed(RoleCall call, string name) => call.Parameters[name] ?? call.Vars[name];

    /// <summary>The value in a called role, as far as the call, its play's <c>vars</c> and the role show. An inventory may replace a default.</summary>
    public static YamlNode? InCall(RoleCall call, Role role, string name) =>
        Passed(call, name) ?? role.Vars.Find(name)?.Value ?? call.Caller.PlayVars[name] ?? role.Defaults.Find(name)?.Value;

    /// <summary>Values from the weakest to the strongest. Those of one kind of place keep their order.</summary>
    public static IEnumerable<GivenValue> Sort(IEnumerable<GivenValue> values) => values.OrderBy(value => value.Origin);

    /// <summary>The same as below, for one of many hosts: only the values of the host and its groups are looked at.</summary>
    public static IReadOnlyList<GivenValue> ForHost(
        ILookup<string?, GivenValue> byOwner,
        Inventory inventory,
        InventoryHost host,
        string? playbookFolder
    ) =>
        ForHost(
            host.Groups.Select(group => group.Name).Union([host.Name]).SelectMany(owner => byOwner[owner]),
            inventory,
            host,
            playbookFolder
        );

    /// <summary>
    /// Those of a name's values that an inventory gives a host, from the weakest to the strongest.
    /// <paramref name="playbookFolder"/> adds the <c>group_vars</c> and <c>host_vars</c> beside a playbook.
    /// </summary>
    public static IReadOnlyList<GivenValue> ForHost(
        IEnumerable<GivenValue> values,
        Inventory inventory,
        InventoryHost host,
        string? playbookFolder
    )
    {
        List<string?> scopes = [inventory.Path, .. inventory.Folders, playbookFolder];
        var groups = host.Groups.Select(group => group.Name).ToList<string?>();
        bool Reaches(GivenValue value) =>
            value.IsFromInventory
            && (
                value.Origin is ValueOrigin.InventoryGroup or ValueOrigin.InventoryHost
                    ? value.Scope == inventory.Path
                    : scopes.Contains(value.Scope)
            )
            && (value.IsForHost ? value.Owner == host.Name : groups.Contains(value.Owner));

        // Ansible reads group_vars/all from every folder before any other group's file, and then goes folder by folder.
        return
        [
            .. values
                .Where(Reaches)
                .OrderBy(value => value.Origin)
                .ThenBy(value => value.Owner != Inventory.All)
                .ThenBy(value => scopes.LastIndexOf(value.Scope))
                .ThenBy(value => groups.IndexOf(value.Owner)),
        ];
    }
}
