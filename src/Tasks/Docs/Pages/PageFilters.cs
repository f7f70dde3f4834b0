using AnsibleDoc.Docs.Formats;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Yaml.Json;

namespace AnsibleDoc.Docs.Pages;

/// <summary>One use of a filter, in either template language.</summary>
internal interface IFilterCall
{
    Page Page { get; }

    /// <summary>The input as the template would print it.</summary>
    string Text { get; }

    /// <summary>The model's own object behind the input, or the input as plain data.</summary>
    object? Model { get; }

    /// <summary>The texts of a list, or the one text of any other input.</summary>
    IEnumerable<string> Items { get; }

    string Argument(int index);

    /// <summary>An argument as a number from 0 to 100.</summary>
    int Number(int index);
}

/// <summary>A result that is not <paramref name="IsEscaped"/> is still to be escaped if an HTML page prints it.</summary>
internal sealed record PageFilter(string Name, Func<IFilterCall, string> Apply, bool IsEscaped = true);

/// <summary>Our filters. Most write for the format of the page being rendered, so that one template habit serves all three.</summary>
internal static class PageFilters
{
    public static IReadOnlyList<PageFilter> All { get; } =
    [
        new("text", call => call.Page.Writer.Line([new Span(SpanStyle.Text, call.Text)])),
        new("prose", call => call.Page.Writer.Blocks(ProseOf(call))),
        new("inline", call => call.Page.Writer.Inline(ProseOf(call))),
        new("cell", call => call.Page.Writer.Inline(ProseOf(call), inCell: true)),
        new("code", call => call.Page.Writer.Line([new Span(SpanStyle.Code, call.Text)])),
        new(
            "code_list",
            call =>
                call.Page.Writer.Line(
                    [.. call.Items.SelectMany(item => new Span[] { new(SpanStyle.Text, ", "), new(SpanStyle.Code, item) }).Skip(1)],
                    inCell: true
                )
        ),
        new("code_block", call => call.Page.Writer.CodeBlock(call.Text, call.Argument(0))),
        new("link", call => Link(call, SpanStyle.Text)),
        new("code_link", call => Link(call, SpanStyle.Code)),
        new(
            "variable_link",
            call => call.Page.Writer.Line([new Span(SpanStyle.Code, call.Text) { Anchor = call.Argument(0) }], inCell: true)
        ),
        new(
            "role_link",
            call => call.Page.Writer.Line([new Span(SpanStyle.Code, call.Text) { Url = call.Page.Links.OfRole(call.Text) }], inCell: true)
        ),
        new(
            "source_link",
            call => call.Model is SourcePlace place ? call.Page.Writer.Line([call.Page.Links.OfSource(place)], inCell: true) : ""
        ),
        new("anchor", call => call.Page.Writer.Anchor(call.Text)),
        new("label", call => Anchors.Slug(call.Text) is var name && name.StartsWith('_') ? $".. _`{name}`:" : $".. _{name}:"),
        new("heading", call => call.Page.Heading(call.Text, call.Number(0))),
        new("hang", call => RstFormat.Indent(call.Text, call.Number(0))),
        new("to_md", call => PageFormat.For(DocFormat.Markdown, call.Page.Links).Blocks(ProseOf(call)), IsEscaped: false),
        new("to_rst", call => PageFormat.For(DocFormat.Rst, call.Page.Links).Blocks(ProseOf(call)), IsEscaped: false),
        new("to_html", call => PageFormat.For(DocFormat.Html, call.Page.Links).Blocks(ProseOf(call))),
        new("ansible_doc_markup", call => PageFormat.For(DocFormat.Markdown, call.Page.Links).Inline(ProseOf(call)), IsEscaped: false),
        new("to_yaml", call => ValueText.Block(ModelValues.ToData(call.Model)), IsEscaped: false),
        new("to_json", call => JsonWriter.Write(ModelValues.ToData(call.Model)), IsEscaped: false),
        // Fluid's own would use reflection on our objects.
        new("json", call => JsonWriter.Write(ModelValues.ToData(call.Model)), IsEscaped: false),
    ];

    /// <summary>A description, a text, or a list of paragraphs as a spec has them.</summary>
    private static RichText ProseOf(IFilterCall call) => call.Model as RichText ?? new RichText(string.Join("\n\n", call.Items));

    private static string Link(IFilterCall call, SpanStyle style) =>
        call.Page.Writer.Line(
            [call.Page.Links.OfAddress(new Span(style, call.Text), call.Argument(0), call.Page.Layout.Root)],
            inCell: true
        );
}
