using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Inventories;

/// <summary>A group of an inventory. <paramref name="location"/> is where it is first named.</summary>
internal sealed class InventoryGroup(string name, Location location)
{
    public string Name { get; } = name;

    public Location Location { get; } = location;

    public List<InventoryGroup> Parents { get; } = [];

    /// <summary>The longest way down from <c>all</c>. A deeper group's variables win.</summary>
    public int Depth { get; set; }

    /// <summary><c>ansible_group_priority</c>, which decides between groups of one depth.</summary>
    public int Priority { get; set; } = 1;
}

/// <summary>A host of an inventory. <paramref name="location"/> is where it is first named.</summary>
internal sealed class InventoryHost(string name, Location location)
{
    public string Name { get; } = name;

    public Location Location { get; } = location;

    /// <summary>Every group that it is in, directly or not, from the one whose variables are weakest to the strongest.</summary>
    public IReadOnlyList<InventoryGroup> Groups { get; set; } = [];

    public bool IsIn(string group) => Groups.Any(own => own.Name == group);
}

/// <summary>Variables that an inventory's own file gives to a group, or to some hosts.</summary>
/// <param name="Owner">The group or the host.</param>
/// <param name="IsHost">Which of the two it is.</param>
/// <param name="Values">The names and their values.</param>
internal sealed record InventoryVariables(string Owner, bool IsHost, YamlMapping Values)
{
    /// <summary>Whether molecule writes them to a <c>group_vars</c> or <c>host_vars</c> file, so that they rank as one.</summary>
    public bool RankAsFile { get; init; }
}

/// <summary>The hosts and groups that one run sees: one file, or all the files of a folder or of <c>ansible.cfg</c>'s list.</summary>
/// <param name="Path">The file or folder; the first, if there are several.</param>
/// <param name="Groups">By name, with <c>all</c> and <c>ungrouped</c>.</param>
/// <param name="Hosts">In the order in which they are named.</param>
/// <param name="Variables">In the order of the files, where a later value replaces an earlier one.</param>
internal sealed record Inventory(
    string Path,
    IReadOnlyDictionary<string, InventoryGroup> Groups,
    IReadOnlyList<InventoryHost> Hosts,
    IReadOnlyList<InventoryVariables> Variables
)
{
    public const string All = "all";
    public const string Ungrouped = "ungrouped";

    /// <summary>The folders whose <c>group_vars</c> and <c>host_vars</c> belong to it, weakest first.</summary>
    public required IReadOnlyList<string> Folders { get; init; }

    /// <summary>Its scripts, plugin settings and files that cannot be read. They may add any host, group or variable.</summary>
    public IReadOnlyList<Location> UnknownParts { get; init; } = [];

    /// <summary>For the inventory of a test or of a molecule scenario, the folder whose playbooks it serves.</summary>
    public string? TestFolder { get; init; }

    /// <summary>A pattern for users to copy and complete.</summary>
    public bool IsSample { get; init; }

    /// <summary>Whether <c>ansible.cfg</c> or an <c>AnsibleInventory</c> item names it, so that it is known to be in use.</summary>
    public bool IsNamed { get; init; }

    public bool IsDynamic => UnknownParts.Count > 0;

    /// <summary>Whether the values of a scope, which is an inventory's path or a folder with <c>group_vars</c>, are this inventory's.</summary>
    public bool Holds(string? scope) => scope == Path || Folders.Contains(scope);

    /// <summary>Whether the project shows a run of a play with this inventory.</summary>
    public bool Serves(Play play) => TestFolder is null ? !play.IsTest : Paths.IsInside(TestFolder, play.Folder);

    /// <summary>The hosts that a play's pattern selects; null if only a run can tell.</summary>
    public IReadOnlyList<InventoryHost>? Select(string pattern) => HostPatterns.Select(this, pattern);
}
