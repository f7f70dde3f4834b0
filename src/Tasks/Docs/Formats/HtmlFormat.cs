using System.Text;
using AnsibleDoc.Docs.Prose;

namespace AnsibleDoc.Docs.Formats;

internal sealed class HtmlFormat(IPageLinks links) : PageFormat(links)
{
    /// <summary>Text for an element or a quoted attribute.</summary>
    public static string Escape(string text) =>
        !text.AsSpan().ContainsAny("&<>\"'")
            ? text
            : new StringBuilder(text)
                .Replace("&", "&amp;")
                .Replace("<", "&lt;")
                .Replace(">", "&gt;")
                .Replace("\"", "&quot;")
                .Replace("'", "&#39;")
                .ToString();

    public override string Line(IReadOnlyList<Span> spans, bool inCell = false)
    {
        var line = new StringBuilder();
        foreach (var span in spans)
        {
            var text = Escape(Printable(span.Text));
            var styled = span.Style switch
            {
                SpanStyle.Code => $"<code>{text}</code>",
                SpanStyle.Italic => $"<em>{text}</em>",
                SpanStyle.Bold => $"<strong>{text}</strong>",
                SpanStyle.Rule => " &mdash; ",
                _ => text.Replace("\n", "<br>", StringComparison.Ordinal),
            };
            line.Append(span.Href is null ? styled : $"<a href=\"{Escape(span.Href)}\">{styled}</a>");
        }

        return line.ToString();
    }

    public override string CodeBlock(string code, string language) =>
        $"<pre{(LanguageWord(language) is { Length: > 0 } word ? $" class=\"{word}\"" : "")}><code>{Escape(Printable(code))}</code></pre>";

    protected override string Paragraph(string line) => $"<p>{line}</p>";

    protected override string Rule() => "<hr>";

    protected override string List(IReadOnlyList<ProseBlock> items, Func<ProseBlock, string> line)
    {
        var (html, open) = (new StringBuilder(), new Stack<string>());
        foreach (var item in items)
        {
            CloseDownTo(item.Depth + 1);
            if (open.Count > item.Depth)
            {
                html.Append("</li>");
            }
            else
            {
                open.Push(item.Kind == BlockKind.Bullet ? "ul" : "ol");
                html.Append(item.Kind == BlockKind.Bullet ? "<ul>" : $"<ol start=\"{item.Text}\">");
            }

            html.Append("<li>").Append(line(item));
        }

        CloseDownTo(0);
        return html.ToString();

        void CloseDownTo(int depth)
        {
            while (open.Count > depth)
            {
                html.Append("</li></").Append(open.Pop()).Append('>');
            }
        }
    }

    protected override string Table(IReadOnlyList<string[]> rows) =>
        $"<table>{string.Concat(rows.Select((row, index) => $"<tr>{string.Concat(row.Select(cell => index == 0 ? $"<th>{cell}</th>" : $"<td>{cell}</td>"))}</tr>"))}</table>";
}
