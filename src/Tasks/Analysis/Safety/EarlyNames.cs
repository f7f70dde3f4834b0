using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Analysis.Names;
using AnsibleDoc.Analysis.Runs;
using AnsibleDoc.Ansible;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Text;

namespace AnsibleDoc.Analysis.Safety;

/// <summary>Which names are defined before an entry point's first task, and which of them its tasks may change.</summary>
internal sealed class EarlyNames(RoleFlow flow, EntryRun run, EntryUses uses, KnownValues values)
{
    private readonly List<string> gathered = [.. flow.WithCallees().SelectMany(role => role.Facts.GatheredFacts)];

    private bool? isTiedToProject;

    public static Hazard Needs(HazardKind kind, string text, string why, Location location) =>
        new(kind, $"needs '{text}', {why}", $"Guard it, as in '{text} | default(...)'.", location);

    /// <summary>Whether a name may have another value by the time that a task reads it.</summary>
    public bool MayChange(string name) =>
        IsSetByRole(name) || name is "hostvars" or "vars" or "groups" or "group_names" || (gathered.Count > 0 && IsAnsibles(name));

    public bool IsAnsibles(string name) =>
        AnsibleNames.IsOwnedByAnsible(name, flow.Prefix) && !AnsibleNames.IsLoopName(name) && values.Own(name) is null;

    /// <summary>Why a name may be undefined for a value in some place; null if it is sure to be defined.</summary>
    public Hazard? WhyAbsent(string name, ValuePlace place, Func<Location> at) =>
        AnsibleNames.IsAlwaysDefined(name) || HasOwnValue(name) || IsProvided(name, place) || IsGivenByEveryCaller(name) ? null
        : AnsibleNames.IsLoopName(name) ? Needs(HazardKind.LoopItem, name, "which exists only inside a loop", at())
        : IsAnsibles(name) ? WhyFactAbsent(name, name, at)
        : IsSetByRole(name) ? Needs(HazardKind.SetLater, name, "which a task sets later", at())
        : Needs(HazardKind.MayBeAbsent, name, "which may be undefined", at());

    /// <summary>The same for a path into one of Ansible's own names, which is spelled as <paramref name="text"/>.</summary>
    public Hazard? WhyFactAbsent(string? path, string text, Func<Location> at)
    {
        var why =
            path is null || !KnownFacts.IsAlwaysThere(path) ? "which Ansible does not always define"
            : KnownFacts.Split(path) is not [var fact, ..] || KnownFacts.TypeOf(fact) is null ? null
            : !flow.Role.Project.Config.InjectsFacts && !path.StartsWith("ansible_facts", StringComparison.Ordinal)
                ? "which 'inject_facts_as_vars' turns off"
            : Wildcards.MatchAny(gathered, fact) || Wildcards.MatchAny(gathered, "ansible_" + fact) ? "a fact that the role gathers itself"
            : uses.MayLack(fact) ? "a fact that a play may not have gathered"
            : null;
        return why is null ? null : Needs(HazardKind.Fact, text, why, at());
    }

    private bool IsSetByRole(string name) =>
        run.Summary.MaySet(name) || flow.Facts.Names.GetValueOrDefault(name) is { Assignments.Count: > 0 } or { BoundAt: not null };

    private bool HasOwnValue(string name) =>
        values.Own(name) is not null && !(values.Reach.SwapsDefaults && flow.Role.Vars.Find(name) is null);

    private bool IsProvided(string name, ValuePlace place) =>
        place switch
        {
            { Given: { } given } when given.Siblings.Find(name) is not null => true,
            { Uses.Count: > 0 } => IsProvidedIn(name, place.Uses),
            { Given: { } given } => IsGivenToAllBeside(name, given),
            _ => (isTiedToProject ??= IsTiedToProject()) && IsProvidedIn(name, uses.All),
        };

    private bool IsProvidedIn(string name, IReadOnlyList<RoleUse> some) =>
        some.All(use => values.Sure.IsProvided(name, use) || (uses.CutShortInPlay is null && values.Sure.IsSetBefore(name, use)));

    // A role's own values must work for somebody who has nothing but the role, unless it fails for them anyway and is no collection's.
    private bool IsTiedToProject() =>
        flow.Role.Project.Kind == ProjectKind.PlaybookRepository
        && uses.All.Count > 0
        && uses.All.All(use => use.Run is not null)
        && uses.All.Any(use => use.Run is { Play.IsTest: false })
        && run.Summary.Reads.Any(read => IsAlwaysNeeded(read) && !AnsibleNames.IsLoopName(read.Name) && !IsGivenByACallingRole(read.Name));

    private bool IsGivenByACallingRole(string name) =>
        values.InForce(name).Exists(value => value.Role is not null) && uses.All.Any(use => use.Callers.Any());

    private bool IsAlwaysNeeded(OutsideRead read) =>
        read is { IsCertain: true, Doubt: null } && values.Own(read.Name) is null && !IsAnsibles(read.Name) && !IsSetByRole(read.Name);

    // With no play in sight, an inventory's value can still count on its own inventory's group 'all'.
    private bool IsGivenToAllBeside(string name, GivenValue value) =>
        values
            .InForce(name)
            .Exists(other => other.IsFromInventory && other.Scope == value.Scope && (other.Owner == "all" || other.Owner == value.Owner));

    // No run that works lacks a name that every path reads, unless it skips the tasks.
    private bool IsGivenByEveryCaller(string name) =>
        run.Summary.Find(name) is { } read
        && IsAlwaysNeeded(read)
        && values.Overriding(read) is null
        && (uses.CutShortInPlay is null || uses.All.All(use => values.Sure.IsProvided(name, use)));
}
