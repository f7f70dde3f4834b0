using System.Text.RegularExpressions;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Projects;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Model;

/// <summary>Splits a long list of inputs under the headings that the author put in the defaults, so that it reads as several short tables.</summary>
internal sealed partial class DefaultsOutline(VariableFiles defaults)
{
    private const int LongestSingleTable = 30;
    private const int SmallestFamily = 25;
    private const int LongestTitle = 70;
    private const string RulerCharacters = "-=#*~_";

    private Dictionary<string, string>? titles;

    /// <summary>Titled groups or one without a title, each followed by its families: names that differ only in their numbers.</summary>
    public List<OptionGroup> Group(IReadOnlyList<OptionModel> options) => [.. UnderHeadings(options).SelectMany(WithFamilies)];

    private static IEnumerable<OptionGroup> WithFamilies(OptionGroup group)
    {
        var families =
            group.Options.Count < SmallestFamily
                ? []
                : group
                    .Options.Where(option => !option.IsRequired)
                    .GroupBy(option => Numbers().Replace(option.Name, "*"))
                    .Where(family => family.Count() >= SmallestFamily)
                    .ToList();
        var inFamilies = families.SelectMany(family => family).Select(option => option.Name).ToHashSet();
        return families
            .Select(family => new OptionGroup(RichText.Literal(family.Key), [.. family], IsFamily: true))
            .Prepend(group with { Options = [.. group.Options.Where(option => !inFamilies.Contains(option.Name))] });
    }

    [GeneratedRegex(@"(?<=_)\d+(_\d+)*|\d+$", RegexOptions.ExplicitCapture)]
    private static partial Regex Numbers();

    private List<OptionGroup> UnderHeadings(IReadOnlyList<OptionModel> options)
    {
        var groups =
            options.Count <= LongestSingleTable
                ? []
                : options
                    .GroupBy(option => option.IsRequired ? "Required" : (titles ??= FindTitles()).GetValueOrDefault(option.Name, "Other"))
                    .OrderBy(group => group.Key == "Other")
                    .ToList();
        return groups.Count(group => group.Key is not ("Required" or "Other")) < 2
            ? [new OptionGroup(null, options)]
            : [.. groups.Select(group => new OptionGroup(RichText.Of(group.Key), [.. group]))];
    }

    private static bool IsRuler(YamlComment? comment) =>
        comment is not null && comment.Span.Trim() is { Length: >= 4 } text && text.Trim(RulerCharacters).IsEmpty;

    // Where a whole paragraph stands after several hashes, only its first line can be a heading.
    private static bool IsHashedText(YamlComment? comment) =>
        comment is not null && comment.Span is ['#', '#', ..] && !comment.Span.Trim(RulerCharacters + " ").IsEmpty;

    // A heading is underlined or boxed, or stands between dashes or after several hashes. Folding marks are no part of it.
    private static string? TitleOf(YamlDocument document, YamlComment comment)
    {
        var text = comment.Span.Trim().TrimEnd("[{1 ");
        var title = text.Trim(RulerCharacters + " ").TrimEnd(".:");
        var isDecorated =
            text is ['-', '-', .., '-', '-'] or ['=', '=', .., '=', '=']
            || (text is ['#', '#', ..] && !IsHashedText(document.CommentOn(comment.Line - 1)));
        var isUnderlined =
            IsRuler(document.CommentOn(comment.Line + 1))
            && document.CommentOn(comment.Line - 1) is var above
            && (above is null || IsRuler(above) || above.Span.Trim("]} ").IsEmpty);
        return (isDecorated || isUnderlined) && title.Length is > 1 and <= LongestTitle && char.IsLetterOrDigit(title[0])
            ? title.ToString()
            : null;
    }

    private Dictionary<string, string> FindTitles()
    {
        var found = new Dictionary<string, string>();
        foreach (var document in defaults.Documents)
        {
            var (title, next) = (defaults.Documents.Count > 1 ? Path.GetFileNameWithoutExtension(document.Source.Path) : null, 1);
            foreach (var entry in (document.Root as YamlMapping)?.Written ?? [])
            {
                for (; next < document.Source.LineOf(entry.Key.Start); next++)
                {
                    title = (document.CommentOn(next) is { Indent: 0 } comment ? TitleOf(document, comment) : null) ?? title;
                }

                if (title is not null)
                {
                    found[entry.Name] = title;
                }
            }
        }

        return found;
    }
}
