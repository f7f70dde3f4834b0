using AnsibleDoc.Ansible;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Inventories;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Inventories;

/// <summary>Tells whether a value of an inventory or of a play's files comes to a role.</summary>
internal sealed class ValueReach(Role role, ProjectView view)
{
    private readonly RoleRoutes routes = new(view);

    public IReadOnlyList<Route> Routes => routes.To(role.Folder);

    /// <summary>Whether the inventory checks judge a value. What plays and calls write themselves is for the checks of calls.</summary>
    public static bool IsJudged(GivenValue value) =>
        value.IsFromInventory || value is { Origin: ValueOrigin.VarsFile or ValueOrigin.IncludeVars, Play: not null };

    public bool HasPrefix(string name) => name.StartsWith(AnsibleNames.PrefixOf(role.Name), StringComparison.Ordinal);

    /// <summary>False if the project shows that the value is meant for other hosts or other roles.</summary>
    public bool MayReach(GivenValue value)
    {
        if (value.Play is { } play)
        {
            return HasPrefix(value.Name) || Routes.Any(route => route.Play.Node.Location == play.Node.Location);
        }

        var inventories = view.Inventories.Where(inventory => inventory.Holds(value.Scope)).ToList();
        var seeing = Routes
            .Where(route => route.Play.Folder == value.Scope || inventories.Exists(inventory => inventory.Serves(route.Play)))
            .ToList();
        return seeing.Count > 0
            ? seeing.Exists(route => MayGoToItsHosts(value, route.Play))
            : !value.IsTest || HasPrefix(value.Name) || MayBeATestOfTheRole(value, inventories);
    }

    /// <summary>The routes on which the value is certain to be the one that some host brings to the role.</summary>
    public IEnumerable<Route> CertainRoutes(GivenValue value) =>
        Routes.Where(route => route.IsCertain && !route.Play.IsTest && !MayBeReplaced(value, route) && Wins(value, route.Play));

    // A test that has no play of its own is run with the repository's playbooks. In a collection it tests modules.
    private bool MayBeATestOfTheRole(GivenValue value, List<Inventory> inventories)
    {
        var folder = inventories.Select(inventory => inventory.TestFolder).FirstOrDefault() ?? value.Scope!;
        var holder = view.Layout.Roles.LastOrDefault(other => Paths.IsInside(other.Directory, folder));
        return holder is not null
            ? holder == role.Folder
            : view.Layout.Kind == ProjectKind.PlaybookRepository && !view.HasPlaybookIn(folder);
    }

    private bool MayGoToItsHosts(GivenValue value, Play play)
    {
        var inventories = InventoriesFor(value, play);
        return inventories.Count == 0 || inventories.Exists(inventory => MayGoToItsHosts(value, play, inventory));
    }

    // A group without hosts may get some from group_by, or in the user's own copy of the inventory.
    private static bool MayGoToItsHosts(GivenValue value, Play play, Inventory inventory)
    {
        var owners = inventory.Hosts.Where(host => value.IsForHost ? host.Name == value.Owner : host.IsIn(value.Owner!)).ToList();
        return inventory.IsDynamic
            || owners.Count == 0
            || inventory.Select(play.Hosts) is not [_, ..] selected
            || selected.Intersect(owners).Any();
    }

    private bool MayBeReplaced(GivenValue value, Route route)
    {
        bool IsInThisRun(GivenValue other) =>
            other.Play is not { } play || route.Run.Earlier.Append(route.Run).Any(run => run.Play.Node.Location == play.Node.Location);
        bool IsStronger(GivenValue other) => !other.IsFromInventory && other.Location != value.Location && other.Origin >= value.Origin;
        return view.ValuesOf(value.Name).Any(other => IsStronger(other) && IsInThisRun(other))
            || UnseenValues.MayBeSetByTheRun(route, view.Layout);
    }

    private bool Wins(GivenValue value, Play play)
    {
        if (value.Play is { } giver)
        {
            return value.Origin == ValueOrigin.VarsFile
                && giver.Node.Location == play.Node.Location
                && play.VarsFiles.All(loaded => loaded.IsCertain);
        }

        var rivals = view.ValuesOutsideRoles(value.Name).Where(other => other.IsFromInventory).ToList();
        var inventories = InventoriesFor(value, play).FindAll(inventory => !inventory.IsSample);
        if (inventories.Count == 0)
        {
            var isForEveryHost = !value.IsForHost && HostPatterns.GroupsOfEveryHost(play.Hosts).Contains(value.Owner);
            return value.Scope == play.Folder
                && isForEveryHost
                && !UnseenValues.MayExistFor(play, view)
                && rivals.Count(other => !other.IsTest) == 1;
        }

        var byOwner = rivals.ToLookup(rival => rival.Owner);
        return inventories.Exists(inventory =>
            (inventory.Select(play.Hosts) ?? []).Any(host =>
                (value.IsForHost ? host.Name == value.Owner : host.IsIn(value.Owner!))
                && Precedence.ForHost(byOwner, inventory, host, play.Folder) is [.., var winner]
                && winner.Location == value.Location
                && !UnseenValues.MayExistFor(inventory, host, play, view)
            )
        );
    }

    private List<Inventory> InventoriesFor(GivenValue value, Play play) =>
        [.. view.Inventories.Where(inventory => inventory.Serves(play) && (value.Scope == play.Folder || inventory.Holds(value.Scope)))];
}
