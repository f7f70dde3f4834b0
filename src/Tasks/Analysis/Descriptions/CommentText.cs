using System.Text.RegularExpressions;
using AnsibleDoc.Projects;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis;

/// <summary>Takes descriptions from comments, and leaves what is not one: licences, rulers, directives and commented-out YAML.</summary>
internal static partial class CommentText
{
    /// <summary>The comment above a variable, else the one beside it.</summary>
    public static string? Of(VariableDefinition definition, Func<YamlDocument, int, bool> isAnnotation)
    {
        var (document, line) = (definition.Document, definition.Location.Line);
        var next = document.Source.LineOf(definition.Entry.ValueEnd) + 1;
        var headsGroup = next <= document.Source.LineCount && document.Source.Line(next) is [not (' ' or '#' or '.'), ..];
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
            document.CommentOn(above) is { IsOwnLine: true } comment && (lines.Count == 0 || document.Source.IndentOf(comment.Start) < 8);
            above--
        )
        {
            if (stopsAtYaml && IsYaml(comment.Text.Trim()))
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
        var paragraphs = new List<List<string>> { new() };
        var codeIndent = int.MaxValue;
        foreach (var raw in lines)
        {
            var line = FoldMarkers().Replace(raw.TrimStart('#'), "").TrimEnd(' ', '\t', '#');
            var (text, indent) = (line.TrimStart(), line.Length - line.TrimStart().Length);
            if (indent > codeIndent || (indent == codeIndent && text.StartsWith("- ", StringComparison.Ordinal)))
            {
                continue;
            }

            codeIndent =
                IsYaml(text) || text.StartsWith(".. ", StringComparison.Ordinal) && text.Contains("code", StringComparison.Ordinal)
                    ? indent
                    : int.MaxValue;
            if (Ruler().IsMatch(text))
            {
                // What a ruler underlines or frames is a heading.
                paragraphs[^1].Clear();
            }
            else if (text.Length == 0 || codeIndent < int.MaxValue || Noise().IsMatch(text))
            {
                paragraphs[^1].RemoveAll(kept => codeIndent < int.MaxValue && kept == paragraphs[^1][^1] && ExampleLead().IsMatch(kept));
                paragraphs.Add([]);
            }
            else
            {
                paragraphs.AddRange(
                    text is ['-' or '*', ' ', ..]
                        ?
                        [
                            [],
                        ]
                        : []
                );
                paragraphs[^1].Add(text);
            }
        }

        var kept = paragraphs
            .Select(paragraph => string.Join(' ', paragraph))
            .Where(text => text.Any(char.IsLetter) && !Licence().IsMatch(text))
            .ToList();
        return kept.Count == 0 ? null : string.Join("\n\n", kept.Select(text => RestructuredText().Replace(text, AsMarkup)));
    }

    private static bool IsYaml(string text) => CommentedYaml().IsMatch(text);

    private static string AsMarkup(Match match) =>
        match.Groups["link"].Success
            ? match.Groups["link"].Value.Trim() + (match.Groups["url"].Success ? $" ({match.Groups["url"].Value})" : "")
            : Phrases.Code(match.Groups["text"].Value.Trim());

    // docsible's form: "# description: text", beside title, required and the like.
    private static string? Labelled(List<string> lines)
    {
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

    [GeneratedRegex(@"(\[\[\[|\]\]\]|\{\{\{|\}\}\})\d?\s*$")]
    private static partial Regex FoldMarkers();

    [GeneratedRegex(@"^([-=*~_+^/<>. ]{3,}|[-=*~]{3,}.*[-=*~]{3,})$")]
    private static partial Regex Ruler();

    [GeneratedRegex(
        @"^(\.\. (?!note::|warning::)|@[a-z]+\b|!/|-\*-|(yamllint|noqa|vim?:|ex:|yaml-language-server|pragma:|editorconfig-|TODO\b|FIXME\b|XXX\b)|(defaults|vars|tasks|handlers) file for |Automatically generated)",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Noise();

    [GeneratedRegex(@"(^|#)\s*(noqa|yamllint|pragma:)\b.*$")]
    private static partial Regex Directives();

    [GeneratedRegex(
        @"^(Copyright\b|\(c\) |©|SPDX-)|\b(Licensed under|GNU (Lesser |Affero )?General Public License|WITHOUT (ANY )?WARRANT|All rights reserved|free software|copy of the License|org/licenses)",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Licence();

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
