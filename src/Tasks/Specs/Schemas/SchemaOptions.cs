using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Schemas;

/// <summary>Restates the properties of a JSON Schema in Ansible's option format, so that one page model shows both.</summary>
internal sealed class SchemaOptions(SchemaGraph graph)
{
    private static readonly (string Keyword, string Label)[] Constraints =
    [
        ("format", "Format"),
        ("pattern", "Pattern"),
        ("minimum", "Minimum"),
        ("exclusiveMinimum", "Greater than"),
        ("maximum", "Maximum"),
        ("exclusiveMaximum", "Less than"),
        ("multipleOf", "Multiple of"),
        ("minLength", "Minimum length"),
        ("maxLength", "Maximum length"),
        ("minItems", "Minimum items"),
        ("maxItems", "Maximum items"),
    ];

    private readonly HashSet<YamlNode> open = [];
    private int budget = Limits.SchemaParts;

    /// <summary>Whether the options were cut short, because references multiplied them past the limit.</summary>
    public bool IsPastLimit => budget < 0;

    public YamlMapping OfRoot() => OptionsOf(Parts(graph.Root));

    /// <summary>The root's types, by Ansible's names; empty if it gives none.</summary>
    public string RootType() => TypeOf(Parts(graph.Root));

    private static YamlNode? First(List<YamlNode> parts, string keyword) =>
        parts.Select(part => part[keyword]).FirstOrDefault(value => value is not null);

    private static IEnumerable<YamlEntry> Entries(List<YamlNode> parts, string keyword) =>
        parts.SelectMany(part => (part[keyword] as YamlMapping)?.Entries ?? []);

    private static string AnsibleType(YamlNode type) =>
        type.AsText switch
        {
            "string" => "str",
            "integer" => "int",
            "number" => "float",
            "boolean" => "bool",
            "object" => "dict",
            "array" => "list",
            _ => "null",
        };

    private static YamlSequence DescriptionOf(List<YamlNode> parts, bool isPattern)
    {
        var limits = string.Join(
            ' ',
            from constraint in Constraints
            let value = First(parts, constraint.Keyword)?.AsText
            where value is not null
            select $"{constraint.Label}: V({value.Replace("\\", "\\\\", StringComparison.Ordinal).Replace(")", "\\)", StringComparison.Ordinal)})."
        );
        string?[] paragraphs =
        [
            (First(parts, "description") ?? First(parts, "title"))?.AsText,
            isPattern ? "Stands for each key that matches this pattern." : null,
            First(parts, "deprecated") is YamlScalar { BoolValue: true } ? "B(Deprecated.)" : null,
            limits,
        ];
        return new YamlSequence([.. paragraphs.Where(text => !string.IsNullOrEmpty(text)).Select(text => YamlScalar.Of(text!))]);
    }

    /// <summary>A schema and all that it must match besides, nearest first, so that a description beside a reference wins.</summary>
    private List<YamlNode> Parts(YamlNode schema) =>
        [
            schema,
            .. SchemaKeywords
                .References.Select(keyword => graph.TargetOf(schema[keyword]))
                .OfType<YamlNode>()
                .Concat(SchemaKeywords.Listed(schema, "allOf"))
                .SelectMany(Parts),
        ];

    private List<YamlNode> Alternatives(List<YamlNode> parts) =>
        [.. parts.SelectMany(part => SchemaKeywords.Listed(part, "anyOf", "oneOf")).SelectMany(Parts)];

    private string TypeOf(List<YamlNode> parts)
    {
        var types = First(parts, "type")?.AsList ?? [.. Alternatives(parts).SelectMany(part => part["type"]?.AsList ?? [])];
        return types.Count > 0 ? string.Join('/', types.Select(AnsibleType).Distinct())
            : (First(parts, "properties") ?? First(parts, "patternProperties")) is not null ? "dict"
            : First(parts, "items") is not null ? "list"
            : "";
    }

    private YamlMapping OptionsOf(List<YamlNode> parts)
    {
        // A recursive schema is shown once, and not again inside itself.
        var owners = parts.Concat(Alternatives(parts)).Where(part => open.Count < Limits.YamlDepth && open.Add(part)).ToList();
        var required = parts.SelectMany(part => part["required"]?.AsList ?? []).Select(name => name.AsText).ToHashSet();
        var anyKey = owners
            .Select(part => part["additionalProperties"])
            .OfType<YamlMapping>()
            .Where(schema => schema.Entries.Count > 0)
            .Take(1);
        var patterns = Entries(owners, "patternProperties").Concat(anyKey.Select(schema => new YamlEntry(".*", schema)));
        var options = new YamlMapping([
            .. Entries(owners, "properties")
                .GroupBy(entry => entry.Name)
                .TakeWhile(_ => --budget >= 0)
                .Select(same => Option([.. same], required.Contains(same.Key), false)),
            .. patterns.TakeWhile(_ => --budget >= 0).Select(entry => Option([entry], false, true)),
        ]);
        open.ExceptWith(owners);
        return options;
    }

    private YamlEntry Option(List<YamlEntry> declarations, bool isRequired, bool isPattern)
    {
        List<YamlNode> parts = [.. declarations.SelectMany(entry => Parts(entry.Value))];
        var items = First([.. parts, .. Alternatives(parts)], "items") is { } itemSchema ? Parts(itemSchema) : null;
        var choices =
            First(parts, "enum")
            ?? (First(parts, "const") is { } only ? new YamlSequence([only]) : null)
            ?? (items is null ? null : First(items, "enum"));
        var nested = OptionsOf(items ?? parts);
        (string Key, YamlNode? Value)[] fields =
        [
            ("description", DescriptionOf(parts, isPattern)),
            ("type", TypeOf(parts) is { Length: > 0 } type ? YamlScalar.Of(type) : null),
            ("elements", items is null ? null : YamlScalar.Of(TypeOf(items) is { Length: > 0 } elements ? elements : "str")),
            ("required", YamlScalar.Of(isRequired)),
            ("default", First(parts, "default")),
            ("choices", choices),
            ("options", nested.Entries.Count > 0 ? nested : null),
        ];
        var key = declarations[0].Key;
        return new YamlEntry(
            key,
            new YamlMapping([.. fields.Where(field => field.Value is not null).Select(field => new YamlEntry(field.Key, field.Value!))])
        );
    }
}
