using System.Numerics;

namespace AnsibleDoc.Jinja.Python;

/// <summary>Python's operators on numbers, strings and lists.</summary>
internal static class Arithmetic
{
    public static object? Apply(string symbol, object? left, object? right)
    {
        if (Py.IsNumber(left) && Py.IsNumber(right))
        {
            if (symbol is "/" or "//" or "%" && !Py.IsTrue(right))
            {
                throw new JinjaException("this divides by zero");
            }

            return Py.AsInteger(left) is { } one && Py.AsInteger(right) is { } other && symbol != "/" && (symbol != "**" || other >= 0)
                ? Numbers.Paid(OfIntegers(symbol, one, other))
                : OfFloats(symbol, Py.Float(left), Py.Float(right));
        }

        return (symbol, left, right) switch
        {
            ("+", string or Markup, string or Markup) => Concatenate(left, right, keepsMarkup: true),
            ("+", PySequence { Kind: SequenceKind.List or SequenceKind.Tuple } one, PySequence other) when one.Kind == other.Kind =>
                new PySequence(one.Kind, [.. Py.Iterate(one), .. Py.Iterate(other)]),
            ("*", string or Markup or PySequence, bool or BigInteger) => Repeat(left, Py.Int(right)),
            ("*", bool or BigInteger, string or Markup or PySequence) => Repeat(right, Py.Int(left)),
            ("%", string or Markup, _) => PercentFormat.Apply(left, right),
            _ => throw (left as Undefined ?? right as Undefined)?.Fault
                ?? new JinjaException($"'{symbol}' cannot combine the types {Py.TypeName(left)} and {Py.TypeName(right)}"),
        };
    }

    public static object Signed(string sign, object? value) =>
        Py.AsInteger(value) is { } whole ? (object)(sign == "-" ? -whole : whole)
        : sign == "-" ? -Py.Float(value)
        : Py.Float(value);

    public static object Concatenate(object? left, object? right, bool keepsMarkup) =>
        keepsMarkup && (left is Markup || right is Markup)
            ? new Markup(TextBuffer.Join("", [Markup.Escape(left).Text, Markup.Escape(right).Text]))
            : TextBuffer.Join("", [Printing.Str(left), Printing.Str(right)]);

    private static object Repeat(object? value, int count)
    {
        if (value is not PySequence { Kind: SequenceKind.List or SequenceKind.Tuple } sequence)
        {
            return Markup.Like(value, TextBuffer.Repeat(Py.Text(value), count));
        }

        count = sequence.Items.Count == 0 ? 0 : Math.Max(count, 0);
        Budget.Spend((long)count * sequence.Items.Count);
        return new PySequence(sequence.Kind, [.. Enumerable.Repeat(sequence.Items, count).SelectMany(items => items)]);
    }

    private static BigInteger OfIntegers(string symbol, BigInteger left, BigInteger right) =>
        symbol switch
        {
            "+" => left + right,
            "-" => left - right,
            "*" => left * right,
            "%" => ((left % right) + right) % right,
            "//" => (left - OfIntegers("%", left, right)) / right,
            _ when BigInteger.Abs(left) <= 1 => right.IsZero ? 1
            : right.IsEven ? left * left
            : left,
            _ => BigInteger.Pow(left, Numbers.Allowed((BigInteger.Abs(left).GetBitLength() - 1) * right, Py.Int(right))),
        };

    private static double OfFloats(string symbol, double left, double right) =>
        symbol switch
        {
            "+" => left + right,
            "-" => left - right,
            "*" => left * right,
            "/" => left / right,
            "%" => left % right is var rest && rest != 0 && rest < 0 != right < 0 ? rest + right : Math.CopySign(rest, right),
            "//" => Math.Round((left - OfFloats("%", left, right)) / right) is var whole and not 0 ? whole : Math.CopySign(0, left / right),
            _ => Math.Pow(left, right) is var power && (double.IsFinite(power) || !double.IsFinite(left + right))
                ? power
                : throw new JinjaException("this power is too large, or no real number"),
        };
}
