using AnsibleDoc.Analysis.Descriptions;
using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Analysis.Names;
using AnsibleDoc.Analysis.Safety;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Projects;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Inference;

/// <summary>Decides, for one entry point, which inputs it has, which are required, and which are safe to list.</summary>
internal sealed class EntryPointBuilder(
    RoleFlow flow,
    IReadOnlyDictionary<string, Variable> variables,
    DescriptionFinder descriptions,
    CallSafety callSafety
)
{
    private readonly Role role = flow.Role;

    public List<Diagnostic> Diagnostics { get; } = [];

    public EntryPoint Build(EntryRun run)
    {
        var inline = run.Calls.SelectMany(call => call.Parameters.Entries).ToList();
        var names = run.Summary.Reads.Select(read => read.Name).Concat(inline.Select(entry => entry.Name));
        var always =
            run.Name != "main" ? []
            : role.Settings.Get(Properties.IncludeVars) ? flow.Lazy.Names
            : role.Defaults.Definitions.Select(definition => definition.Name);
        var inputs = Known(names.Concat(always), VariableClass.Input).Select(variable => Judge(variable, run)).ToList();

        var required = inputs.Where(input => input.IsRequired).Select(input => input.Name).ToHashSet();
        var hazards = new HazardFinder(flow, required.Contains);
        var arguments = run
            .Calls.SelectMany(
                call => call.Vars.Entries.Concat(call.Parameters.Entries).Concat(call.Caller.IsTest ? [] : call.Caller.PlayVars.Entries),
                (call, entry) => new { call, entry }
            )
            .ToLookup(pair => pair.entry.Name);
        inputs = inputs.ConvertAll(input =>
            input with
            {
                IsNeeded = input.IsRequired,
                IsOnlyPassed = input.Variable is { Default: null, Reads.Count: 0 } && inline.Exists(entry => entry.Name == input.Name),
                IsPlumbing = !arguments.Contains(input.Name) && IsPlumbing(input.Variable),
                UnsafeToList =
                    (input.IsRequired ? null : hazards.Of(input.Name))
                    ?? arguments[input.Name]
                        .Select(pair => callSafety.Of(pair.call, pair.entry, run.Summary.Find(input.Name)?.IsCertain == true))
                        .FirstOrDefault(hazard => hazard is not null),
            }
        );

        var (summary, description) = descriptions.OfEntryPoint(run.Name, run.File);
        return new EntryPoint(run.Name, run.File, inputs, [.. Known(run.Summary.SetNames, VariableClass.Output)])
        {
            ShortDescription = summary,
            Description = description,
            Authors = descriptions.Authors,
            IsInferred = run.IsInferred,
            UnsafeVars = FindUnsafeVars(run, hazards),
            UnsafeToCreate = FindUnlistedParameter(run, inline, inputs),
        };
    }

    private Dictionary<string, Hazard> FindUnsafeVars(EntryRun run, HazardFinder hazards)
    {
        var listed = role.WrittenEntryPoints[run.Name]?["options"] as YamlMapping ?? YamlMapping.Empty;

        // Ansible defines the parents' names when another role makes the call, as it does for an entry point that only roles use.
        var isAlwaysNested = run.Calls.Count > 0 && run.Calls.All(call => call.Caller.Role is not null);
        return listed
            .Entries.Select(option => option.Name)
            .Where(name =>
                role.Vars.Find(name) is not null && hazards.Of(name) is { } hazard && !(isAlwaysNested && hazard.Kind == HazardKind.Fact)
            )
            .Distinct()
            .ToDictionary(name => name, name => hazards.Of(name)!);
    }

    private IEnumerable<Variable> Known(IEnumerable<string> names, VariableClass kind) =>
        names
            .Distinct()
            .Order(StringComparer.Ordinal)
            .Select(variables.GetValueOrDefault)
            .OfType<Variable>()
            .Where(variable => variable.Class == kind);

    private Input Judge(Variable variable, EntryRun run)
    {
        var read = run.Summary.Find(variable.Name);
        Input Is(bool isRequired, string reason, Location location) =>
            new(variable, isRequired, new Evidence(reason, location), descriptions.WithNote(variable, isRequired ? null : read));
        if ((role.Vars.Find(variable.Name) ?? variable.Default) is { } value && !IsPlaceholder(value))
        {
            return Is(false, "it has a value in the role", value.Location);
        }

        if (role.Annotations.Variables.GetValueOrDefault(variable.Name) is { Required: { } marked } notes && (read is not null || !marked))
        {
            return Is(marked, "an annotation says so", notes.Location);
        }

        if (read is null)
        {
            return Is(false, "this entry point does not read it", variable.Reason.Location);
        }

        if (role.Settings.Get(Properties.RequiredRule) == "NoDefault")
        {
            return Is(true, "it has no default, and AnsibleRequiredRule is NoDefault", read.Site.Location);
        }

        // A call that replaces the default through which the name is read has no need of the name.
        var bypass = read.Via is null
            ? null
            : run.Calls.FirstOrDefault(call =>
                (call.Vars[read.Via] ?? call.Parameters[read.Via]) is not null
                && (call.Vars[variable.Name] ?? call.Parameters[variable.Name]) is null
            );
        return read.IsCertain && bypass is not null ? Is(false, $"it is read through '{read.Via}', which a call overrides", bypass.Location)
            : read.IsCertain
                ? Is(
                    true,
                    read.IsAsserted
                        ? "it is asserted to be defined"
                        : $"it is read on every path{(read.Via is null ? "" : $", through '{read.Via}'")}",
                    read.Site.Location
                )
            : Is(
                false,
                read.SurvivesAbsence ? "every read allows for its absence"
                    : !read.IsEarly ? "a task may have set it by then"
                    : $"it is read only {read.Guard!.Reason}",
                read.Site.Location
            );
    }

    private bool IsPlumbing(Variable variable) =>
        variable is { Default: null, Definitions.Count: > 0, DescriptionSource: not DescriptionSource.Annotation }
        && flow.Facts.Names[variable.Name] is { IsSetByLoop: true } facts
        && !facts.Reads.Any(site => site.Source.File is not null || site.Read is { At: NameExpr, Demand.MayBeUndefined: true })
        && !role.Settings.Get(Properties.IncludeVars);

    /// <summary>A default that is nothing but <c>undef()</c> stands for having none.</summary>
    private bool IsPlaceholder(VariableDefinition definition) =>
        definition.Value is YamlScalar { IsTemplate: true } text
        && flow.Jinja.Template(text).Scan.Sole is CallExpr { Target: NameExpr { Name: "undef" } };

    // Any spec makes Ansible refuse the inline parameters that it does not list.
    private Evidence? FindUnlistedParameter(EntryRun run, List<YamlEntry> inline, List<Input> inputs)
    {
        var unsafeInputs = inputs
            .Where(input => input.UnsafeToList is not null)
            .ToDictionary(input => input.Name, input => input.UnsafeToList!);
        if (inline.FirstOrDefault(entry => unsafeInputs.ContainsKey(entry.Name)) is not { } parameter)
        {
            return null;
        }

        var hazard = unsafeInputs[parameter.Name];
        var reason =
            $"{parameter.Key.Location.RelativeTo(role.Project.Root)} passes '{parameter.Name}' inline, so a spec would have to list it, but its default {hazard.Cause}";
        if (run.IsInferred && role.WrittenEntryPoints[run.Name] is null && role.Settings.Get(Properties.GenerateSpecs))
        {
            Diagnostics.Add(
                Codes.EntryPointNotCreated.At(
                    hazard.Location,
                    $"The role '{role.Name}' gets no '{run.Name}' entry point: {reason}. {hazard.Remedy} Or pass it under 'vars:'."
                )
            );
        }

        return new Evidence(reason, parameter.Key.Location);
    }
}
