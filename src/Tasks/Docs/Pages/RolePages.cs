using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Pages;

/// <summary>The pages of one role as they are made, with all that a template needs of the role.</summary>
internal sealed class RolePages(AnalyzedRole analysis, ArgumentSpec spec, RoleModel model)
{
    public AnalyzedRole Analysis => analysis;

    public Role Role => analysis.Role;

    public ArgumentSpec Spec => spec;

    public RoleModel Model => model;

    public BuildSettings Settings => Role.Settings;

    public List<GeneratedFile> Files { get; } = [];

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>The first page in each format, relative to the project's root.</summary>
    public Dictionary<DocFormat, string> ByFormat { get; } = [];

    public string PathOf(DocFormat format) => PagePaths.OfRole(Role.Project, Settings, Role.Reader, Role.Folder, format);

    /// <summary>Our own names at the top of a template.</summary>
    public TemplateMap TopNames() =>
        new() { ["role"] = model, ["annotations"] = TemplateMap.Later(() => NoteModel.Index([.. model.NoteModels])) };

    public Page PageAt(string path, DocFormat format, bool hasHeader) =>
        new(Role.Project, Settings, Role.Reader, path, format, Role.Directory)
        {
            Anchors = model.Anchors,
            Secrets = model.Secrets,
            Role = Role.Folder,
            Header = hasHeader ? Header() : "",
        };

    private string Header()
    {
        var path = Settings.GetPath(Properties.DocsHeader);
        if (path is not null && !Role.Reader.Exists(path))
        {
            Diagnostics.Add(
                Codes.TemplateMissing.At(
                    Location.OfFile(path),
                    $"This header does not exist. Create it, or correct {Properties.DocsHeader.Name}."
                )
            );
        }

        return (path is null ? null : Role.Reader.Read(path, Diagnostics))?.Text.WithLineFeeds() ?? "";
    }

    /// <summary>Records a page. One that is left alone, and so has no <paramref name="file"/>, is still one to link to.</summary>
    public void Add(Page page, GeneratedFile? file)
    {
        if (file is not null || page.Existing is not null)
        {
            ByFormat.TryAdd(page.Format, page.RelativePath);
        }

        if (file is not null)
        {
            Files.Add(file);
        }
    }
}
