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

    /// <summary>The first place that shows a template to be Jinja2 and not Liquid, if there is one.</summary>
    public static Location? FindJinja(SourceText source)
    {
        var liquid = RawOrComment().Replace(source.Text, match => new string(' ', match.Length));
        var sign = JinjaOnly().Match(liquid);
        if (!sign.Success && HasJinjaName(source.Path))
        {
            // Printing and including mean the same in both languages. Conditions and loops differ in ways that give no error.
            sign = ConditionOrLoop().Match(liquid);
        }

        return sign.Success ? source.Locate(sign.Index, sign.Index + sign.Length) : null;
    }

    public static bool HasJinjaName(string path) => Path.GetExtension(path) is ".j2" or ".jinja" or ".jinja2";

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

    [GeneratedRegex(@"\{%[-+]?\s*(if|for)\b")]
    private static partial Regex ConditionOrLoop();
}
