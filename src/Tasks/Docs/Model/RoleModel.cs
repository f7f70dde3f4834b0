using AnsibleDoc.Analysis;
using AnsibleDoc.Docs.Collection;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Annotations;
using AnsibleDoc.Specs;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Model;

/// <summary>All that a role's pages can show, in no particular format. docs/templates.md lists its names.</summary>
internal sealed class RoleModel
{
    private readonly Role role;

    public RoleModel(RoleInterface analysis, ArgumentSpec spec)
    {
        (role, Secrets) = (analysis.Role, Secrets.OfRole(analysis.Role, spec));
        var variables = new VariableReader(analysis, Anchors, Secrets);
        var listed = spec.EntryPoints.DistinctBy(entryPoint => entryPoint.Name).ToDictionary(entryPoint => entryPoint.Name);
        var found = analysis.EntryPoints.DistinctBy(entryPoint => entryPoint.Name).ToDictionary(entryPoint => entryPoint.Name);
        EntryPoints =
        [
            .. from name in listed.Keys.Union(found.Keys)
            orderby name != "main"
            select new EntryPointModel(name, listed.GetValueOrDefault(name), found.GetValueOrDefault(name), variables, Anchors),
        ];
        var main = EntryPoints.FirstOrDefault(entryPoint => entryPoint.Name == "main");
        var own = RichText.Of(Meta("description"));
        ShortDescription = (role.Annotations.Meta.ContainsKey("description") ? own : main?.ShortDescription ?? own)?.Summary();
        Introduction = WithoutRepeats([main?.ShortDescription, own, main?.Description], []);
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

    public Anchors Anchors { get; } = new();

    public Secrets Secrets { get; }

    public IReadOnlyList<EntryPointModel> EntryPoints { get; }

    public RichText? ShortDescription { get; }

    /// <summary>The project's other roles that this one depends on or includes.</summary>
    public IReadOnlyList<string> Calls { get; }

    public IReadOnlyList<NoteSummary> Notes { get; }

    private IReadOnlyList<RichText> Introduction { get; }

    public static TemplateMap Example(string? title, string? description, string code) =>
        new()
        {
            ["title"] = RichText.Of(title),
            ["description"] = RichText.Of(description),
            ["code"] = code,
        };

    /// <summary>The texts that say something new. Roles often have one sentence in three places, or a summary that opens the description.</summary>
    public static List<RichText> WithoutRepeats(IEnumerable<RichText?> texts, IReadOnlyList<RichText> shown)
    {
        var kept = new List<RichText>();
        foreach (var text in texts.OfType<RichText>().Where(text => !shown.Concat(kept).Any(other => Holds(other, text))))
        {
            kept.RemoveAll(other => Holds(text, other));
            kept.Add(text);
        }

        return kept;

        static bool Holds(RichText whole, RichText part) =>
            whole.Plain.StartsWith(part.Plain.TrimEnd('.', ' '), StringComparison.OrdinalIgnoreCase);
    }

    public TemplateMap ToMap()
    {
        var (outline, collection) = (new DefaultsOutline(role.Defaults), role.Project.Collection);
        var primary = EntryPoints.FirstOrDefault(entryPoint => entryPoint.HasTasks) ?? EntryPoints.ElementAtOrDefault(0);
        var dependencies = role
            .Dependencies.Select(call => call.RoleName.Text)
            .Concat(Listed(role.Annotations.Meta.GetValueOrDefault("dependencies")))
            .Distinct()
            .ToList();
        return new TemplateMap
        {
            Text = role.Folder.FullName,
            ["name"] = role.Name,
            ["full_name"] = role.Folder.FullName,
            ["title"] =
                role.Annotations.Meta.GetValueOrDefault("name")
                ?? role.Annotations.Meta.GetValueOrDefault("role_name")
                ?? role.Folder.FullName,
            ["collection"] = collection?.FullName,
            ["version"] = collection?.Version ?? Meta("version"),
            ["short_description"] = ShortDescription,
            ["introduction"] = Introduction,
            ["keywords"] = Texts(role.MetaValue("galaxy_tags")),
            ["issue_tracker"] = RichText.Of(Meta("issue_tracker_url")),
            ["min_ansible_version"] = Meta("min_ansible_version"),
            ["collections"] = Texts(role.MetaValue("collections")),
            ["requirements"] = EntryPoints
                .SelectMany(entryPoint => entryPoint.Texts("requirements"))
                .DistinctBy(requirement => requirement.Text),
            ["platforms"] = Platforms(),
            ["has_several_entry_points"] = EntryPoints.Any(entryPoint => entryPoint.Name != "main"),
            ["entry_points"] = EntryPoints
                .Select(entryPoint => entryPoint.ToMap(role.Folder.FullName, outline, Introduction, entryPoint == primary))
                .ToList(),
            ["tags"] = role.Annotations.Tags.Select(tag => new TemplateMap
            {
                ["name"] = tag.Name,
                ["description"] = RichText.Of(tag.Description),
            }),
            ["actions"] = NoteMaps("action"),
            ["examples"] = EntryPoints.SelectMany(entryPoint => entryPoint.Examples()).Concat(AnnotatedExamples(role.Annotations)),
            ["dependencies"] = dependencies,
            ["includes"] = role
                .Calls.Where(call => !call.RoleName.IsTemplate && role.Project.Resolve(call.RoleName.Text) != role.Folder)
                .Select(call => call.RoleName.Text)
                .Except(dependencies),
            ["todos"] = NoteMaps("todo"),
            ["license"] = RichText.Of(Meta("license") ?? string.Join(", ", Texts(collection?.Metadata["license"]))),
            ["authors"] = Authors().Select(author => new RichText(author)),
        };
    }

    private static List<string> Texts(YamlNode? node) => ConditionText.NamesIn(node ?? YamlScalar.Null);

    private static string[] Listed(string? text) =>
        text?.Split([',', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [];

    private string? Meta(string key) =>
        role.Annotations.Meta.GetValueOrDefault(key) ?? (Texts(role.MetaValue(key)) is [_, ..] texts ? string.Join(", ", texts) : null);

    private IEnumerable<TemplateMap> Platforms() =>
        from platform in role.MetaValue("platforms")?.AsList ?? []
        let name = platform["name"]?.AsText ?? platform.AsText
        where name is not null
        select new TemplateMap { ["name"] = name, ["versions"] = Texts(platform["versions"]) };

    private IEnumerable<string> Authors()
    {
        var own = role.Annotations.Meta.TryGetValue("author", out var annotated) ? [annotated] : Texts(role.MetaValue("author"));
        var authors = own.Concat(EntryPoints.SelectMany(entryPoint => entryPoint.Authors)).Append(Meta("company")).Append(Meta("email"));
        return authors
            .OfType<string>()
            .Where(author => !string.IsNullOrWhiteSpace(author))
            .Select(author => author.Trim())
            .Distinct(StringComparer.OrdinalIgnoreCase);
    }

    private IEnumerable<TemplateMap> NoteMaps(string kind) =>
        Notes.Where(note => note.Kind == kind).Select(note => note.ToMap(role.Name, role.Project.Root));

    // An example that belongs to a variable is shown with it.
    public static IEnumerable<TemplateMap> AnnotatedExamples(AnnotationSet annotations) =>
        from annotation in annotations.All
        let example = annotation.Kind == "example" ? annotation
        : annotation.Kind == "var" ? null
        : annotation.Example
        where !string.IsNullOrWhiteSpace(example?.Value)
        select Example(example.Key.Length > 0 ? example.Key : annotation.Key, example.Description, example.Value);

    private IEnumerable<NoteSummary> SpecTodos() =>
        EntryPoints
            .SelectMany(entryPoint => entryPoint.Texts("todo"))
            .Select(todo => new NoteSummary("todo", "", "value", todo.Text, "", "", 0, IsDuplicate: false));
}
