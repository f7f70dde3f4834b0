using AnsibleDoc.Docs.Formats;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Prose;
using Fluid;
using Fluid.Values;

namespace AnsibleDoc.Docs.Liquid;

/// <summary>Our filters. Most write for the format of the page being rendered, so that one template habit serves all three.</summary>
internal static class PageFilters
{
    public static void AddTo(FilterCollection filters)
    {
        Add("text", call => call.Writer.Line([new Span(SpanStyle.Text, call.Text)]));
        Add("prose", call => call.Writer.Blocks(call.RichText));
        Add("inline", call => call.Writer.Inline(call.RichText));
        Add("cell", call => call.Writer.Inline(call.RichText, inCell: true));
        Add("code", call => call.Writer.Line([new Span(SpanStyle.Code, call.Text)]));
        Add(
            "code_list",
            call =>
                call.Writer.Line(
                    [.. call.Items.SelectMany(item => new Span[] { new(SpanStyle.Text, ", "), new(SpanStyle.Code, item) }).Skip(1)],
                    inCell: true
                )
        );
        Add("code_block", call => call.Writer.CodeBlock(call.Text, call.Argument(0)));
        Add("link", call => call.Link(SpanStyle.Text));
        Add("code_link", call => call.Link(SpanStyle.Code));
        Add("variable_link", call => call.Writer.Line([new Span(SpanStyle.Code, call.Text) { Anchor = call.Argument(0) }], inCell: true));
        Add(
            "role_link",
            call => call.Writer.Line([new Span(SpanStyle.Code, call.Text) { Url = call.Page.Links.OfRole(call.Text) }], inCell: true)
        );
        Add(
            "source_link",
            call => call.Model is SourcePlace place ? call.Writer.Line([call.Page.Links.OfSource(place)], inCell: true) : ""
        );
        Add("anchor", call => call.Writer.Anchor(call.Text));
        Add("label", call => Anchors.Slug(call.Text) is var name && name.StartsWith('_') ? $".. _`{name}`:" : $".. _{name}:");
        Add("heading", call => call.Page.Heading(call.Text, call.Number(0)));
        Add("hang", call => RstFormat.Indent(call.Text, call.Number(0)));
        Add("to_md", call => PageFormat.For(DocFormat.Markdown, call.Page.Links).Blocks(call.RichText), isHtml: false);
        Add("to_rst", call => PageFormat.For(DocFormat.Rst, call.Page.Links).Blocks(call.RichText), isHtml: false);
        Add("to_html", call => PageFormat.For(DocFormat.Html, call.Page.Links).Blocks(call.RichText));
        Add("ansible_doc_markup", call => PageFormat.For(DocFormat.Markdown, call.Page.Links).Inline(call.RichText), isHtml: false);
        Add("to_yaml", call => ValueText.Block(ModelValues.ToData(call.Model)), isHtml: false);
        Add("to_json", call => ValueText.Json(ModelValues.ToData(call.Model)), isHtml: false);

        // Fluid's own would use reflection on our objects.
        Add("json", call => ValueText.Json(ModelValues.ToData(call.Model)), isHtml: false);

        // What is not yet HTML is still to be escaped if an HTML page prints it.
        void Add(string name, Func<Call, string> filter, bool isHtml = true) =>
            filters.AddFilter(
                name,
                (input, arguments, context) => StringValue.Create(filter(new Call(input, arguments, context)), !isHtml)
            );
    }

    private readonly struct Call(FluidValue input, FilterArguments arguments, TemplateContext context)
    {
        public Page Page { get; } = TemplateRun.Of(context).Page;

        public PageFormat Writer => Page.Writer;

        public string Text => input.ToStringValue(context);

        public object? Model => LiquidValues.ToModel(input, context);

        public IEnumerable<string> Items => input is ArrayValue array ? TextsOf(array, context) : [Text];

        /// <summary>A description, a text, or a list of paragraphs as a spec has them.</summary>
        public RichText RichText => Model as RichText ?? new RichText(string.Join("\n\n", Items));

        public string Argument(int index) => arguments.At(index).ToStringValue(context);

        public int Number(int index) => (int)Math.Clamp(arguments.At(index).ToNumberValue(context), 0, 100);

        public string Link(SpanStyle style) =>
            Writer.Line([Page.Links.OfAddress(new Span(style, Text), Argument(0), Page.Layout.Root)], inCell: true);

        private static IEnumerable<string> TextsOf(ArrayValue array, TemplateContext context) =>
            array.Values.Select(item => item.ToStringValue(context));
    }
}
