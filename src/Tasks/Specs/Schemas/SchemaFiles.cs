using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Schemas;

/// <summary>Reads the schema files that a spec or another schema names, and refuses any that is outside the project.</summary>
internal sealed class SchemaFiles(string root, BuildSettings settings, FileReader reader)
{
    private readonly Dictionary<string, YamlNode?> read = [];

    /// <summary>The schema in a file. Null if there is none, which is reported at <paramref name="namedAt"/> unless the fault is inside the file.</summary>
    public YamlNode? ReadSchema(string folder, string name, Location namedAt, ICollection<Diagnostic> diagnostics)
    {
        var path = name.Contains('\0') ? folder : Paths.Absolute(folder, name);
        var shown = Path.IsPathRooted(name) ? Paths.Relative(root, path) : name;
        var problem =
            Path.GetExtension(path) is not (".yml" or ".yaml" or ".json") ? "must end in .yml, .yaml or .json. Rename it"
            : !IsInProject(path) ? "is outside the project, so it is not read. Copy it into the project"
            : !reader.Exists(path) ? "does not exist. Correct the path, which starts at the file that names it"
            : null;
        if (problem is not null)
        {
            diagnostics.Add(Codes.BadSchema.At(namedAt, $"The schema file '{shown}' {problem}."));
            return null;
        }

        return read.TryGetValue(path, out var schema) ? schema : read[path] = Parse(path, diagnostics);
    }

    /// <summary>A schema with its references resolved, if it is a valid one.</summary>
    public SchemaGraph? Open(YamlNode? schema, ICollection<Diagnostic> diagnostics) =>
        schema is not null && SchemaGraph.Resolve(schema, this, diagnostics) is { } graph && SchemaValidator.CheckSchema(graph, diagnostics)
            ? graph
            : null;

    private bool IsInProject(string path) =>
        new[] { root, settings.ProjectFolder }.Any(folder => Paths.IsInside(reader.RealPath(folder), reader.RealPath(path)));

    private YamlNode? Parse(string path, ICollection<Diagnostic> diagnostics)
    {
        if (reader.Read(path, diagnostics) is not { } source)
        {
            return null;
        }

        var document = YamlReader.Read(source);
        document.Diagnostics.Where(diagnostic => diagnostic.IsError).ToList().ForEach(diagnostics.Add);
        if (document is { Root: null or { IsNull: true }, IsBroken: false })
        {
            diagnostics.Add(Codes.BadSchema.At(Location.OfFile(path), "This file holds no schema. Write one, or '{}' to accept anything."));
        }

        return document.Root is { IsNull: false } ? document.Root : null;
    }
}
