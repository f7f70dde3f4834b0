using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using AnsibleDoc.Text;

namespace AnsibleDoc.Yaml;

/// <summary>What an unquoted scalar means under YAML 1.1, as Ansible applies it.</summary>
internal static partial class PlainScalars
{
    private const int LongestNumber = 4300;

    /// <summary>The kind of an unquoted value, or null if Ansible fails on it (<c>=</c>, <c>0x_</c>, an impossible date).</summary>
    public static ScalarKind? KindOf(string text) =>
        text switch
        {
            "" or "~" or "null" or "Null" or "NULL" => ScalarKind.Null,
            "yes" or "Yes" or "YES" or "true" or "True" or "TRUE" or "on" or "On" or "ON" => ScalarKind.Bool,
            "no" or "No" or "NO" or "false" or "False" or "FALSE" or "off" or "Off" or "OFF" => ScalarKind.Bool,
            "=" or "<<" => null,
            [not (>= '0' and <= '9' or '-' or '+' or '.'), ..] => ScalarKind.String,
            _ when IsShortDecimal(text) => ScalarKind.Int,
            _ when text.AsSpan().Count('.') > 1 => ScalarKind.String,
            _ when IntShape().IsMatch(text) => ParseInt(text) is null ? null : ScalarKind.Int,
            _ when FloatShape().IsMatch(text) => ScalarKind.Float,
            _ when TimestampShape().Match(text) is { Success: true } match => IsRealTime(match) ? ScalarKind.Timestamp : null,
            _ => ScalarKind.String,
        };

    public static bool IsTrue(string text) => text.ToLowerInvariant() is "yes" or "true" or "on";

    public static BigInteger? ParseInt(string text)
    {
        if (IsShortDecimal(text))
        {
            return int.Parse(text, CultureInfo.InvariantCulture);
        }

        var digits = text.TrimStart('-', '+').Replace("_", "", StringComparison.Ordinal);
        var value = digits switch
        {
            // Python refuses longer numbers too.
            { Length: 0 or > LongestNumber } => null,
            ['0', 'x', .. var rest] => InBase(rest, 16),
            ['0', 'b', .. var rest] => InBase(rest, 2),
            ['0', ..] => InBase(digits, 8),
            _ => digits.Split(':').Aggregate((BigInteger?)0, (sum, group) => (sum * 60) + InBase(group, 10)),
        };
        return text.StartsWith('-') ? -value : value;
    }

    public static double? ParseFloat(string text)
    {
        var digits = text.TrimStart('-', '+').Replace("_", "", StringComparison.Ordinal).ToLowerInvariant();
        double? value = digits switch
        {
            ".inf" => double.PositiveInfinity,
            ".nan" => double.NaN,
            _ => digits
                .Split(':')
                .Aggregate(
                    (double?)0,
                    (sum, group) =>
                        double.TryParse(group, NumberStyles.Float, CultureInfo.InvariantCulture, out var part) ? (sum * 60) + part : null
                ),
        };
        return text.StartsWith('-') ? -value : value;
    }

    private static bool IsShortDecimal(string text) =>
        text is "0" or [not '0', ..] && text.Length < 10 && text.AsSpan().LeadingDigits() == text.Length;

    private static BigInteger? InBase(string digits, int radix)
    {
        BigInteger value = 0;
        foreach (var digit in digits)
        {
            var worth = "0123456789abcdef".IndexOf(char.ToLowerInvariant(digit));
            if (worth < 0 || worth >= radix)
            {
                return null;
            }

            value = (value * radix) + worth;
        }

        return digits.Length == 0 ? null : value;
    }

    private static bool IsRealTime(Match match)
    {
        int Field(string name) => match.Groups[name].Success ? int.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : 0;
        return Field("year") > 0
            && Field("month") is >= 1 and <= 12
            && Field("day") >= 1
            && Field("day") <= DateTime.DaysInMonth(Field("year"), Field("month"))
            && Field("hour") < 24
            && Field("minute") < 60
            && Field("second") < 60;
    }

    [GeneratedRegex(@"\A[-+]?(0b[01_]+|0x[0-9a-fA-F_]+|0[0-7_]*|[1-9][0-9_]*(:[0-5]?[0-9])*)\z", RegexOptions.ExplicitCapture)]
    private static partial Regex IntShape();

    [GeneratedRegex(
        @"\A(([-+]?[0-9][0-9_]*\.[0-9_]*|\.[0-9][0-9_]*)([eE][-+][0-9]+)?|[-+]?[0-9][0-9_]*(:[0-5]?[0-9])+\.[0-9_]*|[-+]?\.(inf|Inf|INF)|\.(nan|NaN|NAN))\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex FloatShape();

    [GeneratedRegex(
        @"\A(?<year>[0-9]{4})-((?<month>[0-9]{2})-(?<day>[0-9]{2})|(?<month>[0-9]{1,2})-(?<day>[0-9]{1,2})([Tt]|[ \t]+)"
            + @"(?<hour>[0-9]{1,2}):(?<minute>[0-9]{2}):(?<second>[0-9]{2})(\.[0-9]*)?([ \t]*(Z|[-+][0-9]{1,2}(:[0-9]{2})?))?)\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex TimestampShape();
}
