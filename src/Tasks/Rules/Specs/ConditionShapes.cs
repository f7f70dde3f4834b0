using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary><c>required_if</c> and its four siblings must be well formed, and name options that stand beside them.</summary>
internal static class ConditionShapes
{
    public static void Check(SpecEntryPoint entryPoint, Findings findings)
    {
        foreach (var entry in ConditionsOf(entryPoint))
        {
            findings.Add(
                Codes.IgnoredCondition,
                entry.Key.Location,
                $"Ansible ignores '{entry.Name}' on an entry point. "
                    + "The build checks the project's calls against it; add an assert task to enforce it on every run."
            );
            Check(entryPoint, entry, findings);
        }
    }

    public static void Check(CheckedOption option, Findings findings)
    {
        if (option.Option.Options.IsMapping && option.Option.TakesSubOptions)
        {
            foreach (var entry in ConditionsOf(option.Option))
            {
                Check(option.Option, entry, findings);
            }
        }
    }

    private static IEnumerable<YamlEntry> ConditionsOf(SpecItem owner) =>
        ((YamlMapping)owner.Body).Entries.Where(entry =>
            SpecKeys.Conditions.Contains(entry.Name)
            && YamlValues.IsTruthy(entry.Value)
            && entry.Value is not YamlScalar { IsTemplate: true }
        );

    private static void Check(SpecItem owner, YamlEntry condition, Findings findings)
    {
        var names = new List<YamlNode>();
        if (FirstMalformed(condition, names) is { } malformed)
        {
            var form = condition.Name switch
            {
                SpecKeys.RequiredIf => "a list of [name, value, [names]], with true as a fourth item if one of the names will do",
                SpecKeys.RequiredBy => "a mapping from a name to the names that it needs",
                _ => "a list of lists of names, such as [[a, b]]",
            };
            findings.Add(Codes.BadCondition, malformed.Location, $"'{condition.Name}' is malformed. Write {form}.");
            return;
        }

        var options = owner.Options;
        foreach (
            var name in names.Where(name =>
                name is not YamlScalar { IsTemplate: true } && (name.AsText is null || options.FindByNameOrAlias(name.AsText) is null)
            )
        )
        {
            var hint = Spelling.DidYouMean(name.AsText ?? "", options.Names);
            findings.Add(
                Codes.BadCondition,
                name.Location,
                $"'{condition.Name}' names {ValueWords.List([name])}, which is no option of '{owner.Name}'.{hint} "
                    + "Correct it, or add the option."
            );
        }
    }

    private static YamlNode? FirstMalformed(YamlEntry condition, List<YamlNode> names)
    {
        if (condition is { Name: SpecKeys.RequiredBy, Value: YamlMapping rules })
        {
            names.AddRange(rules.Entries.SelectMany(rule => rule.Value.AsList.Prepend(rule.Key)));
            return rules.Entries.FirstOrDefault(rule => rule.Value.IsNull)?.Key;
        }

        if (condition.Name == SpecKeys.RequiredBy || condition.Value is not YamlSequence groups)
        {
            return condition.Key;
        }

        foreach (var group in groups.Items)
        {
            if (NamesIn(group, condition.Name) is not { } found)
            {
                return group;
            }

            names.AddRange(found);
        }

        return null;
    }

    /// <summary>The nodes that name options in one rule; null if the rule is malformed.</summary>
    private static IReadOnlyList<YamlNode>? NamesIn(YamlNode rule, string kind) =>
        kind == SpecKeys.RequiredIf
            ? SpecConditions.ReadRequiredIf(rule) is { HasExtraItems: false } requiredIf
                ? requiredIf.NameNodes
                : null
            : rule is YamlSequence { Items: [_, ..] names }
                ? names
                : null;
}
