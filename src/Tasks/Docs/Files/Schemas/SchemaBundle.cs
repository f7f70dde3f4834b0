using System.Buffers;
using System.Globalization;
using System.Text.Json;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs;

/// <summary>Turns YAML into the JSON that the validating library takes: a value as it is, or a whole graph as one schema.</summary>
internal sealed class SchemaBundle(Utf8JsonWriter writer, SchemaGraph? graph)
{
    private const int MaxDepth = Limits.YamlDepth * 4;

    private readonly Dictionary<YamlNode, int> numbers = [];
    private readonly Queue<YamlNode> unwritten = [];

    public static JsonElement OfValue(YamlNode value) => Build(null, bundle => bundle.Write(value));

    public static JsonElement OfGraph(SchemaGraph graph) => Build(graph, bundle => bundle.WriteGraph(graph.Root));

    private static JsonElement Build(SchemaGraph? graph, Action<SchemaBundle> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer))
        {
            write(new SchemaBundle(writer, graph));
        }

        return JsonElement.Parse(buffer.WrittenSpan, new JsonDocumentOptions { MaxDepth = MaxDepth });
    }

    private void WriteGraph(YamlNode root)
    {
        writer.WriteStartObject();
        writer.WriteString("$ref", Refer(root));
        writer.WriteStartObject("$defs");
        while (unwritten.TryDequeue(out var schema))
        {
            writer.WritePropertyName($"s{numbers[schema]}");
            Write(schema);
        }

        writer.WriteEndObject();
        writer.WriteEndObject();
    }

    private string Refer(YamlNode? schema)
    {
        if (schema is not null && numbers.TryAdd(schema, numbers.Count))
        {
            unwritten.Enqueue(schema);
        }

        return schema is null ? SchemaGraph.MetaSchema : $"#/$defs/s{numbers[schema]}";
    }

    private void Write(YamlNode node)
    {
        switch (node)
        {
            case YamlMapping mapping:
                WriteMapping(mapping);
                break;
            case YamlSequence sequence:
                writer.WriteStartArray();
                sequence.Items.ToList().ForEach(Write);
                writer.WriteEndArray();
                break;
            case YamlScalar { Kind: ScalarKind.Null }:
                writer.WriteNullValue();
                break;
            case YamlScalar { Kind: ScalarKind.Bool } flag:
                writer.WriteBooleanValue(flag.BoolValue);
                break;
            case YamlScalar { Kind: ScalarKind.Int } number:
                writer.WriteRawValue(number.IntValue.ToString(CultureInfo.InvariantCulture));
                break;
            case YamlScalar { Kind: ScalarKind.Float } number when double.IsFinite(number.FloatValue):
                writer.WriteNumberValue(number.FloatValue);
                break;
            default:
                writer.WriteStringValue(node.AsText ?? "");
                break;
        }
    }

    private void WriteMapping(YamlMapping mapping)
    {
        var isSchema = graph?.IsSchema(mapping) == true;
        writer.WriteStartObject();
        foreach (var entry in mapping.Entries.DistinctBy(entry => entry.Name))
        {
            if (isSchema && SchemaKeywords.References.Contains(entry.Name))
            {
                writer.WriteString(entry.Name, Refer(graph!.TargetOf(entry.Value)));
            }
            else if (!isSchema || !(entry.Name.StartsWith('$') || entry.Name == "definitions"))
            {
                // Addresses and definitions have done their work once references are resolved.
                writer.WritePropertyName(entry.Name);
                Write(entry.Value);
            }
        }

        writer.WriteEndObject();
    }
}
