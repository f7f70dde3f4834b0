using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace AnsibleDoc.Ansible;

/// <summary>Reads a string as a number or a size, by Python's and Ansible's rules.</summary>
internal static partial class NumberText
{
    private const string Prefixes = "BKMGTPEZY";

    private static readonly string[] PrefixWords = ["", "kilo", "mega", "giga", "tera", "peta", "exa", "zeta", "yotta"];

    public static Conversion ToInt(string text)
    {
        if (Parse(text) is not { } number || !double.IsInteger(number))
        {
            return Conversion.Refused;
        }

        return new(AnsibleTypes.Number(number), text.AsSpan().ContainsAny(".eE") ? AnsibleVersions.Before218 : AnsibleVersions.None);
    }

    public static Conversion ToFloat(string text) => Parse(text) is { } number ? new(AnsibleTypes.Number(number)) : Conversion.Refused;

    public static Conversion ToSize(string text, bool isBits)
    {
        var match = SizeShape().Match(text);
        var (digits, unit) = (match.Groups["number"].Value, match.Groups["unit"].Value);
        var power = unit.Length == 0 ? 0 : Prefixes.IndexOf(char.ToUpperInvariant(unit[0]));
        var (letter, word) = isBits ? ('b', "bit") : ('B', "byte");
        if (
            power < 0
            || Parse(digits) is not { } number
            || (unit.Length > 1 && unit[1] != letter && !unit.Contains(word, StringComparison.OrdinalIgnoreCase))
        )
        {
            return Conversion.Refused;
        }

        // Before 2.18 Ansible stops reading after the unit's second letter; later versions want the whole text to be a number and an exact unit.
        var isExact =
            digits[^1] != '.'
            && Ascii.IsValid(digits)
            && text.StartsWith(digits, StringComparison.Ordinal)
            && text.AsSpan(match.Length).IsWhiteSpace()
            && (
                unit.Length < 2
                || (power > 0 && unit == $"{Prefixes[power]}{letter}")
                || unit.TrimEnd('s').Equals(PrefixWords[power] + word, StringComparison.OrdinalIgnoreCase)
            );
        var size = AnsibleTypes.Number(Math.Round(number * Math.Pow(1024, power)));
        return new(size, isExact ? AnsibleVersions.None : AnsibleVersions.Since218);
    }

    private static double? Parse(string text)
    {
        text = text.Trim();
        var unsigned = text is ['-' or '+', .. var rest] ? rest : text;
        double? size = unsigned.ToLowerInvariant() switch
        {
            "inf" or "infinity" => double.PositiveInfinity,
            "nan" => double.NaN,
            _ when FloatShape().IsMatch(unsigned) => double.Parse(AsciiDigits(unsigned), NumberStyles.Float, CultureInfo.InvariantCulture),
            _ => null,
        };
        return text.StartsWith('-') ? -size : size;
    }

    // Python reads the decimal digits of any script, and underscores between digits.
    private static string AsciiDigits(string text) =>
        string.Concat(
            text.Where(letter => letter != '_').Select(letter => char.IsDigit(letter) ? (char)('0' + char.GetNumericValue(letter)) : letter)
        );

    [GeneratedRegex(@"\A(\d+(_\d+)*(\.(\d+(_\d+)*)?)?|\.\d+(_\d+)*)([eE][-+]?\d+(_\d+)*)?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex FloatShape();

    [GeneratedRegex(@"\A\s*(?<number>\d*\.?\d*)\s*(?<unit>[A-Za-z]*)", RegexOptions.ExplicitCapture)]
    private static partial Regex SizeShape();
}
