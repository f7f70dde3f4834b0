using AnsibleDoc.Text;

namespace AnsibleDoc.Files;

internal enum GeneratedKind
{
    Spec,
    Lock,
    Defaults,
    Docs,
    Other,
}

/// <summary>
/// A file as a stage wants it to be, beside the text that the stage started from (null for a new file).
/// Stages return these whether or not anything differs; only the pipeline writes.
/// </summary>
internal sealed record GeneratedFile(GeneratedKind Kind, SourceText? Before, SourceText After)
{
    public string Path => After.Path;

    public bool IsChanged => Before?.Text != After.Text;
}
