using AnsibleDoc.Files;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects;

/// <summary>Finds the roles and collections that lie under the project's paths without being its own.</summary>
internal static class InstalledRoles
{
    private const string CollectionsFolder = "ansible_collections";

    /// <summary>Whether <c>ansible-galaxy</c> put a role there, and so will replace it.</summary>
    public static bool WasInstalledByGalaxy(string directory, FolderListing listing, FileReader reader) =>
        listing.Folders.Contains("meta") && reader.List(Path.Combine(directory, "meta")).Files.Contains(".galaxy_install_info");

    /// <summary>Whether something shows that a role is not the user's own, beyond the folder that it lies in.</summary>
    public static bool IsFromElsewhere(RoleFolder role, AnsibleConfig config, FileReader reader) =>
        role.Collection is not null
        || config.RolesPaths.Any(folder => Paths.IsInside(folder, role.Directory))
        || WasInstalledByGalaxy(role.Directory, reader.List(role.Directory), reader);

    /// <summary>Those under the paths of <c>ansible.cfg</c>, and in <c>roles/</c> and <c>collections/</c> where playbooks are usually kept.</summary>
    public static IEnumerable<RoleFolder> Find(string root, AnsibleConfig config, FileReader reader)
    {
        var playbookFolders = PlaybookFolders(root, reader).ToList();
        IEnumerable<string> Beside(string name) =>
            playbookFolders.Where(folder => reader.List(folder).Folders.Contains(name)).Select(folder => Path.Combine(folder, name));

        // Every role under the root's roles/ has been found already.
        var rolesFolders = config.RolesPaths.Union(Beside("roles")).Where(folder => !Paths.IsInside(Path.Combine(root, "roles"), folder));
        var collections = config.CollectionsPaths.Union(Beside("collections")).SelectMany(folder => CollectionsIn(folder, reader));
        return rolesFolders
            .SelectMany(folder => RolesIn(root, folder, "", reader))
            .Concat(collections.SelectMany(found => RolesIn(root, Path.Combine(found.Folder, "roles"), found.Name + ".", reader)));
    }

    private static IEnumerable<string> PlaybookFolders(string root, FileReader reader)
    {
        var top = Subfolders(root, reader)
            .Where(folder => Path.GetFileName(folder) is not ("roles" or "obj" or "bin" or "node_modules"))
            .ToList();
        var scenarios = top.Where(folder => Path.GetFileName(folder) == "molecule").SelectMany(folder => Subfolders(folder, reader));
        return [root, .. top, .. scenarios];
    }

    private static IEnumerable<(string Name, string Folder)> CollectionsIn(string path, FileReader reader) =>
        from owner in Subfolders(Path.GetFileName(path) == CollectionsFolder ? path : Path.Combine(path, CollectionsFolder), reader)
        from folder in Subfolders(owner, reader)
        select ($"{Path.GetFileName(owner)}.{Path.GetFileName(folder)}", folder);

    private static IEnumerable<RoleFolder> RolesIn(string root, string folder, string collectionPrefix, FileReader reader) =>
        from directory in Subfolders(folder, reader)
        where reader.List(directory).Folders.Any(name => name is "tasks" or "defaults" or "meta")
        select new RoleFolder("./" + Paths.Relative(root, directory), collectionPrefix + Path.GetFileName(directory), directory)
        {
            IsInstalled = true,
            Collection = collectionPrefix.Length == 0 ? null : collectionPrefix[..^1],
        };

    private static IEnumerable<string> Subfolders(string folder, FileReader reader) =>
        reader.List(folder).Folders.Where(name => name[0] != '.').Select(name => Path.Combine(folder, name));
}
