using System.Text.RegularExpressions;

namespace AnsibleDoc.Projects.Prose;

/// <summary>Reads a section that shows each variable in a block of code, with a paragraph under it or, throughout, above it.</summary>
internal static partial class CodePassages
{
    // A longer block is a sample file, and its neighbour is about the file.
    private const int MostNames = 8;

    /// <summary><paramref name="section"/> is the blocks between two headings.</summary>
    public static IEnumerable<Passage> Of(List<PageBlock> section, string path)
    {
        var isTextAbove =
            section is [{ Kind: PageBlockKind.Paragraph }, .., { Kind: PageBlockKind.Code }] && !Introduction().IsMatch(section[0].Text);
        for (var index = 0; index < section.Count; index++)
        {
            if (
                section[index] is not { Kind: PageBlockKind.Code, Depth: 0 } code
                || NamesIn(code.Text) is not { Count: > 0 and <= MostNames } names
            )
            {
                continue;
            }

            var above = index > 0 && section[index - 1].Kind == PageBlockKind.Paragraph ? section[index - 1].Text : "";
            var isExample = above.EndsWith(':') && !Introduction().IsMatch(above);
            var text =
                isTextAbove ? Sentences.WithoutLeadIn(above)
                : isExample ? ""
                : PagePassages.TextOf(section.Skip(index + 1).TakeWhile(block => block.Kind != PageBlockKind.Code));

            // A paragraph that leads to an example may be about anything, so it must at least share a word with the name.
            foreach (var name in names.Where(name => !isTextAbove || Sentences.HasWord(text, Sentences.PartsOf(name).LastOrDefault(name))))
            {
                yield return new Passage(name, SharedText.For(name, names, text), path);
            }
        }
    }

    /// <summary>The keys at the margin. Such blocks are often not YAML, with words in the place of a value.</summary>
    public static List<string> NamesIn(string code) => [.. Key().Matches(code).Select(key => key.Groups["name"].Value).Distinct()];

    [GeneratedRegex(@"^(# ?(?=[a-z]\w*_))?(?<name>[A-Za-z_]\w*):(\s|$)", RegexOptions.ExplicitCapture | RegexOptions.Multiline)]
    private static partial Regex Key();

    [GeneratedRegex(
        @"\bvariables\b.{0,80}\b(below|listed|default values)|\b(available|following) variables\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Introduction();
}
