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
        if (!option.IsVariable || (subject.Role.Vars.Find(name) ?? subject.Role.Defaults.Find(name)) is not { } definition)
        {
            return;
        }

        // A required option with a placeholder for its default is meant to fail until the caller gives a value.
        var isPlaceholder = option.Option.IsRequired && (definition.Value.IsNull || definition.Value.AsText == "" || definition.Value is YamlMapping { Entries.Count: 0 });
        foreach (var fault in ValueCheck.Faults(name, definition.Value, option.Body, option.IsHidden))
        {
            (isPlaceholder ? findings.AtMost(Severity.Warning) : findings).Add(
                fault.IsCertain ? Codes.RefusedDefault : Codes.VersionDependent,
                fault.Location,
                $"The role's own spec refuses this value: {fault.Message}");
        }

        FreeKeyValues.Check(name, definition.Value, option.Option, option.IsHidden, findings);
    }
}
