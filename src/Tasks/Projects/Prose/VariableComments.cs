using System.Text.RegularExpressions;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Prose;

/// <summary>Decides which comment of a variables file describes which variable, be it set or commented out.</summary>
/// <param name="document">The file.</param>
/// <param name="isAnnotation">Whether a line belongs to an annotation, which is read elsewhere.</param>
internal sealed partial class VariableComments(YamlDocument document, Func<int, bool> isAnnotation)
{
    // A comment further in than this belongs to the value above it.
    private const int DeepestIndent = 8;

    private readonly SourceText source = document.Source;

    /// <summary>What the comments of a variables file or a YAML inventory say of its variables.</summary>
    public static List<Passage> In(YamlDocument document)
    {
        if (!document.Source.Text.Contains('#'))
        {
            return [];
        }

        var comments = new VariableComments(document, _ => false);
        var set = Variables(document.Root, isTop: true).Select(entry => Said(entry.Name, comments.Of(entry)));
        var unset = comments.CommentedOut().Select(key => Said(key.Name, comments.Of(key)));
        return [.. set.Concat(unset).Where(passage => passage.Text.Length > 0)];

        Passage Said(string name, string? text) => new(name, text ?? "", document.Source.Path) { IsComment = true };
    }

    /// <summary>The comment above a variable, else the one beside it.</summary>
    public string? Of(YamlEntry entry)
    {
        var line = source.LineOf(entry.Key.Start);
        var next = source.LineOf(Math.Max(entry.Key.Start, entry.ValueEnd - 1)) + 1;
        var follower =
            next <= source.LineCount
            && source.LineSpan(next) is var text
            && Key().Match(text.ToString()) is { Success: true } key
            && key.Groups["name"].Index == source.IndentOf(entry.Key.Start)
            && document.CommentOn(next) is null
                ? key.Groups["name"].Value
                : null;
        return Above(line, new CommentSubject(entry.Name, follower, entry.Value)) ?? Beside(line);
    }

    public string? Of(CommentedKey key)
    {
        if (key.Comment.Text.Split(" # ", 2) is [_, var beside])
        {
            return CommentProse.Beside(beside);
        }

        var follower = KeyOn(key.Comment.Line + 1)?.Name;
        return Above(key.Comment.Line, new CommentSubject(key.Name, follower == key.Name ? null : follower, null), isCommentedOut: true);
    }

    /// <summary>Authors show an optional input by writing it down and commenting it out.</summary>
    public IEnumerable<CommentedKey> CommentedOut() => document.Comments.Select(comment => KeyOn(comment.Line)).OfType<CommentedKey>();

    // An inventory keeps its variables under "vars", at any depth of groups.
    private static IEnumerable<YamlEntry> Variables(YamlNode? node, bool isTop)
    {
        foreach (var entry in (node as YamlMapping)?.Written ?? [])
        {
            var isGroup = (entry.Value["hosts"] ?? entry.Value["children"] ?? entry.Value["vars"]) is YamlMapping && !entry.IsAlias;
            var inside = isGroup
                ? Variables(entry.Value["vars"], isTop: true).Concat(Variables(entry.Value["children"], isTop: false))
                : [];
            foreach (var variable in isTop ? inside.Prepend(entry) : inside)
            {
                yield return variable;
            }
        }
    }

    private static bool LeadsToExample(string line) =>
        line.AsSpan().TrimEnd() is [.., ':']
        || line.AsSpan().TrimEnd(" .") is var words
            && (words.EndsWith("example", StringComparison.OrdinalIgnoreCase) || words.EndsWith("e.g", StringComparison.OrdinalIgnoreCase));

    private CommentedKey? KeyOn(int line) =>
        document.CommentOn(line) is { IsOwnLine: true } comment
        && CommentedVariable().IsMatch(comment.Span)
        && CommentedVariable().Match(comment.Text) is { Success: true } key
        && (key.Groups["name"].Value.Contains('_') || CommentProse.IsYaml(comment.Span.Trim()))
            ? new CommentedKey(key.Groups["name"].Value, comment)
            : null;

    private string? Beside(int line)
    {
        if (document.CommentOn(line) is not { IsOwnLine: false } comment)
        {
            return null;
        }

        var text = comment.Text;
        for (var next = line + 1; IsContinuation(next); next++)
        {
            text += $" {document.CommentOn(next)!.Text.Trim()}";
        }

        return CommentProse.Beside(text);
    }

    /// <summary>Whether a line goes on with the comment beside a variable, by standing far to the right of that variable.</summary>
    private bool IsContinuation(int line)
    {
        var first = line;
        while (document.CommentOn(first) is { IsOwnLine: true, Indent: >= DeepestIndent })
        {
            first--;
        }

        return first < line
            && document.CommentOn(first) is { IsOwnLine: false }
            && source.LineSpan(first) is var owner
            && document.CommentOn(line)!.Indent >= owner.Length - owner.TrimStart().Length + DeepestIndent;
    }

    private string? Above(int line, CommentSubject subject, bool isCommentedOut = false)
    {
        var first = line;
        while (
            document.CommentOn(first - 1) is { IsOwnLine: true } comment
            && (comment.Indent < DeepestIndent || (first == line && !IsContinuation(first - 1)))
        )
        {
            first--;
            if (isCommentedOut && KeyOn(first) is not null)
            {
                break;
            }
        }

        var (lines, isInExample, isInOtherValue) = (new List<string>(), false, false);
        for (var at = first; at < line; at++)
        {
            var (text, key) = (document.CommentOn(at)!.Text, KeyOn(at));
            if (key is not null && (isCommentedOut || (!isInExample && key.Name != subject.Name && key.Name.Contains('_'))))
            {
                // All that came so far is about that other variable, and so are the lines of its value.
                lines.Clear();
                isInOtherValue = true;
            }
            else if (!isAnnotation(at) && !(isInOtherValue && text is [' ', ' ' or '-', ..]))
            {
                lines.Add(text);
                isInOtherValue = false;
                isInExample =
                    key is not null || string.IsNullOrWhiteSpace(text) || text is [' ', ' ', ..] ? isInExample : LeadsToExample(text);
            }
        }

        return lines.Count > 0 ? subject.DescriptionIn(lines) : null;
    }

    [GeneratedRegex(@"^ *(?<name>[A-Za-z_]\w*):", RegexOptions.ExplicitCapture)]
    private static partial Regex Key();

    [GeneratedRegex(@"^ ?(?<name>[a-z_]\w*)(:( |$)| *$)", RegexOptions.ExplicitCapture)]
    private static partial Regex CommentedVariable();
}

internal sealed record CommentedKey(string Name, YamlComment Comment);
