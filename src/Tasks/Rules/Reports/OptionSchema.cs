using AnsibleDoc.Ansible;
using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Json;
using static AnsibleDoc.Yaml.Json.JsonValues;

namespace AnsibleDoc.Rules.Reports;

/// <summary>
/// One option as a JSON Schema. It takes the spellings that Ansible converts, since an editor reads YAML 1.2, where <c>yes</c> is a string.
/// </summary>
internal static class OptionSchema
{
    public const string Computed = "computed";

    private const string TrueWords = "[Yy](es|ES)?|[Oo][Nn]|[Tt](rue|RUE)?|1";
    private const string FalseWords = "[Nn][Oo]?|[Oo](ff|FF)|[Ff](alse|ALSE)?|0";

    public static YamlMapping Of(IReadOnlyList<string> description, IEnumerable<YamlNode> forms, YamlNode? byDefault) =>
        Object(
            ("description", description.Count == 0 ? null : Str(string.Join("\n\n", description.Select(PlainText)))),
            ("default", byDefault is not null && JsonWriter.IsExact(byDefault) ? byDefault : null),
            ("anyOf", Array(forms))
        );

    /// <summary>The schemas of which a value must match one.</summary>
    public static IEnumerable<YamlNode> Forms(SpecOption option)
    {
        var choices = option.Choices is { } list && JsonWriter.IsExact(list) && !list.HasScalar(choice => choice.IsTemplate) ? list : null;
        var takesNull = choices?.Items.Any(choice => choice.IsNull) ?? (!option.IsRequired && option.EffectiveDefault is null);
        var forms =
            option.ValueType == OptionType.List
                ?
                [
                    Object(
                        ("type", Str("array")),
                        ("items", Object(("anyOf", Array(Forms(option.ElementType ?? OptionType.Raw, option, choices)))))
                    ),
                    .. ListShorthand(option),
                    Reference(),
                ]
                : Forms(option.ValueType, option, choices);
        return takesNull ? forms.Append(Typed("null")) : forms;
    }

    private static IEnumerable<YamlNode> Forms(OptionType type, SpecOption option, YamlSequence? choices) =>
        [.. choices is null ? Forms(type, option) : Choices(type, choices), Reference()];

    private static IEnumerable<YamlNode> Forms(OptionType type, SpecOption option) =>
        type switch
        {
            OptionType.Int => [Typed("integer"), Matching(@"\s*[-+]?[0-9][0-9_:]*\s*")],
            OptionType.Float => [Typed("number"), Matching(@"\s*[-+]?([0-9][0-9_]*\.?[0-9_]*|\.[0-9]+)([eE][-+]?[0-9]+)?\s*")],
            OptionType.Bool =>
            [
                Typed("boolean"),
                Object(("enum", Array(YamlScalar.Of(0), YamlScalar.Of(1)))),
                Matching($"{TrueWords}|{FalseWords}"),
            ],
            OptionType.Bytes or OptionType.Bits =>
            [
                Object(("type", Str("number")), ("minimum", YamlScalar.Of(0))),
                Matching(@"[0-9]*\.?[0-9]+\s*[A-Za-z]*"),
            ],
            OptionType.List => [Typed("array"), Typed("string")],
            OptionType.Dict => [Mapping(option), Matching(@"\{[\s\S]*|[\s\S]*=[\s\S]*")],
            OptionType.Json or OptionType.JsonArg => [Typed("string"), Typed("array"), Typed("object")],
            _ => [Object()],
        };

    // Ansible splits a string at its commas, and makes a list of one from a number.
    private static IEnumerable<YamlNode> ListShorthand(SpecOption option) =>
        option.ElementType == OptionType.Dict ? [] : [Typed("string"), Typed("number")];

    private static IEnumerable<YamlNode> Choices(OptionType type, YamlSequence choices)
    {
        yield return Object(("enum", choices));

        // What Ansible converts to a choice: 8 for "8", true for "yes", "8" for 8.
        var others = choices
            .Items.OfType<YamlScalar>()
            .SelectMany(choice => (YamlScalar[])[Str(choice.Text), new(choice.Text, PlainScalars.KindOf(choice.Text) ?? ScalarKind.String)])
            .Where(other =>
                JsonWriter.IsExact(other)
                && !choices.Items.Any(choice => YamlValues.Equal(choice, other))
                && AnsibleTypes.Convert(other, type).Value is { } converted
                && ChoiceMatch.IsChoice(converted, choices, isItem: false)
            )
            .DistinctBy(YamlValues.Canonical)
            .ToList();
        if (others.Count > 0)
        {
            yield return Object(("enum", Array(others)));
        }
    }

    private static YamlMapping Mapping(SpecOption option)
    {
        if (!option.Options.IsMapping)
        {
            return Object(("type", Str("object")), ("additionalProperties", FreeKeys.Of(option) is { } values ? Inner(values) : null));
        }

        var properties = option.Options.SelectMany(inner =>
            inner.Aliases.Prepend(inner.Name).Select(name => new YamlEntry(name, Inner(inner)))
        );
        var required = option
            .Options.Where(inner => inner.IsRequired && inner.Aliases.Count == 0)
            .Select(inner => Str(inner.Name))
            .ToList();
        return Object(
            ("type", Str("object")),
            ("properties", new YamlMapping([.. properties])),
            ("required", required.Count == 0 ? null : Array(required)),
            ("additionalProperties", YamlScalar.Of(false))
        );
    }

    // Ansible never applies the default of a sub-option, so the schema offers none.
    private static YamlMapping Inner(SpecOption option) => Of(option.Description, Forms(option), null);

    private static YamlMapping Typed(string type) => Object(("type", Str(type)));

    private static YamlMapping Matching(string pattern) => Object(("type", Str("string")), ("pattern", Str($"^({pattern})$")));

    private static YamlMapping Reference() => Object(("$ref", Str($"#/$defs/{Computed}")));

    private static string PlainText(string paragraph) =>
        string.Concat(
                MarkupParser.Parse(paragraph).Select(part => part.Kind == MarkupKind.Error ? paragraph[part.Start..part.End] : part.Text)
            )
            .Trim();
}
