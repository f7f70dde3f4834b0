using AnsibleDoc.Ansible;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Validation;

/// <summary>Evaluates <c>required_if</c> and its four siblings.</summary>
/// <param name="conditions">Those of one entry point or option.</param>
/// <param name="isGiven">Whether the caller gives a name. Ansible tests exclusions before it fills in defaults.</param>
/// <param name="valueOf">A name's converted value, given or by default; null if it has none.</param>
internal sealed class ConditionCheck(SpecConditions conditions, Func<string, bool> isGiven, Func<string, YamlNode?> valueOf)
{
    /// <summary>A sentence for each condition that is broken.</summary>
    public IEnumerable<string> Violations() =>
        conditions
            .MutuallyExclusive.Select(Exclusion)
            .Concat(conditions.RequiredTogether.Select(Together))
            .Concat(conditions.RequiredOneOf.Select(OneOf))
            .Concat(conditions.RequiredIf.Select(Violation))
            .Concat(conditions.RequiredBy.Select(Violation))
            .OfType<string>();

    private string? Exclusion(NameGroup group) =>
        group.Names.Where(isGiven).ToList() is { Count: > 1 } given
            ? $"{ValueWords.Names(given)} exclude each other (mutually_exclusive). Give only one."
            : null;

    private string? Together(NameGroup group) =>
        group.Names.Any(Has) && !group.Names.All(Has)
            ? $"{ValueWords.Names(group.Names)} go together (required_together). Give {Missing(group.Names)} too."
            : null;

    private string? OneOf(NameGroup group) =>
        group.Names.Count > 0 && !group.Names.Any(Has)
            ? $"One of {ValueWords.Names(group.Names)} is needed (required_one_of). Give one."
            : null;

    private string? Violation(RequiredIf rule)
    {
        var applies = valueOf(rule.Option) is { } value && PythonValues.Equal(value, rule.Value);
        var isMet = rule.Names.All(Has) || (rule.OneWillDo && rule.Names.Any(Has));
        return applies && !isMet
            ? $"'{rule.Option}' is {ValueWords.List([rule.Value])}, which needs more (required_if). Give {(rule.OneWillDo ? "one of " : "")}{Missing(rule.Names)}."
            : null;
    }

    private string? Violation(RequiredBy rule) =>
        HasValue(rule.Option) && rule.Names.Where(name => !HasValue(name)).ToList() is [_, ..] missing
            ? $"'{rule.Option}' needs more (required_by). Give {ValueWords.Names(missing)} too."
            : null;

    private bool Has(string name) => valueOf(name) is not null;

    private bool HasValue(string name) => valueOf(name) is { IsNull: false };

    private string Missing(IEnumerable<string> names) => ValueWords.Names(names.Where(name => !Has(name)));
}
