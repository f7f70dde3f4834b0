using System.Text.RegularExpressions;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Tasks;

/// <summary>Spells out the templated name of a role or a file as far as known values allow. What stays unknown becomes <c>*</c>.</summary>
internal static partial class NamePatterns
{
    private const int MostSpellings = 200;
    private const int MostForwards = 4;

    /// <summary>The values that a variable may have. None means that it is unknown.</summary>
    public delegate IEnumerable<YamlNode> ValuesOf(string name);

    public static IReadOnlyList<string> Spell(YamlScalar text, ValuesOf valuesOf) => Spell(text, valuesOf, MostForwards);

    /// <summary>The items of a task's literal loop under its loop variable, and otherwise what <paramref name="outer"/> knows.</summary>
    public static ValuesOf WithLoop(YamlNode task, ValuesOf outer)
    {
        var variable = task["loop_control"]?["loop_var"]?.AsText ?? "item";
        var loop = task["loop"] ?? task["with_items"] ?? task["with_list"];
        if (loop is YamlScalar { IsTemplate: true } list && Hole().Match(list.Text) is var hole && hole.Length == list.Text.Length)
        {
            return name => name == variable ? Follow(hole, outer).SelectMany(value => value.AsList) : outer(name);
        }

        return loop is YamlSequence written ? name => name == variable ? written.Items : outer(name) : outer;
    }

    private static List<string> Spell(YamlScalar text, ValuesOf valuesOf, int forwardsLeft)
    {
        if (!text.IsTemplate)
        {
            return [text.Text];
        }

        if (forwardsLeft == 0 || text.Text.Contains("{%", StringComparison.Ordinal))
        {
            return ["*"];
        }

        List<string> spellings = [""];
        var position = 0;
        foreach (var hole in Hole().Matches(text.Text).AsEnumerable())
        {
            var before = text.Text[position..hole.Index];
            var fillings = Follow(hole, valuesOf)
                .OfType<YamlScalar>()
                .Where(value => value.AsText is not null)
                .SelectMany(value => Spell(value, valuesOf, forwardsLeft - 1))
                .Distinct()
                .ToList();
            if (fillings.Count == 0 || fillings.Count * spellings.Count > MostSpellings)
            {
                fillings = ["*"];
            }

            spellings = [.. spellings.SelectMany(start => fillings.Select(filling => start + before + filling))];
            position = hole.Index + hole.Length;
        }

        return [.. spellings.Select(start => start + text.Text[position..])];
    }

    private static IEnumerable<YamlNode> Follow(Match hole, ValuesOf valuesOf)
    {
        if (!hole.Groups["name"].Success)
        {
            return [];
        }

        var values = valuesOf(hole.Groups["name"].Value);
        foreach (var key in hole.Groups["key"].Captures.AsEnumerable())
        {
            values = values.Select(value => value[key.Value]).OfType<YamlNode>();
        }

        return values;
    }

    [GeneratedRegex(@"\{\{(?:\s*(?<name>[A-Za-z_]\w*)(?:\.(?<key>\w+))*\s*|.*?)\}\}", RegexOptions.Singleline)]
    private static partial Regex Hole();
}
