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
    public static bool Passes(YamlNode value, string type, string? elements = null) =>
        Passes(
            value,
            new YamlMapping([
                new("type", YamlScalar.Of(type)),
                new("elements", elements is null ? YamlScalar.Null : YamlScalar.Of(elements)),
            ])
        );

    /// <summary>Whether every version of Ansible accepts the value.</summary>
    public static bool Passes(YamlNode value, YamlNode body) => Faults("", value, body).Count == 0;

    /// <summary>All that is wrong with a value. With <paramref name="isHidden"/>, as under <c>no_log</c>, no message shows it.</summary>
    public static IReadOnlyList<ValueFault> Faults(string name, YamlNode value, YamlNode body, bool isHidden = false)
    {
        var check = new ValueCheck();
        check.Option(new Place(name, value, isHidden), value, body);
        return check.faults;
    }

    public static bool Passes(YamlNode value, OptionType type, OptionType? elements = null) =>
        Passes(value, SpecOption.Of("", type, elements));

    public static bool Passes(YamlNode value, SpecOption option) => Passes(value, option.Body);

    public static IReadOnlyList<ValueFault> Faults(string name, YamlNode value, SpecOption option, bool isHidden = false) =>
        Faults(name, value, option.Body, isHidden);

    private YamlNode? Option(Place place, YamlNode value, YamlNode body)
    {
        place = OptionBody.Has(body, "no_log") ? place with { IsHidden = true } : place;
        var type = OptionBody.TypeOf(body);
        if (value.IsNull)
        {
            Null(place, value, body, type);
            return value;
        }

        var converted = Convert(place, value, type);
        if (type == "list" && converted is YamlSequence list)
        {
            for (var index = 0; index < list.Items.Count; index++)
            {
                var (item, itemPlace) = (list.Items[index], place.Inner($"[{index}]", list.Items[index]));
                Converted(itemPlace, item, Convert(itemPlace, item, body["elements"]?.AsText ?? "raw"), body, isItem: true);
            }
        }
        else if (converted is YamlSequence raw)
        {
            for (var index = 0; index < raw.Items.Count; index++)
            {
                Converted(place.Inner($"[{index}]", raw.Items[index]), raw.Items[index], raw.Items[index], body, isItem: true);
            }
        }
        else
        {
            Converted(place, value, converted, body, isItem: false);
        }

        return converted;
    }

    private YamlNode? Convert(Place place, YamlNode value, string type)
    {
        var conversion = AnsibleTypes.Convert(value, type);
        if (conversion.RefusedBy != AnsibleVersions.None)
        {
            // Text meant as a mapping may hold the value of a no_log sub-option.
            var found = ValueWords.Describe(value, place.IsHidden || (type == "dict" && value.AsText?.AsSpan().ContainsAny("=:") == true));
            Add(
                ValueFaultKind.Type,
                place,
                $"'{place.Name}' is {found}, but its type is '{type}'. Give {ValueWords.Wanted(type)}, or change the type.",
                conversion.RefusedBy
            );
        }

        return conversion.Value;
    }

    private void Converted(Place place, YamlNode value, YamlNode? converted, YamlNode body, bool isItem)
    {
        if (
            converted is not null
            && body["choices"] is YamlSequence choices
            && !value.HasScalar(IsOpaque)
            && !IsChoice(converted, choices, isItem)
        )
        {
            RefuseChoice(place, value, choices, AnsibleVersions.All);
        }

        if (converted is YamlMapping mapping && OptionBody.TakesSubOptions(body) && body["options"] is YamlMapping options)
        {
            SubOptions(place, mapping, options, body);
        }
    }

    private void Null(Place place, YamlNode value, YamlNode body, string type)
    {
        var isRequired = OptionBody.Has(body, "required");
        if (body["choices"] is YamlSequence choices && !IsChoice(value, choices, isItem: true))
        {
            // Where the latest versions convert a null at all, they make it the empty string.
            var becomesEmpty = (isRequired || OptionBody.DefaultOf(body) is not null) && type is "str" or "path";
            var latestAccept = becomesEmpty && IsChoice(YamlScalar.Of(""), choices, isItem: true);
            RefuseChoice(place, value, choices, latestAccept ? AnsibleVersions.Before219 : AnsibleVersions.All);
        }
        else if ((isRequired || OptionBody.DefaultOf(body) is not null) && type != "raw" && AnsibleTypes.IsKnown(type))
        {
            var problem =
                $"'{place.Name}' is null, but its option {(isRequired ? "is required" : "has a default")}. Give {ValueWords.Wanted(type)}, or leave it out.";
            Add(ValueFaultKind.Type, place, problem, type is "str" or "path" ? AnsibleVersions.Core215To218 : AnsibleVersions.Since215);
        }

        if (type == "dict" && OptionBody.Has(body, "apply_defaults") && body["options"] is YamlMapping options)
        {
            SubOptions(place, YamlMapping.Empty, options, body);
        }
    }

    private void SubOptions(Place place, YamlMapping value, YamlMapping options, YamlNode body)
    {
        var given = new Dictionary<string, YamlNode>();
        foreach (var entry in value.Entries.Where(entry => !entry.Key.IsTemplate))
        {
            if (OptionBody.Find(options, entry.Name) is { } option)
            {
                given[option.Name] = given[entry.Name] =
                    Option(place.Inner($".{entry.Name}", entry.Value), entry.Value, option.Value) ?? entry.Value;
            }
            else
            {
                var key = place.IsHidden ? "a key" : $"the key '{entry.Name}'";
                var hint = Spelling.DidYouMean(entry.Name, options.Entries.Select(known => known.Name));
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

        foreach (
            var option in options.Entries.Where(option => !given.ContainsKey(option.Name) && OptionBody.DefaultOf(option.Value) is null)
        )
        {
            if (OptionBody.Has(option.Value, "required"))
            {
                Add(ValueFaultKind.MissingKey, place, $"'{place.Name}' lacks the required key '{option.Name}'. Add it.");
            }
            else if (OptionBody.Has(option.Value, "apply_defaults"))
            {
                Option(place.Inner($".{option.Name}", value), YamlScalar.Null, option.Value);
            }
        }

        // A value that may be omitted is no proof that its key is given.
        var conditions = new Conditions(
            body,
            name =>
                given.TryGetValue(name, out var found)
                && !(found is YamlScalar { IsTemplate: true } text && text.Text.Contains("omit", StringComparison.Ordinal)),
            name => given.GetValueOrDefault(name) ?? ConvertedDefault(options[name])
        );
        foreach (var violation in conditions.Violations())
        {
            Add(ValueFaultKind.Condition, place, $"In '{place.Name}': {violation}");
        }
    }

    private static YamlNode? ConvertedDefault(YamlNode? body) =>
        body is not null && OptionBody.DefaultOf(body) is { } value
            ? AnsibleTypes.Convert(value, OptionBody.TypeOf(body)).Value ?? value
            : null;

    private static bool IsOpaque(YamlScalar scalar) => scalar.IsTemplate || scalar.Kind == ScalarKind.Vault;

    public static bool IsChoice(YamlNode value, YamlSequence choices, bool isItem)
    {
        if (choices.Items.Any(choice => PythonValues.Equal(value, choice)) || choices.HasScalar(IsOpaque))
        {
            return true;
        }

        // A boolean that was turned into a string still matches, if exactly one choice means the same.
        return !isItem
            && value is YamlScalar { Kind: ScalarKind.String, Text: "True" or "False" } word
            && choices
                .Items.OfType<YamlScalar>()
                .Where(choice => Means(choice, word.Text == "True"))
                .Select(choice => PythonValues.IsNumber(choice) ? "" : choice.Text)
                .Distinct()
                .Count() == 1;
    }

    private static bool Means(YamlScalar choice, bool truth) =>
        PythonValues.IsNumber(choice) ? PythonValues.NumberOf(choice) == (truth ? 1 : 0) : AnsibleTypes.TruthOf(choice.Text) == truth;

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
