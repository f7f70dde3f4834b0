using System.Text.RegularExpressions;

namespace AnsibleDoc.Projects.Prose;

/// <summary>The names that open a heading, an item or a cell, and the text after them.</summary>
/// <param name="Names">One or more, as in "C(a), C(b): text".</param>
/// <param name="Rest">What follows, less a remark in brackets and the separator.</param>
/// <param name="IsSeparated">Whether a colon or a dash parts the two. If not, the names are the subject of a sentence.</param>
/// <param name="IsMarked">Whether the names are plainly names, being code or holding an underscore.</param>
internal sealed partial record NameLead(IReadOnlyList<string> Names, string Rest, bool IsSeparated, bool IsMarked)
{
    private const string Name =
        @"((?<code>C\()(?<name>[A-Za-z_]\w*)((?<separator>:) *[^)]{0,80})?\)|L\((?<name>[A-Za-z_]\w*),[^)]*\)|(?<name>[A-Za-z_]\w*)(?![\w(]))";
    private const string Aside = @"( *(\((C\([^)]*\)|[^()]){0,120}\)|\[[^\]]{0,120}\]))*";

    public static NameLead? Of(string text)
    {
        if (Pattern().Match(text) is not { Success: true } match)
        {
            return null;
        }

        List<string> names = [.. match.Groups["name"].Captures.Select(name => name.Value)];
        var isMarked = match.Groups["code"].Success || names.TrueForAll(name => name.Contains('_'));
        return new NameLead(names, text[match.Length..], match.Groups["separator"].Success, isMarked);
    }

    [GeneratedRegex($@"^{Name}((, *| */ *|,? and | & ){Name})*{Aside}( *(?<separator>:|--?(?= )|[–—]))* *", RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();
}

/// <summary>Parts a text that stands by several variables among them.</summary>
internal static class SharedText
{
    /// <summary>
    /// The sentences that are about one of the names: those that mention it, and the others if the first has the words that set this name apart.
    /// </summary>
    public static string For(string name, IReadOnlyList<string> names, string text)
    {
        if (names.Count == 1)
        {
            return text;
        }

        var others = names.Where(other => other != name).ToList();
        var ownParts = Sentences.PartsOf(name).Where(part => !others.TrueForAll(other => Sentences.PartsOf(other).Contains(part))).ToList();
        var first = Sentences.First(text);
        var isSubject = ownParts.Count > 0 && ownParts.TrueForAll(part => Sentences.HasWord(first, part));
        return Sentences.Keep(
            text,
            sentence => Sentences.Mentions(sentence, name) || (isSubject && !others.Exists(other => Sentences.Mentions(sentence, other)))
        );
    }
}
