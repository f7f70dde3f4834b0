using AnsibleDoc.Analysis.Names;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Runs;

/// <summary>Every way in which the project runs one role, found by following its calls outwards to the plays.</summary>
internal sealed class RoleUses
{
    // Roles that each call the next twice make a number of ways that doubles with each.
    private const int MostUses = 5000;
    private const int MostCalls = 100;

    private readonly Role role;
    private readonly ProjectView view;
    private readonly List<RoleUse> all = [];
    private readonly Dictionary<string, IReadOnlyList<RoleCall>> callsInto = [];
    private readonly Dictionary<string, IReadOnlyList<PlayRun>> playsRunning = [];

    public RoleUses(Role role, ProjectView view)
    {
        (this.role, this.view) = (role, view);
        foreach (var call in Calls)
        {
            FollowOutwards([call]);
        }

        Callers = [.. all.SelectMany(use => use.Callers).Where(name => name != role.Name)];
        Plays = [.. all.Select(use => use.Run).OfType<PlayRun>().Distinct<PlayRun>(ReferenceEqualityComparer.Instance)];
    }

    /// <summary>The calls of the role itself, with those whose templated name may mean it.</summary>
    public IReadOnlyList<RoleCall> Calls => CallsInto(role.Name);

    public IReadOnlyList<RoleUse> All => all;

    /// <summary>The roles that call it, at any distance.</summary>
    public HashSet<string> Callers { get; }

    public IReadOnlyList<PlayRun> Plays { get; }

    /// <summary>Why not all uses are known; null if they are.</summary>
    public Evidence? Cutoff { get; private set; }

    /// <summary>The uses in which Ansible validates an entry point.</summary>
    public List<RoleUse> Of(EntryRun run) =>
        all.FindAll(use =>
            use.Call.Options["rolespec_validate"] is not YamlScalar { Kind: ScalarKind.Bool, BoolValue: false }
            && run.Calls.Any(call => call.Node == use.Call.Node)
        );

    /// <summary>Whether another role runs in one of this role's plays, or, for what outlasts a play, in an earlier one.</summary>
    public bool SharesPlayWith(string other, bool orEarlierPlay) =>
        Plays.Count > 0 && PlaysRunning(other).Any(theirs => IsOwnPlay(theirs.Play, orEarlierPlay));

    public bool IsOwnPlay(Play play, bool orEarlierPlay) =>
        Plays.Any(run =>
            RoleUse.IsSame(run.Play.Node, play.Node)
            || (orEarlierPlay && run.Earlier.Any(earlier => RoleUse.IsSame(earlier.Play.Node, play.Node)))
        );

    /// <summary>Whether a role's defaults and vars are in scope throughout a use: it is on the way, or Ansible loads it with the play.</summary>
    public bool IsInScope(string other, RoleUse use) => IsInScope(other, use, []);

    private bool IsInScope(string other, RoleUse use, HashSet<string> seen) =>
        use.Callers.Contains(other)
        || (
            seen.Add(other)
            && CallsInto(other)
                .Any(call =>
                    IsLoadedWithItsCaller(call)
                    && (
                        call.Caller.Role is { } parent
                            ? call.Kind == CallKind.Dependency && IsInScope(parent, use, seen)
                            : use.IsIn(call.Caller.Play)
                    )
                )
        );

    private static bool IsLoadedWithItsCaller(RoleCall call) =>
        call.Kind != CallKind.Include
        && call.Options["public"] is null or YamlScalar { BoolValue: true }
        && call.DefaultsFrom is null
        && !call.RoleName.IsTemplate
        && call.Around.All(outer => outer.Kind != EnclosureKind.Include);

    private IReadOnlyList<RoleCall> CallsInto(string name) =>
        callsInto.TryGetValue(name, out var calls) ? calls
        : role.Project.Named(name) is { } folder ? callsInto[name] = [.. view.CallsInto(folder), .. view.CallsThatMayReach(folder)]
        : [];

    private IReadOnlyList<PlayRun> PlaysRunning(string name) =>
        playsRunning.TryGetValue(name, out var runs) ? runs
        : role.Project.Named(name) is { } folder ? playsRunning[name] = view.PlaysRunning(folder)
        : [];

    private void FollowOutwards(List<RoleCall> calls)
    {
        var outermost = calls[^1];
        if (all.Count >= MostUses || calls.Count > MostCalls)
        {
            Cutoff ??= new Evidence(
                $"the project runs it in more than {MostUses} ways or through more than {MostCalls} roles, which are not all followed",
                calls[0].Location
            );
        }
        else if (outermost.Caller.Role is not { } caller)
        {
            all.AddRange(view.RunsOf(outermost).DefaultIfEmpty().Select(run => new RoleUse(calls, run)));
        }
        else
        {
            // A role that is already on the way adds no new surroundings.
            var further = CallsInto(caller)
                .Where(call =>
                    call.Caller.Role != role.Name
                    && !calls.Exists(inner => inner.Caller.Role is not null && inner.Caller.Role == call.Caller.Role)
                )
                .ToList();
            if (further.Count == 0)
            {
                all.Add(new RoleUse(calls, null));
            }

            foreach (var call in further)
            {
                FollowOutwards([.. calls, call]);
            }
        }
    }
}
