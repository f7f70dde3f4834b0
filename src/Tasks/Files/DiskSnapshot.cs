using System.Collections.Concurrent;

namespace AnsibleDoc.Files;

/// <summary>
/// The disk as one build saw it. Each <see cref="Observation"/> has a stamp that changes with what was seen.
/// Stamps come from content, never from times or sizes, so an edit that keeps both is still a change.
/// </summary>
internal sealed class DiskSnapshot
{
    private const string Unstable = "changed during the build";

    private readonly ConcurrentDictionary<Observation, string> stamps = [];
    private readonly ConcurrentDictionary<string, FolderListing> listings = [];
    private readonly ConcurrentDictionary<string, string> realFolders = [];
    private readonly ConcurrentQueue<string> temporaryFiles = [];

    /// <summary>
    /// Half-written files met in listings, which leave them out. They belong to a build that is running, or that was killed.
    /// </summary>
    public IReadOnlyCollection<string> TemporaryFiles => temporaryFiles;

    public string StampOf(Observation observation)
    {
        if (!stamps.TryGetValue(observation, out var stamp))
        {
            var path = observation.Path;
            stamp = stamps.GetOrAdd(
                observation,
                observation.Kind switch
                {
                    ObservationKind.Content => StampOfFile(path),
                    ObservationKind.Listing => StampOf(List(path)),
                    ObservationKind.Target => RealFile(path),
                    _ => DiskAccess.FindFile(path) is null ? "" : "present",
                }
            );
        }

        return stamp;
    }

    public bool Exists(string path) => StampOf(Observation.OfPresence(path)).Length > 0;

    public FileContent Read(string path)
    {
        // Every role looks for the project's settings files, which mostly do not exist.
        var observation = Observation.OfContent(path);
        var content = stamps.TryGetValue(observation, out var known) && known.Length == 0 ? FileContent.Absent : DiskAccess.Read(path);
        var stamp = StampOf(content);
        if (stamps.GetOrAdd(observation, stamp) != stamp)
        {
            // The build has now seen two versions of the file, so no later state of it may count as unchanged.
            stamps[observation] = Unstable;
        }

        return content;
    }

    public FolderListing List(string folder)
    {
        if (!listings.TryGetValue(folder, out var listing))
        {
            listing = listings.GetOrAdd(folder, WithoutTemporaryFiles(folder, DiskAccess.List(folder)));
            stamps.TryAdd(Observation.OfListing(folder), StampOf(listing));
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
            stamps[Observation.OfContent(file)] = stamp;
            stamps.TryUpdate(Observation.OfPresence(file), "present", "");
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
            stamps[Observation.OfListing(folder)] = StampOf(listings[folder]);
        }
    }

    /// <summary>A snapshot for the next build, which takes over all that was seen but at, below and just above some paths that changed.</summary>
    public DiskSnapshot Without(IReadOnlyCollection<string> changed)
    {
        var (next, parents) = (new DiskSnapshot(), changed.Select(Path.GetDirectoryName).ToHashSet());
        bool IsKept(string path) => !parents.Contains(path) && !changed.Any(other => IsAtOrBelow(path, other));
        foreach (var (observation, stamp) in stamps)
        {
            if (stamp != Unstable && IsKept(observation.Path))
            {
                next.stamps[observation] = stamp;
            }
        }

        CopyKept(listings, next.listings);
        CopyKept(realFolders, next.realFolders);
        return next;

        void CopyKept<T>(ConcurrentDictionary<string, T> from, ConcurrentDictionary<string, T> to)
        {
            foreach (var (folder, seen) in from.Where(pair => IsKept(pair.Key)))
            {
                to[folder] = seen;
            }
        }
    }

    /// <summary>Whether the disk, as this snapshot sees it, still looks as it did in an earlier one.</summary>
    public bool Agrees(DiskSnapshot earlier) => earlier.stamps.All(seen => StampOf(seen.Key) == seen.Value);

    private static bool IsAtOrBelow(string path, string top) =>
        path.StartsWith(top, StringComparison.Ordinal) && (path.Length == top.Length || path[top.Length] == Path.DirectorySeparatorChar);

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
