using AnsibleDoc.Ansible;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Defaults;

/// <summary>
/// A spec's default as a defaults file must say it to mean the same. Ansible converts a value to check it, and the role gets it
/// unconverted, so the text <c>"false"</c> of a <c>bool</c> option would switch a task on.
/// </summary>
internal static class Translation
{
    public static YamlNode Of(DefaultSite site, YamlNode? replaced) =>
        Respell(LiveJinja.Restore(Converted(site.Value, site.Option.Spec), replaced), replaced);

    /// <summary>A value with its option's type, at every depth. What the type refuses stays as it is.</summary>
    public static YamlNode Converted(YamlNode value, SpecOption option) =>
        Converted(value, option.ValueType) switch
        {
            YamlSequence list when option.ElementType is { } type => new YamlSequence([
                .. list.Items.Select(item => WithSubOptions(Converted(item, type), option)),
            ]),
            var whole => WithSubOptions(whole, option),
        };

    private static YamlNode WithSubOptions(YamlNode value, SpecOption option) =>
        value is YamlMapping mapping && option.TakesSubOptions && option.Options.Count > 0
            ? new YamlMapping([
                .. mapping.Entries.Select(entry =>
                    option.Options.FindByNameOrAlias(entry.Name) is { } inner
                        ? new YamlEntry(entry.Key, Converted(entry.Value, inner))
                        : entry
                ),
            ])
            : value;

    private static YamlNode Converted(YamlNode value, OptionType type)
    {
        var needsConversion = (value, type) switch
        {
            (not YamlScalar or { IsNull: true }, _) => false,
            (YamlScalar text, _) when SpecValues.HasOpener(text) => false,

            // "0600" is a mode, which 600 is not.
            (YamlScalar { Kind: ScalarKind.String, Text: ['0', >= '0' and <= '9', ..] }, OptionType.Int) => false,
            (YamlScalar { Kind: ScalarKind.String }, OptionType.Int or OptionType.Float or OptionType.Dict) => true,
            (YamlScalar scalar, OptionType.Bool) => scalar.Kind != ScalarKind.Bool,
            _ => type == OptionType.List,
        };
        return (needsConversion ? AnsibleTypes.Convert(value, type).Value : null) switch
        {
            YamlScalar { Kind: ScalarKind.Float } number when type == OptionType.Int => YamlScalar.Of((long)number.FloatValue),
            var converted => converted ?? value,
        };
    }

    // The spec has 420 for 0644, since its linter refuses octal. What did not change keeps the spelling of the defaults file.
    private static YamlNode Respell(YamlNode value, YamlNode? replaced)
    {
        var spellings = (replaced?.Scalars() ?? []).Where(scalar => scalar.Kind != ScalarKind.String).ToLookup(YamlValues.Canonical);
        return SpecValues.Map(value, scalar => spellings[YamlValues.Canonical(scalar)].FirstOrDefault() ?? scalar);
    }
}
