using System.Text;
using AnsibleDoc.Docs.Prose;

namespace AnsibleDoc.Docs.Formats;

/// <summary>reStructuredText that plain docutils reads without a warning, or with antsibull's roles for Sphinx.</summary>
internal sealed class RstFormat(IPageLinks links) : PageFormat(links)
{
    // An escaped space: it parts markup from its neighbours, and shows as nothing.
    private const string Gap = "\\ ";

    private const int LongestLine = 4000;

    private readonly bool sphinx = links.UsesSphinx;

    /// <summary>Indents every line but the first, which follows a marker, and leaves blank lines empty.</summary>
    public static string Indent(string text, int width) =>
        !text.Contains('\n')
            ? text
            : string.Join(
                '\n',
                text.Split('\n').Select((line, index) => index == 0 || line.Length == 0 ? line : new string(' ', width) + line)
            );

    public override string Line(IReadOnlyList<Span> spans, bool inCell = false)
    {
        var (line, afterMarkup) = (new StringBuilder(), false);
        foreach (var span in spans)
        {
            var text = Printable(span.Text, keepLines: false);
            var markup = Markup(span, text.Trim());
            text = markup ?? Escape(line.Length == 0 ? text.TrimStart() : text);
            if (text.Length > 0)
            {
                var needsGap =
                    line.Length == 0 ? markup is null && OpensBlock(text)
                    : markup is not null ? line[^1] != ' '
                    : afterMarkup && text[0] is not (' ' or '.' or ',' or ';' or ')');
                line.Append(needsGap ? Gap : "").Append(text);
                afterMarkup = markup is not null;
            }
        }

        return line.ToString();
    }

    // Plain docutils warns about a code directive when Pygments is missing, so only Sphinx gets a language.
    public override string CodeBlock(string code, string language)
    {
        var opener = sphinx ? $".. code-block:: {(language == "yaml" ? "yaml+jinja" : "text")}" : "::";
        return string.IsNullOrWhiteSpace(code) ? "" : $"{opener}\n\n   {Indent(Printable(code).Trim('\n'), 3)}";
    }

    public override string Anchor(string anchor) =>
        $".. _{Label(anchor)}:" + (sphinx && Links.SphinxLabel(anchor) is { } label ? $"\n.. _{label}:" : "");

    // Docutils refuses a whole file that has a line of more than 10,000 characters.
    protected override string Paragraph(string line)
    {
        var text = line.ToCharArray();
        for (
            var at = LongestLine;
            at < text.Length && line.IndexOf(' ', at) is > 0 and var space && space + 1 < text.Length;
            at = Math.Max(at, space) + 1
        )
        {
            if (char.IsLetter(text[space + 1]))
            {
                (text[space], at) = ('\n', space + LongestLine);
            }
        }

        return new string(text);
    }

    // A transition may not open or close a section, or stand in a table, so the rule is text.
    protected override string Rule() => Gap + new string('-', 40);

    protected override string List(IReadOnlyList<ProseBlock> items, Func<ProseBlock, string> line)
    {
        // Numbers that skip, or a change of marker, would end the list with a warning. Markers are three columns wide at every depth.
        var (text, previous) = (new StringBuilder(), (ProseBlock?)null);
        foreach (var item in items)
        {
            text.Append(
                previous is null ? ""
                : previous.Depth == item.Depth && previous.Kind == item.Kind ? "\n"
                : "\n\n"
            );
            text.Append(' ', 3 * item.Depth)
                .Append(item.Kind == BlockKind.Bullet ? "-  " : "#. ")
                .Append(line(item) is { Length: > 0 } words ? words : "\\");
            previous = item;
        }

        return text.ToString();
    }

    protected override string Table(IReadOnlyList<string[]> rows) =>
        $".. list-table::\n   :header-rows: {Math.Min(1, rows.Count - 1)}\n\n"
        + string.Join('\n', rows.SelectMany(row => row.Select((cell, column) => $"   {(column == 0 ? '*' : ' ')} - {cell}".TrimEnd())));

    // Lists, fields, directives and rulers start with punctuation, or with a short word and a dot or a bracket.
    private static bool OpensBlock(string text) =>
        !char.IsLetterOrDigit(text[0])
        || (
            text.Split(' ', 2)[0] is [.. var word, '.' or ')']
            && (word.Length == 1 || word.AsSpan().Trim("0123456789ivxlcdmIVXLCDM").IsEmpty)
        );

    private static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length + 8);
        for (var index = 0; index < text.Length; index++)
        {
            var (letter, next) = (text[index], index + 1 < text.Length ? text[index + 1] : ' ');
            var isSpecial =
                letter is '\\' or '*' or '`' or '|'
                || (
                    letter == '_'
                    && !char.IsLetterOrDigit(next)
                    && !(next == '_' && index + 2 < text.Length && char.IsLetterOrDigit(text[index + 2]))
                )
                // Docutils links any word before a colon that names a scheme, javascript among them, and a double colon opens a literal block.
                || (letter == ':' && (next != ' ' || (index > 0 && text[index - 1] == ':')));
            escaped.Append(isSpecial ? "\\" : "").Append(letter);
        }

        return escaped.ToString();
    }

    private static string Quoted(string text) =>
        text.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("`", "\\`", StringComparison.Ordinal);

    private static string Title(string text) => Quoted(text).Replace("<", "\\<", StringComparison.Ordinal);

    // Sphinx shares labels among all pages, so each carries its page's name.
    private string Label(string anchor) => $"{Links.LabelPrefix}-{anchor}";

    private string? Markup(Span span, string text) =>
        span switch
        {
            { Style: SpanStyle.Rule } => "\\ ---\\ ",
            _ when text.Length == 0 => null,
            { Role: "ref" } when sphinx => $":ref:`{Title(text)} <{Quoted(Printable(span.RoleArgument, keepLines: false))}>`",
            { Role: { } role } when sphinx => $":{role}:`{Quoted(Printable(span.RoleArgument, keepLines: false).Trim())}`",
            { Anchor: { } anchor } => $"`{Title(text)} <{Label(anchor)}_>`__",
            { Url: { } url } when sphinx && url.EndsWith(".rst", StringComparison.Ordinal) && Urls.IsRelativeFile(url) =>
                $":doc:`{Title(text)} <{Uri.UnescapeDataString(url[..^4])}>`",
            { Url: { } url } => $"`{Title(text)} <{(url.EndsWith('_') ? url[..^1] + "%5F" : url)}>`__",
            { Style: SpanStyle.Code } => text.Contains('`') ? $":literal:`{Quoted(text)}`" : $"``{text}``",
            { Style: SpanStyle.Italic } => $"*{Escape(text)}*",
            { Style: SpanStyle.Bold } => $"**{Escape(text)}**",
            _ => null,
        };
}
