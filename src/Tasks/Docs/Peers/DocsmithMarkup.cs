using System.Text.RegularExpressions;
using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Specs;

namespace AnsibleDoc.Docs.Peers;

/// <summary>Ansible's markup as ansible-docsmith writes it. The text around the markup is the author's Markdown or RST, and stays.</summary>
internal sealed partial class DocsmithMarkup(ArgumentSpec spec, bool isRst)
{
    public string Convert(string text) => Patterns.Replace(Paragraph(), text, paragraph => ConvertParagraph(paragraph.Value));

    public string Code(string text, bool isInTable = false)
    {
        if (isRst)
        {
            return $"``{Strings.Replace(text, "``", "` `")}``";
        }

        var fence = new string('`', 1 + Patterns.Matches(Backticks(), text).Select(run => run.Length).DefaultIfEmpty().Max());
        var gap = text is ['`', ..] or [.., '`'] ? " " : "";
        return fence + gap + (isInTable ? Strings.Replace(text, "|", @"\|") : text) + gap + fence;
    }

    private static bool IsCodeBlock(string paragraph) =>
        paragraph.TrimStart() is ['`', '`', '`', ..] or ['~', '~', '~', ..]
        || Strings.Lines(paragraph).All(line => line.StartsWith("    ", StringComparison.Ordinal));

    private string ConvertParagraph(string paragraph)
    {
        Budget.Spend(paragraph.Length / 8);
        var parts = MarkupParser.Parse(paragraph);
        return parts.All(part => part.Kind == MarkupKind.Text) || IsCodeBlock(paragraph)
            ? paragraph
            : string.Concat(parts.Select(part => Write(part, paragraph[part.Start..part.End])));
    }

    private string Write(MarkupPart part, string source) =>
        part.Kind switch
        {
            MarkupKind.Text => Spaces().Replace(part.Text, run => run.Value.Contains('\n') ? "\n" : " "),
            MarkupKind.Error or MarkupKind.ReturnValue => source,
            MarkupKind.Reference => part.Text,
            MarkupKind.Bold => $"**{part.Text}**",
            MarkupKind.Italic => $"*{part.Text}*",
            MarkupKind.HorizontalLine => isRst ? "\n\n----\n\n" : "\n\n---\n\n",
            MarkupKind.Url => isRst ? part.Text : $"<{part.Text}>",
            MarkupKind.Link => Link(part.Text, part.Target),
            MarkupKind.Module or MarkupKind.Plugin when part.Text.Split('.', 3) is [var owner, var collection, var name] => Link(
                isRst ? part.Text : Code(part.Text),
                $"https://docs.ansible.com/ansible/latest/collections/{owner}/{collection}/{name}_{(part.Kind == MarkupKind.Module ? "module" : part.Target)}.html"
            ),
            MarkupKind.Option when !isRst && part.Option is { Plugin: null, Path: [var name] } && AnchorOf(name) is { } anchor => Link(
                Code(part.Text),
                $"#{anchor}"
            ),
            _ => Code(part.Text),
        };

    private string Link(string text, string address) => isRst ? $"`{text} <{address}>`__" : $"[{text}]({address})";

    // A name that several entry points have is main's, or else links to none.
    private string? AnchorOf(string name) =>
        spec.EntryPoints.Where(entryPoint => entryPoint.Options.Contains(name)).Select(entryPoint => entryPoint.Name).ToList() switch
        {
            [_, ..] owners when owners.Contains("main") || spec.EntryPoints.Count == 1 => $"variable-{name}",
            [var only] => $"{only}-variable-{name}",
            _ => null,
        };

    [GeneratedRegex(@"(?>[^\n]|(?<=[^\n])\n(?![ \t]*\n))+")]
    private static partial Regex Paragraph();

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();

    [GeneratedRegex(@"[ \t\n]+")]
    private static partial Regex Spaces();
}
