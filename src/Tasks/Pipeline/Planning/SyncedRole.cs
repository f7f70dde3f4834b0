using AnsibleDoc.Analysis;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>
/// A role's analysis and its merged spec, as the next build will find them. Checks and pages are made from this, so that build
/// changes nothing.
/// </summary>
/// <param name="Workspace">Where the analysis saw the role.</param>
/// <param name="Calls">The project's calls into the role.</param>
/// <param name="Analysis">The last analysis.</param>
/// <param name="Sync">All the edits, as one step from the disk.</param>
/// <param name="Observed">What the earlier analyses saw of the disk.</param>
internal sealed record SyncedRole(
    Workspace Workspace,
    IReadOnlyList<RoleCall> Calls,
    AnalyzedRole Analysis,
    SyncResult Sync,
    IReadOnlyList<string> Observed
)
{
    // An edit to the spec can add a default, and that default an option in main. Nothing follows from that option.
    private const int MostPasses = 4;

    /// <summary>Whether a file could not be read, so that the analysis is only a guess.</summary>
    public bool IsBroken { get; } = Workspace.LoadFaults(Analysis.Role.Folder).Any(fault => fault.IsError);

    /// <summary>Whether something asked for a spec file that is only planned, and was told that there is none.</summary>
    public bool HasReadNewSpec =>
        Analysis.Role.SpecDocument is null
        && Sync.Files.Any(file =>
            file.Kind == GeneratedKind.Spec && Analysis.Role.Reader.Observed.Any(seen => DiskSnapshot.PathOf(seen) == file.Path)
        );

    /// <summary>The role with its spec as it stands.</summary>
    public static SyncedRole AsItStands(Workspace workspace, RoleFolder folder, IReadOnlyList<RoleCall> calls)
    {
        var own = workspace.PlannedFor(folder.Name).Count == 0 ? workspace : workspace.With(folder, []);
        var analysis = own.Analyze(folder, calls);
        return new SyncedRole(own, calls, analysis, new SyncResult([], new ArgumentSpec(analysis.Role.SpecDocument), [], null), []);
    }

    /// <summary>The role after an edit, and after whatever follows from that edit.</summary>
    public SyncedRole After(SyncResult edit, bool alwaysReload)
    {
        var (role, last) = (this with { Sync = edit }, edit);
        for (
            var pass = 1;
            pass < MostPasses && last.Files.Any(file => file.IsChanged && (alwaysReload || ChangesTheAnalysis(file)));
            pass++
        )
        {
            var workspace = Workspace.With(Analysis.Role.Folder, role.Sync.Files);
            var analysis = workspace.Analyze(Analysis.Role.Folder, Calls);
            last = SpecSync.Run(analysis);
            role = new SyncedRole(
                workspace,
                Calls,
                analysis,
                role.Sync.Then(last),
                [.. role.Observed, .. role.Analysis.Role.Reader.Observed]
            );
        }

        return role;
    }

    // A new spec says only what the analysis said. An edit to an old one moves lines, and may drop an entry point.
    private static bool ChangesTheAnalysis(GeneratedFile file) =>
        file.Kind == GeneratedKind.Defaults || (file.Kind == GeneratedKind.Spec && file.Before is not null);
}
