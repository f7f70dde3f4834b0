namespace AnsibleDoc.Analysis;

/// <summary>Where a description comes from, best first.</summary>
internal enum DescriptionSource
{
    Annotation,
    Comment,
    TaskHeader,

    /// <summary>The role's README, or a page of the project's docs.</summary>
    Docs,

    /// <summary>A comment in <c>group_vars</c> or in an inventory.</summary>
    Inventory,

    /// <summary>The words of the role that supplies the variable.</summary>
    Supplier,

    /// <summary>A sentence of ours that says where the value goes.</summary>
    Use,

    /// <summary>Made up from the name, because ansible-doc needs a text. Pages leave it out.</summary>
    Phrase,
}

internal sealed record Description(string Text, DescriptionSource Source)
{
    public bool IsAuthors => Source < DescriptionSource.Use;

    /// <summary>The values that a table of the docs offers. They are shown, and never enforced.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    public string? Example { get; init; }

    /// <summary>Whether a task file's header lists the variable among its outputs.</summary>
    public bool IsDeclaredOutput { get; init; }
}
