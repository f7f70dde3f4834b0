using System.Text.RegularExpressions;
using AnsibleDoc.Projects;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Descriptions;

/// <summary>Takes descriptions from comments, and leaves what is not one: licences, rulers, directives and commented-out YAML.</summary>
internal static partial class CommentText
{
    private static readonly string[] LicenceFragments = ["icense", "WARRANT", "All rights", "free software"];

    /// <summary>The comment above a variable, else the one beside it.</summary>
    public static string? Of(VariableDefinition definition, Func<YamlDocument, int, bool> isAnnotation)
    {
        var (document, line) = (definition.Document, definition.Location.Line);
        var next = document.Source.LineOf(definition.Entry.ValueEnd) + 1;
        var headsGroup = next <= document.Source.LineCount && document.Source.LineSpan(next) is [not (' ' or '#' or '.'), ..];
        return Above(document, line, isAnnotation, headsGroup)
            ?? (document.CommentOn(line) is { IsOwnLine: false } beside ? Prose([Directives().Replace(beside.Text, "")]) : null);
    }

    /// <summary>The block of comment lines that ends just above a line.</summary>
    public static string? Above(
        YamlDocument document,
        int line,
        Func<YamlDocument, int, bool> isAnnotation,
        bool headsGroup = false,
        bool stopsAtYaml = false
    )
    {
        var lines = new List<string>();
        for (
            var above = line - 1;
            document.CommentOn(above) is { IsOwnLine: true } comment && (lines.Count == 0 || comment.Indent < 8);
            above--
        )
        {
            if (stopsAtYaml && IsYaml(comment.Span.Trim()))
            {
                break;
            }

            if (!isAnnotation(document, above))
            {
                lines.Add(comment.Text);
            }
        }

        lines.Reverse();

        // Doubled signs above a run of variables title the run; above a single one they describe it.
        return headsGroup && lines.All(text => text.StartsWith('#')) ? null : Labelled(lines) ?? Prose(lines);
    }

    /// <summary>Comment lines as paragraphs. Null if nothing is left of them.</summary>
    public static string? Prose(IReadOnlyList<string> lines)
    {
        var (kept, paragraph) = (new List<string>(), new List<string>());
        var codeIndent = int.MaxValue;
        for (var index = 0; index < lines.Count; index++)
        {
            var line = WithoutFoldMarker(lines[index].AsSpan().TrimStart('#')).TrimEnd(" \t#");
            var text = line.TrimStart();
            var indent = line.Length - text.Length;
            if (indent > codeIndent || (indent == codeIndent && text is ['-', ' ', ..]))
            {
                continue;
            }

            var isCode = IsYaml(text) || (text is ['.', '.', ' ', ..] && text.Contains("code", StringComparison.Ordinal));
            codeIndent = isCode ? indent : int.MaxValue;
            if (text is [var first, _, _, ..] && !char.IsLetter(first) && Ruler().IsMatch(text))
            {
                // What a ruler underlines or frames is a heading.
                paragraph.Clear();
            }
            else if (text.Length == 0 || isCode || Noise().IsMatch(text))
            {
                if (isCode && paragraph is [.., var last] && ExampleLead().IsMatch(last))
                {
                    paragraph.RemoveAll(last.Equals);
                }

                Close(paragraph, kept);
            }
            else
            {
                if (text is ['-' or '*', ' ', ..])
                {
                    Close(paragraph, kept);
                }

                paragraph.Add(text.ToString());
            }
        }

        Close(paragraph, kept);
        return kept.Count == 0 ? null : string.Join("\n\n", kept);
    }

    private static void Close(List<string> paragraph, List<string> kept)
    {
        var text = string.Join(' ', paragraph);
        paragraph.Clear();
        if (HasLetter(text) && !IsLicence(text))
        {
            kept.Add(text.Contains('`') ? RestructuredText().Replace(text, AsMarkup) : text);
        }
    }

    private static bool HasLetter(string text) => text is [var first, ..] && (char.IsLetter(first) || text.Any(char.IsLetter));

    private static ReadOnlySpan<char> WithoutFoldMarker(ReadOnlySpan<char> line)
    {
        var text = line.TrimEnd();
        text = text is [.., var level] && char.IsDigit(level) ? text[..^1] : text;
        return text.Length >= 3 && text[^3..] is "[[[" or "]]]" or "{{{" or "}}}" ? text[..^3] : line;
    }

    private static bool IsYaml(ReadOnlySpan<char> text) => (text.Contains(':') || text is ['-', ..]) && CommentedYaml().IsMatch(text);

    // The search for so many phrases is slow, and each holds one of a few fragments.
    private static bool IsLicence(string text) =>
        LicenceOpening().IsMatch(text)
        || (Array.Exists(LicenceFragments, fragment => text.Contains(fragment, StringComparison.Ordinal)) && LicenceWords().IsMatch(text));

    private static string AsMarkup(Match match) =>
        match.Groups["link"].Success
            ? match.Groups["link"].Value.Trim() + (match.Groups["url"].Success ? $" ({match.Groups["url"].Value})" : "")
            : Phrases.Code(match.Groups["text"].Value.Trim());

    // docsible's form: "# description: text", beside title, required and the like.
    private static string? Labelled(List<string> lines)
    {
        // Nearly every comment has no label, which a line's first letter shows.
        if (!lines.Exists(line => line.AsSpan().TrimStart() is ['d' or 'D' or 't' or 'T', ..] && line.Contains(':')))
        {
            return null;
        }

        string? After(string label) =>
            lines
                .Select(line => line.Trim())
                .FirstOrDefault(line => line.StartsWith(label, StringComparison.OrdinalIgnoreCase))
                ?[label.Length..].Trim();
        var block = lines.SkipWhile(line => line.Trim() != "description-lines:").Skip(1).TakeWhile(line => line.Trim() != "end").ToList();
        return block.Count > 0 ? Prose(block)
            : (After("description:") ?? After("title:")) is { Length: > 0 } text ? text
            : null;
    }

    [GeneratedRegex(@"^([-=*~_+^/<>. ]{3,}|[-=*~]{3,}.*[-=*~]{3,})$")]
    private static partial Regex Ruler();

    [GeneratedRegex(
        @"^(\.\. (?!note::|warning::)|@[a-z]+\b|!/|-\*-|(yamllint|noqa|vim?:|ex:|yaml-language-server|pragma:|editorconfig-|TODO\b|FIXME\b|XXX\b)|(defaults|vars|tasks|handlers) file for |Automatically generated)",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Noise();

    [GeneratedRegex(@"(^|#)\s*(noqa|yamllint|pragma:)\b.*$")]
    private static partial Regex Directives();

    [GeneratedRegex(@"^(Copyright\b|\(c\) |©|SPDX-)", RegexOptions.ExplicitCapture)]
    private static partial Regex LicenceOpening();

    [GeneratedRegex(
        @"\b(Licensed under|GNU (Lesser |Affero )?General Public License|WITHOUT (ANY )?WARRANT|All rights reserved|free software|copy of the License|org/licenses)",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex LicenceWords();

    // A lower-case key with no value, or with one that is not a sentence.
    [GeneratedRegex(
        """^(- )?["']?(?!(default|defaults|note|see|example|options|values|warning|deprecated|required|optional|type|format|source|ref|docs?):)[a-z_][\w.-]*["']?:(\s*|\s+(["'\[{|>!&*#].*|\S+(\s+#.*)?))$|^- [\[{]""",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex CommentedYaml();

    [GeneratedRegex(@"^(for )?(examples?|e\.g\.|usage):*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ExampleLead();

    [GeneratedRegex(
        @"``(?<text>[^`]+)``|:[a-z:]+:`(?<text>[^`<]+)(<[^`>]*>)?`|`(?<link>[^`<]+)(<(?<url>[^`>]*)>)?`__?(?!\w)",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex RestructuredText();
}
