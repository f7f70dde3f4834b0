using AnsibleDoc.Text;

namespace AnsibleDoc.Yaml;

/// <summary>
/// Reads the everyday forms of YAML straight from the text, several times faster than through the parser's tokens and events.
/// It judges nothing: at any other form, and at any fault, a method returns null and the whole file goes to <see cref="YamlTreeBuilder"/>.
/// </summary>
internal sealed partial class QuickReader(SourceText source)
{
    // Well inside the 1,024 characters in which the parser looks for a key's colon.
    private const int LongestKey = 500;

    private readonly string text = source.Text;
    private int position;
    private int lineStart;

    /// <summary>Where the next value starts on its line; -1 at a document marker and at the end of the text.</summary>
    private int Column => position == text.Length || (position == lineStart && AtMarker) ? -1 : position - lineStart;

    private bool AtMarker => text.AsSpan(position) is ['-', '-', '-', ..] or ['.', '.', '.', ..];

    private bool AtDash => At(position) == '-' && IsBlank(At(position + 1));

    /// <summary>False if the file needs the full parser. <paramref name="root"/> is null for a file with no value.</summary>
    public static bool TryRead(SourceText source, out YamlNode? root)
    {
        root = null;
        return HasOnlyEverydayCharacters(source.Text) && new QuickReader(source).TryReadDocument(out root);
    }

    // Controls and the rarer line breaks are where YAML's readers differ.
    private static bool HasOnlyEverydayCharacters(ReadOnlySpan<char> text) =>
        !text.ContainsAnyInRange('\0', '\b')
        && !text.ContainsAnyInRange('\v', '\f')
        && !text.ContainsAnyInRange('\u000E', '\u001F')
        && !text.ContainsAnyInRange('\u007F', '\u009F')
        && !text.ContainsAny('\u2028', '\u2029', '\uFEFF')
        && text.Count('\r') == text.Count("\r\n");

    private static bool IsBreak(char letter) => letter is '\n' or '\r' or '\0';

    private static bool IsBlank(char letter) => letter == ' ' || IsBreak(letter);

    private char At(int offset) => offset < text.Length ? text[offset] : '\0';

    private int LineEnd(int offset) =>
        text.AsSpan(offset).IndexOfAny('\n', '\r') is >= 0 and var distance ? offset + distance : text.Length;

    private int PastBreak(int lineEnd) => Math.Min(lineEnd + (At(lineEnd) == '\r' ? 2 : 1), text.Length);

    private int PastSpaces(int offset)
    {
        while (At(offset) == ' ')
        {
            offset++;
        }

        return offset;
    }

    /// <summary>Moves past spaces, comments and line breaks. True if it left the line that it started on, or reached the end.</summary>
    private bool SkipToValue()
    {
        var from = lineStart;
        while ((position = PastSpaces(position)) < text.Length)
        {
            if (text[position] == '#' && (position == lineStart || text[position - 1] == ' '))
            {
                position = LineEnd(position);
            }
            else if (IsBreak(text[position]))
            {
                position = lineStart = PastBreak(position);
            }
            else
            {
                return lineStart != from;
            }
        }

        return true;
    }

    private bool TryReadDocument(out YamlNode? root)
    {
        root = null;
        SkipToValue();
        var isOpened = SkipMarker("---");
        if (Column >= 0 && (root = ReadBlock(parent: -1, depth: 0)) is null or YamlScalar)
        {
            return false;
        }

        if (isOpened || root is not null)
        {
            SkipMarker("...");
        }

        return position == text.Length;
    }

    private bool SkipMarker(string marker)
    {
        var end = position + marker.Length;
        if (position != lineStart || !text.AsSpan(position).StartsWith(marker) || !IsBreak(At(PastSpaces(end))))
        {
            return false;
        }

        position = end;
        return SkipToValue();
    }

    // Each of the block readers ends at the first value of a later line.
    private YamlNode? ReadBlock(int parent, int depth) =>
        depth >= Limits.YamlDepth ? null
        : AtDash ? ReadSequence(depth)
        : FindColon() is >= 0 and var colon ? ReadMapping(colon, depth)
        : ReadValue(parent, depth);

    private YamlSequence? ReadSequence(int depth)
    {
        var (start, column, items) = (position, Column, new List<YamlNode>());
        while (Column == column && AtDash)
        {
            var afterDash = ++position;
            if ((!SkipToValue() || Column > column ? ReadBlock(column, depth + 1) : Nothing(afterDash)) is not { } item)
            {
                return null;
            }

            items.Add(item);
        }

        return new YamlSequence(items)
        {
            Source = source,
            Start = start,
            End = items[^1].End,
        };
    }

    private YamlMapping? ReadMapping(int colon, int depth)
    {
        var (start, column, entries) = (position, Column, new List<YamlEntry>());
        for (; Column == column; colon = FindColon())
        {
            if (colon < 0 || ReadKey(colon) is not { } key)
            {
                return null;
            }

            var value =
                !SkipToValue() ? ReadValue(column, depth + 1)
                : Column > column || (Column == column && AtDash) ? ReadBlock(column, depth + 1)
                : Nothing(colon + 1);
            if (value is null)
            {
                return null;
            }

            entries.Add(new YamlEntry(key, value, value.Start, value.End));
        }

        return Column > column ? null : Mapping(entries, start, entries[^1].ValueEnd, isFlow: false);
    }

    /// <summary>The colon after the key that starts here; -1 if none does.</summary>
    private int FindColon()
    {
        var end =
            At(position) is '"' or '\'' ? QuotedEnd(position)
            : StartsPlain(position) ? PlainEnd(position)
            : -1;
        return end > 0 && end - position <= LongestKey && At(end) == ':' && IsBlank(At(end + 1)) && LineEnd(position) > end ? end : -1;
    }

    private YamlScalar? ReadKey(int colon)
    {
        var key = At(position) is '"' or '\'' ? ReadQuoted(position) : Plain(position, colon, text[position..colon]);
        position = colon + 1;
        return key;
    }

    private YamlNode? ReadValue(int parent, int depth)
    {
        const string UnsafeTag = "!unsafe ";
        var start = position;
        position += At(position) == '!' && text.AsSpan(position).StartsWith(UnsafeTag) ? UnsafeTag.Length : 0;
        var value = At(position) switch
        {
            '"' or '\'' => ReadQuoted(start),
            '|' or '>' => ReadBlockScalar(start, parent),
            _ when position > start => null,
            '[' or '{' => ReadFlow(depth),
            _ => (YamlNode?)ReadPlain(parent),
        };
        return value is not null && SkipToValue() ? value : null;
    }

    // A key that is written twice gets its warning from the full reader.
    private YamlMapping? Mapping(List<YamlEntry> entries, int start, int end, bool isFlow)
    {
        var mapping = new YamlMapping(entries)
        {
            Source = source,
            Start = start,
            End = end,
            IsFlow = isFlow,
        };
        return mapping.Entries.Count == entries.Count ? mapping : null;
    }

    private YamlScalar? Nothing(int offset) => Plain(offset, offset, "");
}
