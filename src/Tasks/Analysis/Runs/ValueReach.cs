using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Runs;

/// <summary>Tells the project's values that can reach one role from those that only share a name with its own.</summary>
internal sealed class ValueReach(RoleFlow flow, RoleUses uses)
{
    private readonly Role role = flow.Role;
    private readonly bool swapsVars = uses.Calls.Any(call => call.VarsFrom is not null);

    /// <summary>Whether some call loads another file in place of <c>defaults/main</c>, so that its names may be undefined.</summary>
    public bool SwapsDefaults { get; } = uses.Calls.Any(call => call.DefaultsFrom is not null);

    /// <summary>The other roles whose files have been looked at.</summary>
    public HashSet<RoleFolder> Consulted { get; } = [];

    /// <summary>The installed roles that the role's plays call themselves.</summary>
    public IReadOnlyList<RoleFolder> Installed => field ??= FindInstalled();

    /// <summary>Whether an example may be about this role. A short name such as <c>state</c> means something else to each role.</summary>
    public bool IsMeantForRole(GivenValue value) =>
        Paths.IsInside(role.Directory, value.Location.Path)
        || value.Name.StartsWith(flow.Prefix, StringComparison.Ordinal)
        || (value.Name.Contains('_') && RoleHolding(value) is null);

    /// <summary>Whether a value may be the one in force when the role starts.</summary>
    public bool MayBeInForce(GivenValue value)
    {
        var isMerged = role.Project.Config.MergesDictionaries && value.Value is YamlMapping;
        if (value.IsSoft || (value.Origin < ValueOrigin.RoleVars && role.Vars.Find(value.Name) is not null && !swapsVars && !isMerged))
        {
            return false;
        }

        if (value.Call is { } call)
        {
            // On ansible-core 2.14, the vars of an entry of 'roles:' or of an import leak into the rest of the play.
            var leaks = value.Origin == ValueOrigin.CallVars && call.Kind is CallKind.PlayRole or CallKind.Import;
            return uses.All.Any(use => use.Has(call) || (leaks && use.IsIn(call.Caller.Play)));
        }

        var outlastsPlay =
            value.Origin
            is ValueOrigin.SetFact
                or ValueOrigin.Register
                or ValueOrigin.IncludeVars
                or ValueOrigin.InventoryHost
                or ValueOrigin.ModuleFact;
        return value switch
        {
            { Role: { } owner } when owner == role.Name => IsSwappedIn(value),
            { Origin: ValueOrigin.RoleDefault } when role.Defaults.Find(value.Name) is not null && !SwapsDefaults && !isMerged => false,
            { Role: { } owner } when uses.Callers.Contains(owner) => true,
            { Origin: ValueOrigin.TaskVars, Role: not null } => false,
            { Role: { } owner } => uses.SharesPlayWith(owner, outlastsPlay) || (outlastsPlay && RunsBeside(owner)),
            { Play: { } play } => uses.IsOwnPlay(play, outlastsPlay),
            _ => !IsOfUnrelatedTest(value),
        };
    }

    private List<RoleFolder> FindInstalled()
    {
        if (role.Project.Installed.Count == 0)
        {
            return [];
        }

        var calls = uses.Plays.SelectMany(run => run.Play.Steps).Select(step => step.Call).OfType<RoleCall>();
        var found = calls
            .Select(role.Project.Resolve)
            .OfType<RoleFolder>()
            .Where(folder => folder.IsInstalled && folder != role.Folder)
            .Distinct()
            .ToList();
        Consulted.UnionWith(found);
        return found;
    }

    private RoleFolder? RoleHolding(GivenValue value) =>
        role.Project.Roles.FirstOrDefault(folder => Paths.IsInside(folder.Directory, value.Location.Path));

    // One role's scenario, or a test's file of tasks, reaches another role only through a play.
    private bool IsOfUnrelatedTest(GivenValue value) =>
        value.IsTest
        && (
            RoleHolding(value) is { } holder
                ? holder != role.Folder && !uses.Plays.Any(run => Paths.IsInside(holder.Directory, run.Play.Folder))
                : !value.IsFromInventory
        );

    private bool IsSwappedIn(GivenValue value) =>
        (value.Origin == ValueOrigin.RoleDefault && SwapsDefaults) || (value.Origin == ValueOrigin.IncludeVars && swapsVars);

    // With no play in sight, a role still runs after its dependencies and after what its callers have called.
    private bool RunsBeside(string other)
    {
        var callers = uses.Callers.Append(role.Name).Select(role.Project.Named).OfType<RoleFolder>().ToList();
        var called = callers.SelectMany(flow.Graph.ReachableFrom).ToList();
        Consulted.UnionWith([.. callers, .. called]);
        return called.Exists(callee => callee.Name == other);
    }
}
