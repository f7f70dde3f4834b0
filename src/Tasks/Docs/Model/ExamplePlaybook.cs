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
    public static string Write(string role, string entryPoint, YamlNode? body, IReadOnlyList<OptionModel> inputs)
    {
        List<YamlEntry> call = [new("name", YamlScalar.Of(role))];
        if (entryPoint != "main")
        {
            call.Add(new("tasks_from", YamlScalar.Of(entryPoint)));
        }

        List<YamlEntry> task = [new("name", YamlScalar.Of($"Include {role}")), new("ansible.builtin.include_role", new YamlMapping(call))];
        if (Values(body, inputs) is { Entries.Count: > 0 } values)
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

    private static YamlMapping Values(YamlNode? owner, IReadOnlyList<OptionModel> options)
    {
        ILookup<string, OptionModel>? byName = null;
        var given = options
            .Where(option => option.IsRequired && option.Name != FreeKeys.KeyName)
            .DistinctBy(option => option.Name)
            .ToDictionary(option => option.Name, Sample);
        for (var count = -1; owner is not null && count != given.Count; )
        {
            count = given.Count;
            foreach (var name in Needed(owner, ValueOf).Where(name => ValueOf(name) is null && Named(name) is not null))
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
    private static IEnumerable<string> Needed(YamlNode owner, Func<string, YamlNode?> valueOf)
    {
        var exclusive = ConditionText.Groups(owner, "mutually_exclusive").Select(ConditionText.NamesIn).ToList();
        return ConditionText
            .Groups(owner, "required_one_of")
            .SelectMany(group => OneOf(ConditionText.NamesIn(group)))
            .Concat(
                ConditionText
                    .Groups(owner, "required_if")
                    .SelectMany(rule =>
                        rule.Items is [{ AsText: { } key }, var wanted, YamlSequence needed, ..]
                        && valueOf(key) is { } value
                        && PythonValues.Equal(value, wanted)
                            ? rule.Items.Count > 3 && YamlValues.IsTruthy(rule.Items[3])
                                ? OneOf(ConditionText.NamesIn(needed))
                                : ConditionText.NamesIn(needed)
                            : []
                    )
            )
            .Concat(
                ConditionText
                    .Groups(owner, "required_together")
                    .Select(ConditionText.NamesIn)
                    .Where(names => names.Any(Has))
                    .SelectMany(names => names)
            )
            .Concat(
                ((owner["required_by"] as YamlMapping)?.Entries ?? [])
                    .Where(rule => Has(rule.Name))
                    .SelectMany(rule => ConditionText.NamesIn(rule.Value))
            );

        bool Has(string name) => valueOf(name) is not null;

        IEnumerable<string> OneOf(List<string> names) =>
            names.Any(Has) ? [] : names.OrderBy(name => exclusive.Exists(group => group.Contains(name) && group.Any(Has))).Take(1);
    }

    private static YamlNode Sample(OptionModel option)
    {
        if (
            option
                is { IsSecret: false, Options.Count: 0, Default: YamlScalar { IsNull: false, IsTemplate: false, Text.Length: > 0 } value }
            && ValueCheck.Passes(value, option.Spec?.Body ?? YamlMapping.Empty)
        )
        {
            return value;
        }

        var type = option.Type == "list" ? option.Elements ?? (option.Options.Count > 0 ? "dict" : "str") : option.Type;
        var choice = option
            .Choices.Where(choice => choice is not YamlScalar { IsTemplate: true })
            .OrderBy(choice => choice.IsNull || choice.AsText == "")
            .FirstOrDefault();
        var item =
            choice
            ?? type switch
            {
                "int" => YamlScalar.Of(1),
                "float" => new YamlScalar("1.0", ScalarKind.Float),
                "bool" => YamlScalar.Of(true),
                "bytes" or "bits" => YamlScalar.Of("1M"),
                "path" => YamlScalar.Of($"/path/to/{Placeholder}"),
                "json" or "jsonarg" => YamlScalar.Of("{}"),
                "list" => new YamlSequence([YamlScalar.Of(Placeholder)]),
                "dict" when option.Options.Count > 0 => Values(option.Spec?.Body, option.Options),
                "dict" => new YamlMapping([.. option.Keys.Select(key => new YamlEntry(key, YamlScalar.Of(Placeholder)))]),
                _ => YamlScalar.Of(Placeholder),
            };
        return option.Type == "list" ? new YamlSequence([item]) : item;
    }
}
