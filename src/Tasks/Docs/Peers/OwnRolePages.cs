using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Projects;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Peers;

/// <summary>Renders a role's pages from the user's own templates.</summary>
internal sealed class OwnRolePages(TemplateEngine engine, RolePages pages)
{
    private readonly Role role = pages.Role;
    private readonly List<Diagnostic> diagnostics = pages.Diagnostics;

    private BuildSettings Settings => role.Settings;

    /// <summary>The names at the top of any of the role's templates, a replaced section included.</summary>
    public TemplateMap Names()
    {
        var names = pages.TopNames();
        BorrowedNames.AddTo(names, role, pages.Spec, pages.Model.Secrets);
        return names;
    }

    /// <summary>False if the user has no template, so that the built-in page is wanted.</summary>
    public bool TryRender(DocFormat format)
    {
        if (Settings.GetPath(Properties.DocsTemplateDir) is { } folder)
        {
            RenderTree(folder);
            return true;
        }

        if (OwnTemplate() is not { } template)
        {
            return false;
        }

        RenderPage(pages.PageAt(pages.PathOf(format), format, hasHeader: format != DocFormat.Html), template);
        return true;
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
            var page = pages.PageAt(
                Paths.Absolute(PagePaths.FolderOfRole(role.Project, Settings, role.Folder), name),
                format,
                hasHeader: format.MarkersIn(name) is not null
            );
            RenderPage(page, TemplateSource.File(Paths.Absolute(folder, template)));
        }
    }

    private void RenderPage(Page page, TemplateSource template)
    {
        var (names, known) = (Names(), diagnostics.Count);
        names["content"] = TemplateMap.Later(() =>
            engine.Render(page, TemplateSource.Section("role"), Names(), diagnostics)?.Trim('\n') ?? ""
        );
        var text = engine.Render(page, template, names, diagnostics);
        pages.Add(page, PageFile.Write(page, diagnostics.Count == known ? text : null, diagnostics, isVerbatim: true));
    }
}
