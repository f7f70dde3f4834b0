using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Checking;

/// <summary>What the analysis knows of an input, as an option. A spec leaves out what would change a run; the checks still use it.</summary>
internal static class KnownOptions
{
    /// <summary>Null if nothing but the name speaks of its type, and no choices are enforced.</summary>
    public static SpecOption? Of(Variable variable)
    {
        var type = variable.LikelyType;
        var hasType = type.Basis is not (TypeBasis.None or TypeBasis.Name);
        if (!hasType && variable.EnforcedChoices.Count == 0)
        {
            return null;
        }

        var typed = hasType ? SpecOption.Of(variable.Name, type.Kind, type.ItemKind) : SpecOption.Of(variable.Name, OptionType.Raw);
        return variable.EnforcedChoices.Count == 0
            ? typed
            : SpecOption.Of(
                variable.Name,
                new YamlMapping([.. ((YamlMapping)typed.Body).Entries, new(SpecKeys.Choices, new YamlSequence(variable.EnforcedChoices))])
            );
    }

    /// <summary>
    /// Whether a value that the option refuses is likely to break the role. A default alone shows one form that works, and seldom rules out the others.
    /// </summary>
    public static bool IsLikelyBug(Variable variable, YamlNode value, ValueFault fault) =>
        fault.Kind == ValueFaultKind.Choice
        || variable.LikelyType.Basis is TypeBasis.Annotation or TypeBasis.Use
        || (variable.LikelyType.Kind, value)
            is
                (OptionType.List, YamlMapping { Entries.Count: > 0 })
                or
                (OptionType.Dict, YamlSequence { Items.Count: > 0 });
}
