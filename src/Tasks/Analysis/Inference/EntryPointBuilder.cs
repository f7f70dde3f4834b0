using AnsibleDoc.Analysis.Descriptions;
using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Inference;

/// <summary>Decides, for one entry point, which inputs it has, which are safe to list, and whether it is safe to write at all.</summary>
internal sealed class EntryPointBuilder(
    RoleContext context,
    IReadOnlyDictionary<string, Variable> variables,
    DescriptionFinder descriptions
)
{
    private readonly RoleFlow flow = context.Flow;
    private readonly Role role = context.Flow.Role;
    private readonly bool isForced = context.Flow.Role.Settings.Get(Properties.ForceValidation);

    public List<Diagnostic> Diagnostics { get; } = [];

    public EntryPoint Build(EntryContext entry)
    {
        var run = entry.Run;
        var inline = run
            .Calls.SelectMany(call => call.Parameters.Entries)
            .DistinctBy(parameter => parameter.Name)
            .ToDictionary(parameter => parameter.Name);
        var always =
            run.Name != "main" ? []
            : role.Settings.Get(Properties.IncludeVars) ? flow.Lazy.Names
            : role.Defaults.Definitions.Select(definition => definition.Name);
        var needs = new Requiredness(context, entry);
        var inputs = Known(run.Summary.Reads.Select(read => read.Name).Concat(inline.Keys).Concat(always), VariableClass.Input)
            .Select(variable => InputOf(variable, needs.Of(variable), entry, inline.ContainsKey(variable.Name)))
            .ToList();

        var (summary, description) = descriptions.OfEntryPoint(run.Name, run.File);
        return new EntryPoint(run.Name, run.File, inputs, [.. Known(run.Summary.SetNames, VariableClass.Output)])
        {
            ShortDescription = summary,
            Description = description,
            Authors = descriptions.Authors,
            IsInferred = run.IsInferred,
            OtherSpellings = run.OtherSpellings,
            UnsafeVars = FindUnsafeVars(entry),
            ChangesRun = entry.ChangesRun,
            UnsafeToCreate = WhyWithheld(entry, inputs, inline),
        };
    }

    private IEnumerable<Variable> Known(IEnumerable<string> names, VariableClass kind) =>
        names
            .Distinct()
            .Order(StringComparer.Ordinal)
            .Select(variables.GetValueOrDefault)
            .OfType<Variable>()
            .Where(variable => variable.Class == kind);

    private Input InputOf(Variable variable, Need need, EntryContext entry, bool isInline)
    {
        var optionalRead = need.IsNeeded ? null : entry.Run.Summary.Find(variable.Name);
        var hazard = entry.Hazards.Of(variable.Name);
        var isDemanded = need.IsRequired && hazard is { Kind: HazardKind.Undefined, Through: null, GivenAt: null };
        return new Input(variable, need.IsRequired, need.Reason, descriptions.WithNote(variable, optionalRead))
        {
            IsNeeded = need.IsNeeded,
            IsOnlyPassed = isInline && variable is { Default: null, Reads.Count: 0 },
            IsPlumbing = IsPlumbing(variable),
            UnsafeToList = isDemanded || (isInline && isForced) ? null : hazard,
        };
    }

    private bool IsPlumbing(Variable variable) =>
        variable is { Default: null, Definitions.Count: > 0, DescriptionSource: not DescriptionSource.Annotation }
        && flow.Facts.Names[variable.Name] is { IsSetByLoop: true } facts
        && !facts.Reads.Any(site => site.Source.File is not null || site.Read is { At: NameExpr, Demand.MayBeUndefined: true })
        && !role.Settings.Get(Properties.IncludeVars)
        && !context
            .Values.InForce(variable.Name)
            .Exists(given =>
                given.Origin == ValueOrigin.RoleParameter || (!given.IsTest && (given.Call is not null || given.Role is null))
            );

    private Dictionary<string, Hazard> FindUnsafeVars(EntryContext entry)
    {
        // Ansible defines the parents' names when another role makes the call, as it does for an entry point that only roles use.
        var isAlwaysNested = entry.Run.Calls.Count > 0 && entry.Run.Calls.All(call => call.Caller.Role is not null);
        return (role.WrittenSpec.Find(entry.Run.Name)?.Options.Names ?? [])
            .Where(name =>
                role.Vars.Find(name) is not null
                && entry.Hazards.Of(name) is { } hazard
                && !(isAlwaysNested && hazard.Kind == HazardKind.Fact)
            )
            .Distinct()
            .ToDictionary(name => name, name => entry.Hazards.Of(name)!);
    }

    private Evidence? WhyWithheld(EntryContext entry, List<Input> inputs, Dictionary<string, YamlEntry> inline)
    {
        var run = entry.Run;
        if (run.File is null && role.WrittenSpec.Find(run.Name) is null)
        {
            return isForced ? null : new Evidence("the role has no tasks/main.yml", Location.None);
        }

        if (isForced || (entry.ChangesRun ?? UnsafeParameter(inputs, inline)) is not { } hazard)
        {
            return null;
        }

        if (run.IsInferred && role.WrittenSpec.Find(run.Name) is null && role.Settings.Get(Properties.GenerateSpecs))
        {
            var message =
                $"The role '{role.Name}' gets no '{run.Name}' entry point, since {hazard.Cause}. {hazard.Remedy} To write it anyway, set {Properties.ForceValidation.Name} on the role.";
            Diagnostics.Add(Codes.EntryPointNotCreated.At(role.Document(run.File!)!.Source.Locate(0, 0), message, hazard.Location));
        }

        return new Evidence(hazard.Cause, hazard.Location);
    }

    // Any spec makes Ansible refuse the inline parameters that it does not list.
    private static RunHazard? UnsafeParameter(List<Input> inputs, Dictionary<string, YamlEntry> inline) =>
        inputs.Find(input => input.UnsafeToList is not null && inline.ContainsKey(input.Name)) is { UnsafeToList: { } hazard } unlistable
            ? new RunHazard(
                $"a call passes '{unlistable.Name}' inline, so a spec would have to list it, but {(hazard.GivenAt is null ? "its default" : "a value of it")} {hazard.Cause}",
                $"{hazard.Remedy} Or pass it under 'vars:'.",
                inline[unlistable.Name].Key.Location
            )
            : null;
}
