using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Schemas;

/// <summary>Checks a file against a JSON Schema of the user's own.</summary>
internal static class CustomSchema
{
    /// <summary>A role's spec against <c>AnsibleSpecSchema</c>. Of <c>meta/main.yml</c>, only <c>argument_specs</c> counts.</summary>
    public static IReadOnlyList<Diagnostic> CheckRole(Role role, ArgumentSpec spec)
    {
        if (role.Settings.GetPath(Properties.SpecSchema) is not { } path || spec.Document?.Root is not { } root)
        {
            return [];
        }

        var value =
            root is YamlMapping meta && spec.Document.Source.Path == role.Meta?.Source.Path && meta.Find("argument_specs") is { } entry
                ? new YamlMapping([entry])
                {
                    Source = meta.Source,
                    Start = entry.Key.Start,
                    End = entry.Key.End,
                }
                : root;
        return Check(value, path, role.Project.Root, new SchemaFiles(role.Project.Root, role.Settings, role.Reader));
    }

    public static IReadOnlyList<Diagnostic> Check(YamlNode value, string schemaPath, string root, SchemaFiles files)
    {
        var faults = new List<Diagnostic>();
        return files.Open(files.ReadSchema(root, schemaPath, Location.OfFile(value.Location.Path), faults), faults) is { } graph
            ? SchemaValidator.CheckValue(graph, Paths.Relative(root, schemaPath), value)
            : faults;
    }
}
