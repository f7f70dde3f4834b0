using System.Globalization;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Schemas;

/// <summary>Where draft 2020-12 keeps one schema inside another, and how its pointers name a place.</summary>
internal static class SchemaKeywords
{
    public static readonly IReadOnlyList<string> References = ["$ref", "$dynamicRef"];

    public static IEnumerable<YamlNode> Subschemas(YamlNode schema) =>
        [
            .. OnSameValue(schema),
            .. Named(schema, "properties", "patternProperties", "$defs", "definitions"),
            .. Listed(
                schema,
                "items",
                "prefixItems",
                "contains",
                "additionalProperties",
                "propertyNames",
                "unevaluatedItems",
                "unevaluatedProperties",
                "contentSchema"
            ),
        ];

    /// <summary>The subschemas that apply to the same value as their parent, as those of <c>allOf</c> do.</summary>
    public static IEnumerable<YamlNode> OnSameValue(YamlNode schema) =>
        Listed(schema, "allOf", "anyOf", "oneOf", "not", "if", "then", "else").Concat(Named(schema, "dependentSchemas"));

    public static IEnumerable<YamlNode> Listed(YamlNode schema, params string[] keywords) =>
        keywords.SelectMany(keyword => schema[keyword]?.AsList ?? []);

    public static string Unescape(string step) =>
        step.Replace("~1", "/", StringComparison.Ordinal).Replace("~0", "~", StringComparison.Ordinal);

    public static YamlNode? ItemAt(YamlNode? node, string step) =>
        node is YamlSequence list && int.TryParse(step, CultureInfo.InvariantCulture, out var index)
            ? list.Items.ElementAtOrDefault(index)
            : null;

    private static IEnumerable<YamlNode> Named(YamlNode schema, params string[] keywords) =>
        keywords.SelectMany(keyword => (schema[keyword] as YamlMapping)?.Entries ?? []).Select(entry => entry.Value);
}
