using System.Text.RegularExpressions;
using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Jinja.Python;

namespace AnsibleDoc.Docs.Peers;

/// <summary>The extractor's <c>to_md</c> and <c>to_rst</c>: Ansible's markup as antsibull writes it, with bullets left to work as bullets.</summary>
internal static partial class ExtractorMarkup
{
    // Stands where RST needs a break between markup and a letter.
    private const string Seam = "\0";

    // Stands for a rule until the blank lines around it are safe from being dropped.
    private const string Rule = "\u0001";

    public static string Convert(object? value, bool isRst)
    {
        IEnumerable<string> paragraphs = value is PySequence list ? Py.Iterate(list).Select(Py.Text) : [Py.Text(value)];
        return SetListsApart(Strings.Lines(TextBuffer.Join("\n\n", paragraphs.Select(text => Paragraph(text, isRst)))));
    }

    private static string Paragraph(string text, bool isRst)
    {
        Budget.Spend(text.Length / 8);
        var written = string.Concat(MarkupParser.Parse(text).Select(part => isRst ? Rst(part) : Markdown(part))).Replace('\t', ' ');
        var lines = Strings.Lines(written).Select(line => isRst ? CloseSeams(line) : line.Trim()).Where(line => line.Length > 0);
        return string.Join('\n', lines).Replace(Rule, "\n.. raw:: html\n\n  <hr>\n", StringComparison.Ordinal).Trim('\n');
    }

    private static string Markdown(MarkupPart part)
    {
        static string Escape(string text) => MarkdownSign().Replace(text, @"\$0");
        var text = Escape(part.Text);
        return part.Kind switch
        {
            MarkupKind.Error => throw new JinjaException(part.Text),
            MarkupKind.Bold => $"<b>{text}</b>",
            MarkupKind.Italic => $"<em>{text}</em>",
            MarkupKind.HorizontalLine => "<hr>",
            MarkupKind.Url => $"[{text}]({Escape(Address(part.Text))})",
            MarkupKind.Link => $"[{text}]({Escape(Address(part.Target))})",
            MarkupKind.Option when part.Option?.Value is null => $"<code><strong>{text}</strong></code>",
            MarkupKind.Text or MarkupKind.Module or MarkupKind.Plugin or MarkupKind.Reference => text,
            _ => $"<code>{text}</code>",
        };
    }

    private static string Rst(MarkupPart part)
    {
        static string Escape(string text) => RstSign().Replace(text, @"\$0");
        static string Role(string role, string text) =>
            $"{Seam}:{role}:`{(text is "" or [' ', ..] ? @"\ " : "")}{text}{(text.EndsWith(' ') ? @"\ " : "")}`{Seam}";
        var text = Escape(part.Text);
        var owner =
            (part.Option?.Plugin is { } plugin ? $"{plugin}#{part.Option.PluginType}:" : "")
            + (part.Option?.EntryPoint is { } entry ? $"{entry}:" : "");
        return part.Kind switch
        {
            MarkupKind.Error => throw new JinjaException(part.Text),
            MarkupKind.Bold => Role("strong", text),
            MarkupKind.Italic => Role("emphasis", text),
            MarkupKind.Code => Role("literal", text),
            MarkupKind.Value => Role("ansval", text),
            MarkupKind.Environment => Role("envvar", text),
            MarkupKind.Option => Role("ansopt", Escape(owner) + text),
            MarkupKind.ReturnValue => Role("ansretval", Escape(owner) + text),
            MarkupKind.Reference => Role("ref", $"{text} <{part.Target}>"),
            MarkupKind.Module => Role("ref", $"{text} <ansible_collections.{part.Text}_module>"),
            MarkupKind.Plugin => Role("ref", $"{text} <ansible_collections.{part.Text}_{part.Target}>"),
            MarkupKind.Url => $"{Seam}`{text} <{Address(part.Text)}>`__{Seam}",
            MarkupKind.Link => $"{Seam}`{text} <{Address(part.Target)}>`__{Seam}",
            MarkupKind.HorizontalLine => $"\n{Rule}\n",
            _ => text,
        };
    }

    private static string CloseSeams(string line) =>
        NeedlessSeam().Replace(line.Trim(' ', Seam[0]), "").Replace(Seam, @"\ ", StringComparison.Ordinal);

    private static string Address(string url) => UnsafeInAddress().Replace(url, letters => Uri.EscapeDataString(letters.Value));

    // A blank line goes before each bullet, and after one that plain text follows.
    private static string SetListsApart(List<string> lines)
    {
        static bool IsBullet(string line) => line.TrimStart() is ['*' or '-' or '#', ..];
        bool NeedsGap(string before, string line) =>
            !string.IsNullOrWhiteSpace(before) && line.Length > 0 && (IsBullet(line) || IsBullet(before));
        return TextBuffer.Join("\n", lines.Select((line, index) => index > 0 && NeedsGap(lines[index - 1], line) ? "\n" + line : line));
    }

    [GeneratedRegex(@"[!""$%&'()+,:;<=>?@\[\\\]^_`{|}~.]")]
    private static partial Regex MarkdownSign();

    [GeneratedRegex(@"[\\<>_`|]")]
    private static partial Regex RstSign();

    [GeneratedRegex(@"\x00(?=[\x00 .])|(?<= )\x00(?!`)")]
    private static partial Regex NeedlessSeam();

    [GeneratedRegex(@"[^A-Za-z0-9_.~:/#?!*'();@&=+$,-]+")]
    private static partial Regex UnsafeInAddress();
}
