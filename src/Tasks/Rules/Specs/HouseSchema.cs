using AnsibleDoc.Projects;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Schemas;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary>A role's spec against the user's own <c>AnsibleSpecSchema</c>.</summary>
internal static class HouseSchema
{
    public static void Check(Role role, ArgumentSpec spec, Findings findings)
    {
        if (role.Settings.GetPath(Properties.SpecSchema) is { } path && spec.Document?.Root is { } root)
        {
            var value = spec.Document.Source.Path == role.Meta?.Source.Path ? SpecPartOf(root) : root;
            var files = new SchemaFiles(role.Project.Root, role.Settings, role.Reader);
            CustomSchema.Check(value, path, role.Project.Root, files).ToList().ForEach(findings.Add);
        }
    }

    /// <summary>Of <c>meta/main.yml</c>, only <c>argument_specs</c> counts.</summary>
    private static YamlNode SpecPartOf(YamlNode meta) =>
        (meta as YamlMapping)?.Find(SpecKeys.Root) is { } entry
            ? new YamlMapping([entry])
            {
                Source = meta.Source,
                Start = entry.Key.Start,
                End = entry.Key.End,
            }
            : meta;
}
