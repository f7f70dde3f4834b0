using AnsibleDoc.Release.Packing;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Releasing;

/// <summary>What lies in a collection only because AnsibleDoc builds it, and is no use to those who install it.</summary>
internal sealed class OwnFiles(BuildRequest request, GalaxyFile galaxy, string outputFolder)
{
    private readonly string output = Paths.Relative(galaxy.Root, outputFolder);
    private readonly string projectFolder = Paths.FolderOf(Paths.Relative(galaxy.Root, request.ProjectFile));
    private readonly HashSet<string> names =
    [
        .. new[] { request.ProjectFile, request.CacheFolder, Path.GetDirectoryName(request.CacheFolder)! }.Select(path =>
            Paths.Relative(galaxy.Root, path)
        ),
    ];

    public bool Contains(string name)
    {
        var (folder, file) = (Paths.FolderOf(name), Path.GetFileName(name));
        return names.Contains(name)
            || (file.Equals("nuget.config", StringComparison.OrdinalIgnoreCase) && (folder.Length == 0 || folder == projectFolder))
            || (folder == output && Wildcards.Match(galaxy.ArchivePattern, file));
    }

    /// <summary>Drops the folders that hold only the output. They did not exist for the first archive, and the next must be the same.</summary>
    public IReadOnlyList<ArchiveEntry> WithoutOutputFolder(IReadOnlyList<ArchiveEntry> entries)
    {
        var kept = entries.ToList();
        for (
            var folder = output;
            folder.Length > 0 && !kept.Exists(entry => Paths.FolderOf(entry.Name) == folder);
            folder = Paths.FolderOf(folder)
        )
        {
            kept.RemoveAll(entry => entry.Name == folder);
        }

        return kept;
    }
}
