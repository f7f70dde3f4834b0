using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Schemas;

/// <summary>Checks a file against a JSON Schema of the user's own.</summary>
internal static class CustomSchema
{
    public static IReadOnlyList<Diagnostic> Check(YamlNode value, string schemaPath, string root, SchemaFiles files)
    {
        var faults = new List<Diagnostic>();
        return files.Open(files.ReadSchema(root, schemaPath, Location.OfFile(value.Location.Path), faults), faults) is { } graph
            ? SchemaValidator.CheckValue(graph, Paths.Relative(root, schemaPath), value)
            : faults;
    }
}
