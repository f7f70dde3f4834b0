using System.Globalization;
using System.Text.RegularExpressions;

namespace AnsibleDoc.Release.Changes;

/// <summary>A value as one line of YAML, which has its own quotes where it needs them.</summary>
internal sealed record YamlText(string Text);

/// <summary>
/// One sentence for the log, the guide and the changelog. Its arguments are the user's names and values, which each of those quotes in its
/// own way.
/// </summary>
internal static partial class Sentence
{
    public static string ToPlain(this FormattableString sentence) => Render(sentence, name => $"'{name}'", value => value);

    public static string ToMarkdown(this FormattableString sentence) => Render(sentence, MarkdownCode, MarkdownCode);

    public static string ToRst(this FormattableString sentence) => Render(sentence, RstCode, RstCode);

    public static string MarkdownCode(string text)
    {
        var fence = new string('`', 1 + Backticks().Matches(text).Select(run => run.Length).DefaultIfEmpty().Max());
        return fence.Length == 1 ? $"`{text}`" : $"{fence} {text} {fence}";
    }

    // Nothing can be escaped inside a literal, and two backticks would end it.
    private static string RstCode(string text) => $"``{Backticks().Replace(text, "'").Trim()}``";

    private static string Render(FormattableString sentence, Func<string, string> quote, Func<string, string> quoteValue)
    {
        string Quote(string text) => quote(text.Length == 0 ? "''" : text.ReplaceLineEndings(" "));
        var parts = sentence
            .GetArguments()
            .Select(part =>
                part switch
                {
                    string text => Quote(text),
                    YamlText value => quoteValue(value.Text),
                    IEnumerable<string> texts => string.Join(", ", texts.Select(Quote)),
                    _ => part,
                }
            );
        return string.Format(CultureInfo.InvariantCulture, sentence.Format, [.. parts]);
    }

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}
