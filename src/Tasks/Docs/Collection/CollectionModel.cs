using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Projects;

namespace AnsibleDoc.Docs.Collection;

/// <summary>All that the collection's page can show. docs/templates.md lists its names.</summary>
internal sealed class CollectionModel(ProjectLayout layout, IReadOnlyList<RoleSummary> roles, IReadOnlyList<PlaybookSummary> playbooks)
{
    // Mermaid refuses more than 500 edges, and far fewer are already hard to read.
    private const int EdgesInOneGraph = 120;

    private readonly ILookup<string, string> callers = roles
        .SelectMany(role => role.Calls, (role, callee) => new[] { role.Name, callee })
        .ToLookup(edge => edge[1], edge => edge[0]);

    /// <summary>A folder's name differs between checkouts, so a playbook repository has none.</summary>
    public static string NameOf(ProjectLayout layout) =>
        layout.Collection?.FullName ?? (layout.Kind == ProjectKind.StandaloneRole ? layout.Roles[0].FullName : "Ansible roles");

    /// <summary>The names for a page in one format, with links to the pages in that format.</summary>
    public TemplateMap Names(DocFormat format)
    {
        var metadata = layout.Collection?.Metadata;
        var collection = new TemplateMap
        {
            ["name"] = NameOf(layout),
            ["version"] = layout.Collection?.Version,
            ["description"] = RichText.Of(metadata?["description"]?.AsText),
            ["roles"] = roles.Select(role => Role(role, format)).ToList(),
            ["playbooks"] = playbooks.Select(playbook => Playbook(playbook, format)),
            ["graphs"] = Graphs(),
            ["undocumented"] = roles.Where(role => Undocumented(role).Any()).Select(role => Role(role, format)).ToList(),
            ["shared_tags"] = SharedTags(),
            ["duplicates"] = Notes(note => note.IsDuplicate),
            ["todos"] = Notes(note => note.Kind == "todo"),
        };
        return new TemplateMap
        {
            ["collection"] = collection,
            ["annotations"] = TemplateMap.Later(() => NoteSummary.Index(Notes(_ => true))),
        };
    }

    /// <summary>Text that had its markup taken out already, and must not be read for markup again.</summary>
    private static RichText? Plain(string text) => text.Length == 0 ? null : RichText.FromParts([new MarkupPart(MarkupKind.Text, text)]);

    private static string? Address(IReadOnlyDictionary<DocFormat, string> pages, DocFormat format) =>
        pages.GetValueOrDefault(format) is { } page ? Urls.FromPath(page) : null;

    private static IEnumerable<string> Undocumented(RoleSummary role) =>
        role.Variables.Where(variable => variable.IsInput && !variable.IsDocumented).Select(variable => variable.Path);

    private List<TemplateMap> Notes(Func<NoteSummary, bool> isWanted) =>
        [
            .. roles.SelectMany(role => role.Notes.Where(isWanted).Select(note => note.ToMap(role.Name, layout.Root))),
            .. playbooks.SelectMany(playbook => playbook.Notes.Where(isWanted).Select(note => note.ToMap(playbook.Name, layout.Root))),
        ];

    private TemplateMap Role(RoleSummary role, DocFormat format) =>
        new()
        {
            ["name"] = role.Name,
            ["description"] = Plain(role.Description),
            ["url"] = Address(role.Pages, format),
            ["calls"] = role.Calls,
            ["callers"] = callers[role.Name],
            ["variable_count"] = role.Variables.Count(variable => variable.IsInput && !variable.Path.Contains('.')),
            ["undocumented"] = Undocumented(role),
        };

    private static TemplateMap Playbook(PlaybookSummary playbook, DocFormat format) =>
        new()
        {
            ["name"] = playbook.Name,
            ["description"] = RichText.Of(playbook.Description),
            ["url"] = Address(playbook.Pages, format) ?? Urls.FromPath(playbook.Path),
            ["calls"] = playbook.Calls,
        };

    // A plain name is its own node. Any other goes into a quoted label, with its odd characters as Mermaid's entities.
    private static string Node(string name, Dictionary<string, int> numbers)
    {
        var isKeyword =
            name
            is "end"
                or "graph"
                or "flowchart"
                or "subgraph"
                or "style"
                or "class"
                or "click"
                or "call"
                or "href"
                or "default"
                or "direction"
                or "interpolate"
                or "v";
        if (
            !isKeyword
            && name.All(letter => char.IsAsciiLetterLower(letter) || char.IsAsciiDigit(letter) || letter == '_')
            && name is not ("_self" or "_blank" or "_parent" or "_top")
        )
        {
            return name;
        }

        var isNew = numbers.TryAdd(name, numbers.Count + 1);
        var label = string.Concat(
            name.Select(letter =>
                letter > '~' || char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-' or '.' or '/' ? $"{letter}" : $"#{(int)letter};"
            )
        );
        return isNew ? $"N{numbers[name]}[\"{label}\"]" : $"N{numbers[name]}";
    }

    private IEnumerable<string> Graphs() =>
        from edges in roles.SelectMany(role => role.Calls, (role, callee) => new[] { role.Name, callee }).Chunk(EdgesInOneGraph)
        let numbers = new Dictionary<string, int>()
        select $"flowchart LR\n{string.Join('\n', edges.Select(edge => $"  {Node(edge[0], numbers)} --> {Node(edge[1], numbers)}"))}";

    private IEnumerable<TemplateMap> SharedTags() =>
        roles
            .SelectMany(
                role => role.Notes.Where(note => note.Kind == "tag").Select(note => note.Key).Distinct(),
                (role, tag) => new[] { tag, role.Name }
            )
            .GroupBy(use => use[0], use => use[1])
            .Where(users => users.Count() > 1)
            .OrderBy(users => users.Key, StringComparer.Ordinal)
            .Select(users => new TemplateMap { ["name"] = users.Key, ["roles"] = users.ToList() });
}
