using System.Text;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Yaml.Json;

/// <summary>Writes a value as JSON. What JSON has no form for, such as a date or an infinity, becomes a string.</summary>
internal static class JsonWriter
{
    private static readonly YamlStyle Style = YamlStyle.Default with { IsJson = true };

    /// <summary>One member or item to a line, with no newline at the end.</summary>
    public static string Write(YamlNode value, int indent = 2) => Append(new StringBuilder(), value, 0, indent).ToString();

    /// <summary>The text of a whole file.</summary>
    public static string WriteFile(YamlNode value) => Write(value) + "\n";

    /// <summary>A string in quotes.</summary>
    public static string Quote(string text) => YamlWriter.Flow(YamlScalar.Of(text), Style);

    /// <summary>Whether JSON holds the value as it is: no dates, bytes, vaults or infinities, and only strings as keys.</summary>
    public static bool IsExact(YamlNode value) =>
        value switch
        {
            YamlSequence sequence => sequence.Items.All(IsExact),
            YamlMapping mapping => mapping.Entries.All(entry => entry.Key.Kind == ScalarKind.String && IsExact(entry.Value)),
            YamlScalar { Kind: ScalarKind.Float } number => double.IsFinite(number.FloatValue),
            _ => value is YamlScalar { Kind: ScalarKind.Null or ScalarKind.Bool or ScalarKind.Int or ScalarKind.String },
        };

    private static StringBuilder Append(StringBuilder json, YamlNode value, int column, int indent)
    {
        if (value is YamlScalar scalar)
        {
            return json.Append(scalar.Kind != ScalarKind.String && IsExact(scalar) ? YamlWriter.Flow(scalar) : Quote(scalar.Text));
        }

        var members = (value as YamlMapping)?.Entries;
        var count = members?.Count ?? value.AsList.Count;
        json.Append(members is null ? '[' : '{');
        for (var index = 0; index < count; index++)
        {
            json.Append(index == 0 ? "\n" : ",\n").Append(' ', column + indent);
            if (members is not null)
            {
                json.Append(Quote(members[index].Name)).Append(": ");
            }

            Append(json, members?[index].Value ?? value.AsList[index], column + indent, indent);
        }

        if (count > 0)
        {
            json.Append('\n').Append(' ', column);
        }

        return json.Append(members is null ? ']' : '}');
    }
}
