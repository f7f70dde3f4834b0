using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Inventories;

/// <summary>Collects what the files of one inventory declare.</summary>
internal sealed class InventoryBuilder
{
    private const string PriorityName = "ansible_group_priority";

    private readonly Dictionary<string, InventoryGroup> groups = [];
    private readonly OrderedDictionary<string, (InventoryHost Host, HashSet<InventoryGroup> Groups)> hosts = [];
    private readonly List<InventoryVariables> variables = [];

    public InventoryBuilder()
    {
        AddGroup(Inventory.All, Location.None);
        AddGroup(Inventory.Ungrouped, Location.None);
    }

    /// <summary>Whether files that are not read here may declare groups that these files use.</summary>
    public bool MayHaveOtherFiles { get; init; }

    public List<Diagnostic> Faults { get; } = [];

    public List<Location> UnknownParts { get; } = [];

    public bool HasGroup(string name) => groups.ContainsKey(name);

    public void Refuse(Location location, string message) => Faults.Add(Codes.BadInventory.At(location, message));

    public InventoryGroup AddGroup(string name, Location location) =>
        groups.TryGetValue(name, out var group) ? group : groups[name] = new InventoryGroup(name, location);

    public void AddChild(string parent, string child, Location location)
    {
        var (upper, lower) = (AddGroup(parent, location), AddGroup(child, location));
        if (child == Inventory.All || WithAncestors([upper]).Contains(lower))
        {
            Refuse(
                location,
                $"'{child}' cannot be a child of '{parent}', since it would then contain itself. Remove one of the two links."
            );
        }
        else if (!lower.Parents.Contains(upper))
        {
            lower.Parents.Add(upper);
        }
    }

    /// <summary>Adds the hosts that a name with ranges and a port stands for.</summary>
    public void AddHosts(string group, YamlScalar pattern, YamlMapping values)
    {
        var (name, port) = HostNames.SplitPort(pattern.Text);
        if (HostNames.Expand(name) is not { } names || hosts.Count + names.Count > HostNames.MostHosts)
        {
            Refuse(
                pattern.Location,
                $"This range is malformed, or takes the inventory past {HostNames.MostHosts} hosts. Write it as [01:10], [a:f] or [1:9:2]."
            );
            return;
        }

        foreach (var host in names)
        {
            if (hosts.TryAdd(host, (new InventoryHost(host, pattern.Location), [])) && port is not null)
            {
                var key = pattern.Part(0, pattern.Text.Length, "ansible_port");
                AddVariables(new InventoryVariables(host, IsHost: true, new YamlMapping([new YamlEntry(key, YamlScalar.Of(port.Value))])));
            }

            hosts[host].Groups.Add(AddGroup(group, pattern.Location));
            AddVariables(new InventoryVariables(host, IsHost: true, values));
        }
    }

    public void AddGroupVariables(string group, YamlMapping values)
    {
        if (int.TryParse(values[PriorityName]?.AsText, out var priority))
        {
            AddGroup(group, values.Location).Priority = priority;
            values = new YamlMapping([.. values.Entries.Where(entry => entry.Name != PriorityName)]);
        }

        AddVariables(new InventoryVariables(group, IsHost: false, values));
    }

    public void AddVariables(InventoryVariables added)
    {
        if (added.Values.Entries.Count > 0)
        {
            variables.Add(added);
        }
    }

    public Inventory Build(string path, IReadOnlyList<string> folders)
    {
        var (all, ungrouped) = (groups[Inventory.All], groups[Inventory.Ungrouped]);
        foreach (var group in groups.Values.Where(group => group != all && group.Parents.Count == 0))
        {
            group.Parents.Add(all);
        }

        SetDepths(all);
        foreach (var (host, direct) in hosts.Values)
        {
            direct.ExceptWith([all, ungrouped]);
            host.Groups =
            [
                .. WithAncestors(direct.Count > 0 ? direct : [ungrouped])
                    .OrderBy(group => group.Depth)
                    .ThenBy(group => group.Priority)
                    .ThenBy(group => group.Name, StringComparer.Ordinal),
            ];
        }

        return new Inventory(path, groups, [.. hosts.Values.Select(found => found.Host)], variables)
        {
            Folders = folders,
            UnknownParts = UnknownParts,
        };
    }

    private static HashSet<InventoryGroup> WithAncestors(IEnumerable<InventoryGroup> start)
    {
        var (found, waiting) = (new HashSet<InventoryGroup>(), new Stack<InventoryGroup>(start));
        while (waiting.TryPop(out var group))
        {
            if (found.Add(group))
            {
                group.Parents.ForEach(waiting.Push);
            }
        }

        return found;
    }

    // A group's depth is final once all its parents have theirs.
    private void SetDepths(InventoryGroup all)
    {
        var children = groups
            .Values.SelectMany(child => child.Parents, (child, parent) => (child, parent))
            .ToLookup(link => link.parent, link => link.child);
        var parentsLeft = groups.Values.ToDictionary(group => group, group => group.Parents.Count);
        var ready = new Stack<InventoryGroup>([all]);
        while (ready.TryPop(out var parent))
        {
            foreach (var child in children[parent])
            {
                child.Depth = Math.Max(child.Depth, parent.Depth + 1);
                if (--parentsLeft[child] == 0)
                {
                    ready.Push(child);
                }
            }
        }
    }
}
