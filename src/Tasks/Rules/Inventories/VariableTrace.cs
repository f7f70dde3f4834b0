using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Inventories;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Inventories;

/// <summary>Lists the places that set a variable, and says which wins for a host. <paramref name="show"/> spells a value, secrets aside.</summary>
internal sealed class VariableTrace(ProjectView view, Func<GivenValue, string> show)
{
    /// <summary>Every place in the project.</summary>
    public IEnumerable<string> Everywhere(string name)
    {
        var values = Precedence.Sort(view.ValuesOf(name)).Select(Line).Distinct().ToList();
        return values.Count == 0
            ? [$"Nothing in the project sets {name}."]
            : [$"{name}, from the weakest place to the strongest:", .. values, .. view.Hidden.Where(hidden => !hidden.IsTest).Select(Line)];
    }

    /// <summary>What an inventory gives a host, then what wins in each play of that host that sets the name or runs a role that does.</summary>
    public IEnumerable<string> ForHost(string name, Inventory inventory, InventoryHost host)
    {
        var values = view.ValuesOf(name).Where(value => !value.IsSoft).ToList();
        var plays = PlaysOf(values)
            .Where(play => inventory.Serves(play) && HostPatterns.SelectAtMost(inventory, play.Hosts)?.Contains(host) != false)
            .ToList();
        var heading = $"{name} for {host.Name} of {Relative(inventory.Path)}";
        if (plays.Count == 0)
        {
            var folder = inventory.TestFolder ?? view.Layout.Root;
            var defaults = values.Where(value => value.Origin == ValueOrigin.RoleDefault);
            return
            [
                $"{heading}:",
                .. Ranked([.. defaults, .. Precedence.ForHost(values, inventory, host, folder)]),
                .. Unseen(inventory, host),
            ];
        }

        // Plays in which the same places count are told once.
        var tables = plays.GroupBy(play => string.Join('\n', Ranked(InPlay(values, play, inventory, host))));
        return
        [
            .. tables.SelectMany(same =>
                (string[])
                    [$"{heading}, in the {(same.Count() == 1 ? "play" : "plays")} at {string.Join(", ", same.Select(PlaceOf))}:", same.Key]
            ),
            .. Unseen(inventory, host),
        ];
    }

    /// <summary>The winning value of every name that an inventory gives a host.</summary>
    public IEnumerable<string> AllOf(Inventory inventory, InventoryHost host)
    {
        var values = Precedence.ForHost(
            view.InventorySources.SelectMany(source => source.Values),
            inventory,
            host,
            inventory.TestFolder ?? view.Layout.Root
        );
        var winners = values.GroupBy(value => value.Name).OrderBy(same => same.Key, StringComparer.Ordinal).Select(same => same.Last());
        return
        [
            $"{host.Name} of {Relative(inventory.Path)}, in the groups {string.Join(", ", host.Groups.Select(group => group.Name))}:",
            .. winners.Select(value => $"  {value.Name}: {show(value)}  ({Words(value)}, {value.Location.RelativeTo(view.Layout.Root)})"),
            .. Unseen(inventory, host),
        ];
    }

    private IEnumerable<Play> PlaysOf(List<GivenValue> values) =>
        values
            .SelectMany(value => value.Play is { } play ? [play] : PlaysRunning(value.Role))
            .DistinctBy(play => play.Node.Location)
            .OrderBy(play => play.Node.Location.Path, StringComparer.Ordinal)
            .ThenBy(play => play.Node.Start);

    private IEnumerable<Play> PlaysRunning(string? role) =>
        role is not null && view.Layout.Named(role) is { } folder ? view.PlaysRunning(folder).Select(run => run.Play) : [];

    private List<GivenValue> InPlay(List<GivenValue> values, Play play, Inventory inventory, InventoryHost host)
    {
        var others = values.Where(value => PlaysOf([value]).Any(other => other.Node.Location == play.Node.Location));
        return [.. Precedence.Sort(others.Concat(Precedence.ForHost(values, inventory, host, play.Folder)))];
    }

    // From a role's vars on, a value counts only in part of the play, so the one below it wins elsewhere.
    private IEnumerable<string> Ranked(List<GivenValue> values)
    {
        var winner = values.FindLastIndex(value => value.Origin <= ValueOrigin.RoleVars);
        return values.Count == 0
            ? ["  nothing sets it"]
            : values.Select(
                (value, index) =>
                    Line(value)
                    + (
                        index == winner ? "  <- wins"
                        : index > winner ? $"  <- wins {WhereItCounts(value)}"
                        : ""
                    )
            );
    }

    private IEnumerable<string> Unseen(Inventory inventory, InventoryHost host) =>
        view.Hidden.Where(hidden => hidden.MayReach(inventory, host, inventory.TestFolder ?? view.Layout.Root)).Select(Line);

    private string Line(HiddenSource hidden) => $"  {Relative(hidden.Location.Path)} is not opened or run, and may set more.";

    private string Line(GivenValue value) => $"  {value.Location.RelativeTo(view.Layout.Root)}: {show(value)}  ({Words(value)})";

    private string PlaceOf(Play play) => play.Node.Location.RelativeTo(view.Layout.Root);

    private string Relative(string path) => Paths.Relative(view.Layout.Root, path);

    private static string WhereItCounts(GivenValue value) =>
        value.Origin switch
        {
            ValueOrigin.TaskVars => "in that task",
            ValueOrigin.CallVars or ValueOrigin.RoleParameter => "in that call",
            _ => "once that task has run",
        };

    private static string Words(GivenValue value) =>
        value.Origin switch
        {
            ValueOrigin.Example => "an example, or a file that is not read",
            ValueOrigin.Loose => "a file that no play is seen to load",
            ValueOrigin.RoleDefault => $"default of the role {value.Role}",
            ValueOrigin.InventoryGroup => $"inventory, group {value.Owner}",
            ValueOrigin.GroupVars => $"group_vars of {value.Owner}",
            ValueOrigin.InventoryHost => value.Owner is null ? "add_host" : $"inventory, host {value.Owner}",
            ValueOrigin.HostVars => $"host_vars of {value.Owner}",
            ValueOrigin.PlayVars => "the play's vars",
            ValueOrigin.Prompt => "vars_prompt",
            ValueOrigin.VarsFile => "vars_files",
            ValueOrigin.RoleVars => $"vars of the role {value.Role}",
            ValueOrigin.TaskVars => "a task's vars",
            ValueOrigin.IncludeVars => "include_vars",
            ValueOrigin.ModuleFact => "a module's fact",
            ValueOrigin.SetFact => "set_fact",
            ValueOrigin.Register => "register",
            _ => $"passed to the role {value.Call?.RoleName.Text}",
        };
}
