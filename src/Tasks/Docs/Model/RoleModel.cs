using AnsibleDoc.Analysis;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Annotations;
using AnsibleDoc.Projects.Secrecy;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Model;

/// <summary>All that a role's pages can show, in no particular format. docs/templates.md lists its names.</summary>
internal sealed class RoleModel : IView<RoleModel>
{
    private readonly Role role;
    private readonly IReadOnlyList<RetiredName> retired;

    public RoleModel(AnalyzedRole analysis, ArgumentSpec spec, Authorship authorship)
    {
        (role, Secrets) = (analysis.Role, RoleSecrets.Of(analysis.Role, spec));
        Outline = new DefaultsOutline(role.Defaults);
        var variables = new VariableReader(analysis, spec, authorship, Anchors, Secrets);
        var outputs = new OutputReader(analysis, Anchors, Secrets);
        retired = analysis.Interface.Retired;
        var listed = spec.EntryPoints.DistinctBy(entryPoint => entryPoint.Name).ToDictionary(entryPoint => entryPoint.Name);
        var found = analysis.EntryPoints.DistinctBy(entryPoint => entryPoint.Name).ToDictionary(entryPoint => entryPoint.Name);
        EntryPoints =
        [
            .. from name in listed.Keys.Union(found.Keys)
            orderby name != "main"
            select new EntryPointModel(
                this,
                name,
                listed.GetValueOrDefault(name),
                found.GetValueOrDefault(name),
                variables,
                outputs,
                authorship
            ),
        ];
        var main = EntryPoints.FirstOrDefault(entryPoint => entryPoint.Name == "main");
        var own = RichText.Of(Meta("description"));
        ShortDescription = (role.Annotations.Meta.ContainsKey("description") ? own : main?.ShortDescription ?? own)?.Summary();
        Introduction = RichText.WithoutRepeats([main?.ShortDescription, own, main?.Description], []);
        Calls =
        [
            .. role
                .Calls.Select(call => role.Project.Resolve(call.RoleName.Text)?.Name)
                .OfType<string>()
                .Where(name => name != role.Name)
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];
        Notes = [.. NoteSummary.From(role.Annotations, role.Project.Root, Secrets), .. SpecTodos()];
    }

    public static MemberTable<RoleModel> Members { get; } =
        new()
        {
            ["name"] = model => model.Name,
            ["full_name"] = model => model.FullName,
            ["title"] = model => model.Title,
            ["collection"] = model => model.Collection?.FullName,
            ["version"] = model => model.Collection?.Version ?? model.Meta("version"),
            ["short_description"] = model => model.ShortDescription,
            ["introduction"] = model => model.Introduction,
            ["keywords"] = model => ValueText.Texts(model.role.MetaValue("galaxy_tags")),
            ["issue_tracker"] = model => RichText.Of(model.Meta("issue_tracker_url")),
            ["min_ansible_version"] = model => model.Meta("min_ansible_version"),
            ["collections"] = model => ValueText.Texts(model.role.MetaValue("collections")),
            ["requirements"] = model => model.Requirements,
            ["platforms"] = model => model.Platforms(),
            ["has_several_entry_points"] = model => model.EntryPoints.Any(entryPoint => entryPoint.Name != "main"),
            ["entry_points"] = model => model.EntryPoints,
            ["retired"] = model => model.retired.DistinctBy(name => name.Name).Select(name => new RetiredModel(name)),
            ["tags"] = model =>
                model.role.Annotations.Tags.Where(IsForUsers).Select(tag => new TagModel(tag.Name, RichText.Of(tag.Description))),
            ["actions"] = model => model.NotesOf("action"),
            ["examples"] = model => model.Examples,
            ["dependencies"] = model => model.Dependencies,
            ["includes"] = model => model.Includes,
            ["todos"] = model => model.NotesOf("todo"),
            ["license"] = model => model.License,
            ["authors"] = model => model.Authors().Select(author => new RichText(author)),
        };

    public Anchors Anchors { get; } = new();

    public Secrets Secrets { get; }

    public IReadOnlyList<EntryPointModel> EntryPoints { get; }

    public RichText? ShortDescription { get; }

    /// <summary>The project's other roles that this one depends on or includes.</summary>
    public IReadOnlyList<string> Calls { get; }

    public IReadOnlyList<NoteSummary> Notes { get; }

    public IReadOnlyList<RichText> Introduction { get; }

    public DefaultsOutline Outline { get; }

    public string Name => role.Name;

    public IEnumerable<SourcePlace> DefaultsFiles =>
        role
            .Defaults.Documents.Where(file => file.Root is YamlMapping)
            .Select(file => new SourcePlace(role.Project.Root, file.Source.Path, 0));

    public string FullName => role.Folder.FullName;

    /// <summary>The entry point whose example a page always shows.</summary>
    public EntryPointModel? Primary => EntryPoints.FirstOrDefault(entryPoint => entryPoint.HasTasks) ?? EntryPoints.ElementAtOrDefault(0);

    public IEnumerable<NoteModel> NoteModels => Notes.Select(note => new NoteModel(note, role.Name, role.Project.Root));

    string ITemplateObject.Text => FullName;

    private string Title =>
        role.Annotations.Meta.GetValueOrDefault("name") ?? role.Annotations.Meta.GetValueOrDefault("role_name") ?? FullName;

    private CollectionInfo? Collection => role.Project.Collection;

    private IEnumerable<RichText> Requirements =>
        EntryPoints.SelectMany(entryPoint => entryPoint.Texts("requirements")).DistinctBy(requirement => requirement.Text);

    private IEnumerable<ExampleModel> Examples =>
        EntryPoints.SelectMany(entryPoint => entryPoint.Examples).Concat(ExampleModel.Annotated(role.Annotations));

    private IEnumerable<string> Dependencies =>
        role.Dependencies.Select(call => call.RoleName.Text).Union(Listed(role.Annotations.Meta.GetValueOrDefault("dependencies")));

    private IEnumerable<string> Includes =>
        role
            .Calls.Where(call => !call.RoleName.IsTemplate && role.Project.Resolve(call.RoleName.Text) != role.Folder)
            .Select(call => call.RoleName.Text)
            .Except(Dependencies);

    private RichText? License => RichText.Of(Meta("license") ?? string.Join(", ", ValueText.Texts(Collection?.Metadata["license"])));

    // Tags such as skip_ansible_lint speak to a linter, and select nothing that a user would run.
    private static bool IsForUsers(TagNotes tag) =>
        tag.Description.Length > 0 || !tag.Name.StartsWith("skip_ansible_", StringComparison.Ordinal);

    private static string[] Listed(string? text) =>
        text?.Split([',', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [];

    private string? Meta(string key) =>
        role.Annotations.Meta.GetValueOrDefault(key)
        ?? (ValueText.Texts(role.MetaValue(key)) is [_, ..] texts ? string.Join(", ", texts) : null);

    private IEnumerable<Platform> Platforms() =>
        from platform in role.MetaValue("platforms")?.AsList ?? []
        let name = platform["name"]?.AsText ?? platform.AsText
        where name is not null
        select new Platform(name, ValueText.Texts(platform["versions"]));

    private IEnumerable<string> Authors()
    {
        var own = role.Annotations.Meta.TryGetValue("author", out var annotated) ? [annotated] : ValueText.Texts(role.MetaValue("author"));
        var authors = own.Concat(EntryPoints.SelectMany(entryPoint => entryPoint.Authors)).Append(Meta("company")).Append(Meta("email"));
        return authors
            .OfType<string>()
            .Where(author => !string.IsNullOrWhiteSpace(author))
            .Select(author => author.Trim())
            .Distinct(StringComparer.OrdinalIgnoreCase);
    }

    private IEnumerable<NoteModel> NotesOf(string kind) => NoteModels.Where(model => model.Note.Kind == kind);

    private IEnumerable<NoteSummary> SpecTodos() =>
        EntryPoints
            .SelectMany(entryPoint => entryPoint.Texts("todo"))
            .Select(todo => new NoteSummary("todo", "", "value", todo.Text, "", "", 0, IsDuplicate: false));
}
