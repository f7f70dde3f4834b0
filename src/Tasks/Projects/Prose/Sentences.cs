using System.Text.RegularExpressions;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects.Prose;

/// <summary>Cuts and joins descriptions, which are paragraphs in Ansible's markup.</summary>
internal static partial class Sentences
{
    /// <summary>Text as code. Only <c>V()</c> can hold a closing bracket.</summary>
    public static string Code(string text) =>
        text.Contains(')')
            ? $"V({text.Replace("\\", "\\\\", StringComparison.Ordinal).Replace(")", "\\)", StringComparison.Ordinal)})"
            : $"C({text})";

    /// <summary>A link. One that is relative to its page would lead nowhere from a spec, so only its label stays.</summary>
    public static string Link(string label, string? address) =>
        address?.StartsWith("http", StringComparison.Ordinal) != true ? label
        : label == address ? address
        : label.AsSpan().ContainsAny(",()") || address.Contains(')') ? $"{label} ({address})"
        : $"L({label},{address})";

    /// <summary>The sentences of one paragraph.</summary>
    public static List<string> Of(string paragraph)
    {
        var (sentences, start) = (new List<string>(), 0);
        foreach (var gap in Gap().EnumerateMatches(paragraph))
        {
            var sentence = paragraph.AsSpan(start..gap.Index);
            if (sentence.Count('(') <= sentence.Count(')'))
            {
                sentences.Add(sentence.ToString());
                start = gap.Index + gap.Length;
            }
        }

        sentences.Add(paragraph[start..]);
        return sentences;
    }

    public static string First(string text) => Of(text.Split("\n\n")[0].OnOneLine())[0];

    /// <summary>The text with only the sentences that pass a test.</summary>
    public static string Keep(string text, Func<string, bool> isKept) =>
        string.Join(
            "\n\n",
            text.Split("\n\n").Select(paragraph => string.Join(' ', Of(paragraph).Where(isKept))).Where(kept => kept.Length > 0)
        );

    /// <summary>The text with one more sentence.</summary>
    public static string Append(string text, string? sentence) =>
        sentence is null ? text
        : text.Length == 0 ? sentence
        : text.Contains('\n') ? $"{text}\n\n{sentence}"
        : text is [.., '.' or '!' or '?'] ? $"{text} {sentence}"
        : $"{text.TrimEnd(':')}. {sentence}";

    /// <summary>The text less a last sentence that leads to something that is not there, such as "For example:".</summary>
    public static string WithoutLeadIn(string text)
    {
        if (text.EndsWith(" e.g.", StringComparison.OrdinalIgnoreCase))
        {
            return text[..^" e.g.".Length].TrimEnd(' ', ',');
        }

        if (!text.EndsWith(':'))
        {
            return text;
        }

        var last = Of(text[(text.LastIndexOf('\n') + 1)..])[^1];
        return last.Length < text.Length ? text[..^last.Length].TrimEnd() : text.TrimEnd(':') + ".";
    }

    /// <summary>How many words stand outside code and addresses.</summary>
    public static int WordCount(string text) => Word().Count(NotWords().Replace(text, " "));

    public static bool Mentions(string text, string name)
    {
        for (var at = 0; (at = text.IndexOf(name, at, StringComparison.Ordinal)) >= 0; at++)
        {
            if (!IsInName(at - 1) && !IsInName(at + name.Length))
            {
                return true;
            }
        }

        return false;

        bool IsInName(int index) => index >= 0 && index < text.Length && (char.IsLetterOrDigit(text[index]) || text[index] == '_');
    }

    /// <summary>Whether a text has a word that starts like this part of a name, as "directory" does for <c>dir</c>.</summary>
    public static bool HasWord(string text, string part)
    {
        var stem = part.Length > 5 ? part[..^2] : part;
        for (var at = 0; (at = text.IndexOf(stem, at, StringComparison.OrdinalIgnoreCase)) >= 0; at++)
        {
            if (at == 0 || !char.IsLetter(text[at - 1]))
            {
                return true;
            }
        }

        return false;
    }

    public static string[] PartsOf(string name) => name.Split('_', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>RST's literals, roles and links in Ansible's markup.</summary>
    public static string FromRst(string text) => text.Contains('`') ? RstSpan().Replace(text, AsMarkup) : text;

    private static string AsMarkup(Match match) =>
        match.Groups["link"].Success
            ? match.Groups["link"].Value.Trim() + (match.Groups["url"].Success ? $" ({match.Groups["url"].Value})" : "")
            : Code(match.Groups["text"].Value.Trim());

    [GeneratedRegex(@"(?<=[.!?])(?<!\b(e\.g|i\.e|eg|ie|vs|cf|etc)\.) +(?=[^a-z ])", RegexOptions.ExplicitCapture)]
    private static partial Regex Gap();

    [GeneratedRegex(@"\p{L}{2,}")]
    private static partial Regex Word();

    [GeneratedRegex(@"\b[CV]\((\\.|[^)\\])*\)|`[^`]*`|https?://\S+|\w+_\w+", RegexOptions.ExplicitCapture)]
    private static partial Regex NotWords();

    [GeneratedRegex(
        @"``(?<text>[^`]+)``|:[a-z:]+:`(?<text>[^`<]+)(<[^`>]*>)?`|`(?<link>[^`<]+)(<(?<url>[^`>]*)>)?`__?(?!\w)",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex RstSpan();
}
