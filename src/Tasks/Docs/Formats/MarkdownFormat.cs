using System.Buffers;
using System.Text;

namespace AnsibleDoc.Docs;

/// <summary>Markdown that GitHub and Galaxy read alike. Galaxy's parser knows fewer backslash escapes, so some characters become entities.</summary>
internal sealed class MarkdownFormat(Page page) : PageFormat(page)
{
    private static readonly SearchValues<char> Special = SearchValues.Create("\\`*_[]<&|~\n");

    public override string Line(IReadOnlyList<Span> spans, bool inCell = false)
    {
        var line = new StringBuilder();
        foreach (var span in spans)
        {
            var (text, before) = (Printable(span.Text, keepLines: span.Style == SpanStyle.Text), line.Length == 0 ? '\n' : line[^1]);
            var styled = span.Style switch
            {
                SpanStyle.Code => Code(text, needsTags: before == '`' || (inCell && text.Contains('|'))),
                SpanStyle.Italic => Emphasis(text, "*", "em", before),
                SpanStyle.Bold => Emphasis(text, "**", "strong", before),
                SpanStyle.Rule => " --- ",
                _ => line.Length == 0 && span.Href is null && !inCell ? GuardStart(Escape(text).TrimStart()) : Escape(text),
            };
            if (span.Href is null)
            {
                line.Append(styled);
            }
            else if (
                span.Style == SpanStyle.Text
                && text == span.Url
                && text.StartsWith("http", StringComparison.Ordinal)
                && text.Contains("://", StringComparison.Ordinal)
            )
            {
                line.Append('<').Append(text).Append('>');
            }
            else
            {
                // An exclamation mark before a link would make it an image, and an entity in an address would be decoded.
                _ = before == '!' ? line.Insert(line.Length - 1, '\\') : line;
                line.Append('[')
                    .Append(styled)
                    .Append("](")
                    .Append(span.Href.Contains(';') ? HtmlFormat.Escape(span.Href) : span.Href)
                    .Append(')');
            }
        }

        return line.ToString();
    }

    public override string CodeBlock(string code, string language)
    {
        // Other tools look for markers without regard to fences.
        if (Markers.Mentioned(code))
        {
            return $"<pre><code>{HtmlFormat.Escape(Printable(code))}</code></pre>";
        }

        var fence = new string('`', Math.Max(3, LongestRun(code) + 1));
        return $"{fence}{LanguageWord(language)}\n{Printable(code)}\n{fence}";
    }

    protected override string Rule() => "---";

    protected override string List(IReadOnlyList<ProseBlock> items, Func<ProseBlock, string> line) =>
        string.Join(
            '\n',
            items.Select(item => $"{new string(' ', 4 * item.Depth)}{(item.Kind == BlockKind.Bullet ? "-" : item.Text + ".")} {line(item)}")
        );

    protected override string Table(IReadOnlyList<string[]> rows) =>
        string.Join(
            '\n',
            rows.Skip(1).Prepend([.. rows[0].Select(_ => "---")]).Prepend(rows[0]).Select(row => $"| {string.Join(" | ", row)} |")
        );

    private static string Escape(string text)
    {
        if (!text.AsSpan().ContainsAny(Special))
        {
            return text;
        }

        var (escaped, tildes) = (new StringBuilder(text.Length + 8), text.AsSpan().Count('~'));
        for (var index = 0; index < text.Length; index++)
        {
            var letter = text[index];
            _ = letter switch
            {
                '_' when IsInsideWord(text, index) => escaped.Append(letter),
                '\\' or '`' or '*' or '_' or '[' or ']' or '|' => escaped.Append('\\').Append(letter),
                '<' => escaped.Append("&lt;"),
                '&' when index + 1 == text.Length || text[index + 1] != ' ' => escaped.Append("&amp;"),
                '~' when tildes > 1 => escaped.Append("&#126;"),
                '\n' => escaped.Append("<br>"),
                _ => escaped.Append(letter),
            };
        }

        return escaped.ToString();
    }

    private static bool IsInsideWord(string text, int index) =>
        text.AsSpan(Math.Max(0, index - 3)..index).TrimEnd('_') is [.., var before]
        && char.IsLetterOrDigit(before)
        && text.AsSpan(index, Math.Min(4, text.Length - index)).TrimStart('_') is [var after, ..]
        && char.IsLetterOrDigit(after);

    // At the start of a line these would open a heading, a quote, a list or a rule.
    private static string GuardStart(string text) =>
        text is ['#' or '>' or '-' or '+', ..] ? $"\\{text}"
        : text.AsSpan().IndexOfAnyExceptInRange('0', '9') is > 0 and var digits
        && text.AsSpan(digits) is ['.' or ')'] or ['.' or ')', ' ' or '\t', ..]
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

    private static string Emphasis(string text, string stars, string tag, char before) =>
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
