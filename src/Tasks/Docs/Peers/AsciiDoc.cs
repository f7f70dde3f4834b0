using System.Text.RegularExpressions;
using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Peers;

/// <summary>Filters that keep users' text as text in AsciiDoc. It has no general escape, so signs become character references.</summary>
internal static partial class AsciiDoc
{
    public static Builtin? Filter(string name) =>
        name switch
        {
            "adoc" => new("", call => Escape(call.Input.OnOneLine())),
            "adoc_prose" => new("", call => TextBuffer.Join("\n\n", new RichText(call.Input).Blocks.Select(Block))),
            "adoc_listing" => new("", call => Listing(call.Input)),
            _ => null,
        };

    private static string Escape(string text) => Patterns.Replace(Sign(), text, sign => $"&#{(int)sign.Value[0]};");

    private static string Block(ProseBlock block) =>
        block.Kind == BlockKind.Code ? Listing(string.Concat(block.Parts.Select(part => part.Text)), block.Language)
        : block.IsItem ? $"{new string(block.Kind == BlockKind.Bullet ? '*' : '.', block.Depth + 1)} {Line(block.Parts)}"
        : block.Cells.Count > 0 ? string.Join(", ", block.Cells.Select(Line))
        : Line(block.Parts);

    // A line that opens with one of these signs would be a title, a list, a comment or an attribute.
    private static string Line(IReadOnlyList<MarkupPart> parts) =>
        string.Concat(parts.Select(part => Inline(part.WithoutLineFeeds()))).TrimStart() is var line
        && line is ['-' or '=' or '.' or ':' or '/' or '\'', ..]
            ? "{empty}" + line
            : line;

    private static string Inline(MarkupPart part) =>
        part.Kind switch
        {
            MarkupKind.Bold => $"**{Escape(part.Text)}**",
            MarkupKind.Italic => $"__{Escape(part.Text)}__",
            MarkupKind.Url
            or MarkupKind.Link
                when (part.Kind == MarkupKind.Url ? part.Text : part.Target) is var address && WebAddress().IsMatch(address) =>
                $"link:++{address}++[{Escape(part.Text)}]",
            MarkupKind.Text or MarkupKind.Url or MarkupKind.Link or MarkupKind.Reference or MarkupKind.Error or MarkupKind.HorizontalLine =>
                Escape(part.Text),
            _ => $"``{Escape(part.Text)}``",
        };

    // The fence is longer than any line of dashes inside, and a directive is read even in a listing unless it is escaped.
    private static string Listing(string code, string language = "yaml")
    {
        var lines = Strings.Lines(code);
        var fence = new string(
            '-',
            lines.Where(line => line.TrimEnd().All(letter => letter == '-')).Select(line => line.Length + 1).Append(4).Max()
        );
        var body = TextBuffer.Join("\n", lines.Select(line => Directive().IsMatch(line) ? "\\" + line : line));
        return $"[source{(language.Length > 0 && language.All(char.IsAsciiLetterOrDigit) ? "," + language : "")}]\n{fence}\n{body}\n{fence}";
    }

    [GeneratedRegex(@"[*`+#^~\[\]{}|\\<&]|(?<![^\W_])_|_(?![^\W_])|:(?=:)|;(?=;)|-(?=[->])")]
    private static partial Regex Sign();

    [GeneratedRegex(@"^https?://[^\s+\[\]""<>]+\z")]
    private static partial Regex WebAddress();

    [GeneratedRegex("^(include|ifdef|ifndef|ifeval|endif)::")]
    private static partial Regex Directive();
}
