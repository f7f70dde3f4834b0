using System.Collections.Concurrent;
using AnsibleDoc.Analysis;
using AnsibleDoc.Analysis.Inference;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Sync.Locking;

namespace AnsibleDoc.Pipeline.Indexing;

/// <summary>
/// The project's roles, each loaded once and only when asked for: as they are on disk, or with some planned files in place.
/// </summary>
internal sealed class LoadedRoles
{
    private readonly ConcurrentDictionary<string, Lazy<LoadedRole>> roles = [];
    private readonly ConcurrentDictionary<string, FileReader> readers = [];
    private readonly IReadOnlyDictionary<string, IReadOnlyList<GeneratedFile>> planned;
    private readonly LoadedRoles? under;
    private ProjectAnalyzer? analyzer;

    public LoadedRoles(Project project)
        : this(project, new LoadedSources(project), null, new Dictionary<string, IReadOnlyList<GeneratedFile>>()) { }

    private LoadedRoles(
        Project project,
        LoadedSources sources,
        LoadedRoles? under,
        IReadOnlyDictionary<string, IReadOnlyList<GeneratedFile>> planned
    ) => (Project, Sources, this.under, this.planned) = (project, sources, under, planned);

    public Project Project { get; }

    public LoadedSources Sources { get; }

    /// <summary>The files that a role is seen with in place of the disk's.</summary>
    public IReadOnlyList<GeneratedFile> PlannedFor(string role) => planned.GetValueOrDefault(role) ?? under?.PlannedFor(role) ?? [];

    public IEnumerable<GeneratedFile> PlannedDefaults(string role) =>
        PlannedFor(role).Where(file => file is { Kind: GeneratedKind.Defaults, IsChanged: true });

    /// <summary>These roles with other planned files for some, by name. The rest are shared, not loaded again.</summary>
    public LoadedRoles With(IReadOnlyDictionary<string, IReadOnlyList<GeneratedFile>> files) => new(Project, Sources, this, files);

    public Role Load(RoleFolder folder) => Find(folder).Role;

    /// <summary>The values and calls that a role adds to the project.</summary>
    public SourceContent ContentOf(RoleFolder folder) => Find(folder).Content.Value;

    /// <summary>What was wrong with a role's files and settings on loading.</summary>
    public IEnumerable<Diagnostic> LoadFaults(RoleFolder folder) => Find(folder).SettingFaults.Concat(Load(folder).Diagnostics);

    public AnalyzedRole Analyze(RoleFolder folder, ProjectView view) =>
        LazyInitializer
            .EnsureInitialized(ref analyzer, () => new ProjectAnalyzer(Project.Layout, Load))
            .Analyze(folder, view, fitsAgain: LockFormat.AwaitsUpgrade(Load(folder)));

    /// <summary>All that was read for a role here, by anyone.</summary>
    public IReadOnlyList<Observation> ObservedFor(string role) => readers.GetValueOrDefault(role)?.Observed ?? [];

    /// <summary>
    /// Frees the memory of some roles, and of every analysis. A role that is asked for again is loaded again. No analysis may be running.
    /// </summary>
    public void Release(IEnumerable<RoleFolder> done)
    {
        analyzer = null;
        foreach (var role in done)
        {
            roles.TryRemove(role.Name, out _);
        }

        under?.Release(done);
    }

    private LoadedRole Find(RoleFolder folder) =>
        under is not null && !planned.ContainsKey(folder.Name)
            ? under.Find(folder)
            : roles.GetOrAdd(folder.Name, _ => new Lazy<LoadedRole>(() => Read(folder))).Value;

    private LoadedRole Read(RoleFolder folder)
    {
        Project.Context.Say(Detail.Trace, () => $"{folder.Name}: loading");
        var (reader, faults) = (readers.GetOrAdd(folder.Name, name => Project.Context.NewReader(PlannedFor(name))), new List<Diagnostic>());
        var role = new Role(Project.Layout, folder, Project.SettingsOf(folder, reader, faults), reader);
        return new LoadedRole(role, faults, new Lazy<SourceContent>(() => Sources.Reader.Read(role)));
    }

    private sealed record LoadedRole(Role Role, IReadOnlyList<Diagnostic> SettingFaults, Lazy<SourceContent> Content);
}
