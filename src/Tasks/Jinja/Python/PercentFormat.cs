using System.Text;
using System.Text.RegularExpressions;

namespace AnsibleDoc.Jinja.Python;

/// <summary>Python's <c>text % values</c>.</summary>
internal static partial class PercentFormat
{
    public static object Apply(object? format, object? values)
    {
        var unused = new Queue<object?>(values is PySequence { Kind: SequenceKind.Tuple } tuple ? Py.Iterate(tuple) : [values]);
        var text = Patterns.Replace(
            Field(),
            Py.Text(format),
            field => field.Value == "%%" ? "%" : Format(field.Groups, Next(field.Groups["key"]), format is Markup)
        );
        return unused.Count == 0 || values is PyDict or Undefined or PySequence { Kind: SequenceKind.List or SequenceKind.Range }
            ? Markup.Like(format, text)
            : throw new JinjaException("the format has fewer places than it is given values");

        object? Next(Group key)
        {
            object? value;
            var isFound = key.Success ? Py.Dict(values).TryGet(key.Value, out value) : unused.TryDequeue(out value);
            return isFound ? value : throw new JinjaException("the format has a place for which it is given no value");
        }
    }

    private static string Format(GroupCollection field, object? value, bool escapes)
    {
        var (flags, style) = (field["flags"].Value, field["style"].Value);
        var isZeroed = flags.Contains('0') && !flags.Contains('-') && style is not ("s" or "r" or "c");
        (value, style) = style switch
        {
            "s" => (escapes ? Markup.Escape(value) : Printing.Str(value), style),
            "r" => (escapes ? Markup.Encode(Printing.Repr(value)) : Printing.Repr(value), "s"),
            "c" => (
                Py.AsText(value) ?? (Rune.TryCreate(Py.Int(value), out var letter) ? $"{letter}" : throw Py.Wrong(value, "a character")),
                "s"
            ),
            "d" or "i" or "u" => (value is double number ? Numbers.Truncate(number) : value, "d"),
            "" => throw new JinjaException("a '%' in the format is followed by no known letter. Write '%%' for the sign itself"),
            _ => (value, style),
        };
        var spec = new FormatSpec
        {
            Fill = isZeroed ? "0" : " ",
            Alignment =
                isZeroed ? '='
                : flags.Contains('-') ? '<'
                : '>',
            Plus =
                flags.Contains('+') ? "+"
                : flags.Contains(' ') ? " "
                : "",
            ShowsBase = flags.Contains('#'),
            Width = FormatSpec.CountIn(field["width"]) ?? 0,
            Precision = FormatSpec.CountIn(field["precision"]),
            Style = style[0],
        };
        return spec.Format(value);
    }

    [GeneratedRegex(@"%%|%(\((?<key>[^()]*)\))?(?<flags>[-+ 0#]*)(?<width>[0-9]+)?(\.(?<precision>[0-9]+))?(?<style>[srcdiuxXoeEfFgG])?")]
    private static partial Regex Field();
}
