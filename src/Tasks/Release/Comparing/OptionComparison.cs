using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Release.Changes;
using AnsibleDoc.Release.Contracts;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Release.Comparing;

/// <summary>Compares types, choices and sub-options below one input. The choices of a secret are not shown.</summary>
internal sealed class OptionComparison(string role, bool isSecret)
{
    public Change Retyped(string name, string was, string now, Location place) =>
        new(Codes.TypeNarrowed, role, name, place, $"The type of {name} went from {was} to {now}, so some values no longer work.");

    public Change Deprecated(string name, string advice, Location place) =>
        advice.Length == 0 || isSecret
            ? new(Codes.NewlyDeprecated, role, name, place, $"The input {name} is deprecated.")
            : new(Codes.NewlyDeprecated, role, name, place, $"The input {name} is deprecated: {advice}.");

    public Change? CompareTypes(string name, SpecOption old, SpecOption current)
    {
        static string Spell(SpecOption option) => option.ElementsName is { } items ? $"{option.TypeName} of {items}" : option.TypeName;
        var isNarrower =
            Refuses(old.ValueType, current.ValueType)
            || (
                current.ElementType is { } items
                && Refuses(old.ValueType == OptionType.List ? old.ElementType ?? OptionType.Raw : old.ValueType, items)
            );
        return isNarrower ? Retyped(name, Spell(old), Spell(current), current.LocationOf(SpecKeys.Type)) : null;
    }

    /// <summary>No choices means that any value will do.</summary>
    public Change? CompareChoices(string name, IReadOnlyList<YamlNode> old, IReadOnlyList<YamlNode> current, Location place)
    {
        IEnumerable<string> Show(IEnumerable<YamlNode> choices) =>
            isSecret ? ["(hidden)"] : choices.Select(choice => choice.AsText ?? YamlWriter.Flow(choice));
        static List<YamlNode> Missing(IReadOnlyList<YamlNode> wanted, IReadOnlyList<YamlNode> among) =>
            [.. wanted.ExceptBy(among.Select(Spelling), Spelling)];
        var (lost, added) = (Missing(old, current), Missing(current, old));
        return current.Count == 0 ? null
            : old.Count == 0 ? new(Codes.ChoicesNarrowed, role, name, place, $"The input {name} now takes only {Show(current)}.")
            : lost.Count > 0 && added.Count > 0
                ? new(
                    Codes.ChoicesNarrowed,
                    role,
                    name,
                    place,
                    $"The input {name} no longer takes {Show(lost)}, and now takes {Show(added)}."
                )
            : lost.Count > 0 ? new(Codes.ChoicesNarrowed, role, name, place, $"The input {name} no longer takes {Show(lost)}.")
            : added.Count > 0 ? new(Codes.InterfaceGrew, role, name, place, $"The input {name} now also takes {Show(added)}.")
            : null;
    }

    /// <summary>Where only one side lists sub-options, the other takes any key, and nothing is known of the keys in use.</summary>
    public IEnumerable<Change> CompareSubOptions(string name, SpecOption old, SpecOption current)
    {
        if (!old.Options.IsMapping || !current.Options.IsMapping)
        {
            return [];
        }

        var gone =
            from key in old.Options.SelectMany(option => option.Aliases.Prepend(option.Name))
            where current.Options.FindByNameOrAlias(key) is null
            let path = $"{name}.{key}"
            select new Change(Codes.InputGone, role, path, current.Location, $"The sub-option {path} is gone.");
        return gone.Concat(current.Options.SelectMany(option => CompareSubOption($"{name}.{option.Name}", Forerunner(option), option)));

        SpecOption? Forerunner(SpecOption option) =>
            option.Aliases.Prepend(option.Name).Select(old.Options.FindByNameOrAlias).FirstOrDefault(found => found is not null);
    }

    // Validation converts a value before it looks among the choices, so 1 and "1" are one choice.
    private static string Spelling(YamlNode choice) =>
        choice is YamlScalar { Kind: ScalarKind.String or ScalarKind.Int or ScalarKind.Float } scalar
            ? scalar.Text
            : YamlValues.Canonical(choice);

    private static bool Refuses(OptionType was, OptionType now) =>
        was != now
        && TypicalValues(was)
            .Any(value => !ValueCheck.Passes(value, now) || (value is not YamlScalar && now is OptionType.Str or OptionType.Path));

    private static IEnumerable<YamlNode> TypicalValues(OptionType type) =>
        type switch
        {
            OptionType.Str or OptionType.Path => [YamlScalar.Of("word")],
            OptionType.Int or OptionType.Bytes or OptionType.Bits => [YamlScalar.Of(2)],
            OptionType.Float => [new YamlScalar("1.5", ScalarKind.Float)],
            OptionType.Bool => [YamlScalar.Of(true)],
            OptionType.List => [new YamlSequence([YamlScalar.Of("word")])],
            OptionType.Dict or OptionType.Json or OptionType.JsonArg => [new YamlMapping([new YamlEntry("key", YamlScalar.Of("word"))])],
            OptionType.Raw => [.. TypicalValues(OptionType.Str), .. TypicalValues(OptionType.List), .. TypicalValues(OptionType.Dict)],
            _ => [],
        };

    private IEnumerable<Change> CompareSubOption(string path, SpecOption? old, SpecOption current)
    {
        if (current.IsRequired && old?.IsRequired != true)
        {
            yield return new Change(
                Codes.NewlyRequired,
                role,
                path,
                current.LocationOf(SpecKeys.Required),
                $"The sub-option {path} is now required."
            );
        }
        else if (old is null)
        {
            yield return new Change(Codes.InterfaceGrew, role, path, current.Location, $"The sub-option {path} is new.");
        }

        if (old is null)
        {
            yield break;
        }

        Change?[] changes =
        [
            CompareTypes(path, old, current),
            CompareChoices(path, old.Choices?.Items ?? [], current.Choices?.Items ?? [], current.LocationOf(SpecKeys.Choices)),
            Deprecations.Of(current) is { } advice && Deprecations.Of(old) is null ? Deprecated(path, advice, current.Location) : null,
        ];
        foreach (var change in changes.OfType<Change>().Concat(CompareSubOptions(path, old, current)))
        {
            yield return change;
        }
    }
}
