using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Secrecy;

/// <summary>A part of a value that stands where a secret belongs.</summary>
/// <param name="Node">The part.</param>
/// <param name="IsCertain">True under <c>no_log</c>. False if only a name says so, and then only a literal that could be a secret is hidden.</param>
internal sealed record SecretPlace(YamlNode Node, bool IsCertain)
{
    /// <summary>What to hide. A collection comes with its scalars, since an alias may name one of them alone.</summary>
    public IEnumerable<YamlNode> HiddenNodes =>
        !IsCertain ? Node.Scalars().Where(HoldsLiteral)
        : IsEmpty(Node) ? []
        : [Node, .. Node.Scalars().Where(scalar => scalar.Source is not null)];

    /// <summary>The places that an option, or a sub-option at any depth, marks <c>no_log</c>.</summary>
    public static IEnumerable<SecretPlace> Under(SpecOption option, YamlNode value) =>
        option.IsNoLog
            ? [new SecretPlace(value, IsCertain: true)]
            : ChildrenOf(option).SelectMany(child => value.AsList.SelectMany(item => InItem(child, item)));

    /// <summary>The sub-options, and the one that stands for every value of a dictionary with free keys.</summary>
    public static IEnumerable<SpecOption> ChildrenOf(SpecOption option) =>
        option.FreeKeyValues is { } values ? option.Options.Append(values) : option.Options;

    // An empty value gives nothing away, and shows the reader that one is needed.
    private static bool IsEmpty(YamlNode value) =>
        value is { IsNull: true } or { AsText: "" } or YamlSequence { Items.Count: 0 } or YamlMapping { Entries.Count: 0 };

    private static bool HoldsLiteral(YamlScalar scalar) =>
        scalar.IsTemplate || (scalar.IsUnsafe && YamlScalar.HasJinjaOpener(scalar.Text))
            ? TemplateSources.Of(scalar.Text).Literals.Exists(SecretLooks.CouldBeSecret)
            : SecretLooks.CouldBeSecret(scalar);

    private static IEnumerable<SecretPlace> InItem(SpecOption child, YamlNode item)
    {
        if (item is YamlMapping mapping)
        {
            var aliases = child.Texts(SpecKeys.Aliases);
            return mapping
                .Entries.Where(entry => child.Name == FreeKeys.KeyName || entry.Name == child.Name || aliases.Contains(entry.Name))
                .SelectMany(entry => Under(child, entry.Value));
        }

        // A dict may also be given as k=v text.
        return child.IsNoLog && item.AsText?.Contains($"{child.Name}=", StringComparison.Ordinal) == true
            ? [new SecretPlace(item, IsCertain: true)]
            : [];
    }
}
