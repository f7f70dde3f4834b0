using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Projects;

namespace AnsibleDoc.Docs.Collection;

/// <summary>All that the collection's page can show, with links to the pages in one format. docs/templates.md lists its names.</summary>
internal sealed class CollectionModel(
    ProjectLayout layout,
    IReadOnlyList<RoleSummary> roles,
    IReadOnlyList<PlaybookSummary> playbooks,
    DocFormat format
) : IView<CollectionModel>
{
    private readonly ILookup<string, string> callers = roles
        .SelectMany(role => role.Calls, (role, callee) => (Caller: role.Name, Callee: callee))
        .ToLookup(edge => edge.Callee, edge => edge.Caller);

    public static MemberTable<CollectionModel> Members { get; } =
        new()
        {
            ["name"] = model => model.Name,
            ["version"] = model => model.Info?.Version,
            ["description"] = model => RichText.Of(model.Info?.Metadata["description"]?.AsText),
            ["roles"] = model => model.Roles,
            ["playbooks"] = model => model.Playbooks,
            ["graphs"] = model => model.Graphs,
            ["undocumented"] = model => model.Roles.Where(row => row.Role.Undocumented.Any()),
            ["shared_tags"] = model => model.SharedTags,
            ["duplicates"] = model => model.Notes.Where(note => note.Note.IsDuplicate),
            ["todos"] = model => model.Notes.Where(note => note.Note.Kind == "todo"),
        };

    private string Name => NameOf(layout);

    private CollectionInfo? Info => layout.Collection;

    private IEnumerable<RoleRow> Roles => roles.Select(role => new RoleRow(role, Address(role.Pages), callers[role.Name]));

    private IEnumerable<PlaybookRow> Playbooks =>
        playbooks.Select(playbook => new PlaybookRow(playbook, Address(playbook.Pages) ?? Urls.FromPath(playbook.Path)));

    private IEnumerable<string> Graphs => CallGraphs.Of(roles);

    private IEnumerable<NoteModel> Notes =>
        roles
            .SelectMany(role => role.Notes, (role, note) => new NoteModel(note, role.Name, layout.Root))
            .Concat(playbooks.SelectMany(playbook => playbook.Notes, (playbook, note) => new NoteModel(note, playbook.Name, layout.Root)));

    private IEnumerable<SharedTag> SharedTags =>
        roles
            .SelectMany(
                role => role.Notes.Where(note => note.Kind == "tag").Select(note => note.Key).Distinct(),
                (role, tag) => (Tag: tag, Role: role.Name)
            )
            .GroupBy(use => use.Tag, use => use.Role)
            .Where(users => users.Count() > 1)
            .OrderBy(users => users.Key, StringComparer.Ordinal)
            .Select(users => new SharedTag(users.Key, [.. users]));

    /// <summary>A folder's name differs between checkouts, so a playbook repository has none.</summary>
    public static string NameOf(ProjectLayout layout) =>
        layout.Collection?.FullName ?? (layout.Kind == ProjectKind.StandaloneRole ? layout.Roles[0].FullName : "Ansible roles");

    /// <summary>The names at the top of the page's template.</summary>
    public TemplateMap TopNames() =>
        new() { ["collection"] = this, ["annotations"] = TemplateMap.Later(() => NoteModel.Index([.. Notes])) };

    private string? Address(IReadOnlyDictionary<DocFormat, string> pages) =>
        pages.GetValueOrDefault(format) is { } page ? Urls.FromPath(page) : null;
}
