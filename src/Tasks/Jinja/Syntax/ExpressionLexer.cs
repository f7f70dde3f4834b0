using System.Globalization;
using System.Text;

namespace AnsibleDoc.Jinja.Syntax;

/// <summary>Splits the inside of a tag, or a bare expression, into tokens.</summary>
internal sealed class ExpressionLexer(string text, bool keepsBackslashes)
{
    private static readonly string[] Operators =
    [
        "**",
        "//",
        "==",
        "!=",
        "<=",
        ">=",
        "+",
        "-",
        "*",
        "/",
        "%",
        "~",
        "<",
        ">",
        "=",
        ".",
        ":",
        "|",
        ",",
        ";",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
    ];

    [ThreadStatic]
    private static List<Token>? scratch;

    private int opened;
    private int depth;

    public int Position { get; private set; }

    /// <summary>The tokens of the latest read, which the next read on this thread replaces.</summary>
    public List<Token> Tokens { get; } = scratch ??= [];

    /// <summary>The first character of the tag's end, which controls the whitespace after it if it is <c>-</c> or <c>+</c>.</summary>
    public char Control { get; private set; }

    /// <summary>Reads through the closing delimiter, which counts only outside brackets. With none, reads to the end.</summary>
    public void Read(int start, string? closer)
    {
        (opened, Position, depth) = (start, start, 0);
        Tokens.Clear();
        while (!TryClose(closer))
        {
            if (char.IsWhiteSpace(text[Position]))
            {
                Position++;
            }
            else
            {
                var token = ReadToken();
                Tokens.Add(token);
                Position = token.End;
            }
        }
    }

    private static bool IsNamePart(char letter) =>
        char.IsAscii(letter)
            ? char.IsAsciiLetterOrDigit(letter) || letter == '_'
            : char.IsLetterOrDigit(letter)
                || char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private char At(int offset) => offset < text.Length ? text[offset] : '\0';

    private bool TryClose(string? closer)
    {
        var control = At(Position) is '-' or '+' ? 1 : 0;
        var atEnd = Position == text.Length;
        if (atEnd && closer is not (null or "\n"))
        {
            throw new JinjaSyntaxException(new JinjaFault($"this tag is never closed with '{closer}'", Math.Max(opened - 2, 0), opened));
        }

        if (
            !atEnd
            && (closer is null || depth > 0 || At(Position + control) != closer[0] || !text.AsSpan(Position + control).StartsWith(closer))
        )
        {
            return false;
        }

        Tokens.Add(new Token(TokenKind.End, "", Position, Position));
        Control = At(Position);
        Position += atEnd ? 0 : control + closer!.Length;
        return true;
    }

    private Token ReadToken()
    {
        var first = text[Position];
        if (first is '"' or '\'')
        {
            return ReadString(first);
        }

        if (char.IsAsciiDigit(first))
        {
            return ReadNumber();
        }

        if (IsNamePart(first))
        {
            return Take(TokenKind.Name, Skip(Position, IsNamePart));
        }

        foreach (var symbol in Operators)
        {
            if (symbol[0] == first && (symbol.Length == 1 || symbol[1] == At(Position + 1)))
            {
                depth +=
                    first is '(' or '[' or '{' ? 1
                    : first is ')' or ']' or '}' ? -1
                    : 0;
                return depth >= 0
                    ? new Token(TokenKind.Operator, symbol, Position, Position + symbol.Length)
                    : throw Fault($"'{first}' closes nothing");
            }
        }

        throw Fault($"'{first}' cannot stand in an expression");
    }

    private JinjaSyntaxException Fault(string message) => new(new JinjaFault(message, Position, Position + 1));

    private Token Take(TokenKind kind, int end) => new(kind, text[Position..end], Position, end);

    private int Skip(int offset, Func<char, bool> belongs)
    {
        while (offset < text.Length && belongs(text[offset]))
        {
            offset++;
        }

        return offset;
    }

    private int SkipDigits(int offset) => Skip(offset, letter => char.IsAsciiDigit(letter) || letter == '_');

    private Token ReadNumber()
    {
        if (text[Position] == '0' && At(Position + 1) is 'x' or 'X' or 'o' or 'O' or 'b' or 'B' && char.IsAsciiHexDigit(At(Position + 2)))
        {
            return Take(TokenKind.Integer, Skip(Position + 2, letter => char.IsAsciiHexDigit(letter) || letter == '_'));
        }

        var whole = SkipDigits(Position);

        // In rows.0.1 both numbers are indexes.
        if (Position > 0 && text[Position - 1] == '.')
        {
            return Take(TokenKind.Integer, whole);
        }

        var end = At(whole) == '.' && char.IsAsciiDigit(At(whole + 1)) ? SkipDigits(whole + 1) : whole;
        var exponent = end + (At(end + 1) is '+' or '-' ? 2 : 1);
        end = At(end) is 'e' or 'E' && char.IsAsciiDigit(At(exponent)) ? SkipDigits(exponent) : end;
        return Take(end == whole ? TokenKind.Integer : TokenKind.Float, end);
    }

    private Token ReadString(char quote)
    {
        var rest = text.AsSpan(Position + 1);
        if (rest.IndexOfAny(quote, '\\') is >= 0 and var length && rest[length] == quote)
        {
            return new Token(TokenKind.String, rest[..length].ToString(), Position, Position + length + 2);
        }

        var value = new StringBuilder();
        for (var offset = Position + 1; offset < text.Length; offset++)
        {
            if (text[offset] == quote)
            {
                return new Token(TokenKind.String, value.ToString(), Position, offset + 1);
            }

            if (text[offset] != '\\')
            {
                value.Append(text[offset]);
                continue;
            }

            value.Append(ReadEscape(ref offset));
        }

        throw Fault("this string is never closed");
    }

    // Leaves the offset on the escape's last character.
    private string ReadEscape(ref int offset) =>
        At(++offset) switch
        {
            'n' => "\n",
            't' => "\t",
            'r' => "\r",
            ('\\' or '"' or '\'') and var itself => $"{itself}",
            var other when keepsBackslashes => $"\\{other}",
            'a' => "\a",
            'b' => "\b",
            'f' => "\f",
            'v' => "\v",
            '\n' => "",
            'x' => ReadHexEscape(ref offset, 2),
            'u' => ReadHexEscape(ref offset, 4),
            'U' => ReadHexEscape(ref offset, 8),
            >= '0' and <= '7' => ReadOctalEscape(ref offset),
            var other => $"\\{other}",
        };

    private string ReadHexEscape(ref int offset, int digits)
    {
        var code = text.AsSpan(offset + 1, Math.Min(digits, text.Length - offset - 1));
        offset += digits;
        return code.Length == digits && int.TryParse(code, NumberStyles.AllowHexSpecifier, null, out var value) && Rune.IsValid(value)
            ? char.ConvertFromUtf32(value)
            : throw Fault("this string has an escape that names no character");
    }

    private string ReadOctalEscape(ref int offset)
    {
        var value = text[offset] - '0';
        for (var digits = 1; digits < 3 && At(offset + 1) is >= '0' and <= '7'; digits++)
        {
            value = (value * 8) + text[++offset] - '0';
        }

        return char.ConvertFromUtf32(value);
    }
}
