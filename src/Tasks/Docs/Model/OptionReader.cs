using AnsibleDoc.Ansible;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Model;

/// <summary>Makes page models of options as a spec states them, at every depth.</summary>
internal sealed class OptionReader(Anchors anchors, string root, Secrets? knownSecrets = null)
{
    private readonly Secrets secrets = knownSecrets ?? new Secrets();

    /// <summary>The sub-options, and the one that stands for every value of a dictionary with free keys.</summary>
    public static IReadOnlyList<SpecOption> ChildrenOf(SpecOption option) =>
        option.FreeKeyValues is { } values ? [.. option.Options, values] : option.Options;

    /// <summary>A list of options, the required ones first.</summary>
    public IReadOnlyList<OptionModel> Read(IReadOnlyList<SpecOption> options, string entryPoint, OptionKind kind)
    {
        options.ToList().ForEach(secrets.AddOption);
        return [.. options.Select(option => Read(option, entryPoint, kind, baseVersion: null)).OrderBy(option => !option.IsRequired)];
    }

    /// <summary>One option. A <c>version_added</c> that equals <paramref name="baseVersion"/> tells nothing, and is left out.</summary>
    public OptionModel Read(SpecOption option, string entryPoint, OptionKind kind, string? baseVersion) =>
        Read(option, entryPoint, kind, baseVersion, [option.Name], option.Name);

    /// <summary>The version that the entry point started with: its own, else the oldest of its options if all have one.</summary>
    public static string? BaseVersion(SpecEntryPoint? listed)
    {
        var versions = (listed?.Options ?? []).Select(option => option.VersionAdded).Distinct().ToList();
        return listed?.VersionAdded
            ?? (
                versions.Contains(null)
                    ? null
                    : versions.MinBy(
                        version => string.Join('.', version!.Split('.').Select(part => part.PadLeft(9, '0'))),
                        StringComparer.Ordinal
                    )
            );
    }

    /// <summary>What a <c>deprecated</c> key or a removal version says; null if there is neither.</summary>
    public static string? DeprecationOf(SpecItem item)
    {
        if (item.Deprecation is not { } notice)
        {
            return null;
        }

        string?[] sentences = [notice.Why, notice.Alternative, notice.RemovedIn is null ? null : $"To be removed in {notice.RemovedIn}."];
        return string.Join(' ', sentences.OfType<string>());
    }

    private OptionModel Read(
        SpecOption option,
        string entryPoint,
        OptionKind kind,
        string? baseVersion,
        IReadOnlyList<string> names,
        string path
    )
    {
        var (description, version) = (RichText.Of(option.Description, entryPoint), option.VersionAdded);
        var step = option.ValueType == OptionType.List ? "[]." : ".";
        return new OptionModel(option.Name, path, anchors.Add(kind, entryPoint, names))
        {
            Spec = option,
            Kind = kind,
            Description = description,
            IsDocumented = description is not null,
            Type = option.TypeName,
            Elements = option.ElementsName,
            IsRequired = option.IsRequired,
            Default = option.Default is { } value ? secrets.Mask(value) : null,
            Choices =
            [
                .. option.DocumentedChoices.Select(choice =>
                    choice is YamlScalar { Kind: not ScalarKind.Vault } ? choice : secrets.Mask(choice)
                ),
            ],
            Conditions = [.. ConditionText.Of(option, entryPoint, names).Select(condition => condition.Text)],
            VersionAdded = version == baseVersion ? null : version,
            Deprecated = DeprecationOf(option),
            Example = option.Example is { } example && !option.HoldsNoLog ? example.AsText ?? ValueText.Block(secrets.Mask(example)) : null,
            Source = SourcePlace.Of(root, option.Location),
            Options = ChildrenOf(option) is not [_, ..] children
                ? []
                :
                [
                    .. children
                        .Select(child =>
                            Read(child, entryPoint, kind, version ?? baseVersion, [.. names, child.Name], path + step + child.Name)
                        )
                        .OrderBy(child => !child.IsRequired),
                ],
        };
    }
}
