using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Inventories;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Inventories;

/// <summary>Where a name may get a value that the project does not show.</summary>
internal static class UnseenValues
{
    /// <summary>Whether anything that cannot be read may set a name for any host on a route.</summary>
    public static bool MayExistIn(Route route, ProjectView view) =>
        view.Hidden.Any(hidden => Concerns(hidden, route.Play)) || MayBeSetByTheRun(route, view.Layout);

    /// <summary>Whether a plugin, a dynamic inventory or a vault may give one host a name. A group's vault gives nothing to other groups.</summary>
    public static bool MayExistFor(InventoryHost? host, Play play, ProjectView view) =>
        view.Hidden.Any(hidden =>
            Concerns(hidden, play)
            && (host is null || hidden.File is not { } file || (file.IsForHost ? file.Owner == host.Name : host.IsIn(file.Owner)))
        );

    /// <summary>Whether the playbook loads a file or runs a role that is not in the project, before the route's role starts.</summary>
    public static bool MayBeSetByTheRun(Route route, ProjectLayout layout)
    {
        var before = route
            .Run.Earlier.SelectMany(run => run.Play.Steps)
            .Concat(route.Play.Steps.TakeWhile(step => step.Call?.Location != route.Calls[0].Location));

        // The defaults of a play's roles: are in scope from its start, those of later roles too.
        var listed = route.Play.Steps.Where(step => step.Section == PlaySection.Roles);
        return route.Play.VarsFiles.Any(loaded => loaded.IsOpaque)
            || before.Concat(listed).Any(step => step.IsOpaque || (step.Call is { } call && layout.Resolve(call) is null));
    }

    private static bool Concerns(HiddenSource hidden, Play play) =>
        !hidden.IsTest || (play.IsTest && Paths.IsInside(Path.GetDirectoryName(play.Folder) ?? play.Folder, hidden.Location.Path));
}
