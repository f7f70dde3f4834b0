using System.Text;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Ansible;

/// <summary>Reads a string as a <c>dict</c>: JSON, a Python literal, or <c>k=v</c> pairs.</summary>
internal static class DictText
{
    public static Conversion Convert(string text) =>
        text.StartsWith('{') ? FromLiteral(new SourceText("", text))
        : text.Contains('=') ? FromPairs(text.Trim())
        : Conversion.Refused;

    private static Conversion FromLiteral(SourceText source)
    {
        var root = YamlReader.Read(source).Root;
        if (root is not null && JsonTreeBuilder.TryBuild(source) is { } json)
        {
            return new(json);
        }

        // Without tuples or escapes a Python literal is flow YAML, in which the only bare words are Python's constants.
        return source.Text.AsSpan().ContainsAny("(\\") || (root is YamlMapping && IsPython(root)) ? Conversion.Unknown : Conversion.Refused;
    }

    private static bool IsPython(YamlNode node) =>
        node switch
        {
            YamlMapping mapping => mapping.Entries.All(entry => IsPython(entry.Key) && IsPython(entry.Value)),
            YamlSequence sequence => sequence.Items.All(IsPython),
            YamlScalar { Form: ScalarForm.Plain } word => word.Text is "True" or "False" or "None" or "" or [.., '\'' or '"']
                || NumberText.ToFloat(word.Text).Value is not null
                || word.Kind == ScalarKind.Int,
            _ => true,
        };

    private static Conversion FromPairs(string text)
    {
        var entries = new List<YamlEntry>();
        foreach (var field in Fields(text).Where(field => field.Length > 0))
        {
            if (field.Split('=', 2) is not [var key, var value])
            {
                return Conversion.Refused;
            }

            entries.Add(new YamlEntry(AnsibleTypes.Literal(key), AnsibleTypes.Literal(value)));
        }

        return new(new YamlMapping(entries));
    }

    private static IEnumerable<string> Fields(string text)
    {
        var (field, quote, isEscaped) = (new StringBuilder(), '\0', false);
        foreach (var letter in text)
        {
            if (isEscaped || letter == '\\')
            {
                field.Append(letter, isEscaped ? 1 : 0);
                isEscaped = !isEscaped;
            }
            else if (quote == '\0' ? letter is '\'' or '"' : letter == quote)
            {
                quote = quote == '\0' ? letter : '\0';
            }
            else if (quote == '\0' && letter is ',' or ' ')
            {
                yield return field.ToString();
                field.Clear();
            }
            else
            {
                field.Append(letter);
            }
        }

        yield return field.ToString();
    }
}
