using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Pages;

/// <summary>The pages of one role as they are made, with all that a template needs of the role.</summary>
internal sealed class RolePages(AnalyzedRole analysis, ArgumentSpec spec, RoleModel model)
{
    private const string Advice = "Edit the role's defaults, their comments or meta/argument_specs.yml, and build.";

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

    /// <summary>The built-in page: the README, or a reference beside one that documents the variables by hand.</summary>
    public Page BuiltInPage(DocFormat format)
    {
        var hasHeader = format is DocFormat.Markdown or DocFormat.Rst;
        var readme = PageAt(PathOf(format), format, hasHeader);
        if (!hasHeader || Settings.IsSet(Properties.DocsFile) || Settings.IsSet(Properties.DocsDir))
        {
            return readme;
        }

        var reference = PageAt(Role.PathOf($"REFERENCE.{format.Extension()}"), format, hasHeader, readme);
        if (readme.Marked is not { Fault: null } marked)
        {
            return format == DocFormat.Markdown && readme.Existing is null && SparesRstReadme(reference) ? reference : readme;
        }

        if (marked.Main is not null)
        {
            if (reference.Marked?.Main is not null)
            {
                Diagnostics.Add(
                    Codes.LeftPage.At(
                        Location.OfFile(reference.Path),
                        "The role's README has the generated block now, so this one is no longer kept up. Delete it."
                    )
                );
            }

            return readme;
        }

        // Once there, the reference stays, even when the author deletes the old table.
        if (reference.Marked?.Main is not null)
        {
            return reference;
        }

        return !PageFile.IsLeftAlone(readme) && WrittenPage.Of(marked.Source).Lists(IsInput) ? Announced(reference, readme) : readme;
    }

    /// <summary><paramref name="readme"/> is the hand-written page that this one stands beside, if any.</summary>
    public Page PageAt(string path, DocFormat format, bool hasHeader, Page? readme = null) =>
        new(Role.Project, Settings, Role.Reader, path, format, Role.Directory)
        {
            Anchors = model.Anchors,
            Secrets = model.Secrets,
            Role = Role.Folder,
            Header = hasHeader ? Header() : "",
            Advice =
                Advice
                + (
                    readme is null
                        ? ""
                        : $" To show it in {Path.GetFileName(readme.Path)}, move it there with its markers, and delete this file."
                ),
            FindOwnSections = page =>
                readme is null
                    ? AuthorsSections.Of(page.Written, model.Introduction)
                    : AuthorsSections.Of(page.Written.Concat(readme.Written), []).Where(name => name != "variables"),
        };

    private bool IsInput(string name) => analysis.Variables.GetValueOrDefault(name)?.Class == VariableClass.Input;

    /// <summary>Git hosts prefer a README.md, so none is made beside a README.rst that is a repository's front page or lists the variables.</summary>
    private bool SparesRstReadme(Page reference)
    {
        var path = Role.PathOf("README.rst");
        if (!Role.Reader.Exists(path))
        {
            return false;
        }

        if (reference.Marked?.Main is not null)
        {
            return true;
        }

        var isSpared =
            PageAt(path, DocFormat.Rst, hasHeader: false).Marked is { Fault: null, Main: null } marked
            && (Role.Project.Kind == ProjectKind.StandaloneRole || WrittenPage.Of(marked.Source).Lists(IsInput));
        if (isSpared)
        {
            Diagnostics.Add(
                Codes.ReferenceBeside.At(
                    Location.OfFile(path),
                    "A README.md would be shown in place of this page, so the reference goes to REFERENCE.md. Rename that file if you want a README.md."
                )
            );
        }

        return isSpared;
    }

    private Page Announced(Page reference, Page readme)
    {
        var (name, style) = (Path.GetFileName(reference.Path), readme.Marked!.Style);
        Diagnostics.Add(
            Codes.ReferenceBeside.At(
                Location.OfFile(readme.Path),
                $"This page documents the variables by hand, so it is left alone and the reference goes to {name}. To have it here, add the lines '{style.Begin}' and '{style.End}'."
            )
        );
        return reference;
    }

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
