using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Schemas;

/// <summary>Finds the schemas on which validation would never end: references in a circle, or ones that multiply.</summary>
internal sealed class SchemaBounds(SchemaGraph graph)
{
    private const int Open = -1;

    private readonly Dictionary<YamlNode, int> sizes = [];
    private Diagnostic? fault;

    public static Diagnostic? FirstFault(SchemaGraph graph, IReadOnlyCollection<YamlNode> schemas)
    {
        if (schemas.Count > Limits.SchemaParts)
        {
            return PastLimit(graph.Root);
        }

        var bounds = new SchemaBounds(graph);
        foreach (var schema in schemas)
        {
            bounds.Measure(schema, 0);
        }

        return bounds.fault;
    }

    private static Diagnostic PastLimit(YamlNode schema) =>
        Codes.LimitExceeded.At(
            schema.Location,
            $"This schema is past the limit of {Limits.SchemaParts} subschemas, or of {Limits.YamlDepth} references in a row. Simplify it."
        );

    /// <summary>How many subschemas are evaluated for one value under this one.</summary>
    private int Measure(YamlNode schema, int depth)
    {
        if (fault is not null || sizes.TryGetValue(schema, out var size) && size != Open)
        {
            return sizes.GetValueOrDefault(schema);
        }

        if (!sizes.TryAdd(schema, Open))
        {
            fault = Codes.BadSchema.At(
                schema.Location,
                "This schema refers to itself without going into a property or an item, so it never ends. Remove one reference."
            );
            return 0;
        }

        var referred = SchemaKeywords.References.Select(keyword => graph.TargetOf(schema[keyword])).OfType<YamlNode>();
        var total =
            depth > Limits.YamlDepth
                ? int.MaxValue
                : 1 + SchemaKeywords.OnSameValue(schema).Concat(referred).Sum(part => (long)Measure(part, depth + 1));
        fault ??= total > Limits.SchemaParts ? PastLimit(schema) : null;
        return sizes[schema] = (int)Math.Min(total, Limits.SchemaParts);
    }
}
