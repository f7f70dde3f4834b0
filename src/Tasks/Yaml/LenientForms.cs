using AnsibleDoc.Diagnostics;

namespace AnsibleDoc.Yaml;

/// <summary>
/// Bridges YamlDotNet, which follows YAML 1.2, to libyaml, which Ansible uses. Forms that only libyaml accepts are overwritten
/// with harmless text of the same length, so every offset still holds; a scalar that was touched is decoded from the original.
/// </summary>
internal sealed class LenientForms(string text)
{
    private char[]? masked;
    private int position;

    // The column of the latest key or dash: text indented past it continues the current scalar.
    private int parentColumn = -1;

    private char Current => At(position);

    /// <summary>The text to hand to the parser; the same instance if nothing needed masking.</summary>
    public static string Mask(string text)
    {
        var forms = new LenientForms(text);
        while (forms.position < text.Length)
        {
            forms.ScanLine();
        }

        return forms.masked is null ? text : new string(forms.masked);
    }

    private static bool IsBreak(char letter) => letter is '\n' or '\r' or '\0';

    private static bool IsBlank(char letter) => letter is ' ' or '\t' || IsBreak(letter);

    private static bool IsFlowIndicator(char letter) => letter is ',' or '[' or ']' or '{' or '}';

    private char At(int offset) => offset < text.Length ? text[offset] : '\0';

    private void Overwrite(int start, int end, char filler) => (masked ??= text.ToCharArray()).AsSpan(start, end - start).Fill(filler);

    private int LineEnd(int offset) =>
        text.AsSpan(offset).IndexOfAny('\n', '\r') is >= 0 and var distance ? offset + distance : text.Length;

    private int SkipSpaces(int offset) =>
        text.AsSpan(offset).IndexOfAnyExcept(' ') is >= 0 and var distance ? offset + distance : text.Length;

    private bool IsDocumentMarker(int offset) =>
        text.AsSpan(offset) is ['-', '-', '-', ..] or ['.', '.', '.', ..] && IsBlank(At(offset + 3));

    private void ScanLine()
    {
        var lineStart = position;
        if (IsDocumentMarker(position))
        {
            (position, parentColumn) = (position + 3, -1);
        }
        else if (Current == '%')
        {
            position = LineEnd(position);
        }
        else if (At(position = SkipSpaces(position)) == '\t')
        {
            throw new YamlReadException(
                Codes.YamlSyntax,
                position,
                position + 1,
                "A tab cannot indent YAML or stand alone on a line. Use spaces."
            );
        }

        var nodeStart = -1;
        while (!IsBreak(Current))
        {
            if (Current is ' ' or '\t')
            {
                position++;
            }
            else if (Current == '#')
            {
                SkipComment(inFlow: false);
            }
            else if (Current is '-' or '?' or ':' && IsBlank(At(position + 1)))
            {
                parentColumn = (Current == ':' && nodeStart >= 0 ? nodeStart : position) - lineStart;
                (position, nodeStart) = (position + 1, -1);
            }
            else
            {
                nodeStart = nodeStart < 0 ? position : nodeStart;
                ScanBlockToken();
            }
        }

        position++;
    }

    private void ScanBlockToken()
    {
        switch (Current)
        {
            case '&' or '!' or '*':
                SkipProperty();
                break;
            case '"' or '\'':
                ScanQuoted(inFlow: false);
                break;
            case '[' or '{':
                ScanFlow();
                break;
            case '|' or '>':
                ScanBlockScalar();
                break;
            default:
                ScanPlain();
                break;
        }
    }

    private void SkipProperty()
    {
        var isTag = Current == '!';
        do
        {
            position++;
        } while (!IsBlank(Current) && !IsFlowIndicator(Current) && (isTag || Current != ':'));
    }

    private void SkipComment(bool inFlow)
    {
        var end = LineEnd(position);
        if (inFlow || (position > 0 && !IsBlank(text[position - 1])))
        {
            Overwrite(position, end, ' ');
        }

        position = end;
    }

    private void ScanPlain()
    {
        var start = position;
        while (true)
        {
            for (; !IsBreak(Current); position++)
            {
                if ((Current == ':' && IsBlank(At(position + 1))) || (Current is ' ' or '\t' && At(position + 1) == '#'))
                {
                    MaskStarsInKey(start);
                    return;
                }
            }

            var (next, column) = NextText(position);
            if (column <= parentColumn || At(next) is '#' or '\0' || (column == 0 && IsDocumentMarker(next)))
            {
                return;
            }

            position = next;
        }
    }

    // YamlDotNet takes a word that starts with '*' for an alias even inside a key, and then misses the colon after it.
    private void MaskStarsInKey(int start)
    {
        for (var offset = start + 1; Current == ':' && offset < position; offset++)
        {
            if (text[offset] == '*' && IsBlank(text[offset - 1]))
            {
                Overwrite(offset, offset + 1, '_');
            }
        }
    }

    /// <summary>The first character after a line ending that is not a space or a break, and its column.</summary>
    private (int Offset, int Column) NextText(int lineEnd)
    {
        var (offset, column) = (lineEnd, 0);
        while (offset < text.Length && IsBreak(text[offset]))
        {
            var next = SkipSpaces(offset + 1);
            (offset, column) = (next, next - offset - 1);
        }

        return (offset, column);
    }

    private void ScanBlockScalar()
    {
        var header = text.AsSpan(position + 1, LineEnd(position) - position - 1);
        var indicators = header[..^header.TrimStart("+-123456789").Length];
        var digit = indicators.IndexOfAnyInRange('1', '9');
        position += 1 + indicators.Length;
        if (Current == '#')
        {
            SkipComment(inFlow: false);
        }

        position = LineEnd(position);
        var (next, column) = NextText(position);
        var indent = digit >= 0 ? Math.Max(parentColumn, 0) + indicators[digit] - '0' : Math.Max(column, Math.Max(parentColumn + 1, 1));

        // YamlDotNet refuses spaces on the blank lines that open a block. They become more blank lines, which the value then sheds.
        for (var offset = position; digit < 0 && offset < (next == text.Length ? next : next - column); offset++)
        {
            if (text[offset] == ' ')
            {
                Overwrite(offset, offset + 1, '\n');
            }
        }

        while (next < text.Length && column >= indent)
        {
            position = LineEnd(next);
            (next, column) = NextText(position);
        }
    }

    private void ScanQuoted(bool inFlow)
    {
        var (start, quote) = (position, Current);
        for (position++; position < text.Length && (Current != quote || (quote == '\'' && At(position + 1) == quote)); position++)
        {
            position += Current == quote || (quote == '"' && Current == '\\') ? 1 : 0;
        }

        if (position >= text.Length)
        {
            throw new YamlReadException(Codes.YamlSyntax, start, start + 1, "This quote is never closed. Add the closing quote.");
        }

        // Only the line breaks matter, but one that is escaped takes its backslash along; a key must stay on one line.
        if (HasLineToMask(start, inFlow) && !EndsKey(position + 1))
        {
            Overwrite(start + 1, position, '_');
        }

        position++;
    }

    // A flow collection is put on one line whole. Elsewhere YAML 1.2 minds only the lines that are not indented past the key.
    private bool HasLineToMask(int start, bool inFlow)
    {
        for (var offset = start; text.AsSpan(offset, position - offset).IndexOfAny('\n', '\r') is >= 0 and var distance;)
        {
            (offset, var column) = NextText(offset + distance);
            if (inFlow || column <= Math.Max(parentColumn, 0))
            {
                return true;
            }
        }

        return false;
    }

    private bool EndsKey(int offset) => At(SkipSpaces(offset)) == ':';

    private void ScanFlow()
    {
        var (start, depth) = (position, 0);
        do
        {
            switch (Current)
            {
                case '\0':
                    throw new YamlReadException(
                        Codes.YamlSyntax,
                        start,
                        start + 1,
                        $"This '{text[start]}' is never closed. Close it, or quote the value."
                    );
                case '\n' or '\r' or '\t':
                    Overwrite(position, ++position, ' ');
                    break;
                case '#':
                    SkipComment(inFlow: true);
                    break;
                case '"' or '\'':
                    ScanQuoted(inFlow: true);
                    break;
                case '&' or '!' or '*':
                    SkipProperty();
                    break;
                case ' ' or ',' or ':' or '?' or '[' or ']' or '{' or '}':
                    depth +=
                        Current is '[' or '{' ? 1
                        : Current is ']' or '}' ? -1
                        : 0;
                    position++;
                    break;
                case '|' or '>' or '%' or '@' or '`':
                    throw new YamlReadException(
                        Codes.YamlSyntax,
                        position,
                        position + 1,
                        $"A value cannot start with '{Current}' here. Put quotes around it."
                    );
                default:
                    ScanFlowPlain();
                    break;
            }
        } while (depth > 0);
    }

    private void ScanFlowPlain()
    {
        var start = position;
        if (Current == '-' && IsFlowIndicator(At(position + 1)))
        {
            Overwrite(position, position + 1, '_');
        }

        for (; position < text.Length && !IsFlowIndicator(Current); position++)
        {
            if (
                (Current == ':' && (IsBlank(At(position + 1)) || IsFlowIndicator(At(position + 1))))
                || (Current == '#' && IsBlank(text[position - 1]))
            )
            {
                MaskStarsInKey(start);
                return;
            }

            if (Current is '\n' or '\r' or '?')
            {
                Overwrite(position, position + 1, Current == '?' ? '_' : ' ');
            }
        }
    }
}
