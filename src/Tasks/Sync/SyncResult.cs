using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Locking;

namespace AnsibleDoc.Sync;

/// <summary>A role's spec, lock and defaults as they should be.</summary>
/// <param name="Files">Each of them, changed or not, in the order in which to write them. None if there is an error.</param>
/// <param name="Spec">The merged spec, parsed from its new text.</param>
/// <param name="Diagnostics">Their places are in the text that the run started from; a run over the planned text gives the final ones.</param>
/// <param name="PendingLock">What to write before the other files so that a crash between them loses nothing; null if there is no need.</param>
internal sealed record SyncResult(
    IReadOnlyList<GeneratedFile> Files,
    ArgumentSpec Spec,
    IReadOnlyList<Diagnostic> Diagnostics,
    GeneratedFile? PendingLock
)
{
    /// <summary>Which parts of <see cref="Spec"/> are the build's.</summary>
    public Authorship Authorship { get; init; } = Authorship.None;

    /// <summary>Those of <see cref="Diagnostics"/> that report an edit. Once the files are written, no build may repeat them.</summary>
    public IReadOnlyList<Diagnostic> Notices { get; private init; } = [];

    private IReadOnlyDictionary<string, LockItem>? LockBefore { get; init; }

    private IReadOnlyDictionary<string, LockItem>? LockAfter { get; init; }

    /// <summary>Findings of an edit that a run over its result would not repeat.</summary>
    private IReadOnlyList<Diagnostic> Lasting { get; init; } = [];

    private bool IsFinal { get; init; }

    /// <summary>A file that is none of the role's, so that nothing follows from it.</summary>
    public static SyncResult Apart(GeneratedFile? file, ArgumentSpec spec, IReadOnlyList<Diagnostic> diagnostics) =>
        new(file is null ? [] : [file], spec, diagnostics, null) { IsFinal = true };

    public static SyncResult Of(
        IEnumerable<GeneratedFile> files,
        ArgumentSpec spec,
        IReadOnlyList<Diagnostic> diagnostics,
        SpecLock state
    ) =>
        new SyncResult([], spec, diagnostics, null)
        {
            LockBefore = state.Before,
            LockAfter = state.After,
            Authorship = new Authorship(state.After),
        }.Writing(files);

    /// <summary>This result with findings that <see cref="Then"/> keeps.</summary>
    public SyncResult Reporting(IReadOnlyList<Diagnostic> lasting) =>
        this with
        {
            Diagnostics = [.. Diagnostics, .. lasting],
            Lasting = lasting,
        };

    public SyncResult Noting(IReadOnlyList<Diagnostic> notices) =>
        this with
        {
            Diagnostics = [.. Diagnostics, .. notices],
            Notices = [.. Notices, .. notices],
        };

    /// <summary>This result and the one that was planned over its files, as one step from what is on disk.</summary>
    public SyncResult Then(SyncResult next) =>
        IsFinal
            ? this
            : (next with { LockBefore = LockBefore ?? next.LockBefore, LockAfter = next.LockAfter ?? LockAfter })
                .Reporting(Lasting)
                .Noting(Notices)
                .Writing(
                    Files.Concat(next.Files).GroupBy(file => file.Path).Select(steps => steps.Last() with { Before = steps.First().Before })
                );

    private SyncResult Writing(IEnumerable<GeneratedFile> files)
    {
        var (lockFile, others) = (
            files.FirstOrDefault(file => file.Kind == GeneratedKind.Lock),
            files.Where(file => file.Kind != GeneratedKind.Lock).ToList()
        );
        var changed = others.FindAll(file => file.IsChanged);

        // The next build ignores a lock whose spec is missing, so no pending lock is needed ahead of a new spec.
        if (lockFile is not { IsChanged: true } || changed is [] or [{ Kind: GeneratedKind.Spec, Before: null }])
        {
            return this with { Files = lockFile is null ? others : [lockFile, .. others], PendingLock = null };
        }

        var pending = LockFormat.Write(Locking.PendingLock.Between(LockBefore!, LockAfter!));
        return this with
        {
            Files = [.. others.OrderBy(file => file.Kind != GeneratedKind.Defaults), lockFile],
            PendingLock = lockFile with { After = lockFile.After.WithText(pending) },
        };
    }
}
