using AnsibleDoc.Ansible;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Json;

namespace AnsibleDoc.Sync.Authoring;

/// <summary>What the words that a person types at the interview stand for.</summary>
internal static class Answers
{
    public static string[] Words(string answer) =>
        answer.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    /// <summary>An option's type as it is offered: <c>int</c>, or <c>list of str</c>.</summary>
    public static string TypeOf(YamlNode body) =>
        OptionBody.TypeOf(body) + (body["elements"]?.AsText is { } elements ? $" of {elements}" : "");

    /// <summary>The fields that such a type stands for; null if it is none.</summary>
    public static YamlMapping? Type(string answer) =>
        answer.Split(' ', StringSplitOptions.RemoveEmptyEntries) switch
        {
            [var type] when AnsibleTypes.IsKnown(type) => new YamlMapping([new("type", YamlScalar.Of(type))]),
            ["list", "of", var elements] when AnsibleTypes.IsKnown(elements) => new YamlMapping([
                new("type", YamlScalar.Of("list")),
                new("elements", YamlScalar.Of(elements)),
            ]),
            _ => null,
        };

    /// <summary>A value of a type: text as it is typed, anything else as YAML. Null if the type refuses it.</summary>
    public static YamlNode? Value(string answer, string type, string? elements = null)
    {
        if (type == "list" && !answer.StartsWith('['))
        {
            var items = Words(answer).Select(word => Value(word, elements ?? "str")).ToList();
            return items.Contains(null) ? null : new YamlSequence([.. items.OfType<YamlNode>()]);
        }

        var value = type is "str" or "path" ? YamlScalar.Of(answer) : YamlReader.Read(new SourceText("", $"---\n{answer}\n")).Root;
        return value is not null && JsonWriter.IsExact(value) && ValueCheck.Passes(SpecValues.Inert(value), type, elements)
            ? type is "bool" or "int" or "float" or "dict"
                ? AnsibleTypes.Convert(value, type).Value ?? value
                : value
            : null;
    }

    /// <summary>One of the values that an option takes, or that its items do if it is a list.</summary>
    public static YamlNode? Choice(string answer, YamlNode body) =>
        Value(answer, OptionBody.TypeOf(body) is var type and not "list" ? type : body["elements"]?.AsText ?? "str");
}
