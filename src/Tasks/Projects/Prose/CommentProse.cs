using System.Text.RegularExpressions;

namespace AnsibleDoc.Projects.Prose;

/// <summary>Takes descriptions from comments, and leaves what is not one: licences, rulers, directives and commented-out YAML.</summary>
internal static partial class CommentProse
{
    // Text is wrapped further right than this.
    private const int WrapColumn = 60;

    private static readonly string[] LicenceFragments = ["icense", "WARRANT", "All rights", "free software"];

    /// <summary>A block of comment lines as a description. Null if nothing is left of it.</summary>
    public static string? Of(List<string> lines) => Labelled(lines) ?? Paragraphs(lines);

    /// <summary>The comment at the end of a line as a description. One such as "or absent" only continues the value.</summary>
    public static string? Beside(string comment) =>
        comment.AsSpan().TrimStart().StartsWith("or ", StringComparison.Ordinal) ? null : Paragraphs([Directives().Replace(comment, "")]);

    /// <summary>Comment lines as paragraphs. Null if nothing is left of them.</summary>
    public static string? Paragraphs(IReadOnlyList<string> lines)
    {
        var (kept, paragraph) = (new List<string>(), new List<string>());
        var (codeIndent, itemIndent) = (int.MaxValue, 0);
        for (var index = 0; index < lines.Count; index++)
        {
            if (lines[index].AsSpan().Trim() is ['#', '#', .., '#', '#', '#'])
            {
                // A title between runs of signs, or a ruler made of them.
                paragraph.Clear();
                continue;
            }

            var line = WithoutFoldMarker(lines[index].AsSpan().TrimStart('#')).TrimEnd(" \t#");
            var text = line.TrimStart();
            var indent = line.Length - text.Length;
            if (indent > codeIndent || (indent == codeIndent && text is ['-', ' ', ..]))
            {
                continue;
            }

            var isCode =
                (IsYaml(text) && !EndsSentence(paragraph, text))
                || (text is ['.', '.', ' ', ..] && text.Contains("code", StringComparison.Ordinal));
            codeIndent = isCode ? indent : int.MaxValue;
            if (text is [var first, _, _, ..] && !char.IsLetter(first) && Ruler().IsMatch(text))
            {
                // What a ruler underlines or frames is a heading, and so is "- Memory -".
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
                var leavesItem =
                    paragraph is [var opening, ..] && ItemMarker().IsMatch(opening) && indent <= itemIndent && char.IsUpper(text[0]);
                itemIndent = ItemMarker().IsMatch(text) ? indent : itemIndent;
                if (leavesItem || ItemMarker().IsMatch(text))
                {
                    Close(paragraph, kept);
                }

                if (paragraph is [.., var above] && WasEndedOnPurpose(above, text))
                {
                    paragraph[^1] = $"{above}.";
                }

                paragraph.Add(text.ToString());
            }
        }

        Close(paragraph, kept);
        return kept.Count == 0 ? null : Sentences.WithoutLeadIn(string.Join("\n\n", kept));
    }

    // A wrapped sentence may leave one word and its colon on a line, which looks like a key.
    private static bool EndsSentence(List<string> paragraph, ReadOnlySpan<char> line) =>
        paragraph is [.., { Length: >= WrapColumn } above] && char.IsLetter(above[^1]) && line is [.., ':'] && !line.ContainsAny('_', ' ');

    // Authors often give each sentence a line, and no full stop.
    private static bool WasEndedOnPurpose(string above, ReadOnlySpan<char> line) =>
        char.IsLetterOrDigit(above[^1])
        && char.IsUpper(line[0])
        && !above.Contains("://", StringComparison.Ordinal)
        && above.Length + (line.IndexOf(' ') is >= 0 and var space ? space : line.Length) < WrapColumn;

    private static void Close(List<string> paragraph, List<string> kept)
    {
        var text = string.Join(' ', paragraph);
        paragraph.Clear();
        if (HasLetter(text) && !IsLicence(text))
        {
            kept.Add(Sentences.FromRst(text));
        }
    }

    private static bool HasLetter(string text) => text is [var first, ..] && (char.IsLetter(first) || text.Any(char.IsLetter));

    private static ReadOnlySpan<char> WithoutFoldMarker(ReadOnlySpan<char> line)
    {
        var text = line.TrimEnd();
        text = text is [.., var level] && char.IsDigit(level) ? text[..^1] : text;
        return text.Length >= 3 && text[^3..] is "[[[" or "]]]" or "{{{" or "}}}" ? text[..^3] : line;
    }

    public static bool IsYaml(ReadOnlySpan<char> text) => (text.Contains(':') || text is ['-', ..]) && CommentedYaml().IsMatch(text);

    // Searching for all the phrases is slow, so a few fragments of them are looked for first.
    private static bool IsLicence(string text) =>
        LicenceOpening().IsMatch(text)
        || (Array.Exists(LicenceFragments, fragment => text.Contains(fragment, StringComparison.Ordinal)) && LicenceWords().IsMatch(text));

    // docsible's form: "# description: text", beside title, required and the like.
    private static string? Labelled(List<string> lines)
    {
        // Few comments have a label, so the first letters are checked before any text is copied.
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
        return block.Count > 0 ? Paragraphs(block)
            : (After("description:") ?? After("title:")) is { Length: > 0 } text ? text
            : null;
    }

    [GeneratedRegex(@"^([-=*~_+^/<>. ]{3,}|[-=*~]{3,}.*[-=*~]{3,}|[-=]{1,2} \p{Lu}[\w /&,]* [-=]{1,2}( \([^()]*\))?)$")]
    private static partial Regex Ruler();

    [GeneratedRegex(
        @"^(\.\. (?!note::|warning::)|@[a-z]+\b|!/|-\*-|(yamllint|noqa|vim?:|ex:|yaml-language-server|pragma:|renovate:|editorconfig-|TODO\b|FIXME\b|XXX\b)|(defaults|vars|tasks|handlers) file for |Automatically generated|(Remove|Drop) [\w ]{0,40}\b(in|after|with) (version |v)?\d+\.\d|[""']?\{\{)",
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

    [GeneratedRegex(@"^([-*]|\d{1,2}[.)]) ", RegexOptions.ExplicitCapture)]
    private static partial Regex ItemMarker();
}
