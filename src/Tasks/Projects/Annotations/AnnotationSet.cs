using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Annotations;

/// <summary>One annotation comment, in either dialect.</summary>
/// <param name="Kind"><c>var</c>, <c>meta</c>, <c>tag</c>, <c>todo</c>, <c>example</c> or <c>action</c>.</param>
/// <param name="Key">What it is about; empty if it names nothing.</param>
/// <param name="Subtype">Which fact it gives; <c>value</c> unless it says otherwise.</param>
/// <param name="Value">Its text, with the lines of a block joined by line breaks.</param>
/// <param name="Location">Its first line.</param>
internal sealed record Annotation(string Kind, string Key, string Subtype, string Value, Location Location)
{
    /// <summary>The text after <c>#</c> in ansible-autodoc's form.</summary>
    public string Description { get; init; } = "";

    /// <summary>The text as ansible-doctor hands it to templates: an item for each line, with the breaks of paragraphs in the items.</summary>
    public IReadOnlyList<string> Lines { get; init; } = [Value];

    /// <summary>The value of a <c>$</c> annotation.</summary>
    public YamlNode? Data { get; init; }

    /// <summary>An example attached in ansible-autodoc's form.</summary>
    public Annotation? Example { get; init; }

    /// <summary>The last line of its block or continued description.</summary>
    public int LastLine { get; init; } = Location.Line;

    /// <summary>Whether it was read in ansible-autodoc's form, where the first of a repeat counts and not the last.</summary>
    public bool IsAutodoc { get; init; }
}

/// <summary>What the annotations say of one variable, merged. <see cref="Deprecated"/> is empty for a bare flag.</summary>
internal sealed record VariableNotes(string Name, Location Location)
{
    public string? Description { get; init; }

    public string? Type { get; init; }

    public bool? Required { get; init; }

    /// <summary>The text of a <c>required</c> annotation that is neither yes nor no, such as "when TLS is on".</summary>
    public string? RequiredWhen { get; init; }

    public string? Deprecated { get; init; }

    /// <summary>The value to show, where the author gave one in place of the default.</summary>
    public YamlNode? Value { get; init; }

    /// <summary>An example as YAML text, ready to show.</summary>
    public string? Example { get; init; }

    /// <summary>The example's title and description, where ansible-autodoc's form gives them.</summary>
    public string? ExampleCaption { get; init; }
}

/// <summary>A tag, from the tasks that carry it or from an annotation.</summary>
internal sealed record TagNotes(string Name, string Description, Location Location);

/// <summary>The annotations of a role or a playbook, and the tags of its tasks. <see cref="Duplicates"/> has every member of each repeat.</summary>
internal sealed record AnnotationSet(
    IReadOnlyList<Annotation> All,
    IReadOnlyDictionary<string, VariableNotes> Variables,
    IReadOnlyDictionary<string, string> Meta,
    IReadOnlyList<TagNotes> Tags,
    IReadOnlyList<Annotation> Duplicates,
    IReadOnlyList<Diagnostic> Diagnostics
)
{
    public static readonly AnnotationSet Empty = new(
        [],
        new Dictionary<string, VariableNotes>(),
        new Dictionary<string, string>(),
        [],
        [],
        []
    );

    public IEnumerable<Annotation> OfKind(string kind) => All.Where(annotation => annotation.Kind == kind);
}
