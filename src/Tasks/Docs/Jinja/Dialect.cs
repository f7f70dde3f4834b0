using AnsibleDoc.Jinja.Python;

namespace AnsibleDoc.Docs.Jinja;

/// <summary>One tool's way with Jinja2: how it reads templates, where it looks for them, and what it gives them.</summary>
/// <param name="Variables">Makes the names at the top of a template.</param>
internal sealed record Dialect(Func<PyDict> Variables)
{
    public bool TrimsBlocks { get; init; } = true;

    public bool LstripsBlocks { get; init; } = true;

    public bool KeepsFinalNewline { get; init; }

    public bool IsStrict { get; init; }

    /// <summary>Whether a template escapes what it prints as HTML, given its path and whether it is the page's first.</summary>
    public Func<string, bool, bool> Autoescapes { get; init; } = (_, _) => false;

    /// <summary>Its own filters, which come before the standard ones.</summary>
    public Func<string, Builtin?> Filters { get; init; } = _ => null;

    public Func<string, Builtin?> Functions { get; init; } = _ => null;

    /// <summary>Where includes are looked for before the folder of the page's first template.</summary>
    public IReadOnlyList<string> Folders { get; init; } = [];

    /// <summary>Our sections that stand for one of the tool's built-in templates; null for any other name.</summary>
    public Func<string, string[]?> Sections { get; init; } = _ => null;

    /// <summary>The Jinja2 that we ship under a name, or null.</summary>
    public Func<string, string?> BuiltIns { get; init; } = _ => null;
}
