using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Annotations;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Descriptions;

/// <summary>Finds the words for variables and entry points. Text that is written in the spec comes before any of these.</summary>
internal sealed class DescriptionFinder
{
    private readonly RoleFlow flow;
    private readonly Role role;
    private readonly Dictionary<string, TaskHeader> headers;
    private readonly Dictionary<string, string> listed = [];
    private ILookup<string?, CommentedKey>? commentedOut;
    private Dictionary<string, HashSet<int>>? annotationLines;

    public DescriptionFinder(RoleFlow flow)
    {
        (this.flow, role) = (flow, flow.Role);
        headers = role.TaskFiles.ToDictionary(
            file => file.Path,
            file => new TaskHeader(file, name => flow.Facts.Names.ContainsKey(name) || flow.Lazy.Has(name))
        );
        foreach (var (name, text) in headers.Values.SelectMany(header => header.Variables).Where(pair => pair.Value.Length > 0))
        {
            listed.TryAdd(name, text);
        }
    }

    public IReadOnlyList<string> Authors =>
        Texts(
            role.Annotations.Meta.GetValueOrDefault("author") is { } author ? YamlScalar.Of(author) : null,
            role.MetaValue("author"),
            role.MetaValue("authors"),
            role.Project.Collection?.Metadata["authors"]
        );

    public Description Of(string name, string type, IReadOnlyList<VariableDefinition> definitions)
    {
        var own = role.Defaults.Find(name) is { } byDefault ? [byDefault] : definitions;
        return role.Annotations.Variables.GetValueOrDefault(name)?.Description is { Length: > 0 } annotated
                ? new(annotated, DescriptionSource.Annotation)
            : (
                own.Select(definition => CommentText.Of(definition, IsAnnotation)).FirstOrDefault(text => text is not null)
                ?? (own.Count == 0 ? AboveCommentedOut(name) : null)
            )
                is { } comment
                ? new(comment, DescriptionSource.Comment)
            : listed.TryGetValue(name, out var header) ? new(header, DescriptionSource.TaskHeader)
            : new(Phrases.FromName(name, flow.Prefix, type), DescriptionSource.Phrase);
    }

    /// <summary>An entry point's one-line summary and its description.</summary>
    public (string Short, string Long) OfEntryPoint(string name, string? file)
    {
        var header = file is null ? null : headers.GetValueOrDefault(file)?.Summary;
        var annotated = role.Annotations.Meta.GetValueOrDefault("description") is { } text ? YamlScalar.Of(text) : null;
        var ofRole = Texts(
            annotated,
            role.MetaValue("description"),
            role.MetaValue("role_description"),
            role.Project.Collection?.Metadata["description"]
        );
        var description = ofRole.Count > 0 ? string.Join("\n\n", ofRole) : $"Runs the {role.Name} role.";
        if (name != "main")
        {
            var own = $"Runs the {Path.ChangeExtension(name, null)} tasks of the {role.Name} role.";
            return (FirstSentence(header ?? own), header ?? (ofRole.Count > 0 ? description : own));
        }

        return (
            FirstSentence(Texts(role.MetaValue("short_description"), role.MetaValue("summary")).DefaultIfEmpty(description).First()),
            description
        );
    }

    /// <summary>A variable's description, with when it is needed or what it falls back to.</summary>
    public static string WithNote(Variable variable, OutsideRead? optionalRead)
    {
        var note =
            variable.Default is not null || optionalRead is null ? null
            : variable.Definitions.Count > 0 || (variable.Assignments.Count > 0 && optionalRead.Site.Read.Demand.Fallback is null)
                ? "The role picks a value when it is not set."
            : Phrases.WhenNeeded(optionalRead);
        var text = variable.Description;
        return note is null ? text
            : text.Contains('\n') ? $"{text}\n\n{note}"
            : text is [.., '.' or '!' or '?' or ':'] ? $"{text} {note}"
            : $"{text}. {note}";
    }

    private static string FirstSentence(string text)
    {
        var line = text.Split("\n\n")[0].OnOneLine();
        for (var end = 0; (end = line.IndexOf(". ", end + 1, StringComparison.Ordinal)) > 0; )
        {
            if (char.IsUpper(line[end + 2]) && line.AsSpan(0, end).Count('(') == line.AsSpan(0, end).Count(')'))
            {
                return line[..end];
            }
        }

        return line.TrimEnd('.');
    }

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

    private bool IsAnnotation(YamlDocument document, int line)
    {
        if (role.Annotations.All.Count == 0)
        {
            return false;
        }

        annotationLines ??= role
            .Annotations.All.SelectMany(note => new[] { note, note.Example })
            .OfType<Annotation>()
            .GroupBy(note => note.Location.Path)
            .ToDictionary(
                file => file.Key,
                file =>
                    file.SelectMany(note => Enumerable.Range(note.Location.Line, Math.Max(note.LastLine - note.Location.Line, 0) + 1))
                        .ToHashSet()
            );
        return annotationLines.GetValueOrDefault(document.Source.Path)?.Contains(line) == true;
    }

    // Authors show an optional input by writing it into the defaults and commenting it out.
    private string? AboveCommentedOut(string name)
    {
        commentedOut ??= role
            .Defaults.Documents.SelectMany(document => document.Comments, (document, comment) => new CommentedKey(document, comment))
            .Where(found => found.Name is { } key && flow.Facts.Names.ContainsKey(key) && !flow.Lazy.Has(key))
            .ToLookup(found => found.Name);
        return commentedOut[name].FirstOrDefault() is not { } first ? null
            : first.Comment.Text.Split(" # ", 2) is [_, var beside] ? CommentText.Prose([beside])
            : CommentText.Above(first.Document, first.Comment.Line, IsAnnotation, stopsAtYaml: true);
    }

    private sealed record CommentedKey(YamlDocument Document, YamlComment Comment)
    {
        /// <summary>The one word before the colon, or that the comment consists of; null for prose.</summary>
        public string? Name =>
            Comment.Span[..(Comment.Span.IndexOf(':') is >= 0 and var colon ? colon : ^0)].Trim() is [_, ..] key
            && !key.Contains(' ')
            && Comment.IsOwnLine
                ? key.ToString()
                : null;
    }
}
