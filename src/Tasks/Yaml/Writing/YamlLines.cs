using AnsibleDoc.Text;

namespace AnsibleDoc.Yaml.Writing;

/// <summary>Which lines of a file belong to an entry, comments included.</summary>
internal static class YamlLines
{
    /// <summary>Whether only blanks precede an offset on its line.</summary>
    public static bool StartsLine(this SourceText source, int offset) =>
        source.Text.AsSpan(offset - source.IndentOf(offset), source.IndentOf(offset)).IsWhiteSpace();

    public static bool IsBlank(this SourceText source, int line) =>
        line >= 1 && line < source.LineCount && string.IsNullOrWhiteSpace(source.Line(line));

    /// <summary>The first of the comment lines right above a line, at a column or left of it; the line itself if there are none.</summary>
    public static int FirstLineOfLead(this YamlDocument document, int line, int column)
    {
        while (document.CommentOn(line - 1) is { IsOwnLine: true } comment && comment.Indent <= column)
        {
            line--;
        }

        return line;
    }

    /// <summary>The last line of a value whose key or dash is at a column: comments after it that stand deeper are still about it.</summary>
    public static int LastLineOf(this YamlDocument document, int valueEnd, int column)
    {
        var source = document.Source;
        var last = source.LineOf(valueEnd);
        for (var line = last + 1; line <= source.LineCount; line++)
        {
            var text = source.Line(line);
            var indent = text.AsSpan().IndexOfAnyExcept(" \t");
            if (indent >= 0 && (text[indent] != '#' || indent <= column))
            {
                break;
            }

            last = indent < 0 ? last : line;
        }

        return last;
    }

    /// <summary>The comments on a range of lines.</summary>
    public static List<YamlComment> CommentsOn(this YamlDocument document, int firstLine, int lastLine) =>
        [.. Enumerable.Range(firstLine, lastLine - firstLine + 1).Select(document.CommentOn).OfType<YamlComment>()];

    /// <summary>Whether an entry of this document has a comment beside it or inside it.</summary>
    public static bool HasCommentIn(this YamlDocument document, YamlEntry entry) =>
        document
            .CommentsOn(
                document.Source.LineOf(entry.Key.Start),
                document.LastLineOf(entry.ValueEnd, document.Source.IndentOf(entry.Key.Start))
            )
            .Count > 0;
}
