using System.Numerics;
using System.Text.RegularExpressions;

namespace AnsibleDoc.Jinja.Python;

/// <summary>How one value is laid out, in the terms of <c>str.format</c>, to which <c>%</c> is translated.</summary>
internal sealed partial record FormatSpec
{
    public string Fill { get; init; } = " ";

    /// <summary><c>&lt;</c>, <c>&gt;</c>, <c>^</c>, or <c>=</c> to fill between the sign and the digits.</summary>
    public char? Alignment { get; init; }

    /// <summary>What stands before a number that is not negative.</summary>
    public string Plus { get; init; } = "";

    public bool ShowsBase { get; init; }

    public int Width { get; init; }

    public string Grouping { get; init; } = "";

    public int? Precision { get; init; }

    public char? Style { get; init; }

    public static FormatSpec Parse(string text)
    {
        var parts = Grammar().Match(text) is { Success: true } match ? match.Groups : throw new JinjaException($"'{text}' is no format");
        var isZeroed = parts["zero"].Success;
        return new FormatSpec
        {
            Fill =
                parts["fill"].Success ? parts["fill"].Value
                : isZeroed ? "0"
                : " ",
            Alignment =
                parts["align"].Success ? parts["align"].Value[0]
                : isZeroed ? '='
                : null,
            Plus = parts["sign"].Value.Trim('-'),
            ShowsBase = parts["base"].Success,
            Width = CountIn(parts["width"]) ?? 0,
            Grouping = parts["group"].Value,
            Precision = CountIn(parts["precision"]),
            Style = parts["style"].Success ? parts["style"].Value[0] : null,
        };
    }

    public static int? CountIn(Group digits) => digits.Success ? Py.Int(Numbers.ParseInteger(digits.Value, 10)) : null;

    public string Format(object? value)
    {
        if (Style is 's' || (Style is null && !Py.IsNumber(value)))
        {
            var text = Py.Text(value);
            return Strings.Pad(Precision is { } most ? Strings.Take(text, most) : text, Width, Alignment ?? '<', Fill);
        }

        var isInteger = Style is 'd' or 'x' or 'X' or 'o' or 'b' || (Style is null && value is not double);
        var whole = isInteger ? Py.AsInteger(value) ?? throw Py.Wrong(value, "an integer") : 0;
        var isNegative = isInteger ? whole.Sign < 0 : double.IsNegative(Py.Float(value)) && value is not double.NaN;
        var lead = (isNegative ? "-" : Plus) + (ShowsBase && Style is 'x' or 'X' or 'o' or 'b' ? $"0{Style}" : "");
        var digits = Grouped(isInteger ? Digits(BigInteger.Abs(whole)) : Digits(Math.Abs(Py.Float(value))));
        digits = Style is >= 'A' and <= 'Z' ? digits.ToUpperInvariant() : digits;
        return Alignment == '='
            ? lead + Strings.Pad(digits, Width - lead.Length, '>', Fill)
            : Strings.Pad(lead + digits, Width, Alignment ?? '>', Fill);
    }

    private string Digits(BigInteger value)
    {
        var digits = Style switch
        {
            'x' or 'X' => Numbers.InBase(value, 16),
            'o' => Numbers.InBase(value, 8),
            'b' => Numbers.InBase(value, 2),
            _ => Numbers.Text(value),
        };
        return Strings.Pad(digits, Precision ?? 0, '>', "0");
    }

    private string Digits(double value) =>
        Style switch
        {
            null => Precision is { } count ? Numbers.Unsigned(value, 'g', count) : Numbers.Repr(value),
            '%' => Numbers.Unsigned(value * 100, 'f', Precision ?? 6) + "%",
            { } style => Numbers.Unsigned(value, char.ToLowerInvariant(style), Precision ?? 6),
        };

    private string Grouped(string digits)
    {
        for (var end = digits.TakeWhile(char.IsAsciiDigit).Count() - 3; end > 0 && Grouping.Length > 0; end -= 3)
        {
            Budget.SpendOnText(digits.Length);
            digits = digits.Insert(end, Grouping);
        }

        return digits;
    }

    [GeneratedRegex(
        @"^((?<fill>.)?(?<align>[<>=^]))?(?<sign>[-+ ])?(?<base>#)?(?<zero>0)?(?<width>[0-9]+)?(?<group>[,_])?(\.(?<precision>[0-9]+))?(?<style>[sdxXobeEfFgG%])?\z"
    )]
    private static partial Regex Grammar();
}
