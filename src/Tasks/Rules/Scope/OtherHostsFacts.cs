using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Inventories;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Scope;

/// <summary>A fact or a register belongs to the host that set it, so a later play on other hosts finds the name undefined.</summary>
internal sealed class OtherHostsFacts(ProjectView view)
{
    private const int MostHostsNamed = 3;

    /// <summary>The names that a play's own tasks read whatever happens.</summary>
    public void Check(Play play, Findings findings)
    {
        foreach (var task in play.Steps.Where(step => !step.IsConditional).Select(step => step.Task).OfType<AnsibleTask>())
        {
            foreach (var (name, place) in CertainReads(task))
            {
                Check(play, name, place, "This task reads", findings);
            }
        }
    }

    /// <summary>A name that a play cannot do without. <paramref name="need"/> starts the message.</summary>
    public bool Check(Play play, string name, Location place, string need, Findings findings)
    {
        var earlier = view.RunsOf(play)
            .Where(run => run.Conditions.Count == 0)
            .SelectMany(run => run.Earlier)
            .Select(run => run.Play.Node.Location)
            .ToHashSet();
        if (earlier.Count == 0 || Setters(name) is not [var first, ..] setters || view.Hidden.Count > 0)
        {
            return false;
        }

        var plays = setters.SelectMany(PlaysOf).DistinctBy(setter => setter.Node.Location).ToList();
        if (!plays.Exists(setter => earlier.Contains(setter.Node.Location)) || HostsLeftOut(play, plays) is not { } hosts)
        {
            return false;
        }

        findings.Add(
            Codes.FactOfOtherHosts,
            place,
            $"{need} '{name}', which {first.Location.RelativeTo(view.Layout.Root)} sets only on other hosts, so it is undefined on {hosts}. "
                + $"Read it as hostvars[host].{name}, or set it on these hosts too.",
            first.Location
        );
        return true;
    }

    /// <summary>The names without which a task fails if it runs.</summary>
    public static IEnumerable<(string Name, Location Place)> CertainReads(AnsibleTask task)
    {
        var mayNotFail = task.Node.Entries.Any(entry =>
            entry.Name is "ignore_errors" or "loop" || entry.Name.StartsWith("with_", StringComparison.Ordinal)
        );
        return from text in mayNotFail ? [] : task.ActionValues.SelectMany(value => value.Scalars())
               where text.IsTemplate
               from read in JinjaScanner.Template(text.Text).Reads
               where read is { SurvivesAbsence: false, Condition: null } && !AnsibleNames.IsOwnedByAnsible(read.Name, rolePrefix: "")
               select (read.Name, text.Locate(read.At.Start, read.At.End));
    }

    /// <summary>The tasks that set a name for their own host; none if anything else may give it a value.</summary>
    private List<GivenValue> Setters(string name)
    {
        var values = view.ValuesOf(name).Where(value => value is { IsTest: false, Origin: not ValueOrigin.Example }).ToList();
        return values.TrueForAll(IsForOwnHost) ? values : [];
    }

    private static bool IsForOwnHost(GivenValue value) =>
        value.Origin is ValueOrigin.SetFact or ValueOrigin.Register
        && (value.Play is not null || value.Role is not null)
        && value.Key.Source?.Text.Contains("delegate_facts", StringComparison.Ordinal) == false;

    private IEnumerable<Play> PlaysOf(GivenValue setter) =>
        setter.Play is { } play ? [play]
        : view.Layout.Named(setter.Role!) is { } role ? view.PlaysRunning(role).Select(run => run.Play).Where(running => !running.IsTest)
        : [];

    /// <summary>The hosts of a play that none of the others runs on, in words; null if there are none, or only a run can tell.</summary>
    private string? HostsLeftOut(Play reader, List<Play> setters)
    {
        if (setters.Exists(setter => setter.Hosts == reader.Hosts))
        {
            return null;
        }

        var inventories = view.Inventories.Where(inventory => inventory.Serves(reader)).ToList();
        if (inventories.Count == 0)
        {
            var isRemote = !IsControlNode(reader) && HostPatterns.Joined(reader.Hosts) is not null;
            return isRemote && setters.TrueForAll(IsControlNode) ? $"the hosts of '{reader.Hosts}'" : null;
        }

        var leftOut = inventories.Select(inventory => HostsLeftOut(inventory, reader, setters)).FirstOrDefault(hosts => hosts.Count > 0);
        return leftOut is null
            ? null
            : ValueWords.Names(leftOut.Take(MostHostsNamed))
                + (leftOut.Count > MostHostsNamed ? $" and {leftOut.Count - MostHostsNamed} more" : "");
    }

    private static List<string> HostsLeftOut(Inventory inventory, Play reader, List<Play> setters)
    {
        // A group without hosts may be filled by add_host or group_by.
        var covered = setters.ConvertAll(setter => HostsOf(inventory, setter));
        return covered.Exists(hosts => hosts.Count == 0) ? [] : [.. HostsOf(inventory, reader).Except(covered.SelectMany(hosts => hosts))];
    }

    private static List<string> HostsOf(Inventory inventory, Play play) =>
        inventory.Select(play.Hosts) is [_, ..] hosts ? [.. hosts.Select(host => host.Name)]
        : IsControlNode(play) ? ["localhost"]
        : [];

    private static bool IsControlNode(Play play) => play.Hosts is "localhost" or "127.0.0.1";
}
