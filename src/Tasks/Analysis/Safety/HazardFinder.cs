using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Ansible;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Projects;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Safety;

/// <summary>Decides whether a value can be evaluated before a role's first task, as Ansible does with every variable that a spec lists.</summary>
/// <param name="flow">The role.</param>
/// <param name="isGiven">Whether the caller is sure to define a name.</param>
internal sealed class HazardFinder(RoleFlow flow, Func<string, bool> isGiven)
{
    private static readonly StaticScope WithDefaults = StaticScope.Empty with { TrustsDefaults = true };

    private readonly Dictionary<string, Hazard?> known = [];
    private readonly List<Role> lenders = Lenders(flow);

    /// <summary>What is wrong with evaluating a name's value early; null if nothing is, or if it has no value yet.</summary>
    public Hazard? Of(string name)
    {
        if (known.TryGetValue(name, out var hazard) || EarlyValue(name) is not { } definition)
        {
            return hazard;
        }

        known[name] = new Hazard(HazardKind.Broken, $"leads back to '{name}'", "Break the loop.", definition.Location);
        return known[name] = StackGuard.Run(() => Of(definition.Value));
    }

    /// <summary>A hazard that no <c>default</c> filter can catch comes before one that it can.</summary>
    public Hazard? Of(YamlNode value)
    {
        if (!value.HasScalar(IsEvaluated))
        {
            return null;
        }

        var hazards = value.Scalars().FindAll(IsEvaluated).SelectMany(Find).ToList();
        return hazards.Find(hazard => !IsCaughtByDefault(hazard)) ?? hazards.FirstOrDefault();
    }

    private static bool IsEvaluated(YamlScalar scalar) => scalar.IsTemplate || scalar.Kind == ScalarKind.Vault;

    private static bool IsCaughtByDefault(Hazard hazard) =>
        hazard.Kind is not (HazardKind.Lookup or HazardKind.Vault or HazardKind.Broken or HazardKind.Null);

    private static bool IsPure(string? lookup) =>
        lookup?[(lookup.LastIndexOf('.') + 1)..]
            is "env"
                or "vars"
                or "varnames"
                or "items"
                or "list"
                or "dict"
                or "flattened"
                or "nested"
                or "together"
                or "sequence"
                or "subelements"
                or "indexed_items"
                or "config"
                or "inventory_hostnames";

    private static string Guarding(string text) => $"Guard it, as in '{text} | default(...)'.";

    // Dependencies are loaded with the role, and lend it their defaults and vars.
    private static List<Role> Lenders(RoleFlow flow)
    {
        var roles = new List<Role> { flow.Role };
        var seen = new HashSet<RoleFolder> { flow.Role.Folder };
        for (var index = 0; index < roles.Count; index++)
        {
            roles.AddRange(
                roles[index]
                    .Dependencies.Select(call => flow.Role.Project.Resolve(call.RoleName.Text))
                    .OfType<RoleFolder>()
                    .Where(seen.Add)
                    .Select(flow.Graph.RoleOf)
            );
        }

        return roles;
    }

    private VariableDefinition? EarlyValue(string name)
    {
        foreach (var role in lenders)
        {
            if ((role.Vars.Find(name) ?? role.Defaults.Find(name)) is { } definition)
            {
                return definition;
            }
        }

        return null;
    }

    private IEnumerable<Hazard> Find(YamlScalar scalar)
    {
        if (scalar.Kind == ScalarKind.Vault)
        {
            yield return new Hazard(
                HazardKind.Vault,
                "is encrypted, and needs the vault password",
                "Leave it out of the spec, or move the secret to the inventory.",
                scalar.Location
            );
            yield break;
        }

        var source = flow.Jinja.Template(scalar);
        var scan = source.Scan;
        foreach (var fault in scan.Faults)
        {
            yield return new Hazard(
                HazardKind.Broken,
                "does not parse",
                "Fix it, or tag it !unsafe.",
                source.Locate(fault.Start, fault.End)
            );
        }

        foreach (var lookup in scan.Lookups.FindAll(lookup => !IsPure(lookup.Name)))
        {
            yield return new Hazard(
                HazardKind.Lookup,
                $"runs the lookup '{lookup.Name ?? scan.Spelling(lookup.Call.Arguments[0].Value)}'",
                "Move the lookup to the task that needs it.",
                source.Locate(lookup.Call)
            );
        }

        foreach (var call in scan.Undefs)
        {
            yield return new Hazard(
                HazardKind.Undefined,
                "calls undef()",
                "Remove the default, and the input is required where it is always read.",
                source.Locate(call)
            );
        }

        foreach (var read in scan.Reads)
        {
            if (OfRead(read, source) is { } hazard)
            {
                yield return hazard;
            }
        }

        foreach (var read in scan.ComputedReads.FindAll(read => !read.Demand.MayBeUndefined))
        {
            yield return new Hazard(
                HazardKind.MayBeAbsent,
                "reads a variable by a computed name",
                "Give the lookup a default.",
                source.Locate(read.Name)
            );
        }

        foreach (var access in scan.Accesses)
        {
            if (OfAccess(access, source) is { } hazard)
            {
                yield return hazard;
            }
        }
    }

    private Hazard? OfRead(NameRead read, JinjaSource source)
    {
        var name = read.Name;
        Hazard Needs(HazardKind kind, string why) => new(kind, $"needs '{name}', {why}", Guarding(name), source.Locate(read.At));
        var definition = EarlyValue(name);
        var mayBeNull = definition?.Value.IsNull == true || name is "inventory_dir" or "inventory_file" or "ansible_config_file";
        var usage = read.IsProven ? Usage.None : read.Demand.Usage;
        if ((usage.Has(Use.NotNull) && mayBeNull) || (usage.Has(Use.NotEmpty) && definition?.Value.AsText == ""))
        {
            return Needs(HazardKind.Null, mayBeNull ? "which may be null" : "which is empty") with
            {
                Remedy = $"Guard it, as in '{name} | default(..., true)'.",
            };
        }

        var survivesAbsence = read.SurvivesAbsence && !usage.Has(Use.Inspected);
        if (definition is not null)
        {
            return isGiven(name) || Of(name) is not { } inner || (survivesAbsence && IsCaughtByDefault(inner))
                ? null
                : inner with
                {
                    Through = inner.Through ?? name,
                };
        }

        var isGathered = name != "ansible_facts" && IsGatheredByRole(name);
        return survivesAbsence || isGiven(name) || AnsibleNames.IsAlwaysDefined(name) ? null
            : AnsibleNames.IsLoopName(name) ? Needs(HazardKind.LoopItem, "which exists only inside a loop")
            : AnsibleNames.IsOwnedByAnsible(name, flow.Prefix)
                ? !KnownFacts.IsAlwaysThere(name) ? Needs(HazardKind.Fact, "which Ansible does not always define")
                    : isGathered ? Needs(HazardKind.Fact, "a fact that the role gathers itself")
                    : null
            : flow.Facts.Names.GetValueOrDefault(name) is { Assignments.Count: > 0 } or { BoundAt: not null }
                ? Needs(HazardKind.SetLater, "which a task sets later")
            : Needs(HazardKind.MayBeAbsent, "which may be undefined");
    }

    private bool IsGatheredByRole(string path) =>
        KnownFacts.Split(path) is [var fact, ..]
        && (Wildcards.MatchAny(flow.Facts.GatheredFacts, fact) || Wildcards.MatchAny(flow.Facts.GatheredFacts, "ansible_" + fact));

    private Hazard? OfAccess(AccessExpr access, JinjaSource source)
    {
        var (scan, root) = (source.Scan, access.Target);
        while (root is AccessExpr inner)
        {
            root = inner.Target;
        }

        var text = scan.Spelling(access);
        Hazard Needs(HazardKind kind, string why) => new(kind, $"needs '{text}', {why}", Guarding(text), source.Locate(access));
        if (root is NameExpr name && !scan.Reads.Any(read => ReferenceEquals(read.At, name)))
        {
            return null;
        }

        if (root is NameExpr own && EarlyValue(own.Name) is null && AnsibleNames.IsOwnedByAnsible(own.Name, flow.Prefix))
        {
            return Proofs.PathOf(access) is not { } path || !KnownFacts.IsAlwaysThere(path) ? Needs(HazardKind.Fact, "which may be missing")
                : own.Name == "ansible_facts" && IsGatheredByRole(path) ? Needs(HazardKind.Fact, "a fact that the role gathers itself")
                : null;
        }

        return AlwaysHasKey(access, scan) ? null : Needs(HazardKind.MissingKey, "which may be missing");
    }

    private bool AlwaysHasKey(AccessExpr access, JinjaScan scan)
    {
        if (access.Target is FilterExpr { Name: "split" } or CallExpr { Target: AccessExpr { KeyName: "split" or "rsplit" } })
        {
            return access.Key is LiteralExpr { Value.Text: "0" } or UnaryExpr { Operand: LiteralExpr { Value.Text: "1" } };
        }

        return access.Target is FilterExpr { Name: "splitext" or "urlsplit" }
            || (
                flow.Statics.Of(access.Target, scan, WithDefaults) is { } containers
                && flow.Statics.Of(access.Key, scan, WithDefaults) is { } keys
                && containers.All(container => keys.All(key => StaticValues.Pick(container, key) is not null))
            );
    }
}
