using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Descriptions;

/// <summary>What a role says of itself. The collection's blurb and authors are the collection's, and describe no role.</summary>
internal static class RoleWords
{
    public static IReadOnlyList<string> Authors(Role role) =>
        Texts(Annotated(role, "author"), role.MetaValue("author"), role.MetaValue("authors"));

    /// <summary>An entry point's one-line summary and its description. <paramref name="header"/> is the comment that opens its task file.</summary>
    public static (string Short, string Long) OfEntryPoint(Role role, string name, string? header)
    {
        if (name != "main")
        {
            var own = header ?? Placeholder(role.Name, name);
            return (Summary(own), own);
        }

        var description = Texts(Annotated(role, "description"), role.MetaValue("description"), role.MetaValue("role_description"))
            is [_, ..] paragraphs
            ? string.Join("\n\n", paragraphs)
            : RoleProse.ReadmeOf(role)?.FirstSentence ?? Placeholder(role.Name, name);
        return (Summary(Texts(role.MetaValue("short_description"), role.MetaValue("summary")).FirstOrDefault(description)), description);
    }

    /// <summary>The text for an entry point that nobody described. The spec needs one, and pages leave it out.</summary>
    public static string Placeholder(string role, string entryPoint) =>
        entryPoint == "main" ? $"Runs the {role} role." : $"Runs the {Path.ChangeExtension(entryPoint, null)} tasks of the {role} role.";

    private static string Summary(string text) => Sentences.First(text).TrimEnd('.');

    private static YamlScalar? Annotated(Role role, string key) =>
        role.Annotations.Meta.GetValueOrDefault(key) is { } text ? YamlScalar.Of(text) : null;

    // ansible-galaxy's skeleton fills these in with placeholders.
    private static List<string> Texts(params YamlNode?[] candidates) =>
        candidates
            .Select(value =>
                value
                    ?.AsList.Select(item => item.AsText?.Trim())
                    .OfType<string>()
                    .Where(text => text.Length > 0 && !text.StartsWith("your ", StringComparison.Ordinal))
                    .ToList()
            )
            .FirstOrDefault(texts => texts is { Count: > 0 })
        ?? [];
}
