using AnsibleDoc.Ansible;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Validation;

/// <summary>
/// Checks a value against the body of an option as Ansible does: type, elements, choices, sub-options and their conditions.
/// Templates pass, and so does whatever a malformed part of the body would have judged.
/// </summary>
internal sealed class ValueCheck
{
    private readonly List<ValueFault> faults = [];

    /// <summary>Whether every version of Ansible accepts the value for an optional option of this type with no default.</summary>
    public static bool Passes(YamlNode value, OptionType type, OptionType? elements = null) =>
        Passes(value, SpecOption.Of("", type, elements));

    /// <summary>Whether every version of Ansible accepts the value.</summary>
    public static bool Passes(YamlNode value, SpecOption option) => Faults("", value, option).Count == 0;

    /// <summary>All that is wrong with a value. With <paramref name="isHidden"/>, as under <c>no_log</c>, no message shows it.</summary>
    public static IReadOnlyList<ValueFault> Faults(string name, YamlNode value, SpecOption option, bool isHidden = false)
    {
        var check = new ValueCheck();
        check.Option(new Place(name, value, isHidden), value, option);
        return check.faults;
    }

    private YamlNode? Option(Place place, YamlNode value, SpecOption option)
    {
        place = option.IsNoLog ? place with { IsHidden = true } : place;
        var type = option.ValueType;
        if (value.IsNull)
        {
            Null(place, value, option, type);
            return value;
        }

        var converted = Convert(place, value, type);
        if (type == OptionType.List && converted is YamlSequence list)
        {
            for (var index = 0; index < list.Items.Count; index++)
            {
                var (item, itemPlace) = (list.Items[index], place.Inner($"[{index}]", list.Items[index]));
                Converted(itemPlace, item, Convert(itemPlace, item, option.ElementType ?? OptionType.Raw), option, isItem: true);
            }
        }
        else if (converted is YamlSequence raw)
        {
            for (var index = 0; index < raw.Items.Count; index++)
            {
                Converted(place.Inner($"[{index}]", raw.Items[index]), raw.Items[index], raw.Items[index], option, isItem: true);
            }
        }
        else
        {
            Converted(place, value, converted, option, isItem: false);
        }

        return converted;
    }

    private YamlNode? Convert(Place place, YamlNode value, OptionType type)
    {
        var conversion = AnsibleTypes.Convert(value, type);
        if (conversion.RefusedBy != AnsibleVersions.None)
        {
            // Text meant as a mapping may hold the value of a no_log sub-option.
            var found = ValueWords.Describe(
                value,
                place.IsHidden || (type == OptionType.Dict && value.AsText?.AsSpan().ContainsAny("=:") == true)
            );
            Add(
                ValueFaultKind.Type,
                place,
                $"'{place.Name}' is {found}, but its type is '{type.ToName()}'. Give {ValueWords.Wanted(type)}{ValueFault.OrChangeTheType}",
                conversion.RefusedBy
            );
        }

        return conversion.Value;
    }

    private void Converted(Place place, YamlNode value, YamlNode? converted, SpecOption option, bool isItem)
    {
        if (
            converted is not null
            && option.Choices is { } choices
            && !value.HasScalar(ChoiceMatch.IsOpaque)
            && !ChoiceMatch.IsChoice(converted, choices, isItem)
        )
        {
            RefuseChoice(place, value, choices, AnsibleVersions.All);
        }

        if (converted is YamlMapping mapping && option.TakesSubOptions && option.Options.IsMapping)
        {
            SubOptions(place, mapping, option);
        }
    }

    private void Null(Place place, YamlNode value, SpecOption option, OptionType type)
    {
        var isRequired = option.IsRequired;
        if (option.Choices is { } choices && !ChoiceMatch.IsChoice(value, choices, isItem: true))
        {
            // From 2.19, a null string that is required or has a default becomes "", which may be a choice.
            var becomesEmpty = (isRequired || option.EffectiveDefault is not null) && type is OptionType.Str or OptionType.Path;
            var latestAccept = becomesEmpty && ChoiceMatch.IsChoice(YamlScalar.Of(""), choices, isItem: true);
            RefuseChoice(place, value, choices, latestAccept ? AnsibleVersions.Before219 : AnsibleVersions.All);
        }
        else if ((isRequired || option.EffectiveDefault is not null) && type is not (OptionType.Raw or OptionType.Unknown))
        {
            var problem =
                $"'{place.Name}' is null, but its option {(isRequired ? "is required" : "has a default")}. Give {ValueWords.Wanted(type)}, or leave it out.";
            Add(
                ValueFaultKind.Type,
                place,
                problem,
                type is OptionType.Str or OptionType.Path ? AnsibleVersions.Core215To218 : AnsibleVersions.Since215
            );
        }

        if (type == OptionType.Dict && option.AppliesDefaults && option.Options.IsMapping)
        {
            SubOptions(place, YamlMapping.Empty, option);
        }
    }

    private void SubOptions(Place place, YamlMapping value, SpecOption parent)
    {
        var options = parent.Options;
        var given = new Dictionary<string, YamlNode>();
        foreach (var entry in value.Entries.Where(entry => !entry.Key.IsTemplate))
        {
            if (options.FindByNameOrAlias(entry.Name) is { } option)
            {
                given[option.Name] = given[entry.Name] =
                    Option(place.Inner($".{entry.Name}", entry.Value), entry.Value, option) ?? entry.Value;
            }
            else
            {
                var key = place.IsHidden ? "a key" : $"the key '{entry.Name}'";
                var hint = Spelling.DidYouMean(entry.Name, options.Names);
                Add(
                    ValueFaultKind.UnknownKey,
                    place.Inner("", entry.Key),
                    $"'{place.Name}' has {key}, which its options do not list.{hint} Remove it, or list it."
                );
            }
        }

        if (value.Entries.Any(entry => entry.Key.IsTemplate))
        {
            return;
        }

        foreach (var option in options.Where(option => !given.ContainsKey(option.Name) && option.EffectiveDefault is null))
        {
            if (option.IsRequired)
            {
                Add(ValueFaultKind.MissingKey, place, $"'{place.Name}' lacks the required key '{option.Name}'. Add it.");
            }
            else if (option.AppliesDefaults)
            {
                Option(place.Inner($".{option.Name}", value), YamlScalar.Null, option);
            }
        }

        // A template that may yield 'omit' may leave its key out, so it cannot break an exclusion.
        var conditions = new ConditionCheck(
            parent.Conditions,
            name =>
                given.TryGetValue(name, out var found)
                && !(found is YamlScalar { IsTemplate: true } text && text.Text.Contains("omit", StringComparison.Ordinal)),
            name => given.GetValueOrDefault(name) ?? ConvertedDefault(options.Find(name))
        );
        foreach (var violation in conditions.Violations())
        {
            Add(ValueFaultKind.Condition, place, $"In '{place.Name}': {violation}");
        }
    }

    private static YamlNode? ConvertedDefault(SpecOption? option) =>
        option?.EffectiveDefault is { } value ? AnsibleTypes.Convert(value, option.ValueType).Value ?? value : null;

    private void RefuseChoice(Place place, YamlNode value, YamlSequence choices, AnsibleVersions refusedBy) =>
        Add(
            ValueFaultKind.Choice,
            place,
            $"'{place.Name}' is {ValueWords.Describe(value, place.IsHidden)}, which is not among its choices. "
                + (place.IsHidden ? "Use one of them." : $"Use one of: {ValueWords.List(choices.Items)}."),
            refusedBy
        );

    private void Add(ValueFaultKind kind, Place place, string problem, AnsibleVersions refusedBy = AnsibleVersions.All) =>
        faults.Add(new ValueFault(kind, place.Node.Location, problem, refusedBy));

    /// <summary>
    /// A value's path and the nearest node that stands in the file: the parts of a converted string have no place of their own.
    /// </summary>
    private sealed record Place(string Name, YamlNode Node, bool IsHidden)
    {
        public Place Inner(string step, YamlNode node) => new(Name + step, node.Source == Node.Source ? node : Node, IsHidden);
    }
}
