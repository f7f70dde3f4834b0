using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary><c>type</c> and <c>elements</c>. Ansible notices a bad one only once the option is given a value.</summary>
internal static class OptionTypes
{
    public static void Check(CheckedOption option, Findings findings)
    {
        var isKnown = CheckName(option.Body["type"], findings);
        var type = option.Option.Type;
        if (option.Body["elements"] is not { } elements || !YamlValues.IsTruthy(elements))
        {
            if (type == "list" && option.Body["options"] is null)
            {
                findings.Add(
                    Codes.ListWithoutElements,
                    option.Location,
                    $"The list '{option.Path}' does not say what it holds, so its items go unchecked. Add 'elements'."
                );
            }
        }
        else if (isKnown && type != "list")
        {
            var remedy =
                type == "dict" ? "Remove it; a '# @values:' comment can describe the values of a dict." : "Set 'type: list', or remove it.";
            findings.Add(
                Codes.MisplacedElements,
                option.KeyLocation("elements"),
                $"'{option.Path}' is a '{type}', and Ansible allows 'elements' only on a list. {remedy}"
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
        if (name is null or { IsNull: true } || (name.AsText is { } known && AnsibleTypes.IsKnown(known)))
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
                    + $"Use one of: {string.Join(", ", AnsibleTypes.Names)}."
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
            _ => AnsibleTypes.IsKnown(name) ? name : Spelling.Nearest(name, AnsibleTypes.Names, mostEdits: 1),
        };
}
