using System.Text;
using System.Text.RegularExpressions;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Liquid;

/// <summary>What is done to a template's text before Fluid sees it.</summary>
internal static partial class TemplateText
{
    /// <summary>
    /// Makes each line that holds nothing but tags vanish from the output, by moving its indentation and line feed inside the tags.
    /// The length stays, so that Fluid's offsets still lead to the right line.
    /// </summary>
    public static string HideTagLines(string text)
    {
        var (result, inRaw) = (new StringBuilder(text.Length), false);
        foreach (var line in text.Split('\n'))
        {
            var tags = line.AsSpan().Trim(" \t");
            var wasRaw = inRaw;
            inRaw =
                line.LastIndexOf("raw", StringComparison.Ordinal) is >= 0 and var raw
                && line.AsSpan(raw + 3).TrimStart(" -").StartsWith("%}", StringComparison.Ordinal)
                    ? !line.AsSpan(0, raw).EndsWith("end", StringComparison.Ordinal)
                        && (inRaw || line.AsSpan(0, raw).TrimEnd(" -").EndsWith("{%", StringComparison.Ordinal))
                    : inRaw;
            if (HoldsOnlyTags(tags) && !(wasRaw && inRaw) && result.Length + line.Length < text.Length)
            {
                result.Append(tags[..^2]).Append(' ', line.Length - tags.Length + 1).Append("%}");
            }
            else
            {
                result.Append(line).Append('\n');
            }
        }

        return result.ToString(0, text.Length);
    }

    /// <summary>The first place that shows a template to be Jinja2 and not Liquid, and what Liquid has for it.</summary>
    public static (Location Place, string Advice)? FindJinja(SourceText source)
    {
        return JinjaOnly().Match(WithoutLiterals(source.Text)) is { Success: true } sign
            ? (source.Locate(sign.Index, sign.Index + sign.Length), AdviceOn(sign.Value))
            : null;
    }

    /// <summary>The text with spaces for its raw blocks, comment blocks and strings, which say nothing of its language.</summary>
    public static string WithoutLiterals(string text) => RawOrComment().Replace(text, match => new string(' ', match.Length));

    private static string AdviceOn(string sign) =>
        sign.TrimStart('{', '%', '-', '+', ' ', '\t', '\n') switch
        {
            "elif" => "'elsif' for 'elif'",
            "set" => "'assign' or 'capture' for 'set'",
            "macro" or "import" or "extends" or "block" => "a file of its own with 'include' for a macro or a block",
            "do" or "filter" or "" => "'assign' and 'capture', since Liquid lacks this tag",
            ['#', ..] => "'{% # note %}' for a comment",
            ['f', 'o', 'r', .., ','] => "'for pair in map', then 'pair[0]' and 'pair[1]', for two names",
            [.., '('] => "'| filter: argument' for a call with brackets",
            var other when other.Contains("loop.", StringComparison.Ordinal) => "'forloop' for 'loop'",
            var other when other.TrimEnd().EndsWith("not", StringComparison.Ordinal) => "'unless' for 'if not'",
            _ => "a comparison, such as '!= nil', for a test with 'is'",
        };

    private static bool HoldsOnlyTags(ReadOnlySpan<char> line)
    {
        var any = false;
        while (
            line is ['{', '%', not ('-' or '%'), ..]
            && line.IndexOf("%}", StringComparison.Ordinal) is > 2 and var close
            && line[close - 1] != '-'
        )
        {
            any = true;
            line = line[(close + 2)..];
        }

        return any && line.IsEmpty;
    }

    [GeneratedRegex(
        @"\{%-?\s*(raw|comment)\s*-?%\}.*?(\{%-?\s*end\1\s*-?%\}|\z)|(?<=\{[{%][^}""']{0,200})(""[^""\n]*""|'[^'\n]*')",
        RegexOptions.Singleline
    )]
    private static partial Regex RawOrComment();

    [GeneratedRegex(
        @"\{%[-+]?\s*(set|elif|macro|do|extends|block|import|filter)\b|\{%\+|\{#[\s-][^\n]{0,200}#\}|\{%[-+]?\s*for\s+\w+\s*,|\{%[-+]?\s*if\s+not\s"
            + @"|\{[{%][^}""'#]{0,200}?(\sis\s+(not\s+)?\w|\.\w+\(|\|\s*\w+\(|(?<![\w.])loop\.(index|first|last))"
    )]
    private static partial Regex JinjaOnly();
}
