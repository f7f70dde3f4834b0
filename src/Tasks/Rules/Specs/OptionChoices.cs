using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary>
/// Ansible converts a value and then looks for it among the choices, which it does not convert. So a choice of another type never matches.
/// </summary>
internal static class OptionChoices
{
    public static void Check(CheckedOption option, Findings findings)
    {
        switch (option.Body[SpecKeys.Choices])
        {
            case null or { IsNull: true } or YamlScalar { IsTemplate: true }:
                break;
            case YamlSequence { Items.Count: 0 }:
                findings.Add(
                    Codes.BadChoices,
                    option.Option.LocationOf(SpecKeys.Choices),
                    $"'{option.Path}' has no choices, so Ansible refuses every value. List some, or remove the key."
                );
                break;
            case YamlSequence choices:
                CheckEach(option, choices, findings);
                break;
            case var other:
                findings.Add(
                    Codes.BadChoices,
                    option.Option.LocationOf(SpecKeys.Choices),
                    $"The choices of '{option.Path}' are {ValueWords.Describe(other, isHidden: true)}, on which Ansible always fails. "
                        + "Write a list, and explain them in the description."
                );
                break;
        }
    }

    private static void CheckEach(CheckedOption option, YamlSequence choices, Findings findings)
    {
        var isList = option.Option.ValueType == OptionType.List;
        var type = isList ? option.Option.ElementType ?? OptionType.Raw : option.Option.ValueType;
        if (type == OptionType.Unknown)
        {
            return;
        }

        var refused = choices.Items.Where(choice => !choice.IsNull && !CanMatch(choice, type, choices, isList)).ToList();
        if (refused is [var first, ..])
        {
            var remedy = type is OptionType.Str or OptionType.Path
                ? "Put it in quotes, or set the type."
                : "Write it as that type, or use 'raw'.";
            findings.Add(
                Codes.BadChoices,
                first.Location,
                $"Ansible converts {(isList ? "each item of " : "")}'{option.Path}' to '{type.ToName()}' first, "
                    + $"so it refuses the choice {ValueWords.List([first])}"
                    + $"{(refused.Count > 1 ? $" and {refused.Count - 1} more" : "")}. {remedy}"
            );
        }
        else if (
            type == OptionType.Str
            && choices.Items.FirstOrDefault(choice => choice is YamlScalar { Kind: ScalarKind.Bool }) is { AsText: { } word } flag
        )
        {
            findings.Add(
                Codes.BooleanChoices,
                flag.Location,
                $"YAML reads the choice {word} as a boolean, so '{option.Path}' refuses the string '{word}'. "
                    + "Put the choices in quotes, or use 'type: bool'."
            );
        }
    }

    private static bool CanMatch(YamlNode choice, OptionType type, YamlSequence choices, bool isList) =>
        AnsibleTypes.Convert(choice, type) is var conversion
        && conversion.RefusedBy != AnsibleVersions.All
        && (
            conversion.Value is null
            || PythonValues.Equal(conversion.Value, choice)
            || ChoiceMatch.IsChoice(conversion.Value, choices, isList)
        );
}
