using System.Collections.Concurrent;

namespace AnsibleDoc.Files;

/// <summary>
/// The disk as one build saw it. Each look is an <em>observation</em>, named by its kind and path, and has a stamp that changes with what was seen.
/// Stamps come from content, never from times or sizes, so an edit that keeps both is still a change.
/// </summary>
internal sealed class DiskSnapshot
{
    private const char Content = 'c';
    private const char Listing = 'l';
    private const char Presence = 'p';

    private readonly ConcurrentDictionary<string, string> stamps = [];
    private readonly ConcurrentDictionary<string, FolderListing> listings = [];
    private readonly ConcurrentDictionary<string, string> realFolders = [];
    private readonly ConcurrentQueue<string> temporaryFiles = [];

    /// <summary>Every observation so far, with its stamp.</summary>
    public IReadOnlyDictionary<string, string> Stamps => stamps;

    /// <summary>
    /// Half-written files met in listings, which leave them out. They belong to a build that is running, or that was killed.
    /// </summary>
    public IReadOnlyCollection<string> TemporaryFiles => temporaryFiles;

    public static string OfContent(string path) => Content + path;

    public static string OfListing(string folder) => Listing + folder;

    public static string OfPresence(string path) => Presence + path;

    public static string PathOf(string observation) => observation[1..];

    public static bool IsContent(string observation) => observation[0] == Content;

    public static bool IsListing(string observation) => observation[0] == Listing;

    public string StampOf(string observation)
    {
        if (!stamps.TryGetValue(observation, out var stamp))
        {
            var path = PathOf(observation);
            stamp = stamps.GetOrAdd(
                observation,
                observation[0] switch
                {
                    Content => StampOfFile(path),
                    Listing => StampOf(List(path)),
                    _ => DiskAccess.FindFile(path) is null ? "" : "present",
                }
            );
        }

        return stamp;
    }

    public bool Exists(string path) => StampOf(OfPresence(path)).Length > 0;

    public FileContent Read(string path)
    {
        // Every role looks for the project's settings files, which mostly do not exist.
        var observation = OfContent(path);
        var content = stamps.TryGetValue(observation, out var known) && known.Length == 0 ? FileContent.Absent : DiskAccess.Read(path);
        var stamp = StampOf(content);
        if (stamps.GetOrAdd(observation, stamp) != stamp)
        {
            // The build has now seen two versions of the file, so no later state of it may count as unchanged.
            stamps[observation] = "changed during the build";
        }

        return content;
    }

    public FolderListing List(string folder)
    {
        if (!listings.TryGetValue(folder, out var listing))
        {
            listing = listings.GetOrAdd(folder, WithoutTemporaryFiles(folder, DiskAccess.List(folder)));
            stamps.TryAdd(OfListing(folder), StampOf(listing));
        }

        return listing;
    }

    public string RealFolder(string folder) =>
        realFolders.TryGetValue(folder, out var real) ? real
        : Path.GetDirectoryName(folder) is { Length: > 0 } parent
            ? realFolders[folder] = RealPath.From(RealFolder(parent), Path.GetFileName(folder))
        : folder;

    public string RealFile(string path) => RealPath.From(RealFolder(Path.GetDirectoryName(path) ?? path), Path.GetFileName(path));

    /// <summary>
    /// Takes in the build's own writes, and only those: what anyone else did meanwhile must still look like a change next time.
    /// </summary>
    public void Wrote(IEnumerable<KeyValuePair<string, string>> stampsByPath)
    {
        var grown = new HashSet<string>();
        foreach (var (file, stamp) in stampsByPath)
        {
            stamps[OfContent(file)] = stamp;
            stamps.TryUpdate(OfPresence(file), "present", "");
            for (var path = file; Path.GetDirectoryName(path) is { } folder; path = folder)
            {
                if (
                    listings.TryGetValue(folder, out var listing)
                    && !(path == file ? listing.Files : listing.Folders).Contains(Path.GetFileName(path))
                )
                {
                    listings[folder] = listing.With(Path.GetFileName(path), isFolder: path != file);
                    grown.Add(folder);
                }
            }
        }

        foreach (var folder in grown)
        {
            stamps[OfListing(folder)] = StampOf(listings[folder]);
        }
    }

    private static string StampOfFile(string path)
    {
        using var content = DiskAccess.Read(path);
        return StampOf(content);
    }

    private static string StampOf(FileContent content) =>
        !content.WasRead ? content.Fault ?? "" : Stamp.Of(content.Bytes) + (content.IsTooLarge ? "+" : "");

    private static string StampOf(FolderListing listing) => Stamp.Of([.. listing.Files, "/", .. listing.Folders]);

    private FolderListing WithoutTemporaryFiles(string folder, FolderListing listing)
    {
        if (!listing.Files.Any(AtomicFile.IsTemporary))
        {
            return listing;
        }

        foreach (var name in listing.Files.Where(AtomicFile.IsTemporary))
        {
            temporaryFiles.Enqueue(Path.Combine(folder, name));
        }

        return listing with
        {
            Files = [.. listing.Files.Where(name => !AtomicFile.IsTemporary(name))],
        };
    }
}
