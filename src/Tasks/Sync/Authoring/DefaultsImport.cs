using AnsibleDoc.Analysis;
using AnsibleDoc.Analysis.Inference;
using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Secrecy;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Authoring;

/// <summary>Turns any defaults file into an entry point, by analysing the role as if that file were its defaults.</summary>
internal static class DefaultsImport
{
    public static YamlMapping Read(YamlDocument document, Role role, ICollection<Diagnostic> diagnostics)
    {
        if (document.Root is not YamlMapping { Entries.Count: > 0 } variables)
        {
            diagnostics.Add(
                Codes.BadImport.At(document.Source.Locate(0, 0), "This file defines no variables. Import one with 'name: value' lines.")
            );
            return YamlMapping.Empty;
        }

        var standIns = new List<SourceText> { new(role.PathOf("defaults/main.yml"), document.Source.Text) };
        if (role.Files.Find("tasks") is null)
        {
            // Without tasks the role would have no main to take the variables.
            standIns.Add(new(role.PathOf("tasks/main.yml"), "- ansible.builtin.meta: noop\n"));
        }

        var reader = new FileReader(standIns.ToDictionary(file => file.Path));
        var analysis = new ProjectAnalyzer(role.Project, folder => new Role(role.Project, folder, role.Settings, reader)).Analyze(
            role.Folder,
            ProjectView.Empty(role.Project)
        );
        var inputs = analysis
            .EntryPoints.Where(entryPoint => entryPoint.Name == "main")
            .SelectMany(entryPoint => entryPoint.Inputs)
            .ToDictionary(input => input.Name);
        var secrets = RoleSecrets.Of(role);
        var options = new List<YamlEntry>();
        foreach (var entry in variables.Entries.Where(entry => inputs.ContainsKey(entry.Name)))
        {
            if (inputs[entry.Name].UnsafeToList is { } hazard)
            {
                diagnostics.Add(
                    Codes.ImportSkipped.At(
                        entry.Key.Location,
                        $"'{entry.Name}' is left out, since its default {hazard.Cause}. {hazard.Remedy}"
                    )
                );
            }
            else
            {
                options.Add(entry with { Value = Option(inputs[entry.Name], entry, isSecret: secrets.Hides(entry.Name, entry.Value)) });
            }
        }

        var name = role.Settings.Get(Properties.ImportEntryPoint) ?? "main";
        return new YamlMapping([new(name, new YamlMapping([new(SpecKeys.Options, new YamlMapping(options))]))]);
    }

    private static YamlMapping Option(Input input, YamlEntry entry, bool isSecret)
    {
        var (fields, type) = (new List<YamlEntry>(), input.Variable.Type);
        Add(SpecKeys.Description, input.Variable.Words.IsAuthors ? SpecValues.Paragraphs(input.Variable.Description) : null);
        Add(SpecKeys.Type, YamlScalar.Of(type.Kind.ToName()));
        Add(SpecKeys.Elements, type.ItemKind is { } itemType ? YamlScalar.Of(itemType.ToName()) : null);
        Add(SpecKeys.Required, input.IsRequired ? YamlScalar.Of(true) : null);
        Add(SpecKeys.Default, isSecret ? null : SpecValues.AsDefault(entry.Value, new YamlMapping(fields), canTag: true));
        return new YamlMapping(fields);

        void Add(string field, YamlNode? value)
        {
            if (value is not null)
            {
                // The key stands at the variable, so that findings about the field point there.
                fields.Add(
                    new YamlEntry(
                        new YamlScalar(field, ScalarKind.String)
                        {
                            Source = entry.Key.Source,
                            Start = entry.Key.Start,
                            End = entry.Key.End,
                        },
                        value
                    )
                );
            }
        }
    }
}
