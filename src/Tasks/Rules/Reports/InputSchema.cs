using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects.Secrecy;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Json;
using static AnsibleDoc.Yaml.Json.JsonValues;

namespace AnsibleDoc.Rules.Reports;

/// <summary>
/// A JSON Schema of a role's inputs, for editors to complete and check <c>group_vars</c>. One such file holds only some of a role's
/// inputs, beside those of other roles, so at the top level nothing is required and any other name is allowed.
/// </summary>
internal static class InputSchema
{
    public static GeneratedFile? Generate(AnalyzedRole role, ArgumentSpec spec, ICollection<Diagnostic> diagnostics)
    {
        if (role.Role.Settings.GetPath(Properties.SchemaDir) is not { } folder)
        {
            return null;
        }

        var path = Paths.Absolute(folder, $"{role.Role.Name}.schema.json");
        var before = role.Role.Reader.Read(path, diagnostics);
        var text = Render(role, spec).ReplaceLineEndings(before?.NewLine ?? "\n");
        return new GeneratedFile(GeneratedKind.Other, before, new SourceText(path, text));
    }

    private static string Render(AnalyzedRole role, ArgumentSpec spec)
    {
        var secrets = RoleSecrets.Of(role.Role, spec);
        var inputs = new SortedDictionary<string, YamlNode>(StringComparer.Ordinal);
        foreach (var options in spec.EntryPoints.SelectMany(entryPoint => entryPoint.Options).GroupBy(option => option.Name))
        {
            // A value is fine if any entry point takes it.
            var forms = options
                .DistinctBy(option => YamlValues.Canonical(option.Body))
                .SelectMany(OptionSchema.Forms)
                .DistinctBy(YamlValues.Canonical);
            var byDefault = role.Role.Defaults.Find(options.Key)?.Value is { } value && !secrets.Hides(options.Key, value) ? value : null;
            inputs[options.Key] = OptionSchema.Of(options.First().Description, forms, byDefault);
        }

        foreach (var input in role.EntryPoints.SelectMany(entryPoint => entryPoint.Inputs).Where(input => !inputs.ContainsKey(input.Name)))
        {
            inputs[input.Name] = Object(("description", Str(input.Description)));
        }

        var computed = Object(
            ("description", Str("A template or a vault, whose value is not known until the play runs.")),
            ("type", Str("string")),
            ("pattern", Str(@"\{[{%]|^\$ANSIBLE_VAULT;"))
        );
        return JsonWriter.WriteFile(
            Object(
                ("$schema", Str("https://json-schema.org/draft/2020-12/schema")),
                ("title", Str($"Inputs of the role {role.Role.Folder.FullName}")),
                ("type", Array(Str("object"), Str("null"))),
                ("properties", new YamlMapping([.. inputs.Select(input => new YamlEntry(input.Key, input.Value))])),
                ("$defs", Object((OptionSchema.Computed, computed)))
            )
        );
    }
}
