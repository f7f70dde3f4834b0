using System.Globalization;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Ansible;

/// <summary>Values as Python prints and compares them, which decides whether one is among the choices.</summary>
internal static class PythonValues
{
    /// <summary>Python's <c>==</c>, under which true, 1 and 1.0 are equal.</summary>
    public static bool Equal(YamlNode left, YamlNode right) =>
        (left, right) switch
        {
            (YamlScalar { Kind: ScalarKind.String } one, YamlScalar { Kind: ScalarKind.String } other) => one.Text == other.Text,
            (YamlScalar one, YamlScalar other) when IsNumber(one) && IsNumber(other) => NumberOf(one) == NumberOf(other),
            _ => YamlValues.Equal(left, right),
        };

    /// <summary>
    /// Python's <c>str()</c>. It is exact for all but timestamps with a time, and strings with quotes inside a collection.
    /// </summary>
    public static string Text(YamlNode value) =>
        value switch
        {
            YamlSequence sequence => $"[{string.Join(", ", sequence.Items.Select(Inner))}]",
            YamlMapping mapping => $"{{{string.Join(", ", mapping.Entries.Select(entry => $"{Inner(entry.Key)}: {Inner(entry.Value)}"))}}}",
            YamlScalar { Kind: ScalarKind.Null } => "None",
            YamlScalar { Kind: ScalarKind.Bool } flag => flag.BoolValue ? "True" : "False",
            YamlScalar { Kind: ScalarKind.Int } number => number.IntValue.ToString(CultureInfo.InvariantCulture),
            YamlScalar { Kind: ScalarKind.Float } number => FloatText(number.FloatValue),
            _ => ((YamlScalar)value).Text,
        };

    public static bool IsNumber(YamlScalar value) => value.Kind is ScalarKind.Bool or ScalarKind.Int or ScalarKind.Float;

    public static double NumberOf(YamlScalar value) => value.Kind == ScalarKind.Bool ? (value.BoolValue ? 1 : 0) : value.FloatValue;

    private static string Inner(YamlNode value) => value is YamlScalar { Kind: ScalarKind.String } text ? $"'{text.Text}'" : Text(value);

    private static string FloatText(double value) =>
        double.IsNaN(value) ? "nan"
        : double.IsInfinity(value) ? (value < 0 ? "-inf" : "inf")
        : double.IsInteger(value) && Math.Abs(value) < 1e16 ? value.ToString("F1", CultureInfo.InvariantCulture)
        : value.ToString("R", CultureInfo.InvariantCulture).ToLowerInvariant();
}
