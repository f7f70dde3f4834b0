using AnsibleDoc.Analysis;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules;

/// <summary>The value that a listed variable has when the caller gives none must pass the role's own spec.</summary>
internal static class RoleValues
{
    public static void Check(CheckedRole subject, CheckedOption option, Findings findings)
    {
        var name = option.Option.Name;
        if (subject.OwnValue(option) is not { } value)
        {
            return;
        }

        // A required option with a placeholder for its default is meant to fail until the caller gives a value.
        var isPlaceholder = option.Option.IsRequired && (value.IsNull || value.AsText == "" || value is YamlMapping { Entries.Count: 0 });
        foreach (var fault in ValueCheck.Faults(name, value, option.Body, option.IsHidden))
        {
            (isPlaceholder ? findings.AtMost(Severity.Warning) : findings).Add(
                fault.IsCertain ? Codes.RefusedDefault : Codes.VersionDependent,
                fault.Location,
                $"The role's own spec refuses this value: {fault.Message}");
        }

        FreeKeyValues.Check(name, value, option.Option, option.IsHidden, findings);
    }
}
