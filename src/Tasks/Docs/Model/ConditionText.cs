using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Specs;

namespace AnsibleDoc.Docs.Model;

/// <summary>A condition of a spec as a sentence, and the options that it names.</summary>
internal sealed record ConditionText(RichText Text, IReadOnlyList<string> Names)
{
    /// <summary>The conditions on an entry point, or on the option at <paramref name="parents"/>.</summary>
    public static List<ConditionText> Of(SpecItem owner, string entryPoint, IReadOnlyList<string> parents)
    {
        var (rules, found) = (owner.Conditions, new List<ConditionText>());
        foreach (var rule in rules.RequiredIf)
        {
            MarkupPart value = new(MarkupKind.Code, ValueText.Inline(rule.Value));
            Add(rule, [Words("When "), Name(rule.Option), Words(" is "), value, Words(", give ")], rule.OneWillDo ? "or" : "and");
        }

        AddEach(rules.RequiredOneOf, "Give at least one of ", ".");
        AddEach(rules.MutuallyExclusive, "Give at most one of ", ".");
        AddEach(rules.RequiredTogether, "Give ", " together, or not at all.");
        foreach (var rule in rules.RequiredBy)
        {
            Add(rule, [Words("With "), Name(rule.Option), Words(", give ")]);
        }

        return found;

        MarkupPart Name(string name) =>
            new(MarkupKind.Option, name) { Option = new OptionReference([.. parents, name], null, null, null, null, IsIgnored: false) };

        void AddEach(IEnumerable<NameGroup> groups, string lead, string end)
        {
            foreach (var group in groups)
            {
                Add(group, [Words(lead)], end: end);
            }
        }

        void Add(Condition rule, List<MarkupPart> parts, string conjunction = "and", string end = ".")
        {
            for (var index = 0; index < rule.Names.Count; index++)
            {
                var separator = index == rule.Names.Count - 1 ? $" {conjunction} " : ", ";
                parts.AddRange(Words(index == 0 ? "" : separator), Name(rule.Names[index]));
            }

            if (rule.Names.Count > 0)
            {
                found.Add(new ConditionText(RichText.FromParts([.. parts, Words(end)], entryPoint), [.. rule.Mentioned]));
            }
        }
    }

    private static MarkupPart Words(string text) => new(MarkupKind.Text, text);
}
