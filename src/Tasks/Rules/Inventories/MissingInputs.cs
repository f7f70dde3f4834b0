using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Inventories;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Inventories;

/// <summary>
/// A required input that some host of a play lacks. The command line may give any name, so the project must show that this one
/// is meant to come from the inventory.
/// </summary>
internal sealed class MissingInputs(CheckedInputs inputs, Findings findings)
{
    private const int MostHostsNamed = 5;

    private readonly ProjectView view = inputs.View;

    public void Check()
    {
        foreach (var entryPoint in inputs.Analysis.EntryPoints)
        {
            var required =
                inputs.Spec.Find(entryPoint.Name)?.Options.Where(option => option.IsRequired).Select(option => option.Name) ?? [];
            var needed = entryPoint.Inputs.Where(input => input.IsNeeded || input.IsRequired).Select(input => input.Name);
            foreach (
                var name in required.Union(needed).Where(name => Precedence.InRole(inputs.Role, name) is null && MayComeFromInventory(name))
            )
            {
                foreach (
                    var route in inputs.Reach.Routes.Where(route =>
                        route.IsCertain && route.Last.EntryPoint == entryPoint.Name && !MayBeGivenOn(route, name)
                    )
                )
                {
                    Check(name, route);
                }
            }
        }
    }

    private void Check(string name, Route route)
    {
        var values = view.ValuesOutsideRoles(name);
        var inventories = view.Inventories.Where(inventory => inventory.Serves(route.Play)).ToList();
        if (inventories.Count == 0 && !values.Any(value => value.IsFromInventory) && !UnseenValues.MayExistFor(route.Play, view))
        {
            Report(name, route, "no host of the play has it", CommentedOut(values, scope => scope == route.Play.Folder));
        }

        foreach (var inventory in inventories.Where(inventory => !inventory.IsDynamic))
        {
            var comment = CommentedOut(values, scope => scope == route.Play.Folder || inventory.Holds(scope));
            var isMeant =
                comment is not null
                || (inventory.IsNamed && inputs.Reach.HasPrefix(name))
                || values.Any(value => ShowsWhereItBelongs(value, inventory, route.Play));
            if (
                isMeant
                && !MayJoinAGroupThatHasIt(values, inventory, route.Play)
                && Lacking(values, inventory, route.Play) is [_, ..] hosts
            )
            {
                var source = Paths.Relative(view.Layout.Root, inventory.Path);
                Report(name, route, $"{Names(hosts)} of {source} {(hosts.Count == 1 ? "lacks" : "lack")} it", comment);
            }
        }
    }

    private void Report(string name, Route route, string lack, GivenValue? comment)
    {
        var call = route.Calls[0].Location;
        if (comment is not null)
        {
            findings.Add(
                Codes.HostLacksInput,
                comment.Location,
                $"The role '{inputs.RoleName}' requires '{name}' when {call.RelativeTo(view.Layout.Root)} runs it, and {lack}: a comment is no definition. Remove the '#'.",
                call
            );
        }
        else if (view.Inventories.Any(inventory => inventory.Serves(route.Play)))
        {
            findings.Add(
                Codes.HostLacksInput,
                call,
                $"The role '{inputs.RoleName}' requires '{name}', and {lack}. Set it in group_vars or host_vars, or give the role a default."
            );
        }
    }

    private bool MayComeFromInventory(string name) =>
        view.ValuesOutsideRoles(name) is var values
        && !values.Any(value => value is { Origin: ValueOrigin.Loose, IsTest: false })
        && (values.Any(value => value.Scope is not null) || (view.Layout.Config.Inventories.Count > 0 && inputs.Reach.HasPrefix(name)));

    private bool MayBeGivenOn(Route route, string name)
    {
        var plays = route.Run.Earlier.Append(route.Run).Select(run => run.Play.Node.Location).ToList();
        return view.ValuesOf(name)
                .Any(value =>
                    value is { IsSoft: false, IsFromInventory: false } && (value.Play is null || plays.Contains(value.Play.Node.Location))
                ) || UnseenValues.MayBeSetByTheRun(route, view.Layout);
    }

    private bool MayJoinAGroupThatHasIt(IEnumerable<GivenValue> values, Inventory inventory, Play play) =>
        values.Any(value =>
            value is { IsFromInventory: true, IsForHost: false }
            && (value.Scope == play.Folder || inventory.Holds(value.Scope))
            && view.MayMakeGroup(value.Owner!)
        );

    private List<InventoryHost> Lacking(IReadOnlyList<GivenValue> values, Inventory inventory, Play play)
    {
        var byOwner = values.ToLookup(value => value.Owner);
        bool Lacks(InventoryHost host) =>
            Precedence.ForHost(byOwner, inventory, host, play.Folder).Count == 0 && !UnseenValues.MayExistFor(inventory, host, play, view);
        return [.. (HostPatterns.SelectAtMost(inventory, play.Hosts) ?? []).Where(Lacks)];
    }

    // What one test's inventory gives says nothing of another test.
    private static bool ShowsWhereItBelongs(GivenValue value, Inventory inventory, Play play) =>
        value.IsFromInventory && (play.IsTest ? inventory.Holds(value.Scope) || value.Scope == play.Folder : !value.IsTest);

    private static GivenValue? CommentedOut(IEnumerable<GivenValue> values, Func<string, bool> isInScope) =>
        values.FirstOrDefault(value => value is { Origin: ValueOrigin.Example, Owner: null, Scope: { } scope } && isInScope(scope));

    private static string Names(List<InventoryHost> hosts)
    {
        var named = string.Join(", ", hosts.Take(MostHostsNamed).Select(host => host.Name));
        return hosts.Count == 1
            ? $"the host {named}"
            : $"the hosts {named}{(hosts.Count > MostHostsNamed ? $" and {hosts.Count - MostHostsNamed} more" : "")}";
    }
}
