using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Tasks;

namespace AnsibleDoc.Rules.Inventories;

/// <summary>One way in which a play comes to run a role.</summary>
/// <param name="Run">The play.</param>
/// <param name="Calls">The play's own call first, and the call of the role last.</param>
/// <param name="IsCertain">Whether a plain run takes this way for every host of the play.</param>
internal sealed record Route(PlayRun Run, IReadOnlyList<RoleCall> Calls, bool IsCertain)
{
    public Play Play => Run.Play;

    public RoleCall Last => Calls[^1];
}

/// <summary>Finds the ways from the project's plays to a role.</summary>
internal sealed class RoleRoutes(ProjectView view)
{
    private readonly Dictionary<string, List<Route>> byRole = [];

    public IReadOnlyList<Route> To(RoleFolder role)
    {
        if (!byRole.TryGetValue(role.Name, out var routes))
        {
            // A cycle of roles finds this empty list, and so ends.
            byRole[role.Name] = [];
            routes = byRole[role.Name] = [.. view.CallsInto(role).SelectMany(EndingIn)];
        }

        return routes;
    }

    private IEnumerable<Route> EndingIn(RoleCall call)
    {
        if (call.Caller.Role is not { } name)
        {
            return view.RunsOf(call).Select(run => new Route(run, [call], IsAlwaysMade(call, run)));
        }

        // Roles that share dependencies have many ways between them, of which one for each play is enough.
        var before = view.Layout.Named(name) is { } caller ? To(caller) : [];
        return before
            .OrderByDescending(route => route.IsCertain)
            .DistinctBy(route => route.Run, ReferenceEqualityComparer.Instance)
            .Select(route => new Route(route.Run, [.. route.Calls, call], route.IsCertain && IsAlwaysMade(call, route.Last)));
    }

    private static bool IsAlwaysMade(RoleCall call, PlayRun run) =>
        run is { StartsMidway: false, Conditions.Count: 0 }
        && run.Play.Steps.FirstOrDefault(step => step.Call?.Location == call.Location) is { IsConditional: false } step
        && run.Selects(step, TagSelection.Plain)
        && !run.Play.Steps.TakeWhile(earlier => !ReferenceEquals(earlier, step)).Any(MayEndThePlay)
        && IsPlain(call);

    private static bool MayEndThePlay(PlayStep step) =>
        step.Task is { Module: "meta", FreeForm.Text: "end_host" or "end_play" or "end_batch" };

    private static bool IsAlwaysMade(RoleCall call, RoleCall ofCaller)
    {
        var isInMainTasks =
            ofCaller.TasksFrom is null
            && Path.ChangeExtension(call.Location.Path, null).Replace('\\', '/').EndsWith("/tasks/main", StringComparison.Ordinal);
        return (call.Kind == CallKind.Dependency || (isInMainTasks && call.Around.All(outer => outer.Kind == EnclosureKind.Block)))
            && call.Conditions.Count == 0
            && TagSelection.Plain.Selects(call.Tags)
            && IsPlain(call);
    }

    private static bool IsPlain(RoleCall call) =>
        !call.RoleName.IsTemplate
        && (call.Node["loop"] ?? call.Node["with_items"] ?? call.Node["with_dict"] ?? call.Node["run_once"]) is null;
}
