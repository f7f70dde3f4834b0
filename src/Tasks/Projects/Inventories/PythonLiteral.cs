using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Inventories;

/// <summary>Types a value of an INI inventory, which Ansible tries as a Python literal and otherwise keeps as a string.</summary>
internal sealed partial class PythonLiteral
{
    private readonly YamlScalar written;
    private readonly string text;
    private int position;

    private PythonLiteral(YamlScalar written) => (this.written, text) = (written, written.Text);

    private char Next => position < text.Length ? text[position] : '\0';

    /// <summary>Every part of the result has the place of the whole value.</summary>
    public static YamlNode Type(YamlScalar written)
    {
        var reader = new PythonLiteral(written);
        var value = reader.ReadTuple(0, '\0');
        return value is not null && reader.Next is '\0' or '#' ? value : written;
    }

    // Commas make a tuple even without parentheses.
    private YamlNode? ReadTuple(int depth, char closer) =>
        ReadItems(depth, closer, out var hasComma) switch
        {
            null => null,
            [] when closer == '\0' => null,
            [var only] when !hasComma => only,
            var items => Sequence(items),
        };

    private List<YamlNode>? ReadItems(int depth, char closer, out bool hasComma)
    {
        var items = new List<YamlNode>();
        hasComma = false;
        while (!IsAtEnd(closer))
        {
            if (ReadValue(depth) is not { } item)
            {
                return null;
            }

            items.Add(item);
            if (!Take(','))
            {
                break;
            }

            hasComma = true;
        }

        return closer == '\0' || Take(closer) ? items : null;
    }

    private YamlNode? ReadValue(int depth)
    {
        if (depth > Limits.YamlDepth)
        {
            return null;
        }

        return Take('(') ? ReadTuple(depth + 1, ')')
            : Take('[')
                ? ReadItems(depth + 1, ']', out _) is { } items ? Sequence(items)
                    : null
            : Take('{') ? ReadDictionary(depth + 1)
            : Next is '"' or '\'' ? ReadStrings()
            : ReadWord();
    }

    private YamlMapping? ReadDictionary(int depth)
    {
        var entries = new List<YamlEntry>();
        while (!IsAtEnd('}'))
        {
            if (ReadValue(depth) is not YamlScalar key || !Take(':') || ReadValue(depth) is not { } value)
            {
                return null;
            }

            entries.Add(new YamlEntry(key, value));
            if (!Take(','))
            {
                break;
            }
        }

        return Take('}')
            ? new YamlMapping(entries)
            {
                Source = written.Source,
                Start = written.Start,
                End = written.End,
            }
            : null;
    }

    // Python joins strings that follow one another.
    private YamlScalar? ReadStrings()
    {
        var value = new StringBuilder();
        while (Next is '"' or '\'')
        {
            var quote = text[position++];
            while (Next != quote)
            {
                if (position >= text.Length)
                {
                    return null;
                }

                var letter = text[position++];
                value.Append(letter == '\\' && position < text.Length ? Unescape(text[position++]) : letter.ToString());
            }

            position++;
            SkipBlanks();
        }

        return Scalar(value.ToString(), ScalarKind.String);
    }

    private static string Unescape(char letter) =>
        letter switch
        {
            'n' => "\n",
            't' => "\t",
            'r' => "\r",
            '\\' or '"' or '\'' => letter.ToString(),
            _ => $"\\{letter}",
        };

    private YamlScalar? ReadWord()
    {
        var match = Word().Match(text, position);
        position += match.Length;
        var digits = match.Value.Replace("_", "").ToLowerInvariant();
        return !match.Success ? null
            : match.Value is "True" or "False" ? Scalar(match.Value, ScalarKind.Bool)
            : match.Value is "None" ? Scalar("null", ScalarKind.Null)
            : match.Groups["float"].Success ? Scalar(FloatText(digits), ScalarKind.Float)
            : Scalar(
                (PlainScalars.ParseInt(digits.Replace("0o", "0")) ?? BigInteger.Zero).ToString(CultureInfo.InvariantCulture),
                ScalarKind.Int
            );
    }

    private static string FloatText(string digits) =>
        PlainScalars.KindOf(digits) == ScalarKind.Float
            ? digits
            : double.Parse(digits, CultureInfo.InvariantCulture).ToString("0.0################e+0", CultureInfo.InvariantCulture);

    private YamlScalar Scalar(string value, ScalarKind kind) =>
        new(value, kind)
        {
            Source = written.Source,
            Start = written.Start,
            End = written.End,
        };

    private YamlSequence Sequence(List<YamlNode> items) =>
        new(items)
        {
            Source = written.Source,
            Start = written.Start,
            End = written.End,
        };

    private bool IsAtEnd(char closer)
    {
        SkipBlanks();
        return Next == closer || Next is '\0' or '#';
    }

    private bool Take(char letter)
    {
        SkipBlanks();
        var isThere = Next == letter;
        position += isThere ? 1 : 0;
        return isThere;
    }

    private void SkipBlanks()
    {
        while (Next is ' ' or '\t')
        {
            position++;
        }
    }

    // A decimal integer cannot start with 0, so 0644 stays a string.
    [GeneratedRegex(
        """
            \G(?: True | False | None
                | [-+]? (?<float> (?: [0-9](?:_?[0-9])* \. (?:[0-9](?:_?[0-9])*)? | \. [0-9](?:_?[0-9])* ) (?:[eE][-+]?[0-9]+)? | [0-9](?:_?[0-9])* [eE][-+]?[0-9]+ )
                | [-+]? (?: 0[xX](?:_?[0-9a-fA-F])+ | 0[oO](?:_?[0-7])+ | 0[bB](?:_?[01])+ | [1-9](?:_?[0-9])* | 0+ )
            ) (?![\w.])
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Word();
}
