using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary><c>type</c> and <c>elements</c>. Ansible notices a bad one only once the option is given a value.</summary>
internal static class OptionTypes
{
    public static void Check(CheckedOption option, Findings findings)
    {
        var isKnown = CheckName(option.Body[SpecKeys.Type], findings);
        var type = option.Option.ValueType;
        if (option.Body[SpecKeys.Elements] is not { } elements || !YamlValues.IsTruthy(elements))
        {
            if (type == OptionType.List && !option.Option.Options.IsWritten)
            {
                findings.Add(
                    Codes.ListWithoutElements,
                    option.Location,
                    $"The list '{option.Path}' does not say what it holds, so its items go unchecked. Add 'elements'."
                );
            }
        }
        else if (isKnown && type != OptionType.List)
        {
            var remedy =
                type == OptionType.Dict
                    ? "Remove it; a '# @values:' comment can describe the values of a dict."
                    : "Set 'type: list', or remove it.";
            findings.Add(
                Codes.MisplacedElements,
                option.Option.LocationOf(SpecKeys.Elements),
                $"'{option.Path}' is a '{type.ToName()}', and Ansible allows 'elements' only on a list. {remedy}"
            );
        }
        else
        {
            CheckName(elements, findings);
        }
    }

    /// <summary>Reports a bad name, and returns whether the type is one that can be reasoned about.</summary>
    private static bool CheckName(YamlNode? name, Findings findings)
    {
        if (name is null or { IsNull: true } || (name.AsText is { } known && OptionTypeNames.All.Contains(known)))
        {
            return true;
        }

        if (name is not YamlScalar { IsTemplate: true })
        {
            var hint = name.AsText is { } text && Meant(text.ToLowerInvariant()) is { } meant ? $" Did you mean '{meant}'?" : "";
            findings.Add(
                Codes.UnknownType,
                name.Location,
                $"The type is {ValueWords.Describe(name)}, which Ansible does not know.{hint} "
                    + $"Use one of: {string.Join(", ", OptionTypeNames.All)}."
            );
        }

        return false;
    }

    private static string? Meant(string name) =>
        name switch
        {
            "string" or "text" => "str",
            "integer" => "int",
            "number" or "double" => "float",
            "boolean" => "bool",
            "array" or "sequence" => "list",
            "dictionary" or "map" or "mapping" or "object" or "hash" or "complex" => "dict",
            "any" => "raw",
            _ => OptionTypeNames.All.Contains(name) ? name : Spelling.Nearest(name, OptionTypeNames.All, mostEdits: 1),
        };
}
