using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects.Prose;

/// <summary>What a person wrote on a Markdown or RST page. Generated blocks are no part of it.</summary>
internal sealed partial class WrittenPage
{
    private static readonly ConditionalWeakTable<SourceText, WrittenPage> Known = [];

    private readonly string path;
    private readonly List<PageBlock> blocks;
    private List<Passage>? passages;

    private WrittenPage(SourceText source)
    {
        var (text, style) = (Markers.AuthorsText(source), MarkerStyle.OfFile(source.Path));
        path = source.Path;
        blocks =
            !HasProse(text) ? []
            : style == MarkerStyle.Rst ? RstBlocks.Read(text)
            : MarkdownBlocks.Read(text);
    }

    public bool IsEmpty => blocks.Count == 0;

    public IReadOnlyList<Passage> Passages => passages ??= PagePassages.Of(blocks, path);

    /// <summary>The text of each block of code, less its margin.</summary>
    public IEnumerable<string> Code => blocks.Where(block => block.Kind == PageBlockKind.Code).Select(block => block.Text);

    /// <summary>The sentence that opens the page, or its section of description; null if it opens with anything else.</summary>
    public string? FirstSentence =>
        blocks
            .TakeWhile(
                (block, index) =>
                    block.Kind != PageBlockKind.Heading || blocks.FindIndex(IsHeading) == index || Opening().IsMatch(block.Text)
            )
            .Where(block => block is { Kind: PageBlockKind.Paragraph, Depth: 0 } && !Boilerplate().IsMatch(block.Text))
            .Select(block => Sentences.First(block.Text))
            .FirstOrDefault(sentence => Sentences.WordCount(sentence) > 1 && !sentence.EndsWith(':'));

    public static WrittenPage Of(SourceText source) => Known.GetValue(source, static page => new WrittenPage(page));

    public bool Has(PageTopic topic) => blocks.Exists(block => IsHeading(block) && PageTopics.Covers(block.Text, topic));

    /// <summary>Whether it lists any of the variables: in an entry of its own, or in code under a heading for variables.</summary>
    public bool Lists(Func<string, bool> isVariable) =>
        Passages.Any(passage => isVariable(passage.Name))
        || blocks
            .SkipWhile(block => !IsHeading(block) || PageTopics.Of(block.Text) != PageTopic.Variables)
            .TakeWhile(block => !IsHeading(block) || PageTopics.Of(block.Text) is PageTopic.Variables or PageTopic.Other)
            .Any(block => block.Kind == PageBlockKind.Code && CodePassages.NamesIn(block.Text).Exists(name => isVariable(name)));

    private static bool IsHeading(PageBlock block) => block.Kind == PageBlockKind.Heading;

    // A page that is generated from top to bottom is not worth loading a parser for.
    private static bool HasProse(string text)
    {
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (!line.IsWhiteSpace() && !line.Contains(Markers.Own, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }

    [GeneratedRegex(
        "^(description|overview|about|introduction|summary|synopsis|purpose)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Opening();

    [GeneratedRegex(
        @"^(A brief description of the role|Table of contents?|Copyright|SPDX-|Note\b|Warning\b|See\b|Please\b|Documentation\b|\|)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Boilerplate();
}
