using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects;

/// <summary>Finds the roles of a collection, a playbook repository or a standalone role.</summary>
internal static class ProjectFinder
{
    private static readonly string[] NeverHoldRoles = ["files", "tests", "molecule", "library", "obj", "venv", "node_modules"];

    public static ProjectLayout Find(BuildSettings settings, FileReader reader, ICollection<Diagnostic> diagnostics)
    {
        var root = settings.GetPath(Properties.Root) ?? settings.ProjectFolder;
        var (config, exclusions) = (AnsibleConfig.Read(root, reader), new Exclusions(root, settings.Get(Properties.Exclude)));
        var isStandalone = IsStandaloneRole(reader.List(root));
        var collection = isStandalone ? CollectionAround(root, reader) : ReadCollection(root, reader, diagnostics);
        var roles = isStandalone
            ? [StandaloneRole(root, collection, settings, reader)]
            : RolesUnder(root, collection, exclusions, reader, diagnostics);

        // A collection is often linked into its own collections path, so that its playbooks find it.
        var installed = InstalledRoles
            .Find(root, config, reader)
            .Where(role => !exclusions.HasFolder(role.Directory) && (role.Collection is null || role.Collection != collection?.FullName));
        var kind =
            isStandalone ? ProjectKind.StandaloneRole
            : collection is null ? ProjectKind.PlaybookRepository
            : ProjectKind.Collection;
        var layout = new ProjectLayout(root, kind, collection, [.. roles.Concat(installed).DistinctBy(role => role.Directory)])
        {
            Config = config,
            Exclusions = exclusions,
        };
        layout.IsEmpty = layout.Roles.Count == 0 && !HasOtherWork(layout, reader);
        return layout;
    }

    // Roles that nobody installed, under another folder's roles/, are the user's own: the project file lies too high.
    private static bool HasOtherWork(ProjectLayout layout, FileReader reader) =>
        layout.Installed.Count == 0
            ? PlaybookFinder.FindsAny(layout, reader)
            : layout.Installed.Any(role => InstalledRoles.IsFromElsewhere(role, layout.Config, reader));

    /// <summary>The roles that <c>AnsibleRoles</c> picks. No roles at all, or a name that matches none, is reported.</summary>
    public static IReadOnlyList<RoleFolder> Select(
        ProjectLayout layout,
        BuildSettings settings,
        Location projectFile,
        ICollection<Diagnostic> diagnostics
    )
    {
        var folder = Path.Combine(layout.Root, "roles");
        if (layout.IsEmpty)
        {
            diagnostics.Add(
                Codes.NoRoles.At(
                    projectFile,
                    $"No roles were found. Looked for role folders under '{folder}', and for tasks/, defaults/ or meta/ in '{layout.Root}'. Set AnsibleRoot to the collection, role or playbook repository."
                )
            );
            return [];
        }

        var wanted = settings.Get(Properties.Roles);
        foreach (var name in wanted.Where(name => layout.Resolve(name) is null))
        {
            var hint = Spelling.DidYouMean(name, layout.Roles.Select(role => role.Name));
            var searched = layout.Kind == ProjectKind.StandaloneRole ? layout.Root : folder;
            diagnostics.Add(
                Codes.UnknownRoleSelected.At(
                    projectFile,
                    $"AnsibleRoles names '{name}', which is not a role in '{searched}'.{hint} Run -t:ListRoles to see the names."
                )
            );
        }

        return wanted.Count == 0 ? layout.Roles : [.. layout.Roles.Intersect(wanted.Select(layout.Resolve).OfType<RoleFolder>())];
    }

    // A playbook repository may have vars/, templates/ and handlers/ at its root too, so those alone make no role.
    private static bool IsStandaloneRole(FolderListing listing) =>
        !listing.Folders.Contains("roles") && IsRole(listing) && listing.Folders.Any(name => name is "tasks" or "defaults" or "meta");

    private static List<RoleFolder> RolesUnder(
        string root,
        CollectionInfo? collection,
        Exclusions exclusions,
        FileReader reader,
        ICollection<Diagnostic> diagnostics
    )
    {
        var roles = new List<RoleFolder>();
        var rolesFolder = Path.Combine(root, "roles");

        // A folder past a limit is only a warning, so that the roles that were found are still built.
        reader.ListTree(
            rolesFolder,
            name => MayHoldRoles(name) && !exclusions.HasFolder(Path.Combine(rolesFolder, name)),
            Visit,
            diagnostics,
            Severity.Warning
        );
        return roles;

        bool Visit(string name, FolderListing contents)
        {
            if (IsRole(contents))
            {
                var directory = Paths.Absolute(rolesFolder, name);
                var fullName = collection is null ? name : $"{collection.FullName}.{name.Replace('/', '.')}";
                roles.Add(
                    new RoleFolder(name, fullName, directory)
                    {
                        Collection = collection?.FullName,
                        IsInstalled = InstalledRoles.WasInstalledByGalaxy(directory, contents, reader),
                    }
                );
            }

            return !contents.Files.Contains("pyvenv.cfg");
        }
    }

    // Beside galaxy.yml, meta/ is the collection's own folder and no sign of a role.
    private static bool IsRole(FolderListing listing) =>
        listing.Folders.Any(name =>
            RoleFiles.Folders.Contains(name) && (name != "meta" || !listing.Files.Any(file => file is "galaxy.yml" or "MANIFEST.json"))
        );

    private static bool MayHoldRoles(string path) =>
        !path.Contains('/') || !(RoleFiles.Folders.Contains(Path.GetFileName(path)) || NeverHoldRoles.Contains(Path.GetFileName(path)));

    private static RoleFolder StandaloneRole(string root, CollectionInfo? collection, BuildSettings settings, FileReader reader)
    {
        // The role reports its own files' faults when it is loaded.
        var ignored = new List<Diagnostic>();
        var meta = RoleFiles
            .Spellings("meta/main")
            .Select(name => reader.Read(Paths.Absolute(root, name), ignored))
            .FirstOrDefault(source => source is not null);
        var info = meta is null ? null : YamlReader.Read(meta).Root?["galaxy_info"];
        var name = settings.Get(Properties.RoleName) ?? info?["role_name"]?.AsText ?? Path.GetFileName(root);

        // In a collection, Ansible knows a role by its folder alone.
        var fullName =
            collection is not null ? $"{collection.FullName}.{Path.GetFileName(root)}"
            : info?["namespace"]?.AsText is { } owner ? $"{owner}.{name}"
            : name;
        return new RoleFolder(name, fullName, root) { Collection = collection?.FullName };
    }

    // A role of a collection may have a project file of its own. The collection's faults are then not this project's.
    private static CollectionInfo? CollectionAround(string role, FileReader reader) =>
        Path.GetDirectoryName(role) is { } parent && Path.GetFileName(parent) == "roles"
            ? ReadCollection(Path.GetDirectoryName(parent)!, reader, [])
            : null;

    private static CollectionInfo? ReadCollection(string root, FileReader reader, ICollection<Diagnostic> diagnostics)
    {
        foreach (var name in (string[])["galaxy.yml", "galaxy.yaml", "MANIFEST.json"])
        {
            if (reader.Read(Path.Combine(root, name), diagnostics) is { } source)
            {
                var document = YamlReader.Read(source);
                document.Diagnostics.ToList().ForEach(diagnostics.Add);
                var metadata = document.Root?["collection_info"] ?? document.Root;
                return metadata?["namespace"]?.AsText is null || metadata["name"]?.AsText is null ? null : new CollectionInfo(metadata);
            }
        }

        return null;
    }
}
