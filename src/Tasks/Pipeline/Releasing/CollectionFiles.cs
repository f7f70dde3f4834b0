using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Release.Packing;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Releasing;

/// <summary>
/// Reads what goes into an archive, in the order of the names. Unlike the stages' reader it sees hidden folders, links, modes and raw bytes.
/// </summary>
/// <param name="root">The collection's folder.</param>
/// <param name="selection">What <c>galaxy.yml</c> picks.</param>
/// <param name="isOurs">Whether a name is one of AnsibleDoc's own files, which are never packed.</param>
/// <param name="context">The run.</param>
internal sealed class CollectionFiles(string root, IFileSelection selection, Func<string, bool> isOurs, BuildContext context)
{
    private const long MostBytes = 1L << 30;

    private static readonly EnumerationOptions EveryEntry = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private readonly string realRoot = RealPath.Of(root);
    private readonly List<ArchiveEntry> entries = [];
    private readonly List<Diagnostic> faults = [];
    private long bytes;
    private int linkedFolders;

    public (IReadOnlyList<ArchiveEntry> Entries, IReadOnlyList<Diagnostic> Faults) Read()
    {
        AddContents("", [realRoot]);
        CheckLinks();
        return (entries, faults);
    }

    /// <summary>The last of <paramref name="way"/> is the folder's real path, and the others are those of its parents.</summary>
    private void AddContents(string folder, string[] way)
    {
        foreach (var path in Directory.GetFileSystemEntries(way[^1], "*", EveryEntry).Order(StringComparer.Ordinal))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var name = Paths.Join(folder, Path.GetFileName(path));
            try
            {
                var real = RealPath.From(way[^1], Path.GetFileName(path));
                var isFolder = Directory.Exists(real);
                if (bytes > MostBytes || isOurs(name) || !(isFolder ? selection.Enters(name) : selection.Keeps(name)))
                {
                    continue;
                }

                if (isFolder)
                {
                    AddFolder(name, isLink: real != path, [.. way, real]);
                }
                else
                {
                    AddFile(name, isLink: real != path, new FileInfo(real));
                }
            }
            catch (Exception error) when (DiskAccess.IsFault(error))
            {
                Report(
                    Codes.UnpackableFile,
                    name,
                    $"This cannot be read ({DiskAccess.Reason(error)}). Check its permissions, or leave it out."
                );
            }
        }
    }

    private void AddFolder(string name, bool isLink, string[] way)
    {
        if (isLink && selection.PicksFolders)
        {
            if (NameInside(way[^1]) is { } target)
            {
                entries.Add(new ArchiveEntry(name, null) { LinkTarget = target });
            }
            else
            {
                Report(
                    Codes.LostLink,
                    name,
                    "This links to a folder outside the collection, so it is left out. Copy the folder in, or add the link to 'build_ignore'."
                );
            }
        }
        else if (isLink && (way.SkipLast(1).Any(parent => Paths.IsInside(way[^1], parent)) || ++linkedFolders > Limits.LinkedFolders))
        {
            Report(Codes.LostLink, name, "This link leads round in a circle, so it is left out. Remove it.");
        }
        else
        {
            entries.Add(new ArchiveEntry(name, null));
            var count = entries.Count;
            AddContents(name, way);
            if (!selection.PicksFolders && entries.Count == count)
            {
                entries.RemoveAt(count - 1);
            }
        }
    }

    private void AddFile(string name, bool isLink, FileInfo file)
    {
        if (!file.Exists || file.LinkTarget is not null)
        {
            Report(Codes.UnpackableFile, name, "This link leads to nothing. Mend it or remove it.");
        }
        else if ((bytes += file.Length) > MostBytes)
        {
            Report(
                Codes.UnpackableFile,
                name,
                $"With this file the collection is past {MostBytes >> 30} GB. Leave out what users do not need."
            );
        }
        else
        {
            // Opening a named pipe would wait for ever; like a device, it has no length.
            entries.Add(
                new ArchiveEntry(name, file.Length == 0 ? [] : File.ReadAllBytes(file.FullName))
                {
                    IsExecutable = !OperatingSystem.IsWindows() && file.UnixFileMode.HasFlag(UnixFileMode.UserExecute),
                    LinkTarget = isLink ? NameInside(file.FullName) : null,
                }
            );
        }
    }

    // ansible-galaxy packs such a link without a word, and then cannot install the archive.
    private void CheckLinks()
    {
        var packed = entries.Select(entry => entry.Name).Append(".").ToHashSet();
        foreach (var link in entries.Where(entry => entry.LinkTarget is not null && !packed.Contains(entry.LinkTarget)))
        {
            Report(
                link.IsFolder ? Codes.LostLink : Codes.UnpackableFile,
                link.Name,
                $"This links to '{link.LinkTarget}', which is left out of the archive. Pack both, or neither."
            );
        }
    }

    private string? NameInside(string real) => Paths.IsInside(realRoot, real) ? Paths.Relative(realRoot, real) : null;

    private void Report(DiagnosticCode code, string name, string message) =>
        faults.Add(code.At(Location.OfFile(Path.Join(root, name)), message));
}
