using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Model;

/// <summary>Makes page models of options as a spec states them, at every depth.</summary>
internal sealed class OptionReader(Anchors anchors, string root, Secrets? knownSecrets = null)
{
    private readonly Secrets secrets = knownSecrets ?? new Secrets();

    /// <summary>The sub-options, and the one that stands for every value of a dictionary with free keys.</summary>
    public static IReadOnlyList<SpecOption> ChildrenOf(SpecOption option) =>
        OptionBody.TakesSubOptions(option.Body) && FreeKeys.Of(option) is { } values ? [.. option.Options, values] : option.Options;

    /// <summary>A list of options, the required ones first.</summary>
    public IReadOnlyList<OptionModel> Read(IReadOnlyList<SpecOption> options, string entryPoint, OptionKind kind)
    {
        options.ToList().ForEach(secrets.AddOption);
        return [.. options.Select(option => Read(option, entryPoint, kind, baseVersion: null)).OrderBy(option => !option.IsRequired)];
    }

    /// <summary>One option. A <c>version_added</c> that equals <paramref name="baseVersion"/> tells nothing, and is left out.</summary>
    public OptionModel Read(SpecOption option, string entryPoint, OptionKind kind, string? baseVersion) =>
        Read(option, entryPoint, kind, baseVersion, [option.Name], option.Name);

    /// <summary>What a <c>deprecated</c> key or a removal version says; null if there is neither.</summary>
    public static string? DeprecationOf(YamlNode body)
    {
        var notice = body["deprecated"];
        var version = (
            notice?["removed_in"]
            ?? notice?["version"]
            ?? notice?["removed_at_date"]
            ?? body["removed_in_version"]
            ?? body["removed_at_date"]
        )?.AsText;
        if (version is null && (notice is null || !YamlValues.IsTruthy(notice)))
        {
            return null;
        }

        string?[] sentences =
        [
            notice is YamlScalar { Kind: ScalarKind.String } ? notice.AsText : notice?["why"]?.AsText,
            (notice?["alternative"] ?? notice?["alternatives"])?.AsText,
            version is null ? null : $"To be removed in {version}.",
        ];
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
        var (description, version) = (RichText.Of(option.Description, entryPoint), option.Body["version_added"]?.AsText);
        var step = option.Type == "list" ? "[]." : ".";
        return new OptionModel(option.Name, path, anchors.Add(kind, entryPoint, names))
        {
            Spec = option,
            Kind = kind,
            Description = description,
            IsDocumented = description is not null,
            Type = option.Type,
            Elements = option.Elements,
            IsRequired = option.IsRequired,
            Default = option.Default is { } value ? secrets.Mask(value) : null,
            Choices = option.Body["choices"] switch
            {
                YamlMapping described => [.. described.Entries.Select(choice => choice.Key)],
                var choices => choices is null
                    ? []
                    :
                    [
                        .. choices.AsList.Select(choice =>
                            choice is YamlScalar { Kind: not ScalarKind.Vault } ? choice : secrets.Mask(choice)
                        ),
                    ],
            },
            Conditions = [.. ConditionText.Of(option.Body, entryPoint, names).Select(condition => condition.Text)],
            VersionAdded = version == baseVersion ? null : version,
            Deprecated = DeprecationOf(option.Body),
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
