using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Runs;

/// <summary>The values that the rest of the project gives the names of one role.</summary>
internal sealed class KnownValues(RoleFlow flow, RoleUses uses, ProjectView view)
{
    private readonly Role role = flow.Role;
    private readonly List<Role> lenders = Lenders(flow);
    private readonly Dictionary<string, List<GivenValue>> inForce = [];
    private readonly bool swapsDefaults = uses.Calls.Any(call => call.DefaultsFrom is not null);
    private readonly bool swapsVars = uses.Calls.Any(call => call.VarsFrom is not null);

    /// <summary>Whether some call loads another file in place of <c>defaults/main</c>, so that its names may be undefined.</summary>
    public bool SwapsDefaults => swapsDefaults;

    /// <summary>The other roles whose calls have been looked at.</summary>
    public HashSet<RoleFolder> Consulted { get; } = [];

    /// <summary>The value that the role, or one of its dependencies, has for a name before the first task.</summary>
    public VariableDefinition? Own(string name)
    {
        foreach (var lender in lenders)
        {
            if (Precedence.InRole(lender, name) is { } definition)
            {
                return definition;
            }
        }

        return null;
    }

    /// <summary>The values from elsewhere that may be in force when the role starts.</summary>
    public List<GivenValue> InForce(string name)
    {
        if (!inForce.TryGetValue(name, out var values))
        {
            // Other roles matter only to a role that something calls.
            var given = uses.Calls.Count > 0 ? view.ValuesOf(name) : view.ValuesOutsideRoles(name);
            inForce[name] = values = [.. given.Where(MayBeInForce)];
        }

        return values;
    }

    /// <summary>Examples, and values that are given only where this role does not run. They still show what the name may hold.</summary>
    public IEnumerable<GivenValue> Shown(string name) =>
        view.ValuesOf(name)
            .Where(value =>
                value.Value is not (null or YamlScalar { IsTemplate: true })
                && (value.Role is null ? !MayBeInForce(value) && IsMeantForRole(value) : value.IsSoft && value.Role == role.Name)
            );

    /// <summary>The default that another role of one of its plays gives a name for which this role has none.</summary>
    public GivenValue? Supplied(string name) =>
        Own(name) is null
            ? InForce(name)
                .Find(value =>
                    value.Origin is ValueOrigin.RoleDefault or ValueOrigin.RoleVars
                    && value.Role != role.Name
                    && uses.SharesPlayWith(value.Role!, orEarlierPlay: false)
                    && !uses.Callers.Contains(value.Role!)
                )
            : null;

    /// <summary>Every value that a name may have when the role starts; null if it has none, or only a run can tell one of them.</summary>
    public IReadOnlyList<YamlNode>? EarlyValues(string name)
    {
        var values = InForce(name).Select(value => value.Value).Concat(Own(name) is { } own ? [own.Value] : []).ToList();
        return values.Count == 0 || values.Contains(null) ? null : [.. values.OfType<YamlNode>()];
    }

    /// <summary>Where the project or a task replaces one of the defaults through which a name is read, so that the read may not happen; null if nothing does.</summary>
    public Location? Overriding(OutsideRead read)
    {
        var (seen, waiting) = (new HashSet<string>(), new Stack<string>(read.Via is null ? [] : [read.Via]));
        while (waiting.TryPop(out var name))
        {
            var byTask = flow
                .Facts.Names.GetValueOrDefault(name)
                ?.Assignments.Find(set => set.Kind != AssignmentKind.IncludeVars || Own(name) is not null);
            if ((InForce(name).FirstOrDefault()?.Location ?? byTask?.Location) is { } place)
            {
                return place;
            }

            foreach (var inner in flow.Lazy.ReadsOf(name).Reads.Where(inner => LeadsTo(inner.Name, read.Name) && seen.Add(inner.Name)))
            {
                waiting.Push(inner.Name);
            }
        }

        return null;
    }

    /// <summary>Whether a name is sure to be defined, on every host and under any tags, when a use reaches the role.</summary>
    public bool IsProvided(string name, RoleUse use) =>
        use.Calls.Any(call =>
            Precedence.Passed(call, name) is not null
            || RoleUse.LoopVariablesOf(call).Contains(name)
            || call.Around.Any(outer => outer.Task.Node["vars"]?[name] is not null)
        )
        || InForce(name).Exists(value => IsInMainFile(value) && uses.IsInScope(value.Role!, use))
        || (use.Run is { } run && InForce(name).Count > 0 && (run.Vars[name] is not null || view.IsGivenToAll(name, run.Play)));

    /// <summary>Whether a task of the play sets a name before the use, unless tags leave that task out.</summary>
    public bool IsSetBefore(string name, RoleUse use)
    {
        var earlier = use.Run?.Play.Steps.TakeWhile(step => !RoleUse.IsSame(step.Node, use.Calls[^1].Node)) ?? [];
        return InForce(name)
            .Exists(value =>
                value
                    is {
                        Origin: ValueOrigin.SetFact or ValueOrigin.Register or ValueOrigin.IncludeVars,
                        Step: { IsConditional: false, IsOpaque: false, Around.Count: 0 } step
                    }
                && use.IsIn(step.Play)
                && step.Task?.Node.Entries.Any(keyword =>
                    keyword.Name is "ignore_errors" or "delegate_facts" or "loop"
                    || keyword.Name.StartsWith("with_", StringComparison.Ordinal)
                ) == false
                && earlier.Any(other => RoleUse.IsSame(other.Node, step.Node))
            );
    }

    private bool LeadsTo(string lazy, string name) => flow.Lazy.Has(lazy) && flow.Lazy.LeavesOf(lazy).Find(name) is not null;

    private bool IsInMainFile(GivenValue value) =>
        value is { Origin: ValueOrigin.RoleDefault or ValueOrigin.RoleVars, Role: { } owner }
        && role.Project.Named(owner) is { } folder
        && Precedence.InRole(flow.Graph.RoleOf(folder), value.Name) is not null;

    // Dependencies are loaded with the role, and lend it their defaults and vars.
    private static List<Role> Lenders(RoleFlow flow)
    {
        var roles = new List<Role> { flow.Role };
        var seen = new HashSet<RoleFolder> { flow.Role.Folder };
        for (var index = 0; index < roles.Count; index++)
        {
            roles.AddRange(
                roles[index].Dependencies.Select(flow.Role.Project.Resolve).OfType<RoleFolder>().Where(seen.Add).Select(flow.Graph.RoleOf)
            );
        }

        return roles;
    }

    // Short names such as 'state' mean something else to each role, and so do those in another role's pages and tests.
    private bool IsMeantForRole(GivenValue value) =>
        Paths.IsInside(role.Directory, value.Location.Path)
        || value.Name.StartsWith(flow.Prefix, StringComparison.Ordinal)
        || (value.Name.Contains('_') && RoleHolding(value) is null);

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

    private bool MayBeInForce(GivenValue value)
    {
        if (value.IsSoft || (value.Origin < ValueOrigin.RoleVars && role.Vars.Find(value.Name) is not null && !swapsVars))
        {
            return false;
        }

        if (value.Call is { } call)
        {
            // Before ansible-core 2.15, the vars of an entry of 'roles:' or of an import leak into the rest of the play.
            var leaks = value.Origin == ValueOrigin.CallVars && call.Kind is CallKind.PlayRole or CallKind.Import;
            return uses.All.Any(use => use.Has(call) || (leaks && use.IsIn(call.Caller.Play)));
        }

        var outlastsPlay =
            value.Origin is ValueOrigin.SetFact or ValueOrigin.Register or ValueOrigin.IncludeVars or ValueOrigin.InventoryHost;
        return value switch
        {
            { Role: { } owner } when owner == role.Name => IsSwappedIn(value),
            { Origin: ValueOrigin.RoleDefault } when role.Defaults.Find(value.Name) is not null && !swapsDefaults => false,
            { Role: { } owner } when uses.Callers.Contains(owner) => true,
            { Origin: ValueOrigin.TaskVars, Role: not null } => false,
            { Role: { } owner } => uses.SharesPlayWith(owner, outlastsPlay) || (outlastsPlay && RunsBeside(owner)),
            { Play: { } play } => uses.IsOwnPlay(play, outlastsPlay),
            _ => !IsOfUnrelatedTest(value),
        };
    }

    private bool IsSwappedIn(GivenValue value) =>
        (value.Origin == ValueOrigin.RoleDefault && swapsDefaults) || (value.Origin == ValueOrigin.IncludeVars && swapsVars);

    // With no play in sight, a role still runs after its dependencies and after what its callers have called.
    private bool RunsBeside(string other)
    {
        var callers = uses.Callers.Append(role.Name).Select(role.Project.Named).OfType<RoleFolder>().ToList();
        var called = callers.SelectMany(flow.Graph.ReachableFrom).ToList();
        Consulted.UnionWith([.. callers, .. called]);
        return called.Exists(callee => callee.Name == other);
    }
}
