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
    private readonly Dictionary<string, IReadOnlyList<GivenValue>> all = [];
    private readonly ILookup<string, GivenValue> loopItems = uses
        .All.SelectMany(use => use.Calls)
        .Distinct<RoleCall>(ReferenceEqualityComparer.Instance)
        .SelectMany(RoleUse.LoopItemsOf)
        .ToLookup(value => value.Name);

    public SureValues Sure => field ??= new SureValues(flow, uses, this, view);

    public ComputedFacts Computed => field ??= new ComputedFacts(flow, uses, view);

    public ValueReach Reach { get; } = new(flow, uses);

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
            var given = uses.Calls.Count > 0 ? AllOf(name) : view.ValuesOutsideRoles(name);
            inForce[name] = values = [.. given.Where(Reach.MayBeInForce)];
        }

        return values;
    }

    /// <summary>
    /// The computed values in files that no play is seen to load. A file may still be loaded under a name that only a run can tell,
    /// or given as extra vars.
    /// </summary>
    public IEnumerable<GivenValue> MayBeLoaded(string name) =>
        uses.Plays.Any(run => !run.Play.IsTest)
            ? view.ValuesOutsideRoles(name)
                .Where(value =>
                    value is { Origin: ValueOrigin.Loose, IsTest: false, Location.Column: 1 }
                    && value.Value?.HasScalar(scalar => scalar.IsTemplate || scalar.Kind == ScalarKind.Vault) == true
                    && role.Vars.Find(name) is null
                )
            : [];

    /// <summary>What the loops around the role's calls put into a name that is their loop variable.</summary>
    public IEnumerable<GivenValue> LoopItems(string name) => loopItems[name];

    /// <summary>Examples, and values that are given only where this role does not run. They still show what the name may hold.</summary>
    public IEnumerable<GivenValue> Shown(string name) =>
        AllOf(name)
            .Where(value =>
                value.Value is not (null or YamlScalar { IsTemplate: true })
                && (
                    value.Role is null ? !Reach.MayBeInForce(value) && Reach.IsMeantForRole(value) : value.IsSoft && value.Role == role.Name
                )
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
        var (seen, waiting) = (new HashSet<string>(), new Stack<string>(read.Via is { } via && flow.Lazy.Has(via) ? [via] : []));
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

    private IReadOnlyList<GivenValue> AllOf(string name) =>
        all.TryGetValue(name, out var values)
            ? values
            : all[name] = [.. view.ValuesOf(name), .. Reach.Installed.SelectMany(folder => flow.Graph.ValuesOf(folder)[name])];

    private bool LeadsTo(string lazy, string name) => flow.Lazy.Has(lazy) && flow.Lazy.LeavesOf(lazy).Find(name) is not null;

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
}
