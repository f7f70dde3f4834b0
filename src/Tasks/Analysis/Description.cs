namespace AnsibleDoc.Analysis;

internal enum DescriptionSource
{
    Annotation,
    Comment,
    TaskHeader,

    /// <summary>Made up from the name and its use, so the variable counts as undocumented.</summary>
    Phrase,
}

internal sealed record Description(string Text, DescriptionSource Source);
