using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Inventories;

/// <summary>
/// Validation converts a copy of a value, and the role gets the original. So "false" passes for a boolean and is then true,
/// unless every place that reads it converts it again.
/// </summary>
internal static class UnconvertedValues
{
    public static void Check(CheckedInputs inputs, GivenValue given, YamlNode value, Findings findings)
    {
        if (Find(inputs, given.Name, value) is { } mishap && inputs.Reach.MayReach(given))
        {
            findings.Add(mishap);
        }
    }

    /// <summary>The same for what calls pass, and for the <c>vars</c> of their plays.</summary>
    public static void CheckCalls(CheckedInputs inputs, Findings findings)
    {
        foreach (var call in inputs.View.CallsInto(inputs.Role.Folder))
        {
            foreach (var name in VarsKeyword.Merge([call.Caller.PlayVars, call.Vars, call.Parameters]).Entries.Select(entry => entry.Name))
            {
                var value = Precedence.InCall(call, inputs.Role, name)!;
                if (inputs.OptionsOf(name).All(option => ValueCheck.Passes(value, option)) && Find(inputs, name, value) is { } mishap)
                {
                    (call.Caller.IsTest ? findings.AtMost(Severity.Message) : findings).Add(mishap);
                }
            }
        }
    }

    /// <summary>Null if the value has its option's type, or if the role does nothing with it that would tell.</summary>
    private static Diagnostic? Find(CheckedInputs inputs, string name, YamlNode value)
    {
        if (
            value is not YamlScalar { IsTemplate: false, AsText: [_, ..] } scalar
            || inputs.Analysis.Variables.GetValueOrDefault(name) is not { Class: VariableClass.Input } variable
            || variable.Usage.Has(Use.ShapeTested)
            || MishapOf(scalar, TypeOf(variable, inputs), variable) is not { } mishap
        )
        {
            return null;
        }

        var (found, place) = (
            ValueWords.Describe(scalar, inputs.Secrets.Hides(name, value)),
            mishap.Read.RelativeTo(inputs.Role.Project.Root)
        );
        return Codes.UnconvertedValue.At(
            value.Location,
            $"'{name}' is {found}, and Ansible gives it to the role '{inputs.RoleName}' unconverted: {place} {mishap.Effect}. {mishap.Remedy}",
            mishap.Read
        );
    }

    private static OptionType TypeOf(Variable variable, CheckedInputs inputs) =>
        inputs.OptionsOf(variable.Name).FirstOrDefault(option => option.ValueType != OptionType.Raw)?.ValueType
        ?? (variable.LikelyType.Basis == TypeBasis.Name ? OptionType.Raw : variable.LikelyType.Kind);

    private static Mishap? MishapOf(YamlScalar value, OptionType type, Variable variable) =>
        (type, value.Kind) switch
        {
            (OptionType.Bool, ScalarKind.String) when !variable.Usage.Has(Use.ComparedWithText) => AsSwitch(value, variable),
            (OptionType.List, _) when YamlValues.IsTruthy(value) && value.Text[0] != '[' => AsList(variable),
            (OptionType.Dict, ScalarKind.String) when value.Text[0] != '{' => FirstRead(variable, Use.Dict) is { } read
                ? new(read, "takes it for a mapping", "Write it as a mapping.")
                : null,
            (OptionType.Int or OptionType.Float, ScalarKind.String) when ValueCheck.Passes(value, type) => AsNumber(variable),
            _ => null,
        };

    private static Mishap? AsSwitch(YamlScalar value, Variable variable)
    {
        var isIni = value.Form == ScalarForm.Plain && PlainScalars.KindOf(value.Text) == ScalarKind.Bool;
        string Remedy(string word) =>
            isIni ? $"An INI inventory needs {word}, with a capital." : $"Write {word.ToLowerInvariant()}, without quotes.";
        return AnsibleTypes.TruthOf(value.Text.Trim().ToLowerInvariant()) switch
        {
            false when FirstRead(variable, Use.Condition) is { } read => new(
                read,
                "counts any string but the empty one as true",
                Remedy("False")
            ),
            true when variable.Reads.FirstOrDefault(read => read.IsWholeCondition) is { } read => new(
                read.Location,
                "makes it a condition, which ansible-core 2.19 and later refuse unless it is a boolean",
                Remedy("True")
            ),
            _ => null,
        };
    }

    // with_items and flatten take one item for a list of one.
    private static Mishap? AsList(Variable variable) =>
        variable.Usage.Has(Use.List | Use.Iterated) && !variable.Usage.Has(Use.Flattened | Use.Text) && variable.Reads.Count > 0
            ? new(
                FirstRead(variable, Use.List | Use.Iterated) ?? variable.Reads[0].Location,
                "needs a list, and fails or takes it letter by letter",
                "Write it as a list, in brackets."
            )
            : null;

    // The filter | int marks a read as a number too, but takes a string.
    private static Mishap? AsNumber(Variable variable) =>
        variable.Reads.FirstOrDefault(read => read.Usage.Has(Use.Int) && read.Usage.Has(Use.NotNull)) is { } read
            ? new(read.Location, "calculates with it or compares it with a number", "Write the number without quotes.")
            : null;

    private static Location? FirstRead(Variable variable, Use kinds) =>
        variable.Reads.FirstOrDefault(read => read.Usage.Has(kinds))?.Location;

    private sealed record Mishap(Location Read, string Effect, string Remedy);
}
