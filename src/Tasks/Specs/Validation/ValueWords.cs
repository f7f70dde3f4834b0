using AnsibleDoc.Ansible;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Validation;

/// <summary>Values and types in the words of a message.</summary>
internal static class ValueWords
{
    private const int LongestShown = 60;
    private const int MostListed = 12;

    /// <summary>A phrase such as "the string 'x'". A hidden or long value is named by its kind alone.</summary>
    public static string Describe(YamlNode value, bool isHidden = false)
    {
        if (value is not YamlScalar scalar)
        {
            return value is YamlSequence ? "a list" : "a mapping";
        }

        var kind = scalar.Kind switch
        {
            ScalarKind.Bool => "boolean",
            ScalarKind.Int or ScalarKind.Float => "number",
            ScalarKind.Timestamp => "date",
            ScalarKind.Vault => "vault",
            _ => "string",
        };
        return scalar.IsNull ? "null"
            : isHidden || scalar.Kind == ScalarKind.Vault || !IsShort(scalar.Text) ? $"a {kind}"
            : scalar.Text.Length == 0 ? "the empty string"
            : $"the {kind} {Quote(scalar)}";
    }

    public static string List(IReadOnlyList<YamlNode> values) =>
        string.Join(
            ", ",
            values.Take(MostListed).Select(value => value is YamlScalar scalar && IsShort(scalar.Text) ? Quote(scalar) : Describe(value))
        ) + (values.Count > MostListed ? $" and {values.Count - MostListed} more" : "");

    public static string Names(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"'{name}'"));

    /// <summary>What a type takes, to follow "Give".</summary>
    public static string Wanted(OptionType type) =>
        type switch
        {
            OptionType.Int => "a whole number",
            OptionType.Float => "a number",
            OptionType.Bool => "true or false",
            OptionType.List => "a list",
            OptionType.Dict => "a mapping",
            OptionType.Json or OptionType.JsonArg => "a string, a list or a mapping",
            OptionType.Bytes => "a size such as 512 or 10MB",
            OptionType.Bits => "a size such as 512 or 10Mb",
            _ => "a string",
        };

    private static bool IsShort(string text) => text.Length <= LongestShown && !text.Any(char.IsControl);

    private static string Quote(YamlScalar scalar) =>
        scalar.Kind == ScalarKind.String ? $"'{scalar.Text}'"
        : scalar.IsNull ? "null"
        : scalar.Text;
}
