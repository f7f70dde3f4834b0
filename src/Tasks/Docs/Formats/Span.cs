namespace AnsibleDoc.Docs.Formats;

internal enum SpanStyle
{
    Text,
    Code,
    Italic,
    Bold,
    Rule,
}

/// <summary>A run of text as a page shows it, with its link already resolved.</summary>
internal sealed record Span(SpanStyle Style, string Text)
{
    /// <summary>A safe, encoded address.</summary>
    public string? Url { get; init; }

    /// <summary>An anchor of the same page.</summary>
    public string? Anchor { get; init; }

    /// <summary>The Sphinx role that stands for this span where those are wanted, and its argument.</summary>
    public string? Role { get; init; }

    public string RoleArgument { get; init; } = "";

    public string? Href => Anchor is null ? Url : $"#{Anchor}";
}
