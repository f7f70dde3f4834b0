using System.Numerics;
using AnsibleDoc.Jinja.Python;

namespace AnsibleDoc.Jinja.Library;

/// <summary>JSON as Python's <c>json.dumps</c> spells it, which a page must match to the space. The indent is a count, a text, or null for one line.</summary>
internal sealed class JsonDump(object? indent = null)
{
    private readonly string? step = indent is null ? null : Py.AsText(indent) ?? TextBuffer.Repeat(" ", Py.Int(indent));

    public bool SortsKeys { get; init; }

    public bool IsAscii { get; init; } = true;

    /// <summary>What stands between items, and what between a key and its value.</summary>
    public (string Items, string Key) Separators { get; init; } = (indent is null ? ", " : ",", ": ");

    public string Write(object? value) => Write(value, step is null ? "" : "\n");

    private string Write(object? value, string lineStart)
    {
        using var level = Budget.Descend();
        Budget.SpendOnText(lineStart.Length);
        var inner = lineStart + step;
        string Wrap(char opener, int count, IEnumerable<string> parts, char closer) =>
            count == 0 ? $"{opener}{closer}" : $"{opener}{inner}{TextBuffer.Join(Separators.Items + inner, parts)}{lineStart}{closer}";
        return value switch
        {
            null => "null",
            bool flag => flag ? "true" : "false",
            double.NaN => "NaN",
            double number when double.IsInfinity(number) => number < 0 ? "-Infinity" : "Infinity",
            BigInteger or double => Printing.Repr(value),
            string or Markup => Quote(Py.Text(value)),
            PySequence { Kind: SequenceKind.List or SequenceKind.Tuple } list => Wrap(
                '[',
                list.Items.Count,
                list.Items.Select(item => Write(item, inner)),
                ']'
            ),
            PyDict dict => Wrap(
                '{',
                dict.Count,
                KeysOf(dict).Select(key => Quote(Py.AsText(key) ?? Write(key, "")) + Separators.Key + Write(dict[key], inner)),
                '}'
            ),
            _ => throw Py.Wrong(value, "a value that JSON can hold"),
        };
    }

    private List<object?> KeysOf(PyDict dict) => SortsKeys ? Comparisons.Sort(dict.Keys, key => key) : dict.Keys;

    private string Quote(string text)
    {
        Budget.Spend(text.Length / 8);
        var letters = text.Select(letter =>
            "\"\\\n\r\t\b\f".IndexOf(letter) is >= 0 and var known ? $"\\{"\"\\nrtbf"[known]}"
            : letter < ' ' || (letter > '~' && IsAscii) ? $"\\u{(int)letter:x4}"
            : $"{letter}"
        );
        return $"\"{string.Concat(letters)}\"";
    }
}
