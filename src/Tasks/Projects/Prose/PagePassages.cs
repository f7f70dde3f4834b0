using System.Text.RegularExpressions;

namespace AnsibleDoc.Projects.Prose;

/// <summary>Finds what a page's blocks say of variables: in rows, items and terms, under headings, and beside code.</summary>
internal sealed partial class PagePassages(IReadOnlyList<PageBlock> blocks, string path)
{
    private const int MostParagraphs = 3;
    private const int MostItems = 30;

    private readonly List<Passage> found = [];

    public static List<Passage> Of(IReadOnlyList<PageBlock> blocks, string path) => new PagePassages(blocks, path).ReadAll();

    /// <summary>The first paragraphs of a run of blocks, with their lists.</summary>
    public static string TextOf(IEnumerable<PageBlock> run)
    {
        var (lines, paragraphs) = (new List<string>(), 0);
        foreach (var block in run.Take(MostItems).TakeWhile(block => block.Kind is PageBlockKind.Paragraph or PageBlockKind.Item))
        {
            if (block.Kind == PageBlockKind.Paragraph && ++paragraphs > MostParagraphs)
            {
                break;
            }

            lines.Add(block.Kind == PageBlockKind.Item ? $"- {block.Text}" : block.Text);
        }

        return Sentences.WithoutLeadIn(string.Join("\n\n", lines));
    }

    private List<Passage> ReadAll()
    {
        var (headings, start) = (new List<PageBlock>(), 0);
        for (var index = 0; index <= blocks.Count; index++)
        {
            if (index < blocks.Count && blocks[index].Kind != PageBlockKind.Heading)
            {
                continue;
            }

            ReadSection(headings, [.. blocks.Take(start..index)]);
            if (index < blocks.Count)
            {
                headings.RemoveAll(outer => outer.Depth >= blocks[index].Depth);
                headings.Add(blocks[index]);
                start = index + 1;
            }
        }

        // What has only a word or two, such as a type or the new name, describes nothing.
        return [.. found.Select(passage => Sentences.WordCount(passage.Text) > 1 ? passage : passage with { Text = "" })];
    }

    private void ReadSection(List<PageBlock> headings, List<PageBlock> section)
    {
        // What changed about a variable does not say what it is.
        if (headings.Exists(heading => History().IsMatch(heading.Text)))
        {
            return;
        }

        if (headings.Count > 0 && NameLead.Of(headings[^1].Text) is { Rest: "", IsMarked: true } lead)
        {
            var prose = section.SkipWhile(block => block.Kind is PageBlockKind.Code or PageBlockKind.Item);
            Add(lead, TextOf(prose));

            // Its lists and tables are about the variable's keys, unless they are plainly other variables.
            ReadEntries(section, isInsideVariable: true);
            return;
        }

        var isAboutVariables = headings.Exists(heading => PageTopics.Of(heading.Text) == PageTopic.Variables);
        ReadEntries(section, isInsideVariable: false, isAboutVariables);
        if (isAboutVariables)
        {
            found.AddRange(CodePassages.Of(section, path));
        }
    }

    private void ReadEntries(List<PageBlock> section, bool isInsideVariable, bool isAboutVariables = false)
    {
        var known = found.Count;
        var takesBareNames = isAboutVariables && !section.Exists(block => block is { Kind: PageBlockKind.Code, Depth: 0 });
        for (var index = 0; index < section.Count; index++)
        {
            var block = section[index];
            if (block.Kind == PageBlockKind.HeadRow)
            {
                var rows = section.Skip(index + 1).TakeWhile(row => row.Kind == PageBlockKind.Row);
                found.AddRange(TablePassages.Of(block.Cells, [.. rows.Select(row => row.Cells)], path));
            }
            else if (block.Kind != PageBlockKind.Code && NameLead.Of(block.Text) is { } lead && IsEntry(block, lead, takesBareNames))
            {
                var below = section.Skip(index + 1).TakeWhile(inner => inner.Depth > block.Depth).ToList();
                index += below.Count;
                Add(lead, EntryText(block, lead, below, isAboutVariables ? section.ElementAtOrDefault(index + 1) : null));
            }
        }

        if (isInsideVariable)
        {
            var inner = found[known..].FindAll(passage => Sentences.PartsOf(passage.Name).Length > 2);
            found.RemoveRange(known, found.Count - known);
            found.AddRange(inner);
        }
    }

    private static bool IsEntry(PageBlock block, NameLead lead, bool takesBareNames)
    {
        var isName = lead.Names.All(name => name.Contains('_')) || (takesBareNames && (lead.IsMarked || block.Kind == PageBlockKind.Term));
        var isSubject = takesBareNames && lead.IsMarked && lead.Rest is [>= 'A' and <= 'Z' or >= 'a' and <= 'z', ..];
        return isName && (lead.IsSeparated || lead.Rest.Length == 0 || isSubject);
    }

    private static string EntryText(PageBlock block, NameLead lead, List<PageBlock> below, PageBlock? next)
    {
        // A name that has a paragraph to itself serves as a heading for the next one.
        if (block.Kind == PageBlockKind.Paragraph && lead.Rest.Length == 0)
        {
            return next is { Kind: PageBlockKind.Paragraph } && NameLead.Of(next.Text) is not { IsMarked: true } ? TextOf([next]) : "";
        }

        var isSentence = !lead.IsSeparated && lead.Rest is [>= 'a' and <= 'z', ..];
        var opening = new PageBlock(PageBlockKind.Paragraph, isSentence ? block.Text : lead.Rest);
        if (lead.Rest.Length > 0 && block.Kind != PageBlockKind.Term)
        {
            return TextOf([opening, .. below]);
        }

        // The items under a bare name are its fields, and one of them may be its description.
        var described = below.Find(inner => inner.Text.StartsWith("Description:", StringComparison.OrdinalIgnoreCase));
        return described?.Text["Description:".Length..].Trim()
            ?? (
                below is [{ Kind: PageBlockKind.Item } only]
                    ? only.Text
                    : TextOf(below.SkipWhile(inner => inner.Kind != PageBlockKind.Paragraph))
            );
    }

    private void Add(NameLead lead, string text) =>
        found.AddRange(lead.Names.Select(name => new Passage(name, SharedText.For(name, lead.Names, text), path)));

    [GeneratedRegex(
        @"^(change ?log|release notes|(version|release) history|what's new|breaking changes?|upgrad(ing|e notes)|(upgrading|migrating) (from|to) v?\d.*)$",
        RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex History();
}
