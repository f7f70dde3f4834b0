using AnsibleDoc.Ansible;
using AnsibleDoc.Specs;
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
    public static string TypeOf(SpecOption option) => option.TypeName + (option.ElementsName is { } elements ? $" of {elements}" : "");

    /// <summary>An option of such a type; null if it is none.</summary>
    public static SpecOption? Type(string answer) =>
        answer
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(word => word == "of" ? null : (OptionType?)OptionTypeNames.Parse(word))
            .ToList() switch
        {
            [{ } type and not OptionType.Unknown] => SpecOption.Of("", type),
            [OptionType.List, null, { } elements and not OptionType.Unknown] => SpecOption.Of("", OptionType.List, elements),
            _ => null,
        };

    /// <summary>A value of a type: text as it is typed, anything else as YAML. Null if the type refuses it.</summary>
    public static YamlNode? Value(string answer, OptionType type, OptionType? elements = null)
    {
        if (type == OptionType.List && !answer.StartsWith('['))
        {
            var items = Words(answer).Select(word => Value(word, elements ?? OptionType.Str)).ToList();
            return items.Contains(null) ? null : new YamlSequence([.. items.OfType<YamlNode>()]);
        }

        var value = type is OptionType.Str or OptionType.Path
            ? YamlScalar.Of(answer)
            : YamlReader.Read(new SourceText("", $"---\n{answer}\n")).Root;
        return value is not null && JsonWriter.IsExact(value) && ValueCheck.Passes(SpecValues.Inert(value), type, elements)
            ? type is OptionType.Bool or OptionType.Int or OptionType.Float or OptionType.Dict
                ? AnsibleTypes.Convert(value, type).Value ?? value
                : value
            : null;
    }

    /// <summary>One of the values that an option takes, or that its items do if it is a list.</summary>
    public static YamlNode? Choice(string answer, SpecOption option) =>
        Value(answer, option.ValueType == OptionType.List ? option.ElementType ?? OptionType.Str : option.ValueType);
}
