using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace AnsibleDoc.Jinja.Python;

/// <summary>Reads, rounds and writes numbers as Python does. Rounding works on the exact value, with ties to the even digit.</summary>
internal static partial class Numbers
{
    // Python refuses to print an integer of over 4,300 digits, which is about this.
    private const int MostBits = 14_300;
    private const int MostDigits = 1100;

    public static T Allowed<T>(BigInteger bits, T value) => bits <= MostBits ? value : throw new JinjaException("this number is too large");

    public static BigInteger Paid(BigInteger value)
    {
        Budget.Spend(value.GetBitLength() / 64);
        return Allowed(value.GetBitLength(), value);
    }

    public static string Text(BigInteger value) => Paid(value).ToString(CultureInfo.InvariantCulture);

    public static double ToDouble(BigInteger value) =>
        (value.GetBitLength() <= 53 ? (double)value : double.Parse(Text(value), CultureInfo.InvariantCulture)) is var number
        && double.IsFinite(number)
            ? number
            : throw new JinjaException("this integer is too large to be a float");

    public static BigInteger Truncate(double value) =>
        double.IsFinite(value) ? new BigInteger(value) : throw new JinjaException($"{Repr(value)} cannot be an integer");

    /// <summary>Python's <c>int(text, base)</c>; null where it fails.</summary>
    public static BigInteger? ParseInteger(string text, int radix)
    {
        if (IntegerText().Match(text.Trim().ToLowerInvariant()) is not { Success: true, Groups: var parts } || text.Length > MostBits)
        {
            return null;
        }

        var digits = parts[2].Value.Replace("_", "", StringComparison.Ordinal);
        var prefixed = digits is ['0', var letter, _, ..]
            ? letter switch
            {
                'x' => 16,
                'o' => 8,
                'b' => 2,
                _ => -1,
            }
            : -1;
        (digits, radix) = prefixed > 0 && (radix == 0 || radix == prefixed) ? (digits[2..], prefixed) : (digits, radix == 0 ? 10 : radix);
        var values = digits.Select(digit => digit <= '9' ? digit - '0' : digit - 'a' + 10).ToList();
        Budget.Spend((long)values.Count * (1 + (values.Count / 512)));
        return radix is < 2 or > 36 || values.Exists(value => value >= radix)
            ? null
            : Paid(values.Aggregate(BigInteger.Zero, (sum, value) => (sum * radix) + value) * (parts[1].Value == "-" ? -1 : 1));
    }

    /// <summary>Python's <c>float(text)</c>; null where it fails.</summary>
    public static double? ParseFloat(string text) =>
        text.Trim().ToLowerInvariant() switch
        {
            "inf" or "+inf" or "infinity" => double.PositiveInfinity,
            "-inf" or "-infinity" => double.NegativeInfinity,
            "nan" => double.NaN,
            var plain when FloatText().IsMatch(plain) => double.Parse(
                plain.Replace("_", "", StringComparison.Ordinal),
                CultureInfo.InvariantCulture
            ),
            _ => null,
        };

    public static object Round(object? value, int places)
    {
        places = Math.Clamp(places, -MostDigits, MostDigits);
        if (Py.AsInteger(value) is { } whole)
        {
            var unit = BigInteger.Pow(10, Math.Max(-places, 0));
            return whole.Sign * Divide(BigInteger.Abs(whole), unit) * unit;
        }

        var number = Py.Float(value);
        return double.IsFinite(number)
            ? Math.CopySign(
                double.Parse(FormattableString.Invariant($"{Scaled(number, places)}e{-places}"), CultureInfo.InvariantCulture),
                number
            )
            : number;
    }

    public static string Repr(double value)
    {
        if (!double.IsFinite(value))
        {
            return (value < 0 ? "-" : "") + Unsigned(value, 'f', 0);
        }

        var digits = Math.Abs(value)
            .ToString("R", CultureInfo.InvariantCulture)
            .Split('E')[0]
            .Replace(".", "", StringComparison.Ordinal)
            .Trim('0');
        var (exponent, sign) = (ExponentOf(value), double.IsNegative(value) ? "-" : "");
        return exponent is < -4 or >= 16 ? sign + WithExponent(digits, exponent)
            : exponent < 0 ? $"{sign}0.{new string('0', -exponent - 1)}{digits}"
            : sign + digits.PadRight(exponent + 2, '0').Insert(exponent + 1, ".");
    }

    /// <summary>A float without its sign, in the style <c>f</c>, <c>e</c> or <c>g</c>.</summary>
    public static string Unsigned(double value, char style, int precision)
    {
        if (!double.IsFinite(value))
        {
            return double.IsNaN(value) ? "nan" : "inf";
        }

        precision = precision <= MostDigits ? precision : throw new JinjaException("this precision is too large");
        if (style == 'f')
        {
            var whole = Text(Scaled(value, precision)).PadLeft(precision + 1, '0');
            return precision == 0 ? whole : whole.Insert(whole.Length - precision, ".");
        }

        var (count, exponent) = (style == 'e' ? precision + 1 : Math.Max(precision, 1), ExponentOf(value));
        var digits = Text(Scaled(value, count - 1 - exponent)).PadRight(count, '0');
        (digits, exponent) = digits.Length > count ? (digits[..count], exponent + 1) : (digits, exponent);
        return style == 'e' ? WithExponent(digits, exponent)
            : exponent < -4 || exponent >= count ? WithExponent(digits.TrimEnd('0'), exponent)
            : Unsigned(value, 'f', count - 1 - exponent) is var plain && plain.Contains('.') ? plain.TrimEnd('0').TrimEnd('.')
            : plain;
    }

    public static string InBase(BigInteger value, int radix)
    {
        var digits = new Stack<char>();
        do
        {
            digits.Push("0123456789abcdef"[(int)(Paid(value) % radix)]);
            value /= radix;
        } while (!value.IsZero);
        return string.Concat(digits);
    }

    private static int ExponentOf(double value) =>
        int.Parse(value.ToString("E14", CultureInfo.InvariantCulture).Split('E')[1], CultureInfo.InvariantCulture) is var rounded
        && value != 0
        && Math.Abs(value) < double.Parse(FormattableString.Invariant($"1e{rounded}"), CultureInfo.InvariantCulture)
            ? rounded - 1
            : rounded;

    private static string WithExponent(string digits, int exponent) =>
        $"{(digits.Length > 1 ? digits.Insert(1, ".") : digits)}e{exponent.ToString("+00;-00", CultureInfo.InvariantCulture)}";

    // The magnitude times a power of ten, as the nearest integer.
    private static BigInteger Scaled(double value, int places)
    {
        var twos = value == 0 ? 0 : Math.ILogB(value) - 52;
        var mantissa = new BigInteger(Math.ScaleB(Math.Abs(value), -twos));
        return Divide(
            Paid((mantissa << Math.Max(twos, 0)) * BigInteger.Pow(10, Math.Max(places, 0))),
            (BigInteger.One << Math.Max(-twos, 0)) * BigInteger.Pow(10, Math.Max(-places, 0))
        );
    }

    private static BigInteger Divide(BigInteger dividend, BigInteger divisor)
    {
        var (quotient, rest) = BigInteger.DivRem(dividend, divisor);
        return rest * 2 > divisor || (rest * 2 == divisor && !quotient.IsEven) ? quotient + 1 : quotient;
    }

    [GeneratedRegex(@"^([-+]?)([0-9a-z](?:_?[0-9a-z])*)\z")]
    private static partial Regex IntegerText();

    [GeneratedRegex(@"^[-+]?((?>[0-9](_?[0-9])*)(\.(?>[0-9](_?[0-9])*)?)?|\.(?>[0-9](_?[0-9])*))(e[-+]?[0-9]+)?\z")]
    private static partial Regex FloatText();
}
