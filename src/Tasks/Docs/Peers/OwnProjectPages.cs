using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Collection;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Peers;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Peers;

/// <summary>ansible-autodoc's one tree of files for a whole project, which takes the place of the collection's page.</summary>
internal static class OwnProjectPages
{
    public static IEnumerable<GeneratedFile?> Render(
        TemplateEngine engine,
        ProjectLayout layout,
        BuildSettings settings,
        FileReader reader,
        IReadOnlyList<RoleSummary> roles,
        IReadOnlyList<PlaybookSummary> playbooks,
        List<Diagnostic> diagnostics
    )
    {
        var tree = new TemplateTree(settings.GetPath(PeerTemplates.ProjectTree)!, reader, diagnostics);
        var own = settings.OverriddenBy([
            new(PeerTemplates.Dialect.Name, nameof(TemplateDialect.Autodoc)),
            new(Properties.DocsMode.Name, settings.Get(PeerTemplates.ProjectTreeReplaces) ? "Replace" : ""),
        ]);
        List<(string, IReadOnlyList<NoteSummary>)> notes =
        [
            (AutodocData.Playbook, [.. playbooks.SelectMany(playbook => playbook.Notes)]),
            .. roles.Select(role => (role.Name, role.Notes)),
        ];
        foreach (var name in tree.Pages)
        {
            var path = Paths.Absolute(settings.GetPath(PeerTemplates.ProjectTreeOutput) ?? layout.Root, Path.ChangeExtension(name, null));
            var page = new Page(layout, own, reader, path, TemplateTree.FormatOf(path), layout.Root);
            yield return new OwnTemplate(
                engine,
                page,
                new CollectionModel(layout, roles, playbooks, page.Format.Markup()).TopNames,
                diagnostics
            )
            {
                BuiltIn = "collection",
                Tree = (tree.Folder, tree.JinjaTemplates),
                Dialects = dialect => dialect == TemplateDialect.Autodoc ? AutodocDialect.Of(page, notes, null) : null,
            }.Write(tree.SourceOf(name));
        }
    }
}
