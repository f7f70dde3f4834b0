using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Analysis.Names;
using AnsibleDoc.Analysis.Runs;
using AnsibleDoc.Ansible;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Safety;

/// <summary>Decides whether a value can be evaluated before a role's first task, as Ansible does with every variable that a spec lists.</summary>
internal sealed class HazardFinder
{
    private readonly RoleFlow flow;
    private readonly EntryRun run;
    private readonly EntryUses uses;
    private readonly KnownValues values;
    private readonly EarlyNames names;
    private readonly OperationHazards operations;
    private readonly Dictionary<string, Outcome> known = [];

    public HazardFinder(RoleFlow flow, EntryRun run, EntryUses uses, KnownValues values)
    {
        (this.flow, this.run, this.uses, this.values) = (flow, run, uses, values);
        names = new EarlyNames(flow, run, uses, values);
        operations = new OperationHazards(flow, values, names);
    }

    /// <summary>What is wrong with evaluating any of a name's values early; null if nothing is, or if the role would fail in the same way later.</summary>
    public Hazard? Of(string name)
    {
        var outcome = OfName(name);
        var isAlwaysRead = uses.CutShort is null && run.Summary.Find(name) is { IsCertain: true, Doubt: null, Via: null };
        return isAlwaysRead && outcome is { MayWorkLater: false, Hazard.Kind: not HazardKind.Broken } ? null : outcome.Hazard;
    }

    /// <summary>What is wrong with a value that the spec itself holds.</summary>
    public Hazard? Of(YamlNode value) => OfValue(value, ValuePlace.Own).Hazard;

    /// <summary>What is wrong with a variable that Ansible reads by itself, for every task.</summary>
    public Hazard? OfSetting(string name) => OfName(name).Hazard;

    public Hazard? OfKeyword(YamlNode value, RoleUse use) => OfValue(value, ValuePlace.In(use)).Hazard;

    /// <summary>What is wrong with the conditions that a use puts on the role. Each guards those after it.</summary>
    public Hazard? OfConditions(RoleUse use)
    {
        var conditions = use.Conditions.Where(condition => condition.Kind == ScalarKind.String).ToList();
        var proven = conditions
            .Select(condition => JinjaScanner.Expression(condition.Text).Sole)
            .OfType<Expr>()
            .SelectMany(test => Proofs.PathsDefinedIf(test, holds: true));
        var place = ValuePlace.In(use) with { Proven = [.. proven.Where(path => !Proofs.IsShownByTruth(path))] };
        return conditions
            .Select(condition =>
                condition.IsTemplate ? flow.Jinja.Template(condition) : new JinjaSource(JinjaScanner.Expression(condition.Text), condition)
            )
            .Select(source => OfText(source, place).Hazard)
            .FirstOrDefault(hazard => hazard is not null);
    }

    private static bool IsEvaluated(YamlScalar scalar) => scalar.IsTemplate || scalar.Kind == ScalarKind.Vault;

    private static bool IsCaughtByDefault(Hazard hazard) =>
        hazard.Kind is not (HazardKind.Lookup or HazardKind.Vault or HazardKind.Broken or HazardKind.Null or HazardKind.Filter);

    private Outcome OfName(string name)
    {
        if (known.TryGetValue(name, out var outcome))
        {
            return outcome;
        }

        var own = values.Own(name);
        var given = values.InForce(name).Concat(values.MayBeLoaded(name)).Where(IsEvaluatedHere).ToList();
        if (given.Count == 0 && own?.Value.HasScalar(IsEvaluated) != true)
        {
            return known[name] = Outcome.Safe;
        }

        known[name] = new Outcome(
            new Hazard(HazardKind.Broken, $"leads back to '{name}'", "Break the loop.", own?.Location ?? given[0].Location)
        );
        return known[name] = StackGuard.Run(() =>
            given.Aggregate(own is null ? Outcome.Safe : OfValue(own.Value, ValuePlace.Own), (sum, value) => sum.And(OfGiven(value)))
        );
    }

    // A fact holds the result of its template. What a call passes to another entry point is not this one's concern.
    private bool IsEvaluatedHere(GivenValue value) =>
        value is { Origin: not ValueOrigin.SetFact, Value: { } node }
        && node.HasScalar(IsEvaluated)
        && (value.Call is not { } call || call.Kind != CallKind.Include || uses.All.Any(use => use.Has(call)));

    private Outcome OfGiven(GivenValue value)
    {
        var outcome = OfValue(value.Value!, ValuePlace.Of(value, uses.All));
        return outcome.Hazard is null ? outcome : outcome with { Hazard = outcome.Hazard with { GivenAt = value.Location } };
    }

    private Outcome OfValue(YamlNode value, ValuePlace place)
    {
        var outcome = value.Scalars().FindAll(IsEvaluated).Aggregate(Outcome.Safe, (sum, scalar) => sum.And(OfScalar(scalar, place)));

        // From ansible-core 2.19, the role evaluates only those parts of a list or a dictionary that it uses.
        return value is YamlScalar || outcome.Hazard is null ? outcome : outcome with { MayWorkLater = true };
    }

    private Outcome OfScalar(YamlScalar scalar, ValuePlace place) =>
        scalar.Kind == ScalarKind.Vault
            ? new Outcome(
                new Hazard(HazardKind.Vault, "is encrypted, and needs the vault password", "Leave it out of the spec.", scalar.Location),
                MayWorkLater: true
            )
            : OfText(flow.Jinja.Template(scalar), place);

    private Outcome OfText(JinjaSource source, ValuePlace place)
    {
        var scan = source.Scan;
        var outcome = new Outcome(null, MayWorkLater: scan.Lookups.Count > 0 || scan.ComputedReads.Count > 0);
        outcome = scan.Reads.Aggregate(outcome, (sum, read) => sum.And(OfRead(read, source, place)));
        return operations.In(source, place).Aggregate(outcome, (sum, hazard) => sum.And(new Outcome(hazard)));
    }

    private Outcome OfRead(NameRead read, JinjaSource source, ValuePlace place)
    {
        var name = read.Name;
        var isProven = read.IsProven || Proofs.Covers(place.Proven, name);
        var survivesAbsence = isProven || (read.SurvivesAbsence && !read.Demand.Usage.Has(Use.Inspected));
        var inner = AnsibleNames.IsAlwaysDefined(name) ? Outcome.Safe : OfName(name);
        var hazard =
            inner.Hazard is not { } found || (survivesAbsence && IsCaughtByDefault(found) && !HoldsParts(name))
                ? null
                : found with
                {
                    Through = found.Through ?? name,
                };
        var absence = survivesAbsence ? null : names.WhyAbsent(name, place, () => source.Locate(read.At));
        return new Outcome(hazard, inner.MayWorkLater || names.MayChange(name)).And(new Outcome(absence));
    }

    // On ansible-core 2.19 a list or a dictionary is defined even if a part of it is not, so a fallback does not catch that.
    private bool HoldsParts(string name) =>
        values.Own(name)?.Value is YamlMapping or YamlSequence
        || values.InForce(name).Exists(value => value.Value is YamlMapping or YamlSequence);

    /// <summary>What evaluating something early comes to.</summary>
    /// <param name="Hazard">The worst that may happen.</param>
    /// <param name="MayWorkLater">Whether the role's own read of it could go differently.</param>
    private sealed record Outcome(Hazard? Hazard, bool MayWorkLater = false)
    {
        public static readonly Outcome Safe = new(Hazard: null);

        /// <summary>A hazard that no <c>default</c> filter can catch comes before one that it can.</summary>
        public Outcome And(Outcome other)
        {
            var keepsOwn = other.Hazard is null || (Hazard is not null && (!IsCaughtByDefault(Hazard) || IsCaughtByDefault(other.Hazard)));
            return new Outcome(keepsOwn ? Hazard : other.Hazard, MayWorkLater || other.MayWorkLater);
        }
    }
}
