using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Ansible;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Analysis.Names;

internal sealed record Classification(VariableClass Class, Evidence Reason);

/// <summary>Gives each name of a role its one class, with the place that proves it.</summary>
internal sealed class NameClassifier
{
    private readonly RoleFlow flow;
    private readonly Role role;
    private readonly RetiredNames retired;
    private readonly IReadOnlySet<string> declaredOutputs;
    private readonly IReadOnlyList<string> ignored;
    private readonly ILookup<string, Seen> reads;
    private readonly Dictionary<string, Location> passed = [];
    private readonly IReadOnlyList<RoleFolder> callees;

    public NameClassifier(RoleFlow flow, IReadOnlyList<EntryRun> runs, RetiredNames retired, IReadOnlySet<string> declaredOutputs)
    {
        (this.flow, role, this.retired, this.declaredOutputs) = (flow, flow.Role, retired, declaredOutputs);
        ignored = role.Settings.Get(Properties.IgnoreVariables);
        reads = runs.Where(run => run.IsInferred || run.File is not null)
            .SelectMany(run => run.Summary.Reads.Select(read => new Seen(read, run)))
            .ToLookup(seen => seen.Read.Name);
        foreach (
            var entry in runs.SelectMany(run => run.Calls)
                .Where(call => !call.Caller.IsTest && call.Caller.Role != role.Name)
                .SelectMany(call => call.Vars.Entries.Concat(call.Parameters.Entries))
        )
        {
            passed.TryAdd(entry.Name, entry.Key.Location);
        }

        callees = [.. flow.Graph.ReachableFrom(role.Folder).Where(folder => folder != role.Folder)];
        Consulted = [.. callees];
    }

    /// <summary>The other roles whose files have been looked at.</summary>
    public HashSet<RoleFolder> Consulted { get; }

    public IEnumerable<OutsideRead> OutsideReadsOf(string name) => reads[name].Select(seen => seen.Read);

    /// <summary>The name's class; null if it is only mentioned in a template that nothing renders.</summary>
    public Classification? Classify(string name)
    {
        var facts = flow.Facts.Names.GetValueOrDefault(name) ?? new NameFacts();
        var byDefault = role.Defaults.Find(name);
        var read = OutsideReadsOf(name).MaxBy(found => found.Rank);
        var place =
            byDefault?.Location
            ?? facts.Assignments.FirstOrDefault()?.Location
            ?? facts.Definitions.FirstOrDefault()?.Location
            ?? facts.BoundAt
            ?? read?.Site.Location;
        if (place is null)
        {
            return null;
        }

        return name.StartsWith("__", StringComparison.Ordinal) ? Is(VariableClass.Local, "its name starts with two underscores", place)
            : Wildcards.MatchAny(ignored, name) ? Is(VariableClass.Local, "AnsibleIgnoreVariables matches it", place)
            : byDefault is not null ? Is(VariableClass.Input, "it has a default", place)
            : retired.Find(name) is { } refused ? Is(VariableClass.Local, "it is retired: the role fails when it is set", refused.Location)
            : AnsibleNames.IsOwnedByAnsible(name, flow.Prefix) ? Is(VariableClass.Ansible, "Ansible defines it", place)
            : ModuleThatReturns(name, facts) is { } task ? Is(VariableClass.Ansible, "a module returns it as a fact", task)
            : IsPartOfASetName(name, facts) ? Is(VariableClass.Local, "it is only part of a name with a hyphen, which a task sets", place)
            : role.Vars.Find(name) is not null || facts.Assignments.Count > 0 ? ClassifyOwn(name, facts, read, place)
            : read is null || (!read.IsCertain && flow.Facts.BoundReads.Contains(read.Site) && !passed.ContainsKey(name))
                ? Is(VariableClass.Local, "a task's vars, a loop or a template binds it", facts.BoundAt ?? place)
            : OwnerOf(name) ?? Is(VariableClass.Input, "it is read, and nothing in the role defines it", read.Site.Location);
    }

    private static Classification Is(VariableClass kind, string reason, Location location) => new(kind, new Evidence(reason, location));

    private Location? ModuleThatReturns(string name, NameFacts facts) =>
        facts.Assignments is [{ Kind: AssignmentKind.ModuleFact } known, ..] ? known.Location
        : flow.Facts.ForeignModules.GetValueOrDefault(name) is { } task
        && OutsideReadsOf(name).All(read => !read.IsEarly && read.Usage.Keys.Count > 0)
            ? task
        : null;

    // Jinja takes 'best-host' for a subtraction, which is the author's slip and no sign of two inputs.
    private bool IsPartOfASetName(string name, NameFacts facts) =>
        facts is { Assignments.Count: 0, Reads: [_, ..] reads }
        && reads.TrueForAll(site =>
            site.Source.Scan.Sole is BinaryExpr { Operator: "-" } difference
            && site.Source.Scan.Spelling(difference) is var text
            && !text.Contains(' ')
            && text.Split('-').Contains(name)
            && AnsibleTask
                .Flatten(role.TaskFiles.SelectMany(file => file.Tasks))
                .Any(task =>
                    task.Module == "set_fact"
                    && (task.Arguments.Find(text) is not null || task.FreeForm?.Text.StartsWith(text, StringComparison.Ordinal) == true)
                )
        );

    private Classification ClassifyOwn(string name, NameFacts facts, OutsideRead? read, Location place)
    {
        var inVars = role.Vars.Find(name);
        if (read is { IsEarly: true } && passed.TryGetValue(name, out var call))
        {
            return Is(VariableClass.Input, "a call overrides the role's own value", call);
        }

        var isRegistered = facts.Assignments.Any(assignment => assignment.Kind == AssignmentKind.Register);
        if (
            inVars is null
            && !isRegistered
            && !facts.IsAccumulated
            && reads[name].FirstOrDefault(seen => seen.Read is { IsEarly: true, Via: null } && seen.Run.Summary.MaySet(name)) is { } early
        )
        {
            return Is(VariableClass.Input, "it is read before the role sets it, so a caller's value counts", early.Read.Site.Location);
        }

        if (inVars is not null || facts.Assignments.All(assignment => assignment.Kind == AssignmentKind.IncludeVars))
        {
            return role.Settings.Get(Properties.IncludeVars) && facts.Definitions.Count > 0
                ? Is(VariableClass.Input, "it is in vars/, and AnsibleIncludeVars is on", place)
                : Is(VariableClass.Local, "it is in vars/, which outranks the inventory and the play", inVars?.Location ?? place);
        }

        var isDeclared =
            declaredOutputs.Contains(name) || role.WrittenSpec.EntryPoints.Any(entryPoint => entryPoint.Outputs.Contains(name));
        var isForCaller =
            isDeclared
            || (name[0] != '_' && (facts.Reads.Count == 0 || (!isRegistered && name.StartsWith(flow.Prefix, StringComparison.Ordinal))));
        var how = isRegistered ? "a task registers it" : "a task sets it as a fact";
        return isForCaller
            ? Is(VariableClass.Output, $"{how}, and it is left for the caller", place)
            : Is(VariableClass.Local, $"{how} for the role's own use", place);
    }

    // A role that is called lends its names; one that is not may still run in the same play, which its prefix gives away.
    private Classification? OwnerOf(string name)
    {
        var prefixed = flow.Graph.RolesPrefixing(name).TakeWhile(folder => folder != role.Folder).Take(1).ToList();
        foreach (var folder in passed.ContainsKey(name) ? [] : callees.Union(prefixed))
        {
            var other = flow.Graph.RoleOf(folder);
            var location = (other.Defaults.Find(name) ?? other.Vars.Find(name))?.Location;
            if (location is not null)
            {
                // The answer rests on that one file, so an edit to the other role's tasks does not redo this one.
                role.Reader.DependOn(location.Path);
            }
            else
            {
                Consulted.UnionWith(prefixed.Contains(folder) ? [folder, .. flow.Graph.ReachableFrom(folder)] : []);
                location = flow.Graph.FlowOf(folder).Facts.Names.GetValueOrDefault(name)?.Assignments.FirstOrDefault()?.Location;
            }

            if (location is not null)
            {
                return Is(VariableClass.OtherRole, $"the role '{folder.Name}' defines it", location);
            }
        }

        return null;
    }

    private sealed record Seen(OutsideRead Read, EntryRun Run);
}
