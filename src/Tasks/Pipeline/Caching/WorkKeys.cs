using System.Collections.Concurrent;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Projects;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Caching;

/// <summary>Gives each result one stamp of everything that it depends on.</summary>
internal sealed class WorkKeys(Project project)
{
    private readonly ConcurrentDictionary<string, string> roleStamps = [];
    private readonly ConcurrentDictionary<string, IReadOnlyList<Observation>> roleSources = [];
    private string projectStamp = StampOf(project);

    /// <summary>The sources of each role that a key has needed.</summary>
    public IEnumerable<Observation> Observed => roleSources.Values.SelectMany(sources => sources);

    public static IEnumerable<string> Words(IEnumerable<KeyValuePair<string, string>> values) =>
        values.Select(pair => $"{pair.Key}={pair.Value}");

    /// <summary>Whether the stamp of one of some roles, given by their folders, covers a file: its content, or its absence.</summary>
    public static bool IsInSources(Observation seen, IReadOnlySet<string> roleFolders) =>
        seen.Kind is ObservationKind.Content or ObservationKind.Presence
        && Path.GetDirectoryName(seen.Path) is { } folder
        && RoleFiles.Folders.Contains(Path.GetFileName(folder))
        && roleFolders.Contains(Path.GetDirectoryName(folder)!);

    public string Of(WorkResult result) =>
        Stamp.Of([
            projectStamp,
            result.Given,
            .. result.Dependencies.Roles.Select(StampOfRole),
            .. result.Dependencies.Files.Select(project.Context.Disk.StampOf),
        ]);

    /// <summary>
    /// A role's folders and the files in them, as observations. Files at its top, such as the README, count only for a result that reads
    /// them.
    /// </summary>
    public IReadOnlyList<Observation> SourcesOf(RoleFolder role) =>
        roleSources.GetOrAdd(
            role.Name,
            _ =>
            {
                var reader = new FileReader(null, project.Context.Disk);
                var files = RoleFiles.List(role.Directory, reader).All.Where(path => path.Contains('/'));
                return
                [
                    .. reader.Observed.OrderBy(seen => seen.Path, StringComparer.Ordinal),
                    .. files.Select(path => Observation.OfContent(Paths.Absolute(role.Directory, path))),
                ];
            }
        );

    /// <summary>Forgets what the build's own writes have put out of date.</summary>
    public void Wrote(IEnumerable<string> paths)
    {
        var folders = new HashSet<string>();
        foreach (var path in paths)
        {
            for (var folder = Path.GetDirectoryName(path); folder is not null && folders.Add(folder);)
            {
                folder = Path.GetDirectoryName(folder);
            }
        }

        projectStamp = StampOf(project);
        foreach (var role in project.Layout.Roles.Where(role => folders.Contains(role.Directory)))
        {
            roleSources.TryRemove(role.Name, out _);
            roleStamps.TryRemove(role.Name, out _);
        }
    }

    private static string StampOf(Project project)
    {
        // These say which results are wanted, and change none of them.
        var settings = project.Settings.Values.Where(pair => pair.Key != Properties.Roles.Name && pair.Key != Properties.SarifFile.Name);
        return Stamp.Of([
            project.Layout.Root,
            project.Settings.ProjectFolder,
            .. Words(settings),
            .. project.Layout.Roles.Select(role => role.FullName),
            .. project.Layout.Installed.Select(role => $"installed {role.Name}"),
            .. project.FilesRead.Select(project.Context.Disk.StampOf),
        ]);
    }

    private string StampOfRole(string name) =>
        roleStamps.GetOrAdd(
            name,
            _ =>
                project.Layout.Named(name) is { } role
                    ? Stamp.Of([.. Words(project.MetadataOf(role)), .. SourcesOf(role).Select(project.Context.Disk.StampOf)])
                    : ""
        );
}
