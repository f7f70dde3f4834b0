using AnsibleDoc.Text;

namespace AnsibleDoc.Specs;

/// <summary>A role's spec, lock and defaults as they should be.</summary>
/// <param name="Files">Each of them, changed or not, in the order in which to write them.</param>
/// <param name="Spec">The merged spec, parsed from its new text.</param>
/// <param name="Diagnostics">Their places are in the new text.</param>
/// <param name="PendingLock">What to write before the other files so that a crash between them loses nothing; null if there is no need.</param>
internal sealed record SyncResult(IReadOnlyList<GeneratedFile> Files, ArgumentSpec Spec, IReadOnlyList<Diagnostic> Diagnostics, GeneratedFile? PendingLock)
{
    /// <summary>This result and the one that was planned over its files, as one step from what is on disk.</summary>
    public SyncResult Then(SyncResult next)
    {
        var files = Files.Concat(next.Files)
            .GroupBy(file => file.Path)
            .Select(steps => steps.Last() with { Before = steps.First().Before })
            .OrderByDescending(file => file.Kind == GeneratedKind.Defaults)
            .ThenBy(file => file.Kind == GeneratedKind.Lock);
        return next with { Files = [.. files] };
    }
}
