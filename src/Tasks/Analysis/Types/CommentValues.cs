using System.Text.RegularExpressions;
using AnsibleDoc.Ansible;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Types;

/// <summary>The values that a description shows in passing: "such as 512MB", "or `auto`".</summary>
internal static partial class CommentValues
{
    /// <summary>Those that matter to a switch or a number. They are strings, as Ansible would get them from a command line.</summary>
    public static IEnumerable<YamlScalar> In(string text, OptionType type) =>
        type switch
        {
            OptionType.Int or OptionType.Float => Found(Quantity(), text).Concat(Found(Fraction(), text)).Concat(Found(QuotedWord(), text)),
            OptionType.Bool => Found(QuotedWord(), text),
            _ => [],
        };

    private static IEnumerable<YamlScalar> Found(Regex pattern, string text) =>
        pattern.Matches(text).Select(match => YamlScalar.Of(match.Groups[1].Value));

    [GeneratedRegex(@"(?<![\w.-])(\d+(?:\.\d+)?(?:[kKmMgGtT](?:i?[bB])?|ms|min|[shdw]))(?![\w/-])")]
    private static partial Regex Quantity();

    [GeneratedRegex(@"\b(?:such as|like|or|e\.g\.|[eE]xample)[,:]? (?:\d+,? (?:or )?)*[`'""]?(\d+\.\d+)(?!\.?\d)")]
    private static partial Regex Fraction();

    // Only words without an underscore: one with it is most likely another variable's name.
    [GeneratedRegex(@"\b(?:or|[sS]et (?:it |this )?to|[uU]se) (?:[`'""]|[CV]\()([a-zA-Z]+)[`'"")]")]
    private static partial Regex QuotedWord();
}
