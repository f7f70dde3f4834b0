using System.Text;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Formats;

/// <summary>Markdown that GitHub and Galaxy read alike. Galaxy's parser knows fewer backslash escapes, so some characters become entities.</summary>
internal sealed class MarkdownFormat(IPageLinks links) : PageFormat(links)
{
    public override string Line(IReadOnlyList<Span> spans, bool inCell = false)
    {
        if (spans.Count == 1)
        {
            return Write(spans[0], before: null, inCell);
        }

        var (pieces, last) = (new string[spans.Count], -1);
        for (var index = 0; index < pieces.Length; index++)
        {
            pieces[index] = Write(spans[index], last < 0 ? null : pieces[last][^1], inCell);

            // An exclamation mark before a link would make it an image.
            if (pieces[index] is ['[', ..] && last >= 0 && pieces[last] is [.., '!'])
            {
                pieces[last] = pieces[last].Insert(pieces[last].Length - 1, "\\");
            }

            last = pieces[index].Length > 0 ? index : last;
        }

        return string.Concat(pieces);
    }

    public override string CodeBlock(string code, string language)
    {
        // Other tools look for markers without regard to fences.
        if (Markers.Mentioned(code))
        {
            return $"<pre><code>{HtmlFormat.Escape(Printable(code))}</code></pre>";
        }

        var fence = new string('`', Math.Max(3, LongestRun(code) + 1));
        return $"{fence}{(LanguageWord(language) is { Length: > 0 } word ? word : "text")}\n{Printable(code)}\n{fence}";
    }

    protected override string Rule() => "---";

    // An inner item lines up with the text of the item around it.
    protected override string List(IReadOnlyList<ProseBlock> items, Func<ProseBlock, string> line)
    {
        var (lines, widths) = (new List<string>(), new List<int>());
        foreach (var item in items)
        {
            var marker = item.Kind == BlockKind.Bullet ? "- " : $"{item.Text}. ";
            widths = [.. widths.Take(item.Depth)];
            lines.Add(new string(' ', widths.Sum()) + marker + line(item));
            widths.Add(marker.Length);
        }

        return string.Join('\n', lines);
    }

    protected override string Table(IReadOnlyList<string[]> rows) =>
        string.Join(
            '\n',
            rows.Skip(1).Prepend([.. rows[0].Select(_ => "---")]).Prepend(rows[0]).Select(row => $"| {string.Join(" | ", row)} |")
        );

    /// <summary>One span. <paramref name="before"/> is the character that it follows, unless it opens the line.</summary>
    private static string Write(Span span, char? before, bool inCell)
    {
        var (text, href) = (Printable(span.Text, keepLines: span.Style == SpanStyle.Text), span.Href);
        var styled = span.Style switch
        {
            SpanStyle.Code => Code(text, needsTags: before == '`' || (inCell && text.Contains('|'))),
            SpanStyle.Italic => Emphasis(text, "*", "em", before),
            SpanStyle.Bold => Emphasis(text, "**", "strong", before),
            SpanStyle.Rule => " --- ",
            _ => before is null && href is null && !inCell ? GuardStart(Escape(text).TrimStart()) : Escape(text),
        };
        if (href is null)
        {
            return styled;
        }

        var isBareAddress =
            span.Style == SpanStyle.Text
            && text == span.Url
            && text.StartsWith("http", StringComparison.Ordinal)
            && text.Contains("://", StringComparison.Ordinal);

        // An entity in an address would be decoded.
        return isBareAddress ? $"<{text}>" : $"[{styled}]({(href.Contains(';') ? HtmlFormat.Escape(href) : href)})";
    }

    private static string Escape(string text)
    {
        var (escaped, copied, tildes) = ((StringBuilder?)null, 0, text.AsSpan().Count('~'));
        for (var index = 0; index < text.Length; index++)
        {
            var replacement = text[index] switch
            {
                >= 'a' and <= 'z' => null,
                '_' when IsInsideWord(text, index) => null,
                '\\' or '`' or '*' or '_' or '[' or ']' or '|' => $"\\{text[index]}",
                '<' => "&lt;",
                '&' when index + 1 == text.Length || text[index + 1] != ' ' => "&amp;",
                '~' when tildes > 1 => "&#126;",
                '\n' => "<br>",
                _ => null,
            };
            if (replacement is not null)
            {
                (escaped ??= new StringBuilder(text.Length + 16)).Append(text, copied, index - copied).Append(replacement);
                copied = index + 1;
            }
        }

        return escaped?.Append(text, copied, text.Length - copied).ToString() ?? text;
    }

    private static bool IsInsideWord(string text, int index) =>
        text.AsSpan(Math.Max(0, index - 3)..index).TrimEnd('_') is [.., var before]
        && char.IsLetterOrDigit(before)
        && text.AsSpan(index, Math.Min(4, text.Length - index)).TrimStart('_') is [var after, ..]
        && char.IsLetterOrDigit(after);

    // At the start of a line these would open a heading, a quote, a list or a rule.
    private static string GuardStart(string text) =>
        text is ['#' or '>' or '-' or '+', ..] ? $"\\{text}"
        : text.AsSpan().LeadingDigits() is > 0 and var digits && text.AsSpan(digits) is ['.' or ')'] or ['.' or ')', ' ' or '\t', ..]
            ? text.Insert(digits, "\\")
        : text;

    private static string Code(string text, bool needsTags)
    {
        if (needsTags || Markers.Mentioned(text))
        {
            return $"<code>{Escape(text).Replace("\\|", "&#124;", StringComparison.Ordinal)}</code>";
        }

        var ticks = new string('`', LongestRun(text) + 1);
        return text.Length == 0 ? ""
            : text is ['`', ..] or [.., '`'] or [' ', .., ' '] ? $"{ticks} {text} {ticks}"
            : ticks + text + ticks;
    }

    private static string Emphasis(string text, string stars, string tag, char? before) =>
        text.Length > 0 && before != '*' && char.IsLetterOrDigit(text[0]) && char.IsLetterOrDigit(text[^1])
            ? stars + Escape(text) + stars
            : $"<{tag}>{Escape(text)}</{tag}>";

    private static int LongestRun(string text)
    {
        var longest = 0;
        for (var rest = text.AsSpan(); rest.IndexOf('`') is >= 0 and var start;)
        {
            var after = rest[start..].TrimStart('`');
            longest = Math.Max(longest, rest.Length - start - after.Length);
            rest = after;
        }

        return longest;
    }
}
