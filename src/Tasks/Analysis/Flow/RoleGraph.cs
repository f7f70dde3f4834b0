using System.Collections.Concurrent;
using AnsibleDoc.Ansible;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Text;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>The project's roles and their flows, each worked out once. It is safe to use from several threads.</summary>
internal sealed class RoleGraph(ProjectLayout layout, Func<RoleFolder, Role> load)
{
    private readonly ConcurrentDictionary<RoleFolder, Lazy<RoleFlow>> flows = [];
    private readonly ConcurrentDictionary<RoleFolder, RoleFolder[]> callees = [];
    private readonly ConcurrentDictionary<RoleFolder, ILookup<string, GivenValue>> values = [];
    private readonly ILookup<string, RoleFolder> byPrefix = layout.Roles.ToLookup(role => AnsibleNames.PrefixOf(role.Name));

    public ModuleParameters Modules { get; } = new(layout);

    public Role RoleOf(RoleFolder folder) => load(folder);

    public RoleFlow FlowOf(RoleFolder folder) =>
        StackGuard.Run(() => flows.GetOrAdd(folder, key => new Lazy<RoleFlow>(() => new RoleFlow(load(key), this))).Value);

    /// <summary>The values that an installed role gives, by name. The project's index holds only those of its own roles.</summary>
    public ILookup<string, GivenValue> ValuesOf(RoleFolder installed) =>
        values.GetOrAdd(installed, key => TaskValues.Of(load(key)).ToLookup(value => value.Name));

    /// <summary>Frees a flow that no other role is expected to ask for. One that does has it worked out again.</summary>
    public void Forget(RoleFolder folder) => flows.TryRemove(folder, out _);

    /// <summary>The roles that a role calls at any distance, nearest first. It is among them only if a call leads back to it.</summary>
    public IReadOnlyList<RoleFolder> ReachableFrom(RoleFolder start)
    {
        var found = new List<RoleFolder>(CalleesOf(start));
        var seen = new HashSet<RoleFolder>(found, ReferenceEqualityComparer.Instance);
        for (var index = 0; index < found.Count; index++)
        {
            found.AddRange(CalleesOf(found[index]).Where(seen.Add));
        }

        return found;
    }

    /// <summary>The roles whose prefix a name starts with, the longest prefix first.</summary>
    public IEnumerable<RoleFolder> RolesPrefixing(string name)
    {
        for (var end = name.Length; end > 0 && (end = name.LastIndexOf('_', end - 1)) > 0;)
        {
            foreach (var role in byPrefix[name[..(end + 1)]])
            {
                yield return role;
            }
        }
    }

    private RoleFolder[] CalleesOf(RoleFolder folder) =>
        callees.GetOrAdd(
            folder,
            key => [.. load(key).Calls.Select(layout.Resolve).OfType<RoleFolder>().Where(callee => callee != key).Distinct()]
        );
}
