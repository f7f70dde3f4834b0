using System.Text;
using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Docs.Prose;

namespace AnsibleDoc.Docs.Formats;

/// <summary>Writes text in one format. Everything that a user typed is escaped here, once, for the place where it lands.</summary>
internal abstract class PageFormat(IPageLinks links)
{
    protected IPageLinks Links { get; } = links;

    public static PageFormat For(DocFormat format, IPageLinks links) =>
        format switch
        {
            DocFormat.Rst => new RstFormat(links),
            DocFormat.Html => new HtmlFormat(links),
            _ => new MarkdownFormat(links),
        };

    /// <summary>Spans on one line. In a table's cell, nothing in the result can end the cell.</summary>
    public abstract string Line(IReadOnlyList<Span> spans, bool inCell = false);

    public abstract string CodeBlock(string code, string language);

    /// <summary>The target of links to an anchor.</summary>
    public virtual string Anchor(string anchor) => $"<a id=\"{HtmlFormat.Escape(anchor)}\"></a>";

    /// <summary>A description with its paragraphs, lists and code.</summary>
    public string Blocks(RichText prose)
    {
        var (blocks, written) = (prose.Blocks, new List<string>());
        for (int start = 0, end; start < blocks.Count; start = end)
        {
            var first = blocks[start];
            for (end = start + 1; end < blocks.Count && Continues(first, blocks[end]);)
            {
                end++;
            }

            written.Add(
                first.Kind switch
                {
                    BlockKind.Paragraph => Paragraph(LineOf(first.Parts, prose)),
                    BlockKind.Code => CodeBlock(first.Text, first.Language),
                    BlockKind.Rule => Rule(),
                    BlockKind.TableRow => Table([
                        .. blocks.Take(start..end).Select(row => row.Cells.Select(cell => LineOf(cell, prose, inCell: true)).ToArray()),
                    ]),
                    _ => List([.. blocks.Take(start..end)], item => LineOf(item.Parts, prose)),
                }
            );
        }

        return string.Join("\n\n", written);
    }

    /// <summary>A description on one line, for a list item or a cell.</summary>
    public string Inline(RichText prose, bool inCell = false)
    {
        if (prose.Blocks is [{ Kind: BlockKind.Paragraph } only])
        {
            return Line(SpansOf(only.Parts, prose), inCell);
        }

        var spans = new List<Span>();
        foreach (var block in prose.Blocks)
        {
            var lead =
                (spans.Count > 0 ? "\n" : "")
                + (
                    block.Kind == BlockKind.Bullet ? "- "
                    : block.Kind == BlockKind.Numbered ? $"{block.Text}. "
                    : ""
                );
            if (lead.Length > 0)
            {
                spans.Add(new Span(SpanStyle.Text, lead));
            }

            spans.AddRange(
                block.Kind switch
                {
                    BlockKind.Code => Separated("\n", block.Text.Split('\n').Select(line => new List<Span> { new(SpanStyle.Code, line) })),
                    BlockKind.TableRow => Separated(" | ", block.Cells.Select(cell => SpansOf(cell, prose))),
                    BlockKind.Rule => [new Span(SpanStyle.Rule, "")],
                    _ => SpansOf(block.Parts, prose),
                }
            );
        }

        return Line(spans, inCell);
    }

    /// <summary>Text without the characters that tools take for line breaks or refuse. Line feeds stay if asked for.</summary>
    protected static string Printable(string text, bool keepLines = true)
    {
        StringBuilder? changed = null;
        for (var index = 0; index < text.Length; index++)
        {
            var letter = text[index];
            if (letter is < ' ' or (>= '\x7F' and <= '\x9F') or '\u2028' or '\u2029' && !(keepLines && letter is '\n' or '\t'))
            {
                (changed ??= new StringBuilder(text))[index] = char.IsWhiteSpace(letter) ? ' ' : '?';
            }
        }

        return changed?.ToString() ?? text;
    }

    /// <summary>A code block's language, if it is a plain word.</summary>
    protected static string LanguageWord(string language) =>
        language.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '+' or '-') ? language : "";

    protected virtual string Paragraph(string line) => line;

    protected abstract string Rule();

    protected abstract string List(IReadOnlyList<ProseBlock> items, Func<ProseBlock, string> line);

    /// <summary>The first row is the head.</summary>
    protected abstract string Table(IReadOnlyList<string[]> rows);

    private static bool Continues(ProseBlock first, ProseBlock block) =>
        first.IsItem
            ? block.IsItem && (block.Depth > 0 || block.Kind == first.Kind)
            : first.Kind == BlockKind.TableRow && block is { Kind: BlockKind.TableRow, Depth: > 0 };

    private static IEnumerable<Span> Separated(string separator, IEnumerable<List<Span>> runs) =>
        runs.SelectMany(run => run.Prepend(new Span(SpanStyle.Text, separator))).Skip(1);

    private string LineOf(IReadOnlyList<MarkupPart> parts, RichText prose, bool inCell = false) =>
        Line(SpansOf(parts, prose), inCell).Trim();

    private List<Span> SpansOf(IReadOnlyList<MarkupPart> parts, RichText prose)
    {
        var spans = new List<Span>(parts.Count);
        for (var index = 0; index < parts.Count; index++)
        {
            var span = Links.Resolve(parts[index], prose.EntryPoint);

            // Escaping looks at neighbours, so plain text must reach it in one piece.
            if (IsPlain(span) && spans is [.., var last] && IsPlain(last))
            {
                spans[^1] = last with { Text = last.Text + span.Text };
            }
            else if (span.Style == SpanStyle.Rule || !string.IsNullOrWhiteSpace(span.Text) || IsPlain(span))
            {
                spans.Add(span);
            }
        }

        return spans;

        static bool IsPlain(Span span) => span is { Style: SpanStyle.Text, Href: null, Role: null };
    }
}
