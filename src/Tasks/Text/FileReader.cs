using System.IO.Enumeration;

namespace AnsibleDoc.Text;

/// <summary>The names in one folder, sorted by code point. A dangling link counts as absent, as it does for Ansible.</summary>
internal sealed record FolderListing(IReadOnlyList<string> Files, IReadOnlyList<string> Folders);

/// <summary>
/// The one way in which stages see the disk, so that the pipeline knows what each result depends on.
/// Texts in the overlay stand in for files whose edits are planned and not yet written.
/// </summary>
internal sealed class FileReader(IReadOnlyDictionary<string, SourceText>? overlay = null)
{
    private static readonly EnumerationOptions EveryEntry = new() { AttributesToSkip = 0, IgnoreInaccessible = true };

    private readonly IReadOnlyDictionary<string, SourceText> planned = overlay ?? new Dictionary<string, SourceText>();

    public bool Exists(string path) => planned.ContainsKey(path) || IsLiveFile(path);

    /// <summary>A file's text. Null if it is absent, or if it cannot be read, which is reported.</summary>
    public SourceText? Read(string path, ICollection<Diagnostic> diagnostics, bool skipBinary = false)
    {
        if (planned.TryGetValue(path, out var source))
        {
            return source;
        }

        if (ReadBytes(path, diagnostics, skipBinary) is not { } bytes)
        {
            return null;
        }

        source = TextCodec.Decode(path, bytes);
        if (source is null && !skipBinary)
        {
            diagnostics.Add(Codes.UnreadableFile.At(Location.OfFile(path), "This file is not text. Save it as UTF-8."));
        }

        return source;
    }

    public FolderListing List(string folder)
    {
        var (files, folders) = (new SortedSet<string>(StringComparer.Ordinal), new SortedSet<string>(StringComparer.Ordinal));
        foreach (var path in planned.Keys.Where(path => path.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal)))
        {
            var parts = Paths.Relative(folder, path).Split('/');
            (parts.Length == 1 ? files : folders).Add(parts[0]);
        }

        if (Directory.Exists(folder))
        {
            foreach (var name in new FileSystemEnumerable<string?>(folder, NameOf, EveryEntry).OfType<string>())
            {
                _ = name[^1] == '/' ? folders.Add(name[..^1]) : files.Add(name);
            }
        }

        return new FolderListing([.. files], [.. folders]);
    }

    /// <summary>
    /// Every file below a folder, as relative paths. A subfolder is listed if <paramref name="enter"/> accepts its path, and counts if
    /// <paramref name="keep"/> accepts what it holds. Hidden folders are skipped. Links are followed, but never back up the way down.
    /// </summary>
    public IReadOnlyList<string> ListTree(string folder, Func<string, bool> enter, Func<string, FolderListing, bool>? keep = null)
    {
        var found = new List<string>();
        Walk(folder, "", [RealFolder(folder, Path.GetDirectoryName(folder) ?? folder)]);
        return found;

        void Walk(string current, string prefix, string[] ancestors)
        {
            var listing = List(current);
            if (prefix.Length > 0 && keep?.Invoke(prefix[..^1], listing) == false)
            {
                return;
            }

            found.AddRange(listing.Files.Select(name => prefix + name));
            foreach (var name in listing.Folders.Where(name => name[0] != '.' && ancestors.Length < Limits.FolderDepth && enter(prefix + name)))
            {
                var child = Path.Combine(current, name);
                var real = RealFolder(child, ancestors[^1]);
                if (!ancestors.Any(ancestor => (ancestor + Path.DirectorySeparatorChar).StartsWith(real + Path.DirectorySeparatorChar, StringComparison.Ordinal)))
                {
                    Walk(child, $"{prefix}{name}/", [.. ancestors, real]);
                }
            }
        }
    }

    private static string RealFolder(string folder, string realParent) =>
        Paths.Absolute(realParent, new DirectoryInfo(folder).LinkTarget ?? Path.GetFileName(folder));

    private static string? NameOf(ref FileSystemEntry entry) =>
        entry.IsDirectory ? $"{entry.FileName}/"
        : (entry.Attributes & FileAttributes.ReparsePoint) == 0 || IsLiveFile(entry.ToFullPath()) ? entry.FileName.ToString()
        : null;

    private static bool IsLiveFile(string path)
    {
        try
        {
            var file = new FileInfo(path);
            return file.Exists && (file.LinkTarget is null || file.ResolveLinkTarget(returnFinalTarget: true)?.Exists == true);
        }
        catch (IOException)
        {
            return false;
        }
    }

    private static byte[]? ReadBytes(string path, ICollection<Diagnostic> diagnostics, bool skipBinary)
    {
        try
        {
            using var handle = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
            var length = RandomAccess.GetLength(handle);
            var bytes = new byte[length > Limits.FileBytes ? 4096 : length];
            var count = RandomAccess.Read(handle, bytes, 0);
            if (length <= Limits.FileBytes)
            {
                return count == bytes.Length ? bytes : bytes[..count];
            }

            if (!skipBinary || !bytes.Contains((byte)0))
            {
                diagnostics.Add(Codes.LimitExceeded.At(Location.OfFile(path), $"This file is past the file size limit of {Limits.FileBytes >> 20} MB. Split it."));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            if (IsLiveFile(path))
            {
                diagnostics.Add(Codes.UnreadableFile.At(Location.OfFile(path), $"This file cannot be read. Check its permissions. ({error.Message})"));
            }
        }

        return null;
    }
}
