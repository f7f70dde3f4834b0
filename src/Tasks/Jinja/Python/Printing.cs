using System.Globalization;
using System.Numerics;
using System.Text;

namespace AnsibleDoc.Jinja.Python;

/// <summary>Python's <c>str</c> and <c>repr</c>.</summary>
internal static class Printing
{
    public static string Str(object? value) =>
        Py.AsText(value)
        ?? value switch
        {
            Undefined missing => missing.Or(""),
            PyObject other => other.ToString(),
            _ => Repr(value),
        };

    public static string Repr(object? value)
    {
        using var level = Budget.Descend();
        return value switch
        {
            null => "None",
            bool flag => flag ? "True" : "False",
            BigInteger number => Numbers.Text(number),
            double number => Numbers.Repr(number),
            string text => Quote(text),
            Markup safe => $"Markup({Quote(safe.Text)})",
            PyDict dict => $"{{{TextBuffer.Join(", ", dict.Pairs.Select(pair => $"{Repr(pair.Key)}: {Repr(pair.Value)}"))}}}",
            PySequence { Kind: SequenceKind.Range, Label: { } label } => label,
            PySequence { Kind: SequenceKind.Generator } => "<generator object>",
            PySequence { Kind: SequenceKind.View } view => $"{view.Label}([{Items(view)}])",
            PySequence { Kind: SequenceKind.Tuple } tuple => $"({Items(tuple)}{(tuple.Items.Count == 1 ? "," : "")})",
            PySequence list => $"[{Items(list)}]",
            Undefined => "Undefined",
            _ => $"{value}",
        };
    }

    private static string Items(PySequence sequence) => TextBuffer.Join(", ", sequence.Items.Select(Repr));

    private static string Quote(string text)
    {
        Budget.Spend(text.Length / 8);
        var quote = text.Contains('\'') && !text.Contains('"') ? '"' : '\'';
        var result = new StringBuilder().Append(quote);
        foreach (var letter in text.EnumerateRunes())
        {
            result.Append(
                letter.Value switch
                {
                    '\n' => "\\n",
                    '\r' => "\\r",
                    '\t' => "\\t",
                    var code when code == '\\' || code == quote => $"\\{letter}",
                    _ when IsPrintable(letter) => letter.ToString(),
                    < 0x100 and var code => $"\\x{code:x2}",
                    < 0x10000 and var code => $"\\u{code:x4}",
                    var code => $"\\U{code:x8}",
                }
            );
        }

        return result.Append(quote).ToString();
    }

    private static bool IsPrintable(Rune letter) =>
        letter.Value == ' '
        || !(
            Rune.IsControl(letter)
            || Rune.IsSeparator(letter)
            || Rune.GetUnicodeCategory(letter) is UnicodeCategory.Format or UnicodeCategory.PrivateUse or UnicodeCategory.OtherNotAssigned
        );
}
