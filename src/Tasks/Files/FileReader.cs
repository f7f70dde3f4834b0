using System.Buffers;
using System.Text;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;

namespace AnsibleDoc.Files;

/// <summary>
/// The one way in which stages see the disk, so that the pipeline knows what each result depends on.
/// Texts in the overlay stand in for files whose edits are planned and not yet written.
/// </summary>
internal sealed class FileReader(IReadOnlyDictionary<string, SourceText>? overlay = null, DiskSnapshot? snapshot = null)
{
    private readonly IReadOnlyDictionary<string, SourceText> planned = overlay ?? new Dictionary<string, SourceText>();
    private readonly DiskSnapshot disk = snapshot ?? new DiskSnapshot();
    private readonly Dictionary<Observation, int> observed = [];

    /// <summary>All that was asked of this reader.</summary>
    public IReadOnlyList<Observation> Observed
    {
        get
        {
            lock (observed)
            {
                return [.. observed.Keys];
            }
        }
    }

    /// <summary>How often a file has been asked for, which tells whether some piece of work looked at it.</summary>
    public int TimesAsked(string path)
    {
        lock (observed)
        {
            return observed.GetValueOrDefault(Observation.OfContent(path)) + observed.GetValueOrDefault(Observation.OfPresence(path));
        }
    }

    /// <summary>Notes that a result rests on a file that another reader has read.</summary>
    public void DependOn(string path)
    {
        Observe(Observation.OfContent(path));
        Observe(Observation.OfListing(Path.GetDirectoryName(path)!));
    }

    public bool Exists(string path)
    {
        Observe(Observation.OfPresence(path));
        return planned.ContainsKey(path) || disk.Exists(path);
    }

    /// <summary>Where a path ends once its links are followed. It need not exist.</summary>
    public string RealPath(string path)
    {
        var observation = Observation.OfTarget(path);
        Observe(observation);
        return disk.StampOf(observation);
    }

    /// <summary>A file's text. Null if it is absent, or if it cannot be read, which is reported.</summary>
    public SourceText? Read(string path, ICollection<Diagnostic> diagnostics, bool skipBinary = false)
    {
        Observe(Observation.OfContent(path));
        if (planned.TryGetValue(path, out var source))
        {
            return source;
        }

        using var content = disk.Read(path);
        var file = Location.OfFile(path);
        if (content.Fault is not null)
        {
            diagnostics.Add(Codes.UnreadableFile.At(file, $"This file cannot be read ({content.Fault}). Check its permissions."));
        }
        else if (content.IsTooLarge)
        {
            if (!skipBinary || !content.Bytes.Contains((byte)0))
            {
                diagnostics.Add(
                    Codes.LimitExceeded.At(file, $"This file is past the file size limit of {Limits.FileBytes >> 20} MB. Split it.")
                );
            }
        }
        else if (content.WasRead && (source = TextCodec.Decode(path, content.Bytes)) is null && !skipBinary)
        {
            diagnostics.Add(Codes.UnreadableFile.At(file, "This file is not text. Save it as UTF-8."));
        }
        else if (source is { Encoding: TextEncoding.Windows1252 } && !skipBinary && StrayByte(content.Bytes) is { } offset)
        {
            diagnostics.Add(
                Codes.UnreadableFile.At(
                    source.Locate(offset, offset + 1),
                    "This character is not UTF-8, though others in the file are, so either reading would garble some. Type it again."
                )
            );
            return null;
        }

        return source;
    }

    public FolderListing List(string folder)
    {
        Observe(Observation.OfListing(folder));
        var listing = disk.List(folder);
        foreach (var path in planned.Keys)
        {
            if (path.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal))
            {
                var parts = Paths.Relative(folder, path).Split('/');
                listing = listing.With(parts[0], isFolder: parts.Length > 1);
            }
        }

        return listing;
    }

    /// <summary>
    /// Every file below a folder, as relative paths. A subfolder is listed if <paramref name="enter"/> accepts its path, and counts if
    /// <paramref name="keep"/> accepts what it holds. Hidden folders are skipped. Links are followed, but never back up the way down.
    /// The first folder that a limit leaves out goes to <paramref name="diagnostics"/>.
    /// </summary>
    public IReadOnlyList<string> ListTree(
        string folder,
        Func<string, bool> enter,
        Func<string, FolderListing, bool>? keep = null,
        ICollection<Diagnostic>? diagnostics = null,
        Severity severity = Severity.Error
    )
    {
        var found = new List<string>();
        var linkedVisits = 0;
        Walk(folder, "", [disk.RealFolder(folder)], isLinked: false);
        return found;

        void Walk(string current, string prefix, string[] ancestors, bool isLinked)
        {
            var listing = List(current);
            if (prefix.Length > 0 && keep?.Invoke(prefix[..^1], listing) == false)
            {
                return;
            }

            foreach (var name in listing.Files)
            {
                found.Add(prefix + name);
            }

            foreach (var name in listing.Folders)
            {
                if (name[0] == '.' || !enter(prefix + name))
                {
                    continue;
                }

                var child = Path.Combine(current, name);
                var real = disk.RealFolder(child);
                var isChildLinked = isLinked || real != Path.Join(ancestors[^1], name);
                if (isChildLinked && LeadsBack(real, ancestors))
                {
                    continue;
                }

                // Folders that link to each other have more ways through them than can be walked, though none of those ways loops.
                var limit =
                    ancestors.Length >= Limits.FolderDepth ? $"the folder depth limit of {Limits.FolderDepth} levels. Move it up"
                    : isChildLinked && linkedVisits++ >= Limits.LinkedFolders
                        ? "the limit on folders reached through links. Remove some links"
                    : null;
                if (limit is null)
                {
                    Walk(child, $"{prefix}{name}/", [.. ancestors, real], isChildLinked);
                }
                else
                {
                    var skipped = Codes.LimitExceeded.At(Location.OfFile(child), $"This folder is not read, since it is past {limit}.");
                    diagnostics?.Add(skipped with { Severity = severity });
                    diagnostics = null;
                }
            }
        }
    }

    private static bool LeadsBack(string folder, string[] ancestors) => ancestors.Any(ancestor => Paths.IsInside(folder, ancestor));

    // The first invalid byte of a file that is mostly UTF-8. Text in a code page forms a valid sequence only now and then, by chance.
    private static int? StrayByte(ReadOnlySpan<byte> bytes)
    {
        var (first, balance) = ((int?)null, 0);
        for (int offset = 0, length; offset < bytes.Length; offset += length)
        {
            var isValid = Rune.DecodeFromUtf8(bytes[offset..], out _, out length) == OperationStatus.Done;
            balance +=
                !isValid ? -1
                : length > 1 ? 1
                : 0;
            first ??= isValid ? null : offset;
        }

        return balance > 0 ? first : null;
    }

    private void Observe(Observation observation)
    {
        lock (observed)
        {
            observed[observation] = observed.GetValueOrDefault(observation) + 1;
        }
    }
}
