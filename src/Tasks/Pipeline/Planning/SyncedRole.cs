using AnsibleDoc.Analysis;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>
/// A role's analysis and its merged spec, as the next build will find them. Checks and pages are made from this, so that build
/// changes nothing.
/// </summary>
/// <param name="Project">Where the analysis saw the role.</param>
/// <param name="View">What the role sees of the rest of the project.</param>
/// <param name="Analysis">The last analysis.</param>
/// <param name="Sync">All the edits, as one change from the disk.</param>
internal sealed record SyncedRole(LoadedProject Project, ProjectView View, AnalyzedRole Analysis, SyncResult Sync)
{
    // The longest known chain has three passes: a spec's edit adds a default, the default adds an option to main, and nothing follows.
    private const int MostPasses = 4;

    /// <summary>What the earlier analyses saw of the disk.</summary>
    public IReadOnlyList<Observation> Observed { get; private init; } = [];

    /// <summary>What any of its views was asked, so far.</summary>
    public required HashSet<Question> Asked { get; init; }

    /// <summary>False if the edits still led to more edits when the passes ran out.</summary>
    public bool IsSettled { get; private init; } = true;

    /// <summary>Whether a file could not be read, so that the analysis is only a guess.</summary>
    public bool IsBroken { get; } = Project.Roles.LoadFaults(Analysis.Role.Folder).Any(fault => fault.IsError);

    /// <summary>The planned spec, if the analysis saw the role without it. That is so when the edit only adds what the analysis found.</summary>
    public GeneratedFile? UnseenSpec =>
        Sync.Files.FirstOrDefault(file => file.Kind == GeneratedKind.Spec && file.After.Text != Analysis.Role.SpecDocument?.Source.Text);

    /// <summary>The role with its spec as it stands.</summary>
    public static SyncedRole AsItStands(LoadedProject project, RoleFolder folder)
    {
        var seen = project.Roles.PlannedFor(folder.Name).Count == 0 ? project : project.With(folder, []);
        var asked = new HashSet<Question>();
        var view = seen.NewView(asked);
        var analysis = seen.Roles.Analyze(folder, view);
        return new SyncedRole(seen, view, analysis, new SyncResult([], new ArgumentSpec(analysis.Role.SpecDocument), [], null))
        {
            Asked = asked,
        };
    }

    /// <summary>The role after an edit, and after whatever follows from that edit.</summary>
    public SyncedRole After(SyncResult edit, bool alwaysReload, int mostPasses = MostPasses)
    {
        var (role, last) = (this with { Sync = edit }, edit);
        for (var pass = 1; last.Files.Any(file => file.IsChanged && (alwaysReload || ChangesTheAnalysis(file))); pass++)
        {
            if (pass == mostPasses)
            {
                return role with { IsSettled = false };
            }

            var seen = Project.With(Analysis.Role.Folder, role.Sync.Files);
            var view = seen.NewView(Asked);
            var analysis = seen.Roles.Analyze(Analysis.Role.Folder, view);
            last = SpecSync.Run(analysis);
            role = new SyncedRole(seen, view, analysis, role.Sync.Then(last))
            {
                Asked = Asked,
                Observed = [.. role.Observed, .. role.Analysis.Role.Reader.Observed],
            };
        }

        return role;
    }

    // A new spec, or one more stretch in an old one, holds nothing that the analysis does not know. Other edits may drop an entry point.
    private bool ChangesTheAnalysis(GeneratedFile file) =>
        file.Kind == GeneratedKind.Defaults
        || (
            file is { Kind: GeneratedKind.Spec, Before: { } before }
            && (file.Path == Analysis.Role.Meta?.Source.Path || !IsInsertion(before.Text, file.After.Text))
        );

    private static bool IsInsertion(string before, string after) =>
        after.Length > before.Length && after.AsSpan().EndsWith(before.AsSpan(before.AsSpan().CommonPrefixLength(after)));
}
