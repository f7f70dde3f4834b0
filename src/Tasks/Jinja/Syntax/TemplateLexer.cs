namespace AnsibleDoc.Jinja.Syntax;

/// <summary>Splits a template into text and tags. Comments vanish, <c>raw</c> blocks become text, and whitespace control is applied.</summary>
internal sealed class TemplateLexer(string text, SyntaxOptions options, List<JinjaFault> faults)
{
    // Each fault may scan to the end of the text, so a text that is all faults has to stop somewhere.
    private const int MostFaults = 50;

    private readonly List<Segment> segments = [];
    private readonly ExpressionLexer lexer = new(text, options.KeepsBackslashes);
    private readonly Delimiters delimiters = options.Delimiters;
    private int position;

    public List<Segment> Read(int start)
    {
        position = start;
        while (position < text.Length && faults.Count < MostFaults)
        {
            var opener = FindOpener(out var offset);
            var inside = offset + (opener?.Length ?? 0);
            AddText(position, offset, At(inside), beforeBlock: opener == delimiters.BlockStart || opener == delimiters.CommentStart);
            position = inside;
            if (opener is not null)
            {
                ReadTag(opener, offset);
            }
        }

        return segments;
    }

    private char At(int offset) => offset < text.Length ? text[offset] : '\0';

    private int SkipWhitespace(int offset) => text.Length - text.AsSpan(offset).TrimStart().Length;

    private bool Has(int offset, string? word) => word is not null && text.AsSpan(offset).StartsWith(word);

    private string? FindOpener(out int offset)
    {
        var (variable, block, comment) = (delimiters.VariableStart, delimiters.BlockStart, delimiters.CommentStart);
        ReadOnlySpan<char> initials =
        [
            variable[0],
            block[0],
            comment[0],
            (delimiters.LineStatement ?? block)[0],
            (delimiters.LineComment ?? block)[0],
        ];
        for (offset = position; text.AsSpan(offset).IndexOfAny(initials) is >= 0 and var distance; offset++)
        {
            offset += distance;
            string? longest = null;
            var lineStatement =
                Has(offset, delimiters.LineStatement) && text.AsSpan(0, offset).TrimEnd(" \t") is [] or [.., '\n']
                    ? delimiters.LineStatement
                    : null;
            foreach (var opener in (ReadOnlySpan<string?>)[variable, block, comment, lineStatement, delimiters.LineComment])
            {
                longest = Has(offset, opener) && opener!.Length > (longest?.Length ?? 0) ? opener : longest;
            }

            if (longest is not null)
            {
                return longest;
            }
        }

        offset = text.Length;
        return null;
    }

    // The control is the character just inside the tag that follows: '-' strips all whitespace, and '+' keeps the indentation.
    private void AddText(int start, int end, char control, bool beforeBlock)
    {
        if (control == '-')
        {
            end = start + text.AsSpan(start, end - start).TrimEnd().Length;
        }
        else if (options.LstripBlocks && beforeBlock && control != '+')
        {
            var lineStart = start + text.AsSpan(start, end - start).LastIndexOf('\n') + 1;
            var isIndentation = (lineStart == 0 || text[lineStart - 1] == '\n') && text.AsSpan(lineStart, end - lineStart).IsWhiteSpace();
            end = isIndentation ? lineStart : end;
        }

        if (end > start)
        {
            segments.Add(new Segment(SegmentKind.Text, start, end, []));
        }
    }

    private void ReadTag(string opener, int start)
    {
        position += At(position) is '-' or '+' ? 1 : 0;
        if (opener == delimiters.CommentStart)
        {
            SkipPast(delimiters.CommentEnd, start, $"this comment is never closed with '{delimiters.CommentEnd}'");
        }
        else if (opener == delimiters.VariableStart)
        {
            ReadTokens(SegmentKind.Output, start, delimiters.VariableEnd);
        }
        else if (opener == delimiters.BlockStart || opener == delimiters.LineStatement)
        {
            ReadTokens(SegmentKind.Statement, start, opener == delimiters.BlockStart ? delimiters.BlockEnd : "\n");
        }
        else
        {
            position = text.IndexOf('\n', position) is >= 0 and var end ? end : text.Length;
        }
    }

    private void SkipPast(string closer, int start, string? faultIfMissing)
    {
        if (text.IndexOf(closer, position, StringComparison.Ordinal) is >= 0 and var end)
        {
            position = AfterTag(
                end + closer.Length,
                end > position ? text[end - 1] : ' ',
                isBlock: closer == delimiters.CommentEnd || closer == delimiters.BlockEnd
            );
        }
        else if (faultIfMissing is not null)
        {
            faults.Add(new JinjaFault(faultIfMissing, start, position));
        }
    }

    private int AfterTag(int end, char control, bool isBlock) =>
        control == '-' ? SkipWhitespace(end)
        : options.TrimBlocks && isBlock && control != '+' && At(end) == '\n' ? end + 1
        : end;

    private void ReadTokens(SegmentKind kind, int start, string closer)
    {
        try
        {
            lexer.Read(position, closer);
        }
        catch (JinjaSyntaxException error)
        {
            // The tag's first word still opens or closes its block, so one bad condition is one fault.
            var end = text.IndexOf(closer, position, StringComparison.Ordinal);
            faults.Add(
                end >= 0 && error.Fault.Start > end
                    ? new JinjaFault("a bracket or quote in this tag is never closed", start, end)
                    : error.Fault
            );
            SkipPast(closer, start, null);
            segments.Add(new Segment(kind, start, position, lexer.Tokens is [var word, ..] ? [word] : []));
            return;
        }

        var opensRaw = kind == SegmentKind.Statement && lexer.Tokens is [{ Kind: TokenKind.Name, Text: "raw" }, _];
        position = AfterTag(lexer.Position, lexer.Control, isBlock: closer == delimiters.BlockEnd && !opensRaw);
        if (opensRaw)
        {
            ReadRaw(start);
        }
        else
        {
            segments.Add(new Segment(kind, start, lexer.Position, [.. lexer.Tokens]));
        }
    }

    private void ReadRaw(int start)
    {
        const string Word = "endraw";
        for (var tag = position; (tag = text.IndexOf(delimiters.BlockStart, tag, StringComparison.Ordinal)) >= 0; tag++)
        {
            var inside = tag + delimiters.BlockStart.Length;
            var word = SkipWhitespace(inside + (At(inside) is '-' or '+' ? 1 : 0));
            var closer = Has(word, Word) ? SkipWhitespace(word + Word.Length) : -1;
            if (closer >= 0 && Has(closer + (At(closer) is '-' or '+' ? 1 : 0), delimiters.BlockEnd))
            {
                AddText(position, tag, At(inside), beforeBlock: true);
                position = closer;
                SkipPast(delimiters.BlockEnd, start, null);
                return;
            }
        }

        faults.Add(new JinjaFault("this 'raw' block has no 'endraw'", start, position));
        position = text.Length;
    }
}
