using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Projects;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis;

/// <summary>A reason in words, and the place that proves it.</summary>
internal sealed record Evidence(string Text, Location Location);

internal enum VariableClass
{
    Input,

    /// <summary>A fact or a register that is left for the caller.</summary>
    Output,
    Local,
    OtherRole,
    Ansible,
}

internal enum AssignmentKind
{
    SetFact,
    Register,
    IncludeVars,

    /// <summary>A module such as <c>service_facts</c> returns it.</summary>
    ModuleFact,
}

/// <summary>A place where a task gives a name its value.</summary>
internal sealed record Assignment(AssignmentKind Kind, Location Location);

/// <summary>A place where a name is read. Few are ever looked at, so each fact is worked out when it is asked for.</summary>
internal sealed class VariableRead(ReadSite site)
{
    /// <summary>The name in the file.</summary>
    public Location Location => site.Location;

    public Usage Usage => site.Read.Demand.Usage;

    /// <summary>Whether the name is all of a condition, as in <c>when: name</c>.</summary>
    public bool IsWholeCondition =>
        site.Source.Scalar is { IsTemplate: false } && ReferenceEquals(site.Source.Scan.Sole, site.Read.At) && Usage.Has(Use.Condition);

    /// <summary>Whether the role behaves differently here when the name is undefined.</summary>
    public bool TestsDefined => site.Read.Demand.MayBeUndefined;

    /// <summary>What stands in when it is undefined, as Jinja text.</summary>
    public string? Fallback => site.Read.Demand.Fallback is { } fallback ? site.Source.Scan.Spelling(fallback) : null;

    /// <summary>That fallback as a value, if it is a literal.</summary>
    public YamlNode? FallbackValue =>
        site.Read.Demand.Fallback switch
        {
            LiteralExpr value => value.Value,
            ListExpr { Items.Count: 0 } => new YamlSequence([]),
            DictExpr { Keys.Count: 0 } => YamlMapping.Empty,
            _ => null,
        };
}

/// <summary>One name in a role.</summary>
internal sealed record Variable(string Name, VariableClass Class, Evidence Reason)
{
    /// <summary>Its entry in the role's defaults.</summary>
    public VariableDefinition? Default { get; init; }

    /// <summary>Its entries under <c>vars/</c>, in <c>main</c> or in files that a task loads.</summary>
    public IReadOnlyList<VariableDefinition> Definitions { get; init; } = [];

    /// <summary>Every read in the role's own files; if there is none, those in the roles that it calls.</summary>
    public IReadOnlyList<VariableRead> Reads { get; init; } = [];

    /// <summary>All that the role does with it, in its reads and its loops.</summary>
    public Usage Usage { get; init; } = Usage.None;

    public IReadOnlyList<Assignment> Assignments { get; init; } = [];

    /// <summary>The type for the spec, which refuses no value that the project is known to give.</summary>
    public required InferredType Type { get; init; }

    /// <summary>The type that the author most likely means. It may rest on a name, and may refuse values that work.</summary>
    public InferredType LikelyType
    {
        get => field ?? Type;
        init;
    }

    /// <summary>The closed set that an <c>assert</c> or a <c>fail</c> enforces in a full run; empty if there is none.</summary>
    public IReadOnlyList<YamlNode> EnforcedChoices
    {
        get => field ?? Choices;
        init;
    }

    /// <summary>The same set, if every run enforces it and every known value is in it, so that the spec may hold it.</summary>
    public IReadOnlyList<YamlNode> Choices { get; init; } = [];

    /// <summary>Keys seen in use, on the value or on its items. They are documented, and never written as sub-options.</summary>
    public IReadOnlyList<string> Keys { get; init; } = [];

    public Description Words { get; init; } = new("", DescriptionSource.Phrase);

    /// <summary>Plain text with paragraphs separated by a blank line. It may hold Jinja openers.</summary>
    public string Description => Words.Text;

    public DescriptionSource DescriptionSource => Words.Source;

    /// <summary>The earlier role of a play whose default it takes, if it has none of its own.</summary>
    public string? Supplier { get; init; }
}
