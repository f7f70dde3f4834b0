using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Model;

/// <summary>A variable or a sub-option as pages show it. Its values are masked already.</summary>
internal sealed record OptionModel(string Name, string Path, string Anchor) : IView<OptionModel>
{
    private const int LongestInline = 64;

    public static MemberTable<OptionModel> Members { get; } =
        new()
        {
            ["name"] = option => option.Name,
            ["path"] = option => option.Path,
            ["anchor"] = option => option.Anchor,
            ["same_as"] = option => option.SameAs,
            ["description"] = option => option.Description,
            ["summary"] = option => option.Summary,
            ["is_documented"] = option => option.IsDocumented,
            ["type"] = option => option.Type,
            ["elements"] = option => option.Elements,
            ["full_type"] = option => option.FullType,
            ["required"] = option => option.IsRequired,
            ["required_when"] = option => option.RequiredWhen,
            ["has_default"] = option => option.Default is not null,
            ["default"] = option => option.Default,
            ["default_text"] = option => option.DefaultText,
            ["default_yaml"] = option => option.DefaultYaml,
            ["default_summary"] = option => option.Row.Default(),
            ["resolved_default"] = option => option.ResolvedDefault,
            ["is_secret"] = option => option.IsSecret,
            ["spec_default"] = option => option.SpecDefault,
            ["fallback"] = option => option.Fallback,
            ["overrides"] = option => option.Overrides,
            ["choices"] = option => option.Choices.Select(ValueText.Inline),
            ["aliases"] = option => option.Aliases,
            ["keys"] = option => option.Keys,
            ["conditions"] = option => option.Conditions,
            ["version_added"] = option => option.VersionAdded,
            ["deprecated"] = option => option.Deprecated,
            ["example"] = option => option.Example,
            ["is_unlisted"] = option => option.IsUnlisted,
            ["facts"] = option => OptionFacts.Of(option),
            ["listings"] = option => OptionFacts.Listings(option),
            ["details"] = option => OptionFacts.Details(option),
            ["has_section"] = option => option.Row.HasSection,
            ["row_text"] = option => option.Row.Text(),
            ["is_default_elsewhere"] = option => option.Row.IsDefaultElsewhere,
            ["source"] = option => option.Source,
            ["options"] = option => option.Options,
            ["descendants"] = option => option.Descendants,
        };

    private RichText? summary;
    private string? inline;

    public SpecOption? Spec { get; init; }

    /// <summary>The anchor where an earlier entry point describes this variable in the same words.</summary>
    public string? SameAs { get; init; }

    public RichText? Description { get; init; }

    public OptionKind Kind { get; init; }

    public bool IsDocumented { get; init; }

    /// <summary>The type as a page spells it, which an annotation may word freely.</summary>
    public string Type { get; init; } = "str";

    /// <summary>The full type that the author most likely means, where the spec has to accept more.</summary>
    public string? LikelyType { get; init; }

    public string? Elements { get; init; }

    public bool IsRequired { get; init; }

    public RichText? RequiredWhen { get; init; }

    /// <summary>The value that applies when the caller gives none.</summary>
    public YamlNode? Default { get; init; }

    /// <summary>The default as it is written in its file, made only if it is shown.</summary>
    public Func<string>? WrittenDefault { get; init; }

    /// <summary>The literal value behind a default that only names another variable of the role.</summary>
    public string? ResolvedDefault { get; init; }

    /// <summary>A default that only the spec has, and that Ansible therefore never applies.</summary>
    public string? SpecDefault { get; init; }

    public string? Fallback { get; init; }

    /// <summary>The values that files under <c>vars/</c> give it when a task loads them, as YAML.</summary>
    public string? Overrides { get; init; }

    public IReadOnlyList<YamlNode> Choices { get; init; } = [];

    public IReadOnlyList<string> Keys { get; init; } = [];

    public IReadOnlyList<RichText> Conditions { get; init; } = [];

    public string? VersionAdded { get; init; }

    public string? Deprecated { get; init; }

    public string? Example { get; init; }

    public string? ExampleCaption { get; init; }

    /// <summary>Whether the spec has this entry point and leaves this input out.</summary>
    public bool IsUnlisted { get; init; }

    public SourcePlace? Source { get; init; }

    public IReadOnlyList<OptionModel> Options { get; init; } = [];

    /// <summary>An author's first sentence, or all of ours, which are short.</summary>
    public RichText? Summary => summary ??= Description?.Summary(isOneSentence: IsDocumented);

    public string FullType => LikelyType ?? FullTypeOf(Type, Elements);

    public IReadOnlyList<string> Aliases => Spec?.Texts(SpecKeys.Aliases) ?? [];

    public bool IsSecret => Default == Secrets.Hidden || Default == Secrets.Encrypted;

    public IEnumerable<OptionModel> Descendants =>
        Options.Count == 0 ? [] : Options.SelectMany(option => option.Descendants.Prepend(option));

    // A sub-option has only a row, so its default is always inline.
    public string? DefaultText =>
        Path != Name || (Inline?.Length <= LongestInline && Default?.AsText?.Contains('\n') != true) ? Inline : null;

    public string? DefaultYaml => Default is null || IsSecret ? null : WrittenDefault?.Invoke() ?? ValueText.Entry(Name, Default);

    /// <summary>The default on one line, however long.</summary>
    public string? Inline => Default is null || IsSecret ? null : inline ??= ValueText.Inline(Default);

    private OptionRow Row => field ??= new OptionRow(this);

    public static string FullTypeOf(string type, string? elements) =>
        type == "list" && elements is not (null or "raw") ? $"list of {elements}" : type;
}
