using System.Numerics;
using System.Text.RegularExpressions;

namespace AnsibleDoc.Jinja.Python;

/// <summary>Python's work on strings, whose unit is a code point.</summary>
internal static partial class Strings
{
    public static int Length(string text)
    {
        Budget.SpendOnText(text.Length);
        return text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') ? text.EnumerateRunes().Count() : text.Length;
    }

    public static IEnumerable<string> Characters(string text)
    {
        foreach (var letter in text.EnumerateRunes())
        {
            Budget.Spend();
            yield return letter.ToString();
        }
    }

    public static string Take(string text, int count) => (string)Members.Slice(text, null, (BigInteger)count, null);

    public static int IndexOf(string text, string sought, bool fromEnd = false)
    {
        Budget.SpendOnSearch(text, sought);
        return fromEnd ? text.LastIndexOf(sought, StringComparison.Ordinal) : text.IndexOf(sought, StringComparison.Ordinal);
    }

    public static string Capitalize(string text) => text.Length == 0 ? "" : text[..1].ToUpperInvariant() + text[1..].ToLowerInvariant();

    /// <summary>A capital after each character that is no letter, as <c>str.title</c> gives.</summary>
    public static string Title(string text) =>
        string.Concat(
            text.Select(
                (letter, index) => index > 0 && IsCased(text[index - 1]) ? char.ToLowerInvariant(letter) : char.ToUpperInvariant(letter)
            )
        );

    public static bool IsLower(string text) => text.Any(char.IsLower) && !text.Any(char.IsUpper);

    public static bool IsUpper(string text) => text.Any(char.IsUpper) && !text.Any(char.IsLower);

    /// <summary>Fills a text to a width. The alignment is <c>&lt;</c>, <c>&gt;</c> or <c>^</c>.</summary>
    public static string Pad(string text, int width, char alignment, string fill = " ")
    {
        var room = Math.Max(width - Length(text), 0);
        var before = alignment switch
        {
            '>' => room,
            '^' => room / 2,
            _ => 0,
        };
        return TextBuffer.Repeat(fill, before) + text + TextBuffer.Repeat(fill, room - before);
    }

    /// <summary>Unlike a format's <c>^</c>, <c>str.center</c> puts an odd space first when the width is odd.</summary>
    public static string Center(string text, int width, string fill = " ") =>
        Pad(width - Length(text) is > 0 and var room && (room & width & 1) == 1 ? fill + text : text, width, '^', fill);

    public static string Strip(string text, string? letters, bool start = true, bool end = true)
    {
        Budget.SpendOnSearch(text, letters ?? "");
        var rest = text.AsSpan();
        rest =
            !start ? rest
            : letters is null ? rest.TrimStart()
            : rest[(rest.IndexOfAnyExcept(letters) is >= 0 and var first ? first : rest.Length)..];
        rest =
            !end ? rest
            : letters is null ? rest.TrimEnd()
            : rest[..(rest.LastIndexOfAnyExcept(letters) + 1)];
        return rest.ToString();
    }

    public static string Replace(string text, string old, string replacement, int count = -1)
    {
        if (old.Length > 0)
        {
            return TextBuffer.Join(replacement, Split(text, old, count));
        }

        var pieces = Characters(text).Append("");
        return TextBuffer.Join("", pieces.SelectMany((letter, index) => new[] { count < 0 || index < count ? replacement : "", letter }));
    }

    /// <summary>Splits at a separator, or without one at each run of whitespace. A negative count is no limit.</summary>
    public static List<string> Split(string text, string? separator, int count = -1)
    {
        if (separator is "")
        {
            throw new JinjaException("a separator cannot be empty");
        }

        Budget.SpendOnSearch(text, separator ?? "");
        var most = count < 0 ? int.MaxValue : count + 1;
        var parts = separator is null ? Spaces().Split(text.TrimStart(), most) : text.Split(separator, most);
        Budget.Spend(parts.Length);
        return [.. separator is null ? parts.Where(part => part.Length > 0) : parts];
    }

    public static List<string> SplitFromEnd(string text, string? separator, int count) =>
        [.. Split(Reverse(text), separator is null ? null : Reverse(separator), count).Select(Reverse).Reverse()];

    public static string Reverse(string text) => string.Concat(Characters(text).Reverse());

    public static List<string> Lines(string text, bool keepsEnds = false)
    {
        var (lines, start) = (new List<string>(), 0);
        foreach (var end in LineEnd().EnumerateMatches(text))
        {
            Budget.Spend();
            lines.Add(text[start..(end.Index + (keepsEnds ? end.Length : 0))]);
            start = end.Index + end.Length;
        }

        return start < text.Length ? [.. lines, text[start..]] : lines;
    }

    private static bool IsCased(char letter) => char.IsLower(letter) || char.IsUpper(letter);

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"\r\n|[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]")]
    private static partial Regex LineEnd();
}
