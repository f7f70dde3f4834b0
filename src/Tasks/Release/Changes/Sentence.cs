using System.Globalization;
using System.Text.RegularExpressions;

namespace AnsibleDoc.Release.Changes;

/// <summary>
/// One sentence for the log, the guide and the changelog. Its strings are the user's names and values, which each of those quotes in its own
/// way. A nested <see cref="FormattableString"/> is more of our words.
/// </summary>
internal static partial class Sentence
{
    public static string ToPlain(this FormattableString sentence) =>
        Render(sentence, text => text is ['\'' or '"', ..] ? text : $"'{text}'");

    public static string ToMarkdown(this FormattableString sentence) => Render(sentence, MarkdownCode);

    // Nothing can be escaped inside a literal, and two backticks would end it.
    public static string ToRst(this FormattableString sentence) => Render(sentence, text => $"``{Backticks().Replace(text, "'").Trim()}``");

    public static string MarkdownCode(string text)
    {
        var fence = new string('`', 1 + Backticks().Matches(text).Select(run => run.Length).DefaultIfEmpty().Max());
        return fence.Length == 1 ? $"`{text}`" : $"{fence} {text} {fence}";
    }

    private static string Render(FormattableString sentence, Func<string, string> quote)
    {
        string Quote(string text) => quote(text.Length == 0 ? "''" : text.ReplaceLineEndings(" "));
        var parts = sentence
            .GetArguments()
            .Select(part =>
                part switch
                {
                    string text => Quote(text),
                    FormattableString words => Render(words, quote),
                    IEnumerable<string> texts => string.Join(", ", texts.Select(Quote)),
                    _ => part,
                }
            );
        return string.Format(CultureInfo.InvariantCulture, sentence.Format, [.. parts]);
    }

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}
