using AnsibleDoc.Analysis.Names;
using AnsibleDoc.Ansible;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Types;

/// <summary>The closed set of values that a role enforces for a name.</summary>
internal static class ChoiceInference
{
    /// <summary>The set, if every entry point that reads the name enforces one, and it holds the role's own value.</summary>
    public static IReadOnlyList<YamlNode> Enforced(string name, IEnumerable<EntryRun> readers, YamlNode? ownValue)
    {
        var sets = readers.Select(run => run.Summary.ChoicesOf(name)).ToList();
        if (sets is not [[_, _, ..], ..] || sets.Contains(null))
        {
            return [];
        }

        List<YamlNode> choices = [.. sets.SelectMany(set => set!).DistinctBy(YamlValues.Canonical)];
        var isPlain = TypeOf(choices) is not null && !choices.Exists(choice => YamlScalar.HasJinjaOpener(choice.AsText ?? ""));
        return isPlain && (ownValue is null || Holds(choices, ownValue)) ? choices : [];
    }

    public static bool Holds(IReadOnlyList<YamlNode> choices, YamlNode? value) => choices.Any(choice => YamlValues.Equal(choice, value));

    /// <summary>Ansible converts a value before it compares it, so choices need a type of their own kind. Null for a mixed set.</summary>
    public static OptionType? TypeOf(IReadOnlyList<YamlNode> choices) =>
        choices.All(choice => choice is YamlScalar { Kind: ScalarKind.String }) ? OptionType.Str
        : choices.All(choice => choice is YamlScalar { Kind: ScalarKind.Int }) ? OptionType.Int
        : null;
}
