using System.Collections.ObjectModel;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Peers;
using AnsibleDoc.Rules.Reports;
using AnsibleDoc.Rules.Standalone;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline;

/// <summary>The project that a request names: its layout, the roles to build, and the settings of each.</summary>
internal sealed class Project
{
    private readonly Dictionary<string, RoleFolder> byDirectory = [];
    private readonly Dictionary<string, IReadOnlyDictionary<string, string>> metadata = [];
    private readonly PeerConfig peers;
    private readonly List<Diagnostic> diagnostics = [];

    public Project(BuildContext context)
    {
        var (request, reader) = (context.Request, context.NewReader());
        diagnostics.AddRange(request.Settings.Validate(request.ProjectLocation));
        peers = PeerConfig.Read(request.Settings, reader, diagnostics);
        (Context, Settings) = (context, peers.Project);
        Layout = ProjectFinder.Find(Settings, reader, diagnostics);

        // The file that is being recorded anew may be malformed.
        Baseline = FindingsBaseline.Read(Settings, Layout.Root, reader, request.Command == Command.Baseline ? [] : diagnostics);
        diagnostics.AddRange(MisspelledProperties.Find(request, context.NewReader()));
        FilesRead = [.. reader.Observed.Where(observation => observation.Kind != ObservationKind.Listing)];
        foreach (var role in Layout.Roles)
        {
            byDirectory[role.Directory] = role;
        }

        var members = WithoutAliases(request.Roles is null ? Layout.Roles : ReadItems(request.Roles));
        Selected = [.. ProjectFinder.Select(Layout, Settings, request.ProjectLocation, diagnostics).Intersect(members)];
        IsWhole = Selected.Count == members.Count;

        var items = request.SpecFiles.Select(item => (Paths.Absolute(Settings.ProjectFolder, item.Include), item.Metadata));
        FileJobs =
        [
            .. Rules
                .Standalone.FileJobs.Find(Layout, Settings, context.NewReader(), items, diagnostics)
                .Where(job => IsWhole || job.IsNamed),
        ];
        Sources = FindSources(diagnostics.Exists(found => found.Code == Codes.LimitExceeded.Id) ? [] : diagnostics);
        if (FileJobs.Any(job => job.SpecPath is not null))
        {
            diagnostics.RemoveAll(diagnostic => diagnostic.Code == Codes.NoRoles.Id);
        }
    }

    public BuildContext Context { get; }

    public BuildSettings Settings { get; }

    public ProjectLayout Layout { get; }

    /// <summary>The findings that the project has accepted.</summary>
    public FindingsBaseline Baseline { get; }

    /// <summary>The roles to build, in the layout's order.</summary>
    public IReadOnlyList<RoleFolder> Selected { get; }

    /// <summary>False when <c>AnsibleRoles</c> leaves roles out, so that nothing can be said of the project as a whole.</summary>
    public bool IsWhole { get; }

    /// <summary>The playbooks and spec files to check and document. A build of some roles has only those that the user named.</summary>
    public IReadOnlyList<FileJob> FileJobs { get; }

    /// <summary>The playbooks, inventories, variable files and pages.</summary>
    public IReadOnlyList<ProjectSource> Sources { get; }

    /// <summary>The files that every result depends on, such as <c>galaxy.yml</c>.</summary>
    public IReadOnlyList<Observation> FilesRead { get; }

    /// <summary>What is wrong with the request or the layout. After an error here nothing is built.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;

    public bool IsBroken => diagnostics.Any(diagnostic => diagnostic.IsError);

    /// <summary>The sources as the disk has them now, with what the build has written.</summary>
    public IReadOnlyList<ProjectSource> FindSources(ICollection<Diagnostic> faults)
    {
        var (included, removed) = (Context.Request.Inventories, Context.Request.RemovedInventories);
        var items = new InventoryItems(included, path => removed.Any(gone => Paths.IsInside(gone, path)));
        return ProjectSources.Find(Layout, Context.NewReader(), items, faults);
    }

    /// <summary>The properties on a role's item.</summary>
    public IReadOnlyDictionary<string, string> MetadataOf(RoleFolder role) =>
        metadata.GetValueOrDefault(role.Name) ?? ReadOnlyDictionary<string, string>.Empty;

    /// <summary>
    /// A role's settings, with those of other tools' files in it. What is wrong with those files goes to <paramref name="faults"/>.
    /// </summary>
    public BuildSettings SettingsOf(RoleFolder role, FileReader reader, ICollection<Diagnostic> faults)
    {
        var settings = peers.ForRole(role, MetadataOf(role), reader, faults);
        return MetadataOf(role).Count == 0 ? settings : Suppressions.Merge(Settings, settings);
    }

    /// <summary>The role that holds a path, if any.</summary>
    public RoleFolder? OwnerOf(string path)
    {
        for (var folder = path; !string.IsNullOrEmpty(folder); folder = Path.GetDirectoryName(folder))
        {
            if (byDirectory.TryGetValue(folder, out var role))
            {
                return role;
            }
        }

        return null;
    }

    private List<RoleFolder> ReadItems(IReadOnlyList<RequestItem> items)
    {
        var named = new HashSet<RoleFolder>();
        foreach (var item in items)
        {
            if (
                (byDirectory.GetValueOrDefault(Paths.Absolute(Settings.ProjectFolder, item.Include)) ?? Layout.Resolve(item.Include))
                    is { } role
                && named.Add(role)
                && item.Metadata.Count > 0
            )
            {
                diagnostics.AddRange(new BuildSettings(Settings.ProjectFolder, item.Metadata).Validate(Context.Request.ProjectLocation));
                metadata[role.Name] = item.Metadata;
            }
        }

        return [.. Layout.Roles.Where(named.Contains)];
    }

    // A link to another role is a second name for it. Built under both names, its files would never settle.
    private List<RoleFolder> WithoutAliases(IReadOnlyList<RoleFolder> roles)
    {
        var rolesFolder = Context.Disk.RealFolder(Path.Combine(Layout.Root, "roles"));
        var distinct = roles
            .GroupBy(role => Context.Disk.RealFolder(role.Directory))
            .Select(names => names.FirstOrDefault(role => Paths.Absolute(rolesFolder, role.Name) == names.Key) ?? names.First());
        return [.. roles.Intersect(distinct)];
    }
}
