using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects.Index;

/// <summary>Lists a project's sources from the names of its files alone.</summary>
internal sealed class ProjectSources
{
    private static readonly HashSet<string> NeverHoldSources =
    [
        "obj",
        "bin",
        "node_modules",
        "venv",
        "site-packages",
        "__pycache__",
        "ansible_collections",
        "plugins",
        "library",
        "module_utils",
        "files",
        "templates",
        "meta",
        "changelogs",
        "releasenotes",
        "unit",
        "output",
    ];

    private readonly ProjectLayout layout;
    private readonly FileReader reader;
    private readonly HashSet<string> roleFolders;
    private readonly HashSet<string> installedFolders;
    private readonly List<ProjectSource> wholeInventories = [];
    private readonly List<ProjectSource> plugins = [];

    private ProjectSources(ProjectLayout layout, FileReader reader)
    {
        (this.layout, this.reader) = (layout, reader);
        roleFolders = [.. layout.Roles.Select(role => Relative(role.Directory))];
        installedFolders = [.. layout.Installed.Select(role => Relative(role.Directory))];
    }

    public static IReadOnlyList<ProjectSource> Find(
        ProjectLayout layout,
        FileReader reader,
        InventoryItems items,
        ICollection<Diagnostic> diagnostics
    ) => new ProjectSources(layout, reader).FindAll(items, diagnostics);

    private List<ProjectSource> FindAll(InventoryItems items, ICollection<Diagnostic> diagnostics)
    {
        var configured = layout.Config.Inventories.Where(path => IsPresent(path) && !items.IsRemoved(path)).ToList();
        wholeInventories.AddRange(configured.Take(1).Select(path => new ProjectSource(SourceKind.ConfiguredInventory, path)));
        wholeInventories.AddRange(items.Included.Except(configured).Select(path => new ProjectSource(SourceKind.NamedInventory, path)));
        plugins.AddRange(layout.Config.VarsPluginsPaths.Where(IsPresent).Select(path => new ProjectSource(SourceKind.VarsPlugins, path)));

        var files = reader.ListTree(layout.Root, MayHoldSources, Visit, diagnostics, Severity.Warning).Concat(SharedMoleculePlaybooks());
        List<string> taken = [.. configured, .. wholeInventories.Select(inventory => inventory.Path)];
        var found = files
            .OrderBy(file => file.Replace('/', '\0'), StringComparer.Ordinal)
            .Select(file => SourceKinds.Of(file) is { } kind ? new ProjectSource(kind, Paths.Absolute(layout.Root, file)) : null)
            .OfType<ProjectSource>()
            .Where(source => !layout.Excludes(source.Path))
            .Where(source =>
                source.Kind is SourceKind.VariableFile or SourceKind.Page || !taken.Exists(whole => IsPartOf(whole, source.Path))
            );
        return
        [
            .. wholeInventories
                .Concat(plugins.DistinctBy(source => source.Path))
                .Concat(found)
                .Where(source => !items.IsRemoved(source.Path)),
        ];
    }

    private static bool IsPartOf(string whole, string path) =>
        path.StartsWith(whole, StringComparison.Ordinal) && Paths.IsInside(whole, path);

    private bool IsPresent(string path) =>
        !layout.Excludes(path) && !layout.Exclusions.HasFolder(path) && (reader.List(path).Files.Count > 0 || reader.Exists(path));

    private IEnumerable<string> SharedMoleculePlaybooks() =>
        reader.List(layout.Root).Folders.Contains(".config")
            ? reader
                .List(Paths.Absolute(layout.Root, ".config/molecule"))
                .Files.Where(name => name != "config.yml")
                .Select(name => $".config/molecule/{name}")
            : [];

    private bool MayHoldSources(string folder)
    {
        var name = Path.GetFileName(folder);
        if (name == "vars_plugins")
        {
            plugins.Add(new ProjectSource(SourceKind.VarsPlugins, Paths.Absolute(layout.Root, folder)));
        }

        var isRoleCode = roleFolders.Contains(Paths.FolderOf(folder)) && RoleFiles.Folders.Contains(name);
        var isOtherCode =
            (NeverHoldSources.Contains(name) || name.EndsWith("_plugins", StringComparison.Ordinal)) && !roleFolders.Contains(folder);
        return (SourceKinds.IsUnderVariableFolder(folder) || !(isRoleCode || isOtherCode || installedFolders.Contains(folder)))
            && !layout.Exclusions.HasFolder(Path.Combine(layout.Root, folder));
    }

    // Each folder under inventories/ that has its own variables is one environment, whose files are given to Ansible together.
    private bool Visit(string folder, FolderListing listing)
    {
        var path = Paths.Absolute(layout.Root, folder);
        if (
            Path.GetFileName(Paths.FolderOf(folder)) is "inventory" or "inventories" or "environments"
            && HasVariableFolders(listing)
            && !wholeInventories.Exists(whole => IsPartOf(whole.Path, path) || IsPartOf(path, whole.Path))
        )
        {
            wholeInventories.Add(new ProjectSource(SourceKind.Inventory, path));
        }

        return !listing.Files.Any(name => name is "pyvenv.cfg" or "galaxy.yml");
    }

    private static bool HasVariableFolders(FolderListing listing) => listing.Folders.Any(name => name is "group_vars" or "host_vars");

    private string Relative(string path) => Paths.Join("", Paths.Relative(layout.Root, path));
}
