using AnsibleDoc.Analysis.Flow;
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

internal enum DescriptionSource
{
    Annotation,
    Comment,
    TaskHeader,

    /// <summary>Made up from the name and its use, so the variable counts as undocumented.</summary>
    Phrase,
}

/// <summary>A place where a task gives a name its value.</summary>
internal sealed record Assignment(AssignmentKind Kind, Location Location);

/// <summary>A place where a name is read. Few are ever looked at, so each fact is worked out when it is asked for.</summary>
internal sealed class VariableRead(ReadSite site)
{
    /// <summary>The name in the file.</summary>
    public Location Location => site.Location;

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

/// <summary>A spec type that the role's default and known arguments pass.</summary>
internal sealed record InferredType(string Name, string? Elements, Evidence Reason);

/// <summary>One name in a role.</summary>
internal sealed record Variable(string Name, VariableClass Class, Evidence Reason)
{
    /// <summary>Its entry in the role's defaults.</summary>
    public VariableDefinition? Default { get; init; }

    /// <summary>Its entries under <c>vars/</c>, in <c>main</c> or in files that a task loads.</summary>
    public IReadOnlyList<VariableDefinition> Definitions { get; init; } = [];

    /// <summary>Every read in the role's own files; if there is none, those in the roles that it calls.</summary>
    public IReadOnlyList<VariableRead> Reads { get; init; } = [];

    public IReadOnlyList<Assignment> Assignments { get; init; } = [];

    public required InferredType Type { get; init; }

    /// <summary>The closed set that an <c>assert</c> or a <c>fail</c> enforces; empty if there is none.</summary>
    public IReadOnlyList<YamlNode> Choices { get; init; } = [];

    /// <summary>Keys seen in use, on the value or on its items. They are documented, and never written as sub-options.</summary>
    public IReadOnlyList<string> Keys { get; init; } = [];

    /// <summary>Plain text with paragraphs separated by a blank line. It may hold Jinja openers.</summary>
    public string Description { get; init; } = "";

    public DescriptionSource DescriptionSource { get; init; } = DescriptionSource.Phrase;
}
