using AnsibleDoc.Docs.Jinja;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Projects;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Peers;

/// <summary>ansible-autodoc's templates, which ask the object <c>r</c> for the annotations of a role or of a whole project.</summary>
internal sealed class AutodocDialect : PyObject
{
    private static readonly string[] Kinds = ["tag", "meta", "todo", "action", "var"];

    private readonly Dictionary<string, AutodocData> kinds = Kinds.ToDictionary(kind => kind, kind => new AutodocData(kind));
    private readonly List<string> roles;
    private readonly Page page;
    private readonly Role? onlyRole;

    private AutodocDialect(Page page, IReadOnlyList<(string Role, IReadOnlyList<NoteSummary> Notes)> owners, Role? onlyRole)
    {
        (this.page, this.onlyRole, roles) = (page, onlyRole, [.. owners.Select(owner => owner.Role)]);
        var notes = owners.SelectMany(owner =>
            owner.Notes.Where(note => kinds.ContainsKey(note.Kind)).Select(note => (owner.Role, Note: FromRole(note)))
        );

        // Tags that only tasks carry come after all annotated ones.
        foreach (var (role, note) in notes.OrderBy(pair => pair.Note is { Kind: "tag", Value: "", Description: "" }))
        {
            kinds[note.Kind].Add(note, role);
        }
    }

    public override string TypeName => "object";

    /// <summary>With <paramref name="onlyRole"/> null, the page is about the project.</summary>
    public static Dialect Of(Page page, IReadOnlyList<(string Role, IReadOnlyList<NoteSummary> Notes)> owners, Role? onlyRole) =>
        new(() => new AutodocDialect(page, owners, onlyRole).Variables())
        {
            Sections = name => SectionsOf(Path.GetFileName(name), onlyRole is not null),
        };

    public override bool TryGet(string name, out object? value)
    {
        value = Method(name) is { } method ? new PyFunction(name, method) : null;
        return value is not null;
    }

    private static string[]? SectionsOf(string part, bool isRole) =>
        part switch
        {
            "README.md.j2" => [isRole ? "role" : "collection"],
            "_vars.j2" => [isRole ? "entry_points" : "collection"],
            "_tags.j2" => isRole ? ["tags"] : [],
            "_todo.j2" => [isRole ? "todos" : "report"],
            "_action.j2" or "_example.j2" => [],
            _ => null,
        };

    private NoteSummary FromRole(NoteSummary note) =>
        onlyRole is null ? note : note with { File = Paths.Relative(onlyRole.Directory, Paths.Absolute(page.Layout.Root, note.File)) };

    private PyDict Data() => new(kinds.Select(kind => ((object?)kind.Key, (object?)kind.Value.ToDict())));

    private PyDict Variables() => Data().Update([("r", this)]);

    private Builtin? Method(string name) =>
        name switch
        {
            "get_type" => OfKind("name role", (kind, call) => kind.Flat(RoleOf(call))),
            "get_multi_type" => OfKind("name role", (kind, call) =>
                kind.AllowsMany ? CollectionMethods.ItemsOf(kind.Of(RoleOf(call))) : kind.Flat(RoleOf(call))
            ),
            "get_keys" => OfKind("name role", (kind, call) => PySequence.List(kind.Of(RoleOf(call)).Keys)),
            "get_item" => OfKind("name key role", (kind, call) => kind.Of(RoleOf(call))[call["key"]] ?? ""),
            "has_items" => OfKind("name role", (kind, call) => kind.Of(RoleOf(call)).Count > 0),
            "get_duplicates" => OfKind("name", (kind, _) => CollectionMethods.ItemsOf(kind.Duplicates)),
            "allow_multiple" => new("name", call => kinds.GetValueOrDefault(call.Text("name"))?.AllowsMany == true),
            "get_roles" => new("exclude_playbook", call =>
                PySequence.List(roles.Where(role => role != AutodocData.Playbook || !call.Flag("exclude_playbook", true)))
            ),
            "get_annotations" => Builtin.Of(_ => PySequence.List(Kinds)),
            "get_data" => Builtin.Of(_ => Data()),
            "get_name" => Builtin.Of(_ => Path.GetFileName(page.Home)),
            "is_role" => Builtin.Of(_ => onlyRole is not null),
            "include" => new("filename", call => Include(call.Text("filename"))),
            "capitalize" => new("s", call => Strings.Capitalize(call.Text("s"))),
            "fprn" => new("string re", call => call["string"] is AutodocData.Playbook ? call.Get("re", "Playbook") : call["string"]),
            "cli_left_space" => new("item1 l", call => Strings.Pad(call.TextOrNull("item1") ?? "", call.Int("l", 25), '<')),
            "cli_print_section" => Builtin.Of(_ => false),
            "about" => new("l", _ => "Documentation generated using: AnsibleDoc"),
            _ => null,
        };

    private static object? RoleOf(Call call) => call.Get("role", "all");

    private Builtin OfKind(string parameters, Func<AutodocData, Call, object?> body) =>
        new(parameters, call => kinds.TryGetValue(call.Text("name"), out var kind) ? body(kind, call) : null);

    private string Include(string name)
    {
        var files = new TemplateFiles(page);
        return files.Find(page.Home, Budget.SpendOnFile(name), null) is { } path && files.Read(path) is { } source
            ? files.TextOf(source)
            : "";
    }
}
