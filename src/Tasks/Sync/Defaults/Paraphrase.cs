using System.Text.RegularExpressions;
using AnsibleDoc.Ansible;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Defaults;

/// <summary>Knows the ways in which authors write a true default into a spec without writing the same value.</summary>
internal static partial class Paraphrase
{
    private const int MostHops = 4;
    private const int LongestText = 2000;

    /// <summary>Whether a spec's default tells a reader the truth about the role's value.</summary>
    public static bool Tells(DefaultSite site, YamlNode value, SyncContext context)
    {
        var shown = site.Value;
        return shown.IsNull
            || ConvertsAlike(shown, value, site.Option.Spec)
            || Spells(shown, value)
            || ResolvesAlike(shown, value, site.HasAgreed, context);
    }

    private static bool ConvertsAlike(YamlNode shown, YamlNode value, SpecOption option) =>
        AnsibleTypes.Convert(Translation.Converted(shown, option), option.ValueType).Value is { } one
        && AnsibleTypes.Convert(Translation.Converted(value, option), option.ValueType).Value is { } other
        && PythonValues.Equal(one, other);

    /// <summary>Whether a text is the value written as YAML, as <c>"[]"</c> is for an empty list.</summary>
    private static bool Spells(YamlNode shown, YamlNode value) =>
        shown.AsText is { Length: > 0 } spelling && YamlValues.Equal(YamlReader.Read(new SourceText("", spelling)).Root, value);

    private static bool ResolvesAlike(YamlNode shown, YamlNode value, bool blanksCount, SyncContext context) =>
        shown.AsText is { } text
        && value is YamlScalar { AsText: { } own } scalar
        && (text == own || (scalar.IsTemplate && Resolve(text, blanksCount, context) == Resolve(own, blanksCount, context)));

    // Puts in what plain references to other defaults stand for, and drops the blanks that folding a long template leaves.
    // Once the two sides have agreed, a blank outside an expression is an edit.
    private static string Resolve(string text, bool blanksCount, SyncContext context)
    {
        for (var hop = 0; hop < MostHops && text.Length < LongestText; hop++)
        {
            text = Reference()
                .Replace(
                    text,
                    reference =>
                        context.Defaults.ValueOf(reference.Groups[1].Value)?.AsText is { Length: < LongestText } other
                            ? other
                            : reference.Value
                );
        }

        return blanksCount ? Expression().Replace(text, expression => WithoutBlanks(expression.Value)) : WithoutBlanks(text);
    }

    private static string WithoutBlanks(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));

    [GeneratedRegex(@"\{\{[^{}]*\}\}")]
    private static partial Regex Expression();

    [GeneratedRegex(@"\{\{\s*(\w+)\s*\}\}")]
    private static partial Regex Reference();
}
