using AnsibleDoc.Ansible;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Model;

/// <summary>Writes the smallest play that an entry point's own spec accepts.</summary>
internal static class ExamplePlaybook
{
    private const string Placeholder = "CHANGE_ME";

    /// <summary>
    /// The role is included and not listed under <c>roles:</c>, which is the one form that takes any entry point
    /// and whose variables stay with this call.
    /// </summary>
    public static string Write(string role, string entryPoint, SpecItem spec, IReadOnlyList<OptionModel> inputs)
    {
        List<YamlEntry> call = [new("name", YamlScalar.Of(role))];
        if (entryPoint != "main")
        {
            call.Add(new("tasks_from", YamlScalar.Of(entryPoint)));
        }

        List<YamlEntry> task = [new("name", YamlScalar.Of($"Include {role}")), new("ansible.builtin.include_role", new YamlMapping(call))];
        if (Values(spec, inputs) is { Entries.Count: > 0 } values)
        {
            task.Add(new("vars", values));
        }

        List<YamlEntry> play =
        [
            new("name", YamlScalar.Of($"Apply {role}")),
            new("hosts", YamlScalar.Of("all")),
            new("tasks", new YamlSequence([new YamlMapping(task)])),
        ];
        return ValueText.Block(new YamlSequence([new YamlMapping(play)]));
    }

    private static YamlMapping Values(SpecItem? owner, IReadOnlyList<OptionModel> options)
    {
        ILookup<string, OptionModel>? byName = null;
        var given = options
            .Where(option => option.IsRequired && option.Name != FreeKeys.KeyName)
            .DistinctBy(option => option.Name)
            .ToDictionary(option => option.Name, Sample);
        for (var count = -1; owner is not null && count != given.Count;)
        {
            count = given.Count;
            foreach (var name in Needed(owner.Conditions, ValueOf).Where(name => ValueOf(name) is null && Named(name) is not null))
            {
                given[name] = Sample(Named(name)!);
            }
        }

        return new YamlMapping([.. given.Select(pair => new YamlEntry(pair.Key, pair.Value))]);

        OptionModel? Named(string name) => (byName ??= options.ToLookup(option => option.Name))[name].FirstOrDefault();

        YamlNode? ValueOf(string name) =>
            given.GetValueOrDefault(name)
            ?? (Named(name) is { } option && (option.Default ?? option.Spec?.Default) is { IsNull: false } value ? value : null);
    }

    // Lazy, so that each condition sees the values that earlier ones added.
    private static IEnumerable<string> Needed(SpecConditions rules, Func<string, YamlNode?> valueOf)
    {
        var byValue = rules.RequiredIf.Where(rule => valueOf(rule.Option) is { } value && PythonValues.Equal(value, rule.Value));
        return rules
            .RequiredOneOf.SelectMany(group => OneOf(group.Names))
            .Concat(byValue.SelectMany(rule => rule.OneWillDo ? OneOf(rule.Names) : rule.Names))
            .Concat(rules.RequiredTogether.Where(group => group.Names.Any(Has)).SelectMany(group => group.Names))
            .Concat(rules.RequiredBy.Where(rule => Has(rule.Option)).SelectMany(rule => rule.Names));

        bool Has(string name) => valueOf(name) is not null;

        IEnumerable<string> OneOf(IReadOnlyList<string> names) =>
            names.Any(Has)
                ? []
                : names.OrderBy(name => rules.MutuallyExclusive.Any(group => group.Names.Contains(name) && group.Names.Any(Has))).Take(1);
    }

    private static YamlNode Sample(OptionModel option)
    {
        if (
            option
                is { IsSecret: false, Options.Count: 0, Default: YamlScalar { IsNull: false, IsTemplate: false, Text.Length: > 0 } value }
            && ValueCheck.Passes(value, option.Spec ?? SpecOption.Of(option.Name, YamlMapping.Empty))
        )
        {
            return value;
        }

        var isList = OptionTypeNames.Parse(option.Type) == OptionType.List;
        var itemType =
            option.Elements is { } elements ? OptionTypeNames.Parse(elements)
            : option.Options.Count > 0 ? OptionType.Dict
            : OptionType.Str;
        var type = isList ? itemType : OptionTypeNames.Parse(option.Type);
        var choice = option
            .Choices.Where(choice => choice is not YamlScalar { IsTemplate: true })
            .OrderBy(choice => choice.IsNull || choice.AsText == "")
            .FirstOrDefault();
        var item =
            choice
            ?? type switch
            {
                OptionType.Int => YamlScalar.Of(1),
                OptionType.Float => new YamlScalar("1.0", ScalarKind.Float),
                OptionType.Bool => YamlScalar.Of(true),
                OptionType.Bytes or OptionType.Bits => YamlScalar.Of("1M"),
                OptionType.Path => YamlScalar.Of($"/path/to/{Placeholder}"),
                OptionType.Json or OptionType.JsonArg => YamlScalar.Of("{}"),
                OptionType.List => new YamlSequence([YamlScalar.Of(Placeholder)]),
                OptionType.Dict when option.Options.Count > 0 => Values(option.Spec, option.Options),
                OptionType.Dict => new YamlMapping([.. option.Keys.Select(key => new YamlEntry(key, YamlScalar.Of(Placeholder)))]),
                _ => YamlScalar.Of(Placeholder),
            };
        return isList ? new YamlSequence([item]) : item;
    }
}
