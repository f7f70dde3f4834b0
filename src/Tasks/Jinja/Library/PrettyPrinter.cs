using System.Text.RegularExpressions;
using AnsibleDoc.Jinja.Python;

namespace AnsibleDoc.Jinja.Library;

/// <summary>Python's <c>pprint</c>: keys are sorted, and what is wider than 80 columns is spread over lines.</summary>
internal static partial class PrettyPrinter
{
    private const int Width = 80;

    public static string Print(object? value) => Print(Sorted(value), column: 0, closers: 0);

    private static object? Sorted(object? value)
    {
        using var level = Budget.Descend();
        return value switch
        {
            PyDict dict => new PyDict(Comparisons.Sort(dict.Keys, Rank).Select(key => (key, Sorted(dict[key])))),
            PySequence { Kind: SequenceKind.List or SequenceKind.Tuple } list => new PySequence(list.Kind, [.. list.Items.Select(Sorted)]),
            _ => value,
        };
    }

    private static PySequence Rank(object? key) => PySequence.Tuple(Py.IsNumber(key) ? "int" : Py.TypeName(key), key);

    // The closers are the characters that will follow the value on its last line.
    private static string Print(object? value, int column, int closers)
    {
        var line = Printing.Repr(value);
        return column + line.Length + closers <= Width
            ? line
            : value switch
            {
                PyDict dict => Spread(
                    "{",
                    dict.Pairs.Select(pair => ($"{Printing.Repr(pair.Key)}: ", pair.Value)).ToList(),
                    "}",
                    column,
                    closers
                ),
                PySequence { Kind: SequenceKind.List } list => Spread(
                    "[",
                    [.. list.Items.Select(item => ("", item))],
                    "]",
                    column,
                    closers
                ),
                PySequence { Kind: SequenceKind.Tuple } tuple => Spread(
                    "(",
                    [.. tuple.Items.Select(item => ("", item))],
                    tuple.Items.Count == 1 ? ",)" : ")",
                    column,
                    closers
                ),
                string { Length: > 0 } text when column == 0 => Pieces(text, 1, 1) is { Count: > 1 } pieces
                    ? $"({TextBuffer.Join("\n ", pieces)})"
                    : line,
                string { Length: > 0 } text => TextBuffer.Join("\n" + TextBuffer.Repeat(" ", column), Pieces(text, column, closers)),
                _ => line,
            };
    }

    private static string Spread(string opener, List<(string Label, object? Value)> items, string closer, int column, int closers)
    {
        var lines = items.Select(
            (item, index) =>
                item.Label + Print(item.Value, column + 1 + item.Label.Length, index == items.Count - 1 ? closers + closer.Length : 1)
        );
        return opener + TextBuffer.Join(",\n" + TextBuffer.Repeat(" ", column + 1), lines) + closer;
    }

    // A long string becomes adjacent literals, cut after each line feed and between words.
    private static List<string> Pieces(string text, int column, int closers)
    {
        var (pieces, piece) = (new List<string>(), "");
        foreach (var word in Patterns.Matches(Word(), text))
        {
            var room = Width - column - (word.Index + word.Length == text.Length ? closers : 0);
            if (piece.EndsWith('\n') || (piece.Length > 0 && Printing.Repr(piece + word.Value).Length > room))
            {
                pieces.Add(Printing.Repr(piece));
                piece = "";
            }

            piece += word.Value;
        }

        return [.. pieces, Printing.Repr(piece)];
    }

    [GeneratedRegex(@"(?!\z)\S*[^\S\n]*\n?")]
    private static partial Regex Word();
}
