using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary>The value that a listed variable has when the caller gives none must pass the role's own spec.</summary>
internal static class RoleValues
{
    public static void Check(CheckedSpec subject, CheckedOption option, Findings findings)
    {
        var name = option.Option.Name;
        if (subject.OwnValue(option) is not { } value || !subject.MayRefuse(option, value))
        {
            return;
        }

        var isHidden = subject.Hides(option, value);
        foreach (var fault in findings.Versions.Narrow(ValueCheck.Faults(name, value, option.Option, isHidden)))
        {
            // An empty value for a required option, or a dictionary without its required key, is meant to fail until the caller gives one.
            var isPlaceholder =
                (option.Option.IsRequired && (value.IsNull || value.AsText == ""))
                || (value is YamlMapping && fault.Kind == ValueFaultKind.MissingKey);
            (isPlaceholder ? findings.AtMost(Severity.Warning) : findings).Add(
                fault.IsCertain ? Codes.RefusedDefault : Codes.VersionDependent,
                fault.Location,
                $"The role's own spec refuses this value: {fault.Message}"
            );
        }

        FreeKeyValues.Check(name, value, option.Option, isHidden, findings);
    }
}
