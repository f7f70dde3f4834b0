using System.Net;
using System.Text.RegularExpressions;
using AnsibleDoc.Text;
using Markdig;
using Markdig.Extensions.DefinitionLists;
using Markdig.Extensions.Tables;
using Markdig.Extensions.Yaml;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace AnsibleDoc.Projects.Prose;

/// <summary>Flattens Markdig's tree of a page into blocks.</summary>
internal static partial class MarkdownBlocks
{
    private const RegexOptions HtmlOptions =
        RegexOptions.ExplicitCapture | RegexOptions.Singleline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseDefinitionLists()
        .UseYamlFrontMatter()
        .Build();

    public static List<PageBlock> Read(string text)
    {
        var blocks = new List<PageBlock>();
        try
        {
            AddAll(Markdown.Parse(text, Pipeline), 0, blocks);
        }
        catch (ArgumentException)
        {
            // Markdig refuses a page that nests past its limit. Such a page lends no words, and must not stop a build.
            blocks.Clear();
        }

        return blocks;
    }

    private static void AddAll(IEnumerable<Block> children, int depth, List<PageBlock> blocks)
    {
        foreach (var child in children)
        {
            Add(child, depth, blocks);
        }
    }

    private static void Add(Block block, int depth, List<PageBlock> blocks)
    {
        switch (block)
        {
            case HeadingBlock heading:
                blocks.Add(new(PageBlockKind.Heading, TextOf(heading), heading.Level));
                break;
            case ParagraphBlock paragraph when TextOf(paragraph) is { Length: > 0 } text:
                blocks.Add(new(PageBlockKind.Paragraph, text, depth));
                break;
            case CodeBlock code and not YamlFrontMatterBlock:
                blocks.Add(new(PageBlockKind.Code, code.Lines.ToString(), depth));
                break;
            case ListItemBlock item:
                var first = item.FirstOrDefault() as ParagraphBlock;
                blocks.Add(new(PageBlockKind.Item, first is null ? "" : TextOf(first), depth));
                AddAll(item.Where(child => child != first), depth + 1, blocks);
                break;
            case DefinitionItem definition:
                blocks.Add(new(PageBlockKind.Term, string.Join(", ", definition.OfType<DefinitionTerm>().Select(TextOf)), depth));
                AddAll(definition.Where(child => child is not DefinitionTerm), depth + 1, blocks);
                break;
            case TableRow row:
                var cells = row.OfType<TableCell>().Select(TextOfCell);
                blocks.Add(new(row.IsHeader ? PageBlockKind.HeadRow : PageBlockKind.Row, "", depth) { Cells = [.. cells] });
                break;
            case HtmlBlock { Type: not HtmlBlockType.Comment } html:
                blocks.AddRange(HtmlRow().Matches(html.Lines.ToString()).Select(found => RowOf(found.Value, depth)));
                break;
            case ListBlock or DefinitionList or Table:
                AddAll((ContainerBlock)block, depth, blocks);
                break;
            case QuoteBlock or ThematicBreakBlock:
                blocks.Add(new(PageBlockKind.Other, "", depth));
                break;
        }
    }

    // Markdig hands HTML over as text.
    private static PageBlock RowOf(string html, int depth)
    {
        var cells = HtmlCell().Matches(html);
        var isHead = cells.All(cell => cell.Groups["kind"].Value is "h" or "H");
        return new(isHead ? PageBlockKind.HeadRow : PageBlockKind.Row, "", depth)
        {
            Cells = [.. cells.Select(cell => TextOfHtml(cell.Groups["text"].Value))],
        };
    }

    private static string TextOfHtml(string html)
    {
        var text = HtmlCode().Replace(html, code => Sentences.Code(code.Groups["text"].Value));
        return WebUtility.HtmlDecode(HtmlTag().Replace(text, tag => Shown(tag.Value))).OnOneLine().Trim();
    }

    // In a cell a pipe is escaped even within code, where Markdig keeps the backslash.
    private static string TextOfCell(TableCell cell)
    {
        foreach (var code in cell.Descendants().OfType<CodeInline>())
        {
            code.Content = code.Content.Replace("\\|", "|", StringComparison.Ordinal);
        }

        return string.Join(' ', cell.OfType<LeafBlock>().Select(TextOf));
    }

    private static string TextOf(LeafBlock block) => block.Inline is null ? "" : TextOf(block.Inline).OnOneLine();

    private static string TextOf(Inline inline) =>
        inline switch
        {
            LiteralInline literal => literal.Content.ToString(),
            CodeInline code => Sentences.Code(code.Content),
            HtmlEntityInline entity => entity.Transcoded.ToString(),
            AutolinkInline address => address.Url,
            LineBreakInline => " ",
            HtmlInline html => Shown(html.Tag),
            LinkInline { IsImage: true } => "",
            LinkInline link => string.Concat(link.Select(TextOf)) is var label && label.Trim().Length > 0
                ? Sentences.Link(label, link.Url)
                : "",
            DelimiterInline unmatched => unmatched.ToLiteral() + string.Concat(unmatched.Select(TextOf)),
            ContainerInline container => string.Concat(container.Select(TextOf)),
            _ => "",
        };

    // Authors write placeholders such as <host> without escaping them, so only the tags that format text are dropped.
    private static string Shown(string tag) =>
        tag.Trim('<', '>', '/').Split(' ')[0].ToLowerInvariant() switch
        {
            "br" or "p" or "li" or "ul" or "ol" => " ",
            "a" or "b" or "i" or "em" or "strong" or "code" or "tt" or "sub" or "sup" or "span" or "img" or "pre" or "div" or "!--" => "",
            _ => tag,
        };

    [GeneratedRegex(@"<tr\b((?!<tr\b).)*?</tr>", HtmlOptions)]
    private static partial Regex HtmlRow();

    [GeneratedRegex(@"<t(?<kind>[dh])\b[^<>]*>(?<text>((?!</?t[dhr]\b).)*)", HtmlOptions)]
    private static partial Regex HtmlCell();

    [GeneratedRegex("<code>(?<text>[^<]*)</code>", HtmlOptions)]
    private static partial Regex HtmlCode();

    [GeneratedRegex("<[^<>]+>")]
    private static partial Regex HtmlTag();
}
