using AnsibleDoc.Text;

namespace AnsibleDoc.Projects.Annotations;

/// <summary>A line that holds <c># @kind</c>. <paramref name="Rest"/> is the trimmed text after the kind, and after its colon in the older form.</summary>
internal sealed record AnnotationLine(string Kind, bool HasColon, string Rest, Location Location, bool IsOwnLine)
{
    public int Number => Location.Line;

    /// <summary>The lines of a file that name a kind of ours. It allocates nothing for a file without any.</summary>
    public static IReadOnlyList<AnnotationLine> FindAll(SourceText source)
    {
        List<AnnotationLine>? found = null;
        var text = source.Text;
        for (var at = text.IndexOf('@'); at >= 0; at = text.IndexOf('@', at + 1))
        {
            var hash = at - 1;
            while (hash >= 0 && text[hash] is ' ' or '\t')
            {
                hash--;
            }

            if (hash >= 0 && text[hash] == '#' && Read(source, hash, at) is { } line)
            {
                (found ??= []).Add(line);
                at = source.LineEnd(line.Number) - 1;
            }
        }

        return found is null ? [] : found;
    }

    /// <summary>What follows the <c>#</c> of a whole-line comment; null for any other line, and past the end.</summary>
    public static string? CommentOn(SourceText source, int line) =>
        line <= source.LineCount && source.Line(line).Trim() is ['#', .. var comment] ? comment : null;

    /// <summary>Whether a comment starts with any <c>@word</c>, which ends a block.</summary>
    public static bool StartsWord(string comment) => comment.TrimStart() is ['@', var first, ..] && char.IsLetterOrDigit(first);

    private static AnnotationLine? Read(SourceText source, int hash, int at)
    {
        var text = source.Text;
        var end = at + 1;
        while (end < text.Length && char.IsAsciiLetterLower(text[end]))
        {
            end++;
        }

        var kind = text[(at + 1)..end];
        var hasColon = end < text.Length && text[end] == ':';
        var isKnown =
            kind is "var" or "meta" or "tag" or "todo" or "example" or "action" || (hasColon && kind is "author" or "description");
        if (!isKnown || !(hasColon || end == text.Length || char.IsWhiteSpace(text[end])))
        {
            return null;
        }

        var line = source.LineOf(hash);
        var (lineStart, lineEnd) = (source.LineStart(line), source.LineEnd(line));
        var rest = text[(hasColon ? end + 1 : end)..lineEnd].Trim();
        var isOwnLine = text.AsSpan(lineStart, hash - lineStart).IsWhiteSpace();

        // A lone word that is set in from the '#' is an item in some comment's list, which neither tool reads.
        return rest.Length == 0 && at - hash > 2 ? null : new AnnotationLine(kind, hasColon, rest, source.Locate(hash, lineEnd), isOwnLine);
    }
}
