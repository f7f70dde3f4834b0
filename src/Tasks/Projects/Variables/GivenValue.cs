using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Variables;

/// <summary>Where a value is given, from the weakest place to the strongest.</summary>
internal enum ValueOrigin
{
    /// <summary>A page, a comment, a sample, or a file that Ansible passes over.</summary>
    Example,

    /// <summary>A mapping in a YAML file that nothing is seen to load. It may be meant for <c>--extra-vars</c>.</summary>
    Loose,
    RoleDefault,

    /// <summary>A group's variables in the inventory's own file.</summary>
    InventoryGroup,
    GroupVars,

    /// <summary>A host's variables in the inventory's own file, or those that <c>add_host</c> gives.</summary>
    InventoryHost,
    HostVars,

    /// <summary>A fact that a module returns, such as <c>packages</c>.</summary>
    ModuleFact,

    /// <summary>The <c>vars</c> of a play, or of an <c>import_playbook</c>.</summary>
    PlayVars,
    Prompt,
    VarsFile,
    RoleVars,

    /// <summary>The <c>vars</c> of a block or a task that calls no role.</summary>
    TaskVars,
    IncludeVars,
    SetFact,
    Register,

    /// <summary>The <c>vars</c> of a role's call, or of the blocks around it.</summary>
    CallVars,
    RoleParameter,
}

/// <summary>One place where the project gives a name a value.</summary>
/// <param name="Key">The name as written.</param>
/// <param name="Value">Null if only a run can tell, as for a register or a prompt.</param>
/// <param name="Origin">The kind of place.</param>
internal sealed record GivenValue(YamlScalar Key, YamlNode? Value, ValueOrigin Origin)
{
    public string Name => Key.Text;

    public Location Location => Key.Location;

    /// <summary>The mapping that it stands in, with the names that are given beside it.</summary>
    public YamlMapping Siblings { get; init; } = YamlMapping.Empty;

    /// <summary>The group or the host that it is given to.</summary>
    public string? Owner { get; init; }

    /// <summary>
    /// For a value of an inventory's own file, that inventory's path. For one in <c>group_vars</c> or <c>host_vars</c>, the folder that holds them.
    /// A variable that is commented out in either has it too.
    /// </summary>
    public string? Scope { get; init; }

    /// <summary>The name of the role whose defaults, vars or tasks give it.</summary>
    public string? Role { get; init; }

    /// <summary>The call that passes it.</summary>
    public RoleCall? Call { get; init; }

    /// <summary>The play that gives it, itself or through a file that it loads.</summary>
    public Play? Play { get; init; }

    /// <summary>The task of <see cref="Play"/> that gives it.</summary>
    public PlayStep? Step { get; init; }

    /// <summary>Given in a test or a molecule scenario, where it may be wrong on purpose.</summary>
    public bool IsTest { get; init; }

    /// <summary>Whether it only shows what the name may hold, and reaches no run that the project shows.</summary>
    public bool IsSoft => Origin is ValueOrigin.Example or ValueOrigin.Loose;

    public bool IsFromInventory => Origin is >= ValueOrigin.InventoryGroup and <= ValueOrigin.HostVars && Scope is not null;

    public bool IsForHost => Origin is ValueOrigin.InventoryHost or ValueOrigin.HostVars;

    /// <summary>One value for each name in a mapping. Anything else gives none.</summary>
    public static IEnumerable<GivenValue> In(YamlNode? node, ValueOrigin origin) =>
        node is YamlMapping mapping
            ? mapping
                .Entries.Where(entry => entry.Key.Kind == ScalarKind.String)
                .Select(entry => new GivenValue(entry.Key, entry.Value, origin) { Siblings = mapping })
            : [];
}
