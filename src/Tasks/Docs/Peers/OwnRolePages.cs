using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Jinja;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Peers;
using AnsibleDoc.Settings;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Peers;

/// <summary>Renders a role's pages from the user's own templates.</summary>
internal sealed class OwnRolePages(TemplateEngine engine, RolePages pages, Authorship authorship)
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
            RenderTree(new TemplateTree(folder, role.Reader, diagnostics), format);
        }
        else if (SingleTemplate() is { } template)
        {
            var page = pages.PageAt(pages.PathOf(format), format, hasHeader: format != DocFormat.Html);
            pages.Add(page, TemplateFor(page, null).Write(template));
        }
        else if (Settings.IsSet(PeerTemplates.DoctorBuiltIn) || Settings.IsSet(PeerTemplates.DoctorPartials))
        {
            RenderDoctorsBuiltIn(format);
        }
        else
        {
            return false;
        }

        return true;
    }

    private TemplateSource? SingleTemplate() =>
        Settings.GetPath(Properties.DocsTemplate) is { } file ? TemplateSource.File(file)
        : Settings.Get(Properties.DocsTemplateText) is { } text ? TemplateSource.Inline(text)
        : null;

    private void RenderTree(TemplateTree tree, DocFormat format)
    {
        foreach (var template in tree.Pages)
        {
            var name = Path.ChangeExtension(template, null).Replace(PagePaths.RolePlaceholder, role.Name, StringComparison.Ordinal);
            var page = PageOfTree(
                PeerTemplates.IsJinjaFile(template) ? Destination(name, format, isOnly: tree.Pages.Count == 1) : InRolesFolder(name)
            );
            pages.Add(page, TemplateFor(page, tree).Write(tree.SourceOf(template)));
        }
    }

    private void RenderDoctorsBuiltIn(DocFormat format)
    {
        var (name, template) = DoctorPages.Named(Settings.Get(PeerTemplates.DoctorBuiltIn));
        var page = PageOfTree(Destination(name, format, isOnly: true));
        var known = diagnostics.Count;
        var text = TemplateFor(page, null).Render(new SourceText("", template), TemplateDialect.Doctor);
        pages.Add(page, PageFile.Write(page, diagnostics.Count == known ? text : null, diagnostics, isVerbatim: true));
    }

    private string InRolesFolder(string name) => Paths.Absolute(PagePaths.FolderOfRole(role.Project, Settings, role.Folder), name);

    // The old tools' output folder arrives as the README in it. Any other file name is the name of the one file.
    private string Destination(string name, DocFormat format, bool isOnly) =>
        !Settings.IsSet(Properties.DocsFile) ? InRolesFolder(name)
        : pages.PathOf(format) is var chosen && isOnly && Path.GetFileNameWithoutExtension(chosen) != "README" ? chosen
        : Paths.Absolute(Path.GetDirectoryName(chosen)!, name);

    private Page PageOfTree(string path) =>
        pages.PageAt(path, TemplateTree.FormatOf(path), hasHeader: TemplateTree.FormatOf(path).MarkersIn(path) is not null);

    private OwnTemplate TemplateFor(Page page, TemplateTree? tree)
    {
        OwnTemplate? template = null;
        return template = new OwnTemplate(engine, page, Names, diagnostics)
        {
            Tree = tree is null ? null : (tree.Folder, tree.JinjaTemplates),
            Dialects = name => DialectOf(name, page, template!.Names),
        };
    }

    private Dialect? DialectOf(TemplateDialect name, Page page, Func<TemplateMap> names) =>
        name switch
        {
            TemplateDialect.AarDoc => AarDocDialect.Of(role, () => new ModelData(page).ToDict(names())),
            TemplateDialect.Doctor => DoctorDialect.Of(page, new DoctorData(pages, authorship), pages.Model),
            TemplateDialect.Docsmith => DocsmithDialect.Of(pages, page),
            TemplateDialect.Autodoc => AutodocDialect.Of(page, [(role.Name, pages.Model.Notes)], role),
            _ => null,
        };
}
