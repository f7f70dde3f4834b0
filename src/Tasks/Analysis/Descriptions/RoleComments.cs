using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Annotations;
using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Descriptions;

/// <summary>The words that a role's own files have for its variables: annotations, and comments in the defaults and vars.</summary>
internal sealed class RoleComments(Role role)
{
    private readonly Dictionary<YamlDocument, VariableComments> byFile = [];
    private ILookup<string, KeyInFile>? commentedOut;
    private Dictionary<string, HashSet<int>>? annotationLines;

    /// <summary><paramref name="definitions"/> are the name's entries under <c>vars/</c>.</summary>
    public Description? Of(string name, IReadOnlyList<VariableDefinition> definitions)
    {
        if (role.Annotations.Variables.GetValueOrDefault(name)?.Description is { Length: > 0 } annotated)
        {
            return new(annotated, DescriptionSource.Annotation);
        }

        var comment = role.Defaults.Find(name) is { } byDefault
            ? CommentOf(byDefault)
            : definitions.Select(CommentOf).FirstOrDefault(text => text is not null) ?? CommentedOut(name);
        return comment is null ? null : new(comment, DescriptionSource.Comment);
    }

    private string? CommentOf(VariableDefinition definition) => In(definition.Document).Of(definition.Entry);

    private string? CommentedOut(string name)
    {
        commentedOut ??= role
            .Defaults.Documents.Select(In)
            .SelectMany(file => file.CommentedOut(), (file, key) => new KeyInFile(key, file))
            .ToLookup(found => found.Key.Name);
        return commentedOut[name].FirstOrDefault() is { } first ? first.File.Of(first.Key) : null;
    }

    private VariableComments In(YamlDocument document) =>
        byFile.TryGetValue(document, out var comments)
            ? comments
            : byFile[document] = new VariableComments(document, line => IsAnnotation(document, line));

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

    private sealed record KeyInFile(CommentedKey Key, VariableComments File);
}
