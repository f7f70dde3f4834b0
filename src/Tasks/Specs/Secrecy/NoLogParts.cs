using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Secrecy;

/// <summary>Finds the parts of a value that an option, or a sub-option at any depth, marks <c>no_log</c>.</summary>
internal static class NoLogParts
{
    public static IEnumerable<YamlNode> Of(SpecOption option, YamlNode? value) =>
        value is null ? []
        : option.IsNoLog ? Whole(value)
        : ChildrenOf(option).SelectMany(child => value.AsList.SelectMany(item => InItem(child, item)));

    /// <summary>A value and its scalars, which an alias may name alone. An empty value gives nothing away, and shows that one is needed.</summary>
    public static IEnumerable<YamlNode> Whole(YamlNode? value) =>
        value is null || IsEmpty(value) ? [] : [value, .. value.Scalars().Where(scalar => scalar.Source is not null)];

    /// <summary>The sub-options, and the one that stands for every value of a dictionary with free keys.</summary>
    public static IEnumerable<SpecOption> ChildrenOf(SpecOption option) =>
        option.FreeKeyValues is { } values ? option.Options.Append(values) : option.Options;

    private static bool IsEmpty(YamlNode value) =>
        value is { IsNull: true } or { AsText: "" } or YamlSequence { Items.Count: 0 } or YamlMapping { Entries.Count: 0 };

    private static IEnumerable<YamlNode> InItem(SpecOption child, YamlNode item)
    {
        if (item is YamlMapping mapping)
        {
            var aliases = child.Texts(SpecKeys.Aliases);
            return mapping
                .Entries.Where(entry => child.Name == FreeKeys.KeyName || entry.Name == child.Name || aliases.Contains(entry.Name))
                .SelectMany(entry => Of(child, entry.Value));
        }

        // A dict may also be given as k=v text.
        return child.IsNoLog && item.AsText?.Contains($"{child.Name}=", StringComparison.Ordinal) == true ? Whole(item) : [];
    }
}
