using System.Globalization;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Ansible;

/// <summary>
/// What Ansible makes of a value. <paramref name="Value"/> is null when the result is not known, or when every version refuses.
/// </summary>
internal sealed record Conversion(YamlNode? Value, AnsibleVersions RefusedBy = AnsibleVersions.None)
{
    public static readonly Conversion Unknown = new(Value: null);
    public static readonly Conversion Refused = new(null, AnsibleVersions.All);
}

/// <summary>Ansible's conversions for the twelve types of an argument spec.</summary>
internal static class AnsibleTypes
{
    /// <summary>
    /// Converts a value, as Ansible does for an option or for an item of a list. A template is never guessed at,
    /// and an unknown type is left to the check of the spec.
    /// </summary>
    public static Conversion Convert(YamlNode value, OptionType type) =>
        (type, value) switch
        {
            (OptionType.Raw, _) => value is YamlScalar { IsTemplate: true } or YamlScalar { Kind: ScalarKind.Vault }
                ? Conversion.Unknown
                : new(value),
            (OptionType.Unknown, _) => Conversion.Unknown,
            (_, YamlScalar { IsTemplate: true } template) => FromTemplate(template.Text, type),
            (OptionType.Str or OptionType.Path, YamlScalar { Kind: ScalarKind.Vault }) => Conversion.Unknown,
            (_, YamlScalar { Kind: ScalarKind.Vault }) => new(null, AnsibleVersions.Before219),
            (_, YamlScalar { Kind: ScalarKind.Binary }) => Conversion.Unknown,
            (OptionType.Str or OptionType.Path, { IsNull: true }) => new(null, AnsibleVersions.Core215To218),
            (OptionType.Path, YamlScalar path) when path.Text.StartsWith('~') || path.Text.Contains('$') => Conversion.Unknown,
            (OptionType.Str or OptionType.Path, YamlScalar { Kind: ScalarKind.String }) => new(value),
            (OptionType.Str or OptionType.Path, _) => new(YamlScalar.Of(PythonValues.Text(value))),
            (OptionType.List, YamlSequence) or (OptionType.Dict, YamlMapping) => new(value),
            (OptionType.Json or OptionType.JsonArg, YamlSequence or YamlMapping) => Conversion.Unknown,
            (_, YamlScalar { Kind: ScalarKind.String } text) => FromString(text.Text, type),
            (_, YamlScalar { Kind: ScalarKind.Bool or ScalarKind.Int or ScalarKind.Float } number) => FromNumber(number, type),
            (OptionType.Bytes or OptionType.Bits, YamlScalar { Kind: ScalarKind.Timestamp } date) => NumberText.ToSize(
                date.Text,
                isBits: type == OptionType.Bits
            ),
            _ => Conversion.Refused,
        };

    /// <summary>The truth that Ansible reads in a word such as <c>yes</c>; null for any other text.</summary>
    public static bool? TruthOf(string word) =>
        word switch
        {
            "y" or "yes" or "on" or "1" or "true" or "t" => true,
            "n" or "no" or "off" or "0" or "false" or "f" => false,
            _ => null,
        };

    // Before 2.19 these two templates give a marker string and an empty string, where later versions give no value and null.
    private static Conversion FromTemplate(string text, OptionType type) =>
        text.Length < 16
        && text.Replace(" ", "", StringComparison.Ordinal) is "{{omit}}" or "{{none}}" or "{{None}}"
        && type is OptionType.Int or OptionType.Float or OptionType.Bool or OptionType.Dict or OptionType.Bytes or OptionType.Bits
            ? new(null, AnsibleVersions.Before219)
            : Conversion.Unknown;

    private static Conversion FromString(string text, OptionType type) =>
        type switch
        {
            OptionType.Int => NumberText.ToInt(text),
            OptionType.Float => NumberText.ToFloat(text),
            OptionType.Bool => TruthOf(text.Trim().ToLowerInvariant()) is { } truth ? new(YamlScalar.Of(truth)) : Conversion.Refused,
            OptionType.List => new(new YamlSequence([.. text.Split(',').Select(Literal)])),
            OptionType.Dict => DictText.Convert(text),
            OptionType.Json or OptionType.JsonArg => new(Literal(text.Trim())),
            _ => NumberText.ToSize(text, isBits: type == OptionType.Bits),
        };

    private static Conversion FromNumber(YamlScalar value, OptionType type)
    {
        var number = PythonValues.NumberOf(value);
        return type switch
        {
            OptionType.Int when value.Kind != ScalarKind.Float => new(value),
            OptionType.Int when double.IsInteger(number) => new(value, AnsibleVersions.Before218),
            OptionType.Float => new(value),
            OptionType.Bool when number is 0 or 1 => new(YamlScalar.Of(number == 1)),
            OptionType.List => new(new YamlSequence([YamlScalar.Of(PythonValues.Text(value))])),
            OptionType.Bytes or OptionType.Bits => NumberText.ToSize(PythonValues.Text(value), isBits: type == OptionType.Bits),
            _ => Conversion.Refused,
        };
    }

    /// <summary>A string that came out of a conversion, which Ansible does not template again.</summary>
    internal static YamlScalar Literal(string text) => new(text, ScalarKind.String) { IsUnsafe = true };

    internal static YamlScalar Number(double value) =>
        new(
            double.IsNaN(value) ? ".nan"
                : double.IsInfinity(value) ? (value < 0 ? "-.inf" : ".inf")
                : value.ToString("R", CultureInfo.InvariantCulture),
            ScalarKind.Float
        );
}
