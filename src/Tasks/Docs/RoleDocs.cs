using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Collection;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Docs.Marking;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs;

/// <summary>Renders a role's pages, in each chosen format or from the user's own templates.</summary>
internal sealed class RoleDocs
{
    private readonly TemplateEngine engine;
    private readonly Role role;
    private readonly ArgumentSpec spec;
    private readonly RoleModel model;
    private readonly List<GeneratedFile> files = [];
    private readonly List<Diagnostic> diagnostics = [];
    private readonly Dictionary<DocFormat, string> pages = [];

    private RoleDocs(TemplateEngine engine, RoleInterface analysis, ArgumentSpec spec)
    {
        (this.engine, role, this.spec, model) = (engine, analysis.Role, spec, new RoleModel(analysis, spec));
    }

    private BuildSettings Settings => role.Settings;

    /// <summary><paramref name="spec"/> is the spec as it will stand after this build.</summary>
    public static RoleDocsResult Render(TemplateEngine engine, RoleInterface analysis, ArgumentSpec spec) =>
        new RoleDocs(engine, analysis, spec).RenderAll();

    private RoleDocsResult RenderAll()
    {
        foreach (var format in PagePaths.Formats(Settings))
        {
            var isUsers = format == PagePaths.FormatOfTemplate(Settings);
            var path = PagePaths.OfRole(role.Project, Settings, role.Reader, role.Folder, format);
            if (isUsers && Settings.GetPath(Properties.DocsTemplateDir) is { } folder)
            {
                RenderTree(folder);
                continue;
            }

            if (format == DocFormat.Json)
            {
                var page = PageAt(path, format, hasHeader: false);
                Add(page, PageFile.WriteJson(page, new TemplateMap { ["role"] = model, ["annotations"] = Annotations() }, diagnostics));
            }
            else
            {
                RenderPage(PageAt(path, format, hasHeader: format != DocFormat.Html), isUsers ? OwnTemplate() : null);
            }
        }

        return new RoleDocsResult(files, [.. diagnostics.Distinct()], Summary());
    }

    private TemplateSource? OwnTemplate() =>
        Settings.GetPath(Properties.DocsTemplate) is { } file ? TemplateSource.File(file)
        : Settings.Get(Properties.DocsTemplateText) is { } text ? TemplateSource.Inline(text)
        : null;

    // Each template gives a file of its own name. One that starts with an underscore is only there to be included.
    private void RenderTree(string folder)
    {
        var templates = role
            .Reader.ListTree(folder, _ => true, null, diagnostics)
            .Where(name =>
                Path.GetFileName(name)[0] != '_'
                && (name.EndsWith(BuiltInTemplates.Extension, StringComparison.Ordinal) || TemplateText.HasJinjaName(name))
            )
            .ToList();
        if (templates.Count == 0)
        {
            diagnostics.Add(
                Codes.TemplateMissing.At(
                    Location.None,
                    $"{Properties.DocsTemplateDir.Name} names no folder with a .liquid file in it. Add one, or correct the path."
                )
            );
        }

        foreach (var template in templates)
        {
            var name = Path.ChangeExtension(template, null).Replace(PagePaths.RolePlaceholder, role.Name, StringComparison.Ordinal);
            var format = Path.HasExtension(name) ? DocFormats.OfFile(name) : DocFormat.Markdown;
            var page = PageAt(
                Paths.Absolute(PagePaths.FolderOfRole(role.Project, Settings, role.Folder), name),
                format,
                hasHeader: MarkerStyle.Of(name, format) is not null
            );
            RenderPage(page, TemplateSource.File(Paths.Absolute(folder, template)));
        }
    }

    private void RenderPage(Page page, TemplateSource? own)
    {
        var (builtIn, names) = (TemplateSource.Section("role"), Names());
        var known = diagnostics.Count;
        if (own is not null)
        {
            names["content"] = TemplateMap.Later(() => engine.Render(page, builtIn, Names(), diagnostics)?.Trim('\n') ?? "");
        }

        var text = engine.Render(page, own ?? builtIn, names, diagnostics);
        Add(page, PageFile.Write(page, diagnostics.Count == known ? text : null, diagnostics, isVerbatim: own is not null));
    }

    private TemplateMap Names()
    {
        var names = new TemplateMap { ["role"] = model, ["annotations"] = TemplateMap.Later(Annotations) };
        BorrowedNames.AddTo(names, role, spec, model.Secrets);
        return names;
    }

    private TemplateMap Annotations() => NoteModel.Index([.. model.NoteModels]);

    private Page PageAt(string path, DocFormat format, bool hasHeader) =>
        new(role.Project, Settings, role.Reader, path, format, role.Directory)
        {
            Anchors = model.Anchors,
            Secrets = model.Secrets,
            Role = role.Folder,
            Header = hasHeader ? Header() : "",
        };

    private string Header()
    {
        var path = Settings.GetPath(Properties.DocsHeader);
        if (path is not null && !role.Reader.Exists(path))
        {
            diagnostics.Add(
                Codes.TemplateMissing.At(
                    Location.OfFile(path),
                    $"This header does not exist. Create it, or correct {Properties.DocsHeader.Name}."
                )
            );
        }

        return (path is null ? null : role.Reader.Read(path, diagnostics))?.Text.WithLineFeeds() ?? "";
    }

    // A page that is left alone is still one to link to.
    private void Add(Page page, GeneratedFile? file)
    {
        if (file is not null || page.Existing is not null)
        {
            pages.TryAdd(page.Format, page.RelativePath);
        }

        if (file is not null)
        {
            files.Add(file);
        }
    }

    private RoleSummary Summary()
    {
        var inputs = model.EntryPoints.SelectMany(entryPoint => Summaries(entryPoint.Options, isInput: true));
        var outputs = model.EntryPoints.SelectMany(entryPoint => Summaries(entryPoint.Outputs, isInput: false));
        return new RoleSummary(
            role.Name,
            model.ShortDescription?.Plain ?? "",
            pages,
            model.Calls,
            [.. inputs.Concat(outputs).DistinctBy(variable => variable.Path)],
            model.Notes
        );

        static IEnumerable<VariableSummary> Summaries(IEnumerable<OptionModel> options, bool isInput) =>
            options
                .SelectMany(option => option.Descendants.Prepend(option))
                .Select(option => new VariableSummary(
                    option.Path,
                    option.Anchor,
                    option.FullType,
                    option.Summary?.Plain ?? "",
                    isInput,
                    option.IsDocumented
                ));
    }
}
