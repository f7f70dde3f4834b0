using AnsibleDoc.Text;

namespace AnsibleDoc.Projects.Annotations;

/// <summary>Reads ansible-autodoc's form, <c>[key][: value] [# description]</c>, and its older one with a colon after the kind.</summary>
internal static class AutodocForm
{
    public static Annotation Read(AnnotationLine line, SourceText source, bool isPreferred)
    {
        var hash = IndexOfDescription(line.Rest);
        var (head, tail) = hash < 0 ? (line.Rest, "") : (line.Rest[..hash].TrimEnd(), line.Rest[(hash + 1)..].Trim());
        var (key, value) = line.Kind is "author" or "description" ? (line.Kind, head) : SplitKey(head, line.Kind);
        var following = FollowingLines(line, source);
        var annotation = new Annotation(line.Kind is "author" or "description" ? "meta" : line.Kind, key, "value", value, line.Location)
        {
            LastLine = line.Number + following.Count,
            IsAutodoc = true,
        };
        if (line.Kind == "example")
        {
            // In the older form, what follows the '#' describes the example. In the newer, it is the example's first line.
            var isCaption = line.HasColon && following.Count > 0;
            var body = string.Join('\n', Dedent(following).Prepend(isCaption ? "" : tail)).Trim('\n');
            return body.Length == 0
                ? annotation
                : annotation with
                {
                    Value = body,
                    Description = isCaption ? $"{value} {tail}".Trim() : value,
                };
        }

        var description = string.Join(' ', following.Select(comment => comment.Trim('#', ' ', '\t')).Prepend(tail)).Trim();

        // In "@todo tidy this up" the only text is no group's name.
        var namesGroup = value.Length > 0 || hash >= 0 || (isPreferred && following.Count > 0 && !key.Contains(' '));
        return line.Kind is "todo" or "action" && !namesGroup
            ? annotation with
            {
                Key = "",
                Value = $"{key} {description}".Trim(),
            }
            : annotation with
            {
                Description = description,
            };
    }

    // A '#' inside a word belongs to the value, as in a colour or a link's fragment.
    private static int IndexOfDescription(string text)
    {
        for (var index = text.IndexOf('#'); index >= 0; index = text.IndexOf('#', index + 1))
        {
            if (index == 0 || index == text.Length - 1 || char.IsWhiteSpace(text[index - 1]) || char.IsWhiteSpace(text[index + 1]))
            {
                return index;
            }
        }

        return -1;
    }

    private static (string Key, string Value) SplitKey(string head, string kind)
    {
        // Tags such as role::web, and links in a to-do, hold colons of their own.
        var colon = kind is "var" or "meta" ? head.IndexOf(':') : (head + " ").IndexOf(": ", StringComparison.Ordinal);
        return colon < 0 ? (head, "") : (head[..colon].TrimEnd(), head[(colon + 1)..].Trim());
    }

    /// <summary>The comments that continue an annotation. A bare <c>#</c> ends them, except in an example that <c>@end</c> closes.</summary>
    private static List<string> FollowingLines(AnnotationLine line, SourceText source)
    {
        var comments = new List<string>();
        string? next;
        while ((next = AnnotationLine.CommentOn(source, line.Number + comments.Count + 1)) is not null && !AnnotationLine.StartsWord(next))
        {
            comments.Add(next);
        }

        return line.Kind == "example" && next?.Trim() == "@end"
            ? comments
            : [.. comments.TakeWhile(comment => !comment.AsSpan().Trim("# \t").IsEmpty)];
    }

    private static IEnumerable<string> Dedent(List<string> lines)
    {
        var indent = lines.Where(line => line.Length > 0).Select(line => line.Length - line.TrimStart(' ').Length).DefaultIfEmpty().Min();
        return lines.Select(line => line[Math.Min(indent, line.Length)..]);
    }
}
