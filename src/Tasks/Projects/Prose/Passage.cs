namespace AnsibleDoc.Projects.Prose;

/// <summary>What a page or a comment says of one variable, as paragraphs in Ansible's markup. The text may be empty if a table gives only values.</summary>
internal sealed record Passage(string Name, string Text, string Path)
{
    /// <summary>Whether it stands in a variables file or an inventory, and not on a page.</summary>
    public bool IsComment { get; init; }

    /// <summary>Whether it comes from a table's column of notes, which adds to a description more often than it gives one.</summary>
    public bool IsRemark { get; init; }

    public IReadOnlyList<string> Choices { get; init; } = [];

    public string? Example { get; init; }

    /// <summary>All that it says, without its place in the file, for telling whether an edit concerns its variable.</summary>
    public string Stamp => string.Join('\0', [Text, IsRemark ? "remark" : "", Example, .. Choices]);
}
