using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary>An option's <c>default</c>, which Ansible checks when the variable is undefined, and never gives to the role.</summary>
internal static class SpecDefaults
{
    public static void Check(CheckedSpec subject, CheckedOption option, Findings findings)
    {
        var isDefined = subject.OwnValue(option) is not null || subject.HasUnseenValues;
        CheckValue(subject, option, findings, isDefined);
        if (
            option.IsVariable
            && !isDefined
            && !option.Option.IsRequired
            && option.Option.EffectiveDefault is { } value
            && AnsibleNames.IsIdentifier(option.Path)
            && subject.CanBeCalled(option.EntryPoint)
            && !StandsForFallback(subject.FindVariable(option.Path), value)
            && !subject.IsKnownToCalledRoles(option.Path)
        )
        {
            findings.Add(
                Codes.SpecOnlyDefault,
                option.Option.LocationOf(SpecKeys.Default),
                $"Ansible never applies a spec's default, so '{option.Path}' stays undefined. "
                    + "Add it to the role's defaults, or remove it here."
            );
        }
    }

    /// <summary>
    /// The default against its own option. <paramref name="isDefined"/> says that the role gives the variable a value too.
    /// </summary>
    private static void CheckValue(CheckedSpec subject, CheckedOption option, Findings findings, bool isDefined)
    {
        if (option.Option.EffectiveDefault is not { } value)
        {
            return;
        }

        if (option.Option.IsRequired)
        {
            findings.Add(
                Codes.RequiredWithDefault,
                option.Option.LocationOf(SpecKeys.Required),
                $"'{option.Path}' is required and has a default, so Ansible always fails, even when it is given. Remove one of the two."
            );
        }

        // Jinja under !unsafe only shows the reader what the role's own default is. While that exists, Ansible never looks at this one.
        if (isDefined && value.HasScalar(scalar => scalar.IsUnsafe && YamlScalar.HasJinjaOpener(scalar.Text)))
        {
            return;
        }

        if (!subject.MayRefuse(option, value))
        {
            return;
        }

        var isHidden = subject.Hides(option, value);
        foreach (var fault in findings.Versions.Narrow(ValueCheck.Faults(option.Path, value, option.Option, isHidden)))
        {
            findings.Add(
                fault.IsCertain ? Codes.BadSpecDefault : Codes.VersionDependent,
                fault.Location,
                $"The spec's default does not pass its option: {fault.Message}"
            );
        }

        FreeKeyValues.Check(option.Path, value, option.Option, isHidden, findings);
    }

    /// <summary>Whether the role gets the value in another way, so that the spec only documents it.</summary>
    private static bool StandsForFallback(Variable? variable, YamlNode value) =>
        variable switch
        {
            null => false,
            { Class: VariableClass.OtherRole or VariableClass.Ansible } or { Definitions.Count: > 0 } or { Assignments.Count: > 0 } => true,

            // If the role tests whether the name is defined, an empty default in the spec only means "not given".
            _ when !YamlValues.IsTruthy(value) => variable.Reads.Any(IsGuarded),
            _ => variable.Reads.All(IsGuarded) && variable.Reads.Any(read => FallsBackTo(read, value)),
        };

    private static bool IsGuarded(VariableRead read) => read.TestsDefined || read.Fallback is not null;

    private static bool FallsBackTo(VariableRead read, YamlNode value) =>
        read.Fallback is not null && (read.FallbackValue is null || PythonValues.Text(read.FallbackValue) == PythonValues.Text(value));
}
