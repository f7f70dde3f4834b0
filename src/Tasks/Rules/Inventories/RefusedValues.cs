using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Inventories;

/// <summary>A value against its option in the spec, and where the spec is silent, against what the analysis knows.</summary>
internal sealed class RefusedValues(CheckedInputs inputs, Findings findings)
{
    /// <summary>True if there was anything to say.</summary>
    public bool Check(GivenValue given, YamlNode value)
    {
        var isRefused = false;
        foreach (var entryPoint in inputs.Spec.EntryPoints)
        {
            isRefused |= entryPoint.FindOption(given.Name) is { } option && CheckAgainstSpec(given, value, entryPoint, option);
        }

        return isRefused || CheckAgainstAnalysis(given, value);
    }

    private bool CheckAgainstSpec(GivenValue given, YamlNode value, SpecEntryPoint entryPoint, SpecOption option)
    {
        // Nearly every value passes, and then neither the secrets nor the plays need be looked at.
        if (ValueCheck.Passes(value, option) && (value is YamlScalar || !option.TakesSubOptions))
        {
            return false;
        }

        var (isHidden, ofFreeKeys) = (inputs.Secrets.Hides(given.Name, value), new Findings(inputs.Role));
        var faults = findings.Versions.Narrow(ValueCheck.Faults(given.Name, value, option, isHidden)).ToList();
        faults.RemoveAll(fault => MayBeMendedByMerging(given, value, fault));
        FreeKeyValues.Check(given.Name, value, option, isHidden, ofFreeKeys);
        if (faults.Count + ofFreeKeys.All.Count == 0 || !inputs.Reach.MayReach(given))
        {
            return false;
        }

        var routes = inputs.Reach.CertainRoutes(given).ToList();
        var certain = routes.Find(route => route.Last.EntryPoint == entryPoint.Name && IsValidated(route.Last));
        foreach (var fault in faults)
        {
            if (fault.IsCertain && certain is { Calls: [var call, ..] })
            {
                var place = call.Location.RelativeTo(inputs.Role.Project.Root);
                findings.Add(
                    Codes.RefusedValue,
                    fault.Location,
                    $"The role '{inputs.RoleName}' refuses this value when {place} runs it: {fault.Message}",
                    call.Location
                );
            }
            else
            {
                findings.Add(
                    Codes.DoubtfulValue,
                    fault.Location,
                    $"The role '{inputs.RoleName}' refuses this value, if it gets it: {fault.Message}"
                );
            }
        }

        foreach (var fault in ofFreeKeys.All)
        {
            findings.Add(
                routes.Count > 0 ? Codes.RefusedValue : Codes.DoubtfulValue,
                fault.Location,
                $"The spec of the role '{inputs.RoleName}' rules this value out: {fault.Message}"
            );
        }

        return true;
    }

    // Under hash_behaviour = merge, another value of the name may bring the keys that this one lacks.
    private bool MayBeMendedByMerging(GivenValue given, YamlNode value, ValueFault fault) =>
        inputs.View.Layout.Config.MergesDictionaries
        && fault.Kind is ValueFaultKind.MissingKey or ValueFaultKind.Condition
        && MergedParts(value).Any(part => part.Location == fault.Location)
        && (
            Precedence.InRole(inputs.Role, given.Name) is not null
            || inputs.View.ValuesOf(given.Name).Any(other => !other.IsSoft && other.Location != given.Location)
        );

    // A list is replaced whole, with the dictionaries in it.
    private static IEnumerable<YamlNode> MergedParts(YamlNode value) =>
        value is YamlMapping mapping ? mapping.Entries.SelectMany(entry => MergedParts(entry.Value)).Prepend(value) : [];

    private bool CheckAgainstAnalysis(GivenValue given, YamlNode value)
    {
        // A null or an empty string is how an inventory switches an input off.
        if (
            value.IsNull
            || value.AsText == ""
            || inputs.Analysis.Variables.GetValueOrDefault(given.Name) is not { Class: VariableClass.Input } variable
            || inputs.OptionsOf(given.Name).Any(listed => SpeaksForItself(listed, variable))
        )
        {
            return false;
        }

        var faults = FaultsByAnalysis(variable, value);
        if (faults.Count == 0 || !inputs.Reach.MayReach(given))
        {
            return false;
        }

        faults.ForEach(fault =>
            findings.Add(
                Codes.DoubtfulValue,
                fault.Location,
                $"No spec stops this value, but it does not suit the role '{inputs.RoleName}': {fault.ProblemWithoutSpec}"
            )
        );
        return true;
    }

    private List<ValueFault> FaultsByAnalysis(Variable variable, YamlNode value)
    {
        List<ValueFault> Against(SpecOption? option) =>
            option is null || ValueCheck.Passes(value, option)
                ? []
                :
                [
                    .. ValueCheck
                        .Faults(variable.Name, value, option, inputs.Secrets.Hides(variable.Name, value))
                        .Where(fault => fault.IsCertain),
                ];

        var known = Against(KnownOptions.Of(variable)).FindAll(fault => KnownOptions.IsLikelyBug(variable, value, fault));
        return known.Count > 0 || TypeReliedOn(variable, value) is not { } type ? known : Against(SpecOption.Of(variable.Name, type));
    }

    /// <summary>The type of an input's default, if the role uses it in a way that this value cannot serve. A number that is only printed may well be "2gb".</summary>
    private static OptionType? TypeReliedOn(Variable variable, YamlNode value)
    {
        bool AllReads(Use kinds) => variable.Reads.Count > 0 && variable.Reads.All(read => read.Usage.Has(kinds));
        return variable.Usage.Has(Use.ShapeTested | Use.HandedOn | Use.Serialized | Use.ComparedWithText)
            ? null
            : (variable.Default?.Value, value) switch
            {
                (YamlSequence list, YamlMapping { Entries.Count: > 0 }) when list.Items.Count > 0 || variable.Usage.Has(Use.List) =>
                    OptionType.List,
                (YamlMapping map, YamlSequence { Items.Count: > 0 }) when map.Entries.Count > 0 || variable.Usage.Has(Use.Dict) =>
                    OptionType.Dict,
                (YamlScalar { Kind: ScalarKind.Bool }, _) when AllReads(Use.Bool | Use.Condition) => OptionType.Bool,
                (YamlScalar { Kind: ScalarKind.Int }, _) when AllReads(Use.Int | Use.Float) => OptionType.Float,
                _ => null,
            };
    }

    // The build only ever loosens a type to raw, so any other type than the analysis found is the author's word.
    private static bool SpeaksForItself(SpecOption listed, Variable variable) =>
        listed.Choices is not null || (listed.ValueType != OptionType.Raw && listed.ValueType != variable.LikelyType.Kind);

    private static bool IsValidated(RoleCall call) =>
        call.Options["rolespec_validate"]?.AsText is not { } flag || AnsibleTypes.TruthOf(flag) == true;
}
