using System.Text;
using System.Text.RegularExpressions;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Peers;

/// <summary>The tables of contents around a docsmith template's text, laid out as that tool does: a tight list, and a list in RST too.</summary>
internal static partial class DocsmithContents
{
    public static SourceText Refresh(SourceText source, MarkerStyle style)
    {
        var marked = Markers.Scan(source, style);
        var edits =
            from block in marked.Blocks
            where block.Name is "TOC" or "TOC-FULL"
            let within = block.Name == "TOC" ? marked.Main : null
            let list = style == MarkerStyle.Rst
                ? RstList(within is null ? source.Text : source.Text[within.Start..within.End])
                : string.Join('\n', TableOfContents.Entries(source, within, ""))
            select new TextEdit(block.Start, block.End, (list + "\n").Replace("\n", source.NewLine, StringComparison.Ordinal));
        return source.WithText(TextEdit.Apply(source.Text, edits));
    }

    private static string RstList(string text)
    {
        var (list, underlines, previous) = (new StringBuilder(), new List<string>(), -1);
        foreach (Match heading in RstHeading().Matches(text.WithLineFeeds()))
        {
            // RST ranks underlines by their first use.
            var (title, underline) = (heading.Groups["title"].Value.Trim(), heading.Groups["mark"].Value);
            if (!underlines.Contains(underline))
            {
                underlines.Add(underline);
            }

            var depth = underlines.IndexOf(underline);
            var anchor = Gaps().Replace(Punctuation().Replace(title.ToLowerInvariant(), ""), "-").Trim('-');
            list.Append(depth == previous ? "" : "\n").Append(' ', 2 * depth);
            list.Append("- `" + title.Replace("``", "", StringComparison.Ordinal) + " <#" + anchor + ">`__\n");
            previous = depth;
        }

        return list.ToString();
    }

    [GeneratedRegex("""^(?<title>(?=[^\n]*\w)\S[^\n]*)\n(?<mark>[-=`':"~^_*+#<>])\k<mark>{2,} *$""", RegexOptions.Multiline)]
    private static partial Regex RstHeading();

    [GeneratedRegex(@"[^\w\s-]")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"[-\s]+")]
    private static partial Regex Gaps();
}
