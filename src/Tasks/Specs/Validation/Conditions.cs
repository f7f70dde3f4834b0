using AnsibleDoc.Ansible;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Validation;

/// <summary>
/// Evaluates <c>required_if</c> and its four siblings. A malformed condition is skipped: the check of the spec reports it.
/// </summary>
/// <param name="owner">The entry point or option that holds the conditions.</param>
/// <param name="isGiven">Whether the caller gives a name. Ansible tests exclusions before it fills in defaults.</param>
/// <param name="valueOf">A name's converted value, given or by default; null if it has none.</param>
internal sealed class Conditions(YamlNode owner, Func<string, bool> isGiven, Func<string, YamlNode?> valueOf)
{
    public static readonly IReadOnlyList<string> Keys =
    [
        "mutually_exclusive",
        "required_together",
        "required_one_of",
        "required_if",
        "required_by",
    ];

    /// <summary>A sentence for each condition that is broken.</summary>
    public IEnumerable<string> Violations()
    {
        foreach (
            var given in Groups("mutually_exclusive")
                .Select(group => NamesIn(group).Where(isGiven).ToList())
                .Where(given => given.Count > 1)
        )
        {
            yield return $"{ValueWords.Names(given)} exclude each other (mutually_exclusive). Give only one.";
        }

        foreach (var names in Groups("required_together").Select(NamesIn).Where(names => names.Any(Has) && !names.All(Has)))
        {
            yield return $"{ValueWords.Names(names)} go together (required_together). Give {Missing(names)} too.";
        }

        foreach (var names in Groups("required_one_of").Select(NamesIn).Where(names => names.Count > 0 && !names.Any(Has)))
        {
            yield return $"One of {ValueWords.Names(names)} is needed (required_one_of). Give one.";
        }

        foreach (var rule in Groups("required_if"))
        {
            if (
                rule.Items is [{ AsText: { } key }, var wanted, YamlSequence needed, ..]
                && valueOf(key) is { } value
                && PythonValues.Equal(value, wanted)
            )
            {
                var (names, oneWillDo) = (NamesIn(needed), rule.Items.Count > 3 && YamlValues.IsTruthy(rule.Items[3]));
                if (!names.All(Has) && !(oneWillDo && names.Any(Has)))
                {
                    yield return $"'{key}' is {ValueWords.List([wanted])}, which needs more (required_if). Give {(oneWillDo ? "one of " : "")}{Missing(names)}.";
                }
            }
        }

        foreach (var rule in (owner["required_by"] as YamlMapping ?? YamlMapping.Empty).Entries.Where(rule => HasValue(rule.Name)))
        {
            if (NamesIn(rule.Value).Where(name => !HasValue(name)).ToList() is [_, ..] missing)
            {
                yield return $"'{rule.Name}' needs more (required_by). Give {ValueWords.Names(missing)} too.";
            }
        }
    }

    private static List<string> NamesIn(YamlNode group) => [.. group.AsList.Select(item => item.AsText).OfType<string>().Distinct()];

    private IEnumerable<YamlSequence> Groups(string key) => (owner[key] as YamlSequence)?.Items.OfType<YamlSequence>() ?? [];

    private bool Has(string name) => valueOf(name) is not null;

    private bool HasValue(string name) => valueOf(name) is { IsNull: false };

    private string Missing(IEnumerable<string> names) => ValueWords.Names(names.Where(name => !Has(name)));
}
