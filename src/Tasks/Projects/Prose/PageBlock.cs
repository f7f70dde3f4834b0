namespace AnsibleDoc.Projects.Prose;

internal enum PageBlockKind
{
    Heading,
    Paragraph,
    Item,

    /// <summary>The term of a definition list. Its definition follows as deeper blocks.</summary>
    Term,
    Code,
    HeadRow,
    Row,

    /// <summary>A quotation, a directive or raw HTML: it parts its neighbours, and describes nothing.</summary>
    Other,
}

/// <summary>
/// One block of a hand-written page, whatever its format. <paramref name="Text"/> is in Ansible's markup, but for code.
/// <paramref name="Depth"/> is a heading's level, or the number of items and terms around any other block.
/// </summary>
internal sealed record PageBlock(PageBlockKind Kind, string Text, int Depth = 0)
{
    public IReadOnlyList<string> Cells { get; init; } = [];
}
