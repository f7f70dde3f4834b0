using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Annotations;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Schemas;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Standalone;

/// <summary>The files of one job, read and checked.</summary>
internal sealed class CheckedFile
{
    private readonly Findings findings;

    /// <summary><paramref name="playbook"/> is what the job's playbook file holds, which the search for calls has read already.</summary>
    public CheckedFile(FileJob job, Playbook? playbook, ProjectLayout layout, BuildSettings settings, FileReader reader)
    {
        (Job, Playbook, Layout, Settings, Reader) = (job, playbook, layout, settings, reader);
        findings = new Findings(layout, reader);

        if (playbook is not null)
        {
            reader.DependOn(playbook.Document.Source.Path);
            Annotations = AnnotationReader.Read(playbook, settings);
        }
        else if (job.PlaybookPath is { } path && reader.Read(Paths.Absolute(layout.Root, path), [], skipBinary: true) is { } source)
        {
            Annotations = ReadLooseAnnotations(path, source);
        }

        if (job.SpecPath is not null && ReadSpec(job.SpecPath) is { } document)
        {
            Spec = document;
            var schemas = new SchemaFiles(layout.Root, settings, reader);
            Entries = job.Type == "other" ? [] : new SpecFileReader(job, Playbook, schemas, findings).Read(document);
            if (job.Schema is not null)
            {
                var value = document.Root ?? new YamlScalar("null", ScalarKind.Null) { Source = document.Source };
                CustomSchema.Check(value, job.Schema, layout.Root, schemas).ToList().ForEach(findings.Add);
            }
        }
    }

    public FileJob Job { get; }

    public ProjectLayout Layout { get; }

    public BuildSettings Settings { get; }

    public FileReader Reader { get; }

    public Playbook? Playbook { get; }

    public AnnotationSet Annotations { get; } = AnnotationSet.Empty;

    public YamlDocument? Spec { get; }

    public IReadOnlyList<SpecEntryPoint> Entries { get; } = [];

    public IReadOnlyList<Diagnostic> Diagnostics => [.. Annotations.Diagnostics, .. findings.All];

    // ansible-autodoc's users keep notes on a project in any of its YAML files. In a standalone role those are the role's.
    private AnnotationSet ReadLooseAnnotations(string path, SourceText source) =>
        Layout.Kind == ProjectKind.StandaloneRole || AnnotationReader.IsExcluded(path, Settings)
            ? AnnotationSet.Empty
            : AnnotationReader.Read(source, Settings);

    private YamlDocument? ReadSpec(string path)
    {
        if (FaultOfItem(path) is { } fault)
        {
            findings.Add(Codes.BadSpecFileItem, Location.OfFile(path), fault);
            return null;
        }

        var faults = new List<Diagnostic>();
        var document = Reader.Read(path, faults) is { } source ? YamlReader.Read(source) : null;

        // Other tools use the suffix too, for files that have nothing to do with a playbook.
        if (!Job.IsNamed && Playbook is null && document is { IsBroken: false } && !SpecFileReader.IsSpec(document.Root))
        {
            return null;
        }

        faults.Concat(document?.Diagnostics ?? []).ToList().ForEach(findings.Add);
        return document is { IsBroken: false, IsVault: false } ? document : null;
    }

    private string? FaultOfItem(string path) =>
        !Job.IsNamed ? null
        : !Reader.Exists(path) ? "This spec file does not exist. Correct its path, which starts at the project's folder."
        : Job.Type is not ("playbook" or "role" or "other") ? $"Its item's Type cannot be '{Job.Type}'. Use one of: playbook, role, other."
        : Job is { Type: "other", Template: null, Schema: null }
            ? "There is nothing to do with this file. Give its item a Template, a Schema, or a Type of playbook or role."
        : $"{Job.PageName}{Job.Extension}".AsSpan().ContainsAny("/\\\0")
            ? "Its item's Name and OutputExtension cannot hold a folder. Put that in OutputDir."
        : null;
}
