using AnsibleDoc.Analysis;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs;

/// <summary>Plans a role's spec.</summary>
internal static class SpecSync
{
    public static SyncResult Run(RoleInterface analysis)
    {
        if (analysis.Role.SpecDocument is not null || !analysis.Role.Settings.Get(Properties.GenerateSpecs))
        {
            return new SyncResult([], new ArgumentSpec(analysis.Role.SpecDocument), [], null);
        }

        static YamlEntry Option(Input input) => new(input.Name, new YamlMapping(
            [new("description", new YamlScalar(input.Description, ScalarKind.String) { IsUnsafe = true }), new("type", YamlScalar.Of(input.Variable.Type.Name))]));
        var entryPoints = analysis.EntryPoints.Select(entryPoint => new YamlEntry(entryPoint.Name, new YamlMapping(
            [new("short_description", YamlScalar.Of(entryPoint.ShortDescription)), new("options", new YamlMapping([.. entryPoint.Inputs.Where(input => input.UnsafeToList is null).Select(Option)]))])));
        var source = new SourceText(analysis.Role.PathOf("meta/argument_specs.yml"), $"---\n{YamlWriter.Entry("argument_specs", new YamlMapping([.. entryPoints]))}\n...\n");
        return new SyncResult([new GeneratedFile(GeneratedKind.Spec, null, source)], new ArgumentSpec(YamlReader.Read(source)), [], null);
    }
}
