namespace AnsibleDoc.Release.Packing;

/// <summary>A file or folder of the archive. <paramref name="Name"/> is relative to the collection, and a folder has no content.</summary>
internal sealed record ArchiveEntry(string Name, byte[]? Content)
{
    public bool IsFolder => Content is null;

    public bool IsExecutable { get; init; }

    /// <summary>For a link that stays one: the name of the entry that it ends at. A link to a file also has that file's content.</summary>
    public string? LinkTarget { get; init; }

    public string FileName => Name[(Name.LastIndexOf('/') + 1)..];
}
