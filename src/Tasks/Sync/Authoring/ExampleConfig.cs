using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Authoring;

/// <summary>A config file for <see cref="SpecImport"/> that shows every key.</summary>
internal static class ExampleConfig
{
    private const string Example = """
        ---
        # Edit this file, then merge it into a role's spec:
        #   dotnet build -t:ImportSpec -p:AnsibleRoles=ROLE -p:AnsibleImportConfig=FILE
        entry_points:
          main:
            short_description: Back up a folder
            description:
              - Copies a folder to a disk or to a bucket every night.
            author:
              - The platform team
            arguments:
              backup_source:
                description: The folder to back up.
                type: path
                required: true
              backup_target:
                description: Where the copies go.
                type: str
                default: disk
                choices: [disk, bucket]
              backup_dir:
                description: The folder that holds the copies.
                type: path
              backup_bucket:
                description: The bucket that holds the copies.
                type: str
              backup_token:
                description: The bucket's access token.
                type: str
                no_log: true
              backup_exclude:
                description: Patterns of files to leave out.
                type: list
                elements: str
                default: []
                version_added: 1.1.0
              backup_keep:
                description: How many copies to keep.
                type: dict
                options:
                  daily:
                    description: The number of nightly copies.
                    type: int
                    default: 7
            required_if:
              - [backup_target, bucket, [backup_bucket]]
            required_one_of:
              - [backup_dir, backup_bucket]
            mutually_exclusive:
              - [backup_dir, backup_bucket]
            required_together:
              - [backup_bucket, backup_token]

        """;

    /// <summary>The example, as JSON if its name says so. A file that holds anything else is never replaced.</summary>
    public static (GeneratedFile? File, IReadOnlyList<Diagnostic> Diagnostics) Create(BuildSettings settings, FileReader reader)
    {
        var diagnostics = new List<Diagnostic>();
        var example = new SourceText(
            settings.GetPath(Properties.ImportConfig) ?? Paths.Absolute(settings.ProjectFolder, "example_config.yml"),
            Example.ReplaceLineEndings("\n")
        );
        if (example.Path.EndsWith(".json", StringComparison.Ordinal))
        {
            example = example.WithText(
                YamlWriter.InFlow(YamlReader.Read(example).Root!, 0, 0, YamlStyle.Default with { IsJson = true }) + "\n"
            );
        }

        var before = reader.Read(example.Path, diagnostics);
        if (before is not null && before.Text != example.Text)
        {
            diagnostics.Add(
                Codes.CannotEdit.At(
                    Location.OfFile(example.Path),
                    $"This file exists, and is left as it is. Remove it, or give {Properties.ImportConfig.Name} another path."
                )
            );
        }

        return (diagnostics.Count == 0 ? new GeneratedFile(GeneratedKind.Other, before, example) : null, diagnostics);
    }
}
