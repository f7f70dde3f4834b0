using System.Globalization;
using System.Text;

namespace AnsibleDoc.Yaml;

/// <summary>Plain, quoted and block scalars. Where one takes a start, it lies before the position if a tag comes first.</summary>
internal sealed partial class QuickReader
{
    private StringBuilder? buffer;

    private StringBuilder EmptyBuffer() => (buffer ??= new StringBuilder()).Clear();

    private bool StartsPlain(int offset) =>
        At(offset) == '-' ? !IsBlank(At(offset + 1)) : !IsBlank(At(offset)) && !"?:,[]{}#&*!|>'\"%@`".Contains(text[offset]);

    /// <summary>Just past the last character of a line's plain text, which a key's colon or a comment ends too.</summary>
    private int PlainEnd(int start)
    {
        var end = start;
        while (end < text.Length)
        {
            var letter = text[end];
            if (letter <= ':' && (IsBreak(letter) || (letter == ':' && IsBlank(At(end + 1))) || (letter == '#' && text[end - 1] == ' ')))
            {
                break;
            }

            end++;
        }

        while (end > start && text[end - 1] == ' ')
        {
            end--;
        }

        return end;
    }

    /// <summary>Just past the closing quote; -1 if there is none.</summary>
    private int QuotedEnd(int start)
    {
        var quote = text[start];
        for (var offset = start + 1; offset < text.Length; offset += 2)
        {
            var distance = text.AsSpan(offset).IndexOfAny(quote, quote == '"' ? '\\' : quote);
            if (distance < 0)
            {
                break;
            }

            offset += distance;
            if (text[offset] == quote && (quote == '"' || At(offset + 1) != quote))
            {
                return offset + 1;
            }
        }

        return -1;
    }

    /// <summary>From a line's end to the first character of the next line that has one. Returns the number of line breaks.</summary>
    private int SkipBreaks(ref int offset, ref int start)
    {
        var breaks = 0;
        for (; offset < text.Length && IsBreak(text[offset]); breaks++)
        {
            offset = PastSpaces(start = PastBreak(offset));
        }

        return breaks;
    }

    private static StringBuilder Fold(StringBuilder value, int breaks) => breaks == 1 ? value.Append(' ') : value.Append('\n', breaks - 1);

    private YamlScalar? ReadPlain(int parent)
    {
        if (!StartsPlain(position))
        {
            return null;
        }

        var start = position;
        StringBuilder? value = null;
        for (position = PlainEnd(start); ;)
        {
            var (next, nextLine) = (PastSpaces(position), lineStart);
            var breaks = SkipBreaks(ref next, ref nextLine);
            if (breaks == 0 || next == text.Length || next - nextLine <= parent || text[next] == '#')
            {
                return Plain(start, position, value?.ToString() ?? text[start..position]);
            }

            value ??= EmptyBuffer().Append(text, start, position - start);
            (position, lineStart) = (PlainEnd(next), nextLine);
            Fold(value, breaks).Append(text, next, position - next);
        }
    }

    private YamlScalar? ReadQuoted(int start)
    {
        var (quote, first, end) = (text[position], position + 1, QuotedEnd(position));
        if (end < 0)
        {
            return null;
        }

        var written = text.AsSpan(first..(end - 1));
        var value = written.ContainsAny('\n', quote == '"' ? '\\' : quote) ? Unquote(first, end - 1, quote) : written.ToString();
        position = end;
        return value is null ? null : Text(start, end, value, quote == '"' ? ScalarForm.DoubleQuoted : ScalarForm.SingleQuoted);
    }

    private string? Unquote(int offset, int end, char quote)
    {
        var (value, escape) = (EmptyBuffer(), quote == '"' ? '\\' : quote);
        while (text.AsSpan(offset..end).IndexOfAny('\n', '\r', escape) is >= 0 and var distance)
        {
            var before = text.AsSpan(offset, distance);
            offset += distance;
            var isEscape = text[offset] == escape;
            value.Append(isEscape ? before : before.TrimEnd(" \t"));
            if (isEscape && !IsBreak(text[++offset]))
            {
                if ((text[offset] == quote ? quote : Unescape(text.AsSpan(offset..end))) is not { } letter)
                {
                    return null;
                }

                value.Append(letter);
                offset += text[offset] == 'u' ? 5 : 1;
                continue;
            }

            var breaks = SkipBreaks(ref offset, ref lineStart);
            offset = end - text.AsSpan(offset..end).TrimStart(" \t").Length;
            if (offset == lineStart || IsBreak(text[offset]) || (isEscape && breaks > 1))
            {
                return null;
            }

            _ = isEscape ? value : Fold(value, breaks);
        }

        return value.Append(text, offset, end - offset).ToString();
    }

    private static char? Unescape(ReadOnlySpan<char> escape) =>
        escape[0] switch
        {
            '\\' or ' ' => escape[0],
            'u'
                when escape.Length > 4
                    && ushort.TryParse(escape[1..5], NumberStyles.AllowHexSpecifier, null, out var code)
                    && !char.IsSurrogate((char)code) => (char)code,
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            _ => null,
        };

    private YamlScalar? ReadBlockScalar(int start, int parent)
    {
        var (isFolded, strips) = (text[position] == '>', At(position + 1) == '-');
        var (next, nextLine) = (PastSpaces(position + (strips ? 2 : 1)), lineStart);
        next = At(next) == '#' && text[next - 1] == ' ' ? LineEnd(next) : next;
        var breaks = SkipBreaks(ref next, ref nextLine);
        var indent = next - nextLine;
        if (breaks != 1 || next == text.Length || text[next] == '\t' || indent <= Math.Max(parent, 0))
        {
            return null;
        }

        var (value, wasFlush) = (EmptyBuffer(), false);
        for (breaks = 0; next < text.Length && next - nextLine >= indent;)
        {
            // Only the break between two lines at the block's own indentation is folded.
            var isFlush = next - nextLine == indent && text[next] != '\t';
            _ = isFolded && wasFlush && isFlush ? Fold(value, breaks) : value.Append('\n', breaks);
            (position, lineStart, wasFlush) = (LineEnd(next), nextLine, isFlush);
            value.Append(text, lineStart + indent, position - lineStart - indent);
            next = position;
            breaks = SkipBreaks(ref next, ref nextLine);

            // Spaces on a blank line may belong to the value.
            if (
                breaks == 0
                || text.AsSpan(lineStart..position).Trim(" \t").IsEmpty
                || text.AsSpan(position..(next == text.Length ? next : nextLine)).Contains(' ')
            )
            {
                return null;
            }
        }

        return Text(start, position, value.Append(strips ? "" : "\n").ToString(), isFolded ? ScalarForm.Folded : ScalarForm.Literal);
    }

    private YamlScalar? Plain(int start, int end, string value) =>
        !value.Contains('\t') && PlainScalars.KindOf(value) is { } kind
            ? new YamlScalar(value, kind)
            {
                Source = source,
                Start = start,
                End = end,
            }
            : null;

    private YamlScalar Text(int start, int end, string value, ScalarForm form) =>
        new(value, ScalarKind.String)
        {
            Source = source,
            Start = start,
            End = end,
            Form = form,
            IsUnsafe = text[start] == '!',
        };
}
