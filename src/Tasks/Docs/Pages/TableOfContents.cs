using System.Text.RegularExpressions;
using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Pages;

/// <summary>Fills the two tables of contents that docsmith keeps: <c>TOC</c> for the generated headings, <c>TOC-FULL</c> for all.</summary>
internal static partial class TableOfContents
{
    public static SourceText Refresh(SourceText source, MarkerStyle style)
    {
        if (!source.Text.Contains("DOCSMITH TOC", StringComparison.Ordinal))
        {
            return source;
        }

        var marked = Markers.Scan(source, style);
        return PageFile.Fill(
            marked,
            block =>
                block.Name is not ("TOC" or "TOC-FULL") ? null
                : style == MarkerStyle.Rst ? ".. contents::\n   :backlinks: none"
                : string.Join('\n', Entries(source, block.Name == "TOC" ? marked.Main : null, ""))
        );
    }

    /// <summary>A list item for each heading. <paramref name="address"/> leads to the page, and is empty on the page itself.</summary>
    public static List<string> Entries(SourceText source, MarkedBlock? within, string address)
    {
        var (entries, levels, uses, fences) = (new List<string>(), new List<int>(), new Dictionary<string, int>(), new CodeFences());
        for (var line = 1; line <= source.LineCount; line++)
        {
            if (fences.Take(source.LineSpan(line)))
            {
                continue;
            }

            var isWanted = within is null || (source.LineStart(line) >= within.Start && source.LineStart(line) < within.End);
            if (isWanted && Row().Match(source.Line(line)) is { Success: true } row)
            {
                // docsmith lists each variable, and most have a row and no heading.
                entries.Add($"{new string(' ', 2 * levels.Count)}- [{row.Groups["title"].Value}]({address}#{row.Groups["id"].Value})");
            }

            if (Heading().Match(source.Line(line)) is not { Success: true } heading)
            {
                continue;
            }

            // GitHub's own anchor: the words in lower case, numbered from the second use on.
            var title = Link().Replace(heading.Groups["title"].Value, "$1");
            var slug = string.Concat(
                title.ToLowerInvariant().Replace(' ', '-').Where(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_')
            );
            var use = uses[slug] = uses.GetValueOrDefault(slug) + 1;
            if (isWanted)
            {
                var level = heading.Groups["level"].Length;
                levels.RemoveAll(outer => outer >= level);
                var anchor =
                    heading.Groups["id"].Success ? heading.Groups["id"].Value
                    : use == 1 ? slug
                    : $"{slug}-{use - 1}";
                entries.Add($"{new string(' ', 2 * levels.Count)}- [{title}]({address}#{anchor})");
                levels.Add(level);
            }
        }

        return entries;
    }

    [GeneratedRegex(
        """\A(?<level>#{1,6}) +(<a id="(?<id>[^"]*)"></a>)?(?<title>.{1,500}?)(<a id="(?<id>[^"]*)"></a>)?( +#+)? *\z""",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Heading();

    [GeneratedRegex("""\A\| <a id="(?<id>([^"]*-)?variable-(?![^"]*-sub-)[^"]*)"></a>(?<title>`[^`]+`) """, RegexOptions.ExplicitCapture)]
    private static partial Regex Row();

    [GeneratedRegex(@"!?\[([^\[\]]*)\]\([^()]*\)")]
    private static partial Regex Link();
}
