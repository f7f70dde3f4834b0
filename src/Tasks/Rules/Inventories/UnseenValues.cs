using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Inventories;

namespace AnsibleDoc.Rules.Inventories;

/// <summary>Where a name may get a value that the project does not show.</summary>
internal static class UnseenValues
{
    /// <summary>Whether a plugin, a dynamic inventory or a vault may give a name to any host of a play.</summary>
    public static bool MayExistFor(Play play, ProjectView view) => view.Hidden.Any(hidden => !hidden.IsTest || play.IsTest);

    public static bool MayExistFor(Inventory inventory, InventoryHost host, Play play, ProjectView view) =>
        view.Hidden.Any(hidden => hidden.MayReach(inventory, host, play.Folder));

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
}
