using System.Text.RegularExpressions;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Prose;

/// <summary>
/// The variable under a comment. <paramref name="Follower"/> is the next one, if no line parts the two, so that the comment may be about both.
/// </summary>
internal sealed partial record CommentSubject(string Name, string? Follower, YamlNode? Value)
{
    private const int LongestTitle = 5;

    /// <summary>What the comment lines above the variable say of it; null if they only head a group.</summary>
    public string? DescriptionIn(List<string> lines)
    {
        // A section's title may stand directly on its first variable's comment.
        var startsWithTitle = lines is [['#', ..] first, [not '#', ..], ..] && Sentences.WordCount(first) <= LongestTitle;
        if (CommentProse.Of(startsWithTitle ? lines[1..] : lines) is not { } comment)
        {
            return null;
        }

        comment = comment.Split("\n\n", 2) is [var title, var rest] && IsTitle(title) && !title.EndsWith(':') ? rest : comment;
        return IsHeadedBy(comment, lines) ? null : comment;
    }

    private bool IsHeadedBy(string comment, List<string> lines)
    {
        var opening = Sentences.First(comment);
        var isHeading = AboutSeveral().IsMatch(opening) || (opening == comment && IsTitle(opening));

        // A follower such as x_custom only feeds x.
        if (!isHeading && Follower is not null && !Follower.StartsWith($"{Name}_", StringComparison.Ordinal))
        {
            isHeading = lines.TrueForAll(line => line.StartsWith('#')) || !IsSingledOut(opening, Follower);
        }

        return isHeading && !IsNamedIn(comment);
    }

    // Authors often leave out the role's prefix, as in "query_cache_type".
    private bool IsNamedIn(string comment)
    {
        var parts = Sentences.PartsOf(Name);
        var tail = string.Join('_', parts.TakeLast(Math.Max(2, Math.Min(3, parts.Length - 1))));
        return parts.Length > 1
            && (Sentences.Mentions(comment, Name) || Sentences.Mentions(comment.Replace("._", " ", StringComparison.Ordinal), tail));
    }

    private bool IsTitle(string text) =>
        OneWord().IsMatch(text)
        || (
            text.AsSpan().Count(' ') <= 2 * LongestTitle
            && Title().Match(text) is { Success: true } title
            && Value is not (YamlMapping or YamlSequence)
            && !Name.Contains(title.Groups["noun"].Value[..3], StringComparison.OrdinalIgnoreCase)
        );

    private bool IsSingledOut(string opening, string follower)
    {
        var (parts, followerParts) = (Sentences.PartsOf(Name), Sentences.PartsOf(follower));
        var namesThis = parts.Except(followerParts).Count(part => Sentences.HasWord(opening, part));
        var namesFollower = followerParts.Except(parts).Count(part => Sentences.HasWord(opening, part));
        if (namesThis + namesFollower > 0)
        {
            return namesThis > namesFollower;
        }

        // "The root account" above root_home and root_name is about what they share.
        var namesBoth = parts.Intersect(followerParts).Skip(1).Any(part => Sentences.HasWord(opening, part));
        return AboutOne().IsMatch(opening)
            || (!namesBoth && AboutAValue().IsMatch(opening) && !opening.Contains(" and ", StringComparison.Ordinal))
            || (Value is YamlScalar { Kind: ScalarKind.Bool } && AboutASwitch().IsMatch(opening));
    }

    [GeneratedRegex(@"^\w+\.?$")]
    private static partial Regex OneWord();

    [GeneratedRegex(
        @"^(these|those|both|all (of )?the(se| following))\b|\b(following|these|below|next) (\w+ ){0,2}(variables|vars|settings|options|parameters|values|lines)\b|\b(variables|vars|settings|options) below\b|^the following variable has\b",
        RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex AboutSeveral();

    [GeneratedRegex(
        @"^(?!(a|an|the|set|sets|enable|disable|use|whether|if|extra|additional|custom) )([\w/.&-]+ ){0,4}(?<noun>settings|options|variables|vars|parameters|params|defaults|configurations?|configs?|section|stuff|related|specific)( \([^()]*\))?[.:]?$",
        RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Title();

    [GeneratedRegex(
        @"^(specifies|controls|defines|holds|contains|a list|list of|valid (options|values)|(this|the following) (variable|setting|option|value|is))\b",
        RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex AboutOne();

    [GeneratedRegex(
        @"^(the|an?|how|where|which|who|what|when to|number of|path (to|of)|max(imum)?|min(imum)?) ",
        RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex AboutAValue();

    [GeneratedRegex(
        @"\b(whether|true|false|enables?|disables?|turns?|if|should)\b",
        RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex AboutASwitch();
}
