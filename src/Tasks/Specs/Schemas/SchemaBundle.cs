using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Schemas;

/// <summary>Gathers a graph into one schema whose references all name its own <c>$defs</c>.</summary>
internal sealed class SchemaBundle(SchemaGraph graph)
{
    private readonly Dictionary<YamlNode, string> names = [];
    private readonly Queue<YamlNode> uncopied = [];

    public static YamlNode Of(SchemaGraph graph)
    {
        var bundle = new SchemaBundle(graph);
        var root = bundle.Refer(graph.Root);
        var definitions = new List<YamlEntry>();
        while (bundle.uncopied.TryDequeue(out var schema))
        {
            definitions.Add(new YamlEntry(bundle.names[schema], bundle.Copy(schema)));
        }

        return new YamlMapping([new YamlEntry("$ref", root), new YamlEntry("$defs", new YamlMapping(definitions))]);
    }

    // References are resolved already, so the keys that they point at can be left out.
    private static bool IsSpent(string keyword) =>
        keyword == "definitions" || (keyword.StartsWith('$') && !SchemaKeywords.References.Contains(keyword));

    private YamlScalar Refer(YamlNode? schema)
    {
        if (schema is not null && names.TryAdd(schema, $"s{names.Count}"))
        {
            uncopied.Enqueue(schema);
        }

        return YamlScalar.Of(schema is null ? SchemaGraph.MetaSchema : $"#/$defs/{names[schema]}");
    }

    private YamlNode Copy(YamlNode node) =>
        node switch
        {
            YamlSequence list => new YamlSequence([.. list.Items.Select(Copy)]),
            YamlMapping schema when graph.IsSchema(schema) => new YamlMapping([
                .. from entry in schema.Entries
                where !IsSpent(entry.Name)
                select new YamlEntry(entry.Name, entry.Name.StartsWith('$') ? Refer(graph.TargetOf(entry.Value)) : Copy(entry.Value)),
            ]),
            YamlMapping data => new YamlMapping([.. data.Entries.Select(entry => new YamlEntry(entry.Name, Copy(entry.Value)))]),
            _ => node,
        };
}
