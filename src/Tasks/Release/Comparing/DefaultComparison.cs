using System.Text.RegularExpressions;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Release.Changes;
using AnsibleDoc.Release.Contracts;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Release.Comparing;

/// <summary>Compares what a user gets who does not set an input.</summary>
internal static partial class DefaultComparison
{
    private const int LongestValue = 100;
    private const int Context = 20;

    // The version 1.20 must not read as 1.2.
    private static readonly YamlStyle AsSpelled = YamlStyle.Default with { KeepsSpelling = true };

    public static IEnumerable<Change> Find(InputContract before, InputContract after)
    {
        var (old, current) = (ValueOf(before), ValueOf(after));

        // A fallback that comes or goes is a matter of being required.
        var hasDefault = before.Default is not null || after.Default is not null;
        var isKnown = before.Variable is not null && (hasDefault || (old is not null && current is not null));
        if (!isKnown || YamlValues.Equal(old, current))
        {
            return [];
        }

        var name = after.Name;
        var (was, now) = (Show(old), Show(current));
        var isSecret = new[] { old, current }.Any(value =>
            value is not null && (before.Role.Secrets.Hides(before.Name, value) || after.Role.Secrets.Hides(name, value))
        );
        if (!isSecret && Respaced(was) == Respaced(now))
        {
            return [];
        }

        var (from, to) = Shorten(was, now);
        Change Say(FormattableString text) => new(Codes.DefaultDiffers, after.Role.Name, name, after.Location, text);
        return
        [
            old is null ? Say($"The input {name} now has the default {to}.")
            : current is null ? Say($"The input {name} no longer has the default {from}.")
            : was == now ? Say($"The default of {name} changed; it is secret.")
            : Say($"The default of {name} went from {from} to {to}."),
        ];

        // What either version keeps secret is hidden in both values.
        string Show(YamlNode? value) =>
            value is null ? "" : YamlWriter.Flow(after.Role.Secrets.Mask(name, before.Role.Secrets.Mask(before.Name, value)), AsSpelled);
    }

    /// <summary>The default, else the literal that every read falls back to.</summary>
    public static YamlNode? ValueOf(InputContract input) =>
        input.Default
        ?? (
            input.Variable?.Reads is [{ FallbackValue: { } first }, ..] reads
            && reads.All(read => YamlValues.Equal(read.FallbackValue, first))
                ? first
                : null
        );

    private static string Respaced(string value) => JinjaTag().Replace(value, tag => Spacing().Replace(tag.Value, "$1"));

    /// <summary>Long values are cut down to the part in which they differ.</summary>
    private static (YamlText, YamlText) Shorten(string was, string now)
    {
        var start = Math.Max(was.Length, now.Length) <= LongestValue ? 0 : Math.Max(0, was.AsSpan().CommonPrefixLength(now) - Context);
        string Cut(string value) =>
            (start > 0 ? "..." : "") + (value.Length - start > LongestValue ? $"{value.AsSpan(start, LongestValue)}..." : value[start..]);
        return (new(Cut(was)), new(Cut(now)));
    }

    [GeneratedRegex(@"\{[{%].*?[%}]\}")]
    private static partial Regex JinjaTag();

    /// <summary>White space outside the strings of an expression.</summary>
    [GeneratedRegex(@"('[^']*')|\s+")]
    private static partial Regex Spacing();
}
