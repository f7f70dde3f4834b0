using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Model;

/// <summary>A condition of a spec as a sentence, and the options that it names.</summary>
internal sealed record ConditionText(RichText Text, IReadOnlyList<string> Names)
{
    /// <summary>The conditions on an entry point, or on the option at <paramref name="parents"/>. A malformed one is for the checks to report.</summary>
    public static List<ConditionText> Of(YamlNode owner, string entryPoint, IReadOnlyList<string> parents)
    {
        var found = new List<ConditionText>();
        foreach (var rule in Groups(owner, "required_if"))
        {
            if (rule.Items is [{ AsText: { } key }, var value, YamlSequence needed, ..])
            {
                var oneWillDo = rule.Items.Count > 3 && YamlValues.IsTruthy(rule.Items[3]);
                MarkupPart[] lead =
                [
                    Words("When "),
                    Name(key),
                    Words(" is "),
                    new(MarkupKind.Code, ValueText.Inline(value)),
                    Words(", give "),
                ];
                Add(lead, NamesIn(needed), oneWillDo ? "or" : "and", ".", key);
            }
        }

        Groups(owner, "required_one_of").ForEach(group => Add([Words("Give at least one of ")], NamesIn(group), "and", "."));
        Groups(owner, "mutually_exclusive").ForEach(group => Add([Words("Give at most one of ")], NamesIn(group), "and", "."));
        Groups(owner, "required_together").ForEach(group => Add([Words("Give ")], NamesIn(group), "and", " together, or not at all."));
        foreach (var rule in (owner["required_by"] as YamlMapping)?.Entries ?? [])
        {
            Add([Words("With "), Name(rule.Name), Words(", give ")], NamesIn(rule.Value), "and", ".", rule.Name);
        }

        return found;

        MarkupPart Name(string name) =>
            new(MarkupKind.Option, name) { Option = new OptionReference([.. parents, name], null, null, null, null, IsIgnored: false) };

        void Add(MarkupPart[] lead, List<string> names, string conjunction, string end, params string[] subject)
        {
            if (names.Count > 0)
            {
                var list = names.SelectMany(
                    (name, index) =>
                        new[]
                        {
                            Words(
                                index == 0 ? ""
                                : index < names.Count - 1 ? ", "
                                : $" {conjunction} "
                            ),
                            Name(name),
                        }
                );
                found.Add(new ConditionText(RichText.FromParts([.. lead, .. list, Words(end)], entryPoint), [.. subject, .. names]));
            }
        }
    }

    public static List<YamlSequence> Groups(YamlNode owner, string key) =>
        owner[key] is YamlSequence groups ? [.. groups.Items.OfType<YamlSequence>()] : [];

    public static List<string> NamesIn(YamlNode group) => [.. group.AsList.Select(item => item.AsText).OfType<string>()];

    private static MarkupPart Words(string text) => new(MarkupKind.Text, text);
}
