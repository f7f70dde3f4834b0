using System.Buffers;
using System.IO.Enumeration;
using AnsibleDoc.Text;

namespace AnsibleDoc.Files;

/// <summary>The names in one folder, sorted by code point. A dangling link counts as absent, as it does for Ansible.</summary>
internal sealed record FolderListing(IReadOnlyList<string> Files, IReadOnlyList<string> Folders)
{
    /// <summary>This listing with one more name, if it lacks it.</summary>
    public FolderListing With(string name, bool isFolder) =>
        isFolder ? this with { Folders = Add(Folders, name) } : this with { Files = Add(Files, name) };

    private static IReadOnlyList<string> Add(IReadOnlyList<string> names, string name)
    {
        var sorted = new List<string>(names);
        if (sorted.BinarySearch(name, StringComparer.Ordinal) is < 0 and var missing)
        {
            sorted.Insert(~missing, name);
        }

        return sorted;
    }
}

/// <summary>Reads the disk as it is now. Nothing here throws.</summary>
internal static class DiskAccess
{
    private static readonly EnumerationOptions EveryEntry = new() { AttributesToSkip = 0, IgnoreInaccessible = true };

    public static bool IsFault(Exception error) =>
        error is IOException or UnauthorizedAccessException or NotSupportedException or ArgumentException;

    /// <summary>What the system said, less the absolute path that .NET adds.</summary>
    public static string Reason(Exception error) =>
        error is UnauthorizedAccessException
            ? "permission denied"
            : error.Message.Split([" : '", " '"], StringSplitOptions.None)[0].TrimEnd('.');

    /// <summary>The file at the end of any links; null if there is none.</summary>
    public static FileInfo? FindFile(string path)
    {
        try
        {
            var file = new FileInfo(path);
            var target = file.Exists && file.Attributes.HasFlag(FileAttributes.ReparsePoint) ? new FileInfo(RealPath.Of(path)) : file;
            return target.Exists && (target == file || target.LinkTarget is null) ? target : null;
        }
        catch (Exception error) when (IsFault(error))
        {
            return null;
        }
    }

    public static FileContent Read(string path)
    {
        try
        {
            // Opening a named pipe would wait for ever; like a device, it has no length.
            var file = FindFile(path);
            if (file is not { Length: > 0 })
            {
                return file is null ? FileContent.Absent : FileContent.Empty;
            }

            using var handle = File.OpenHandle(file.FullName, share: FileShare.ReadWrite | FileShare.Delete);
            var length = RandomAccess.GetLength(handle);
            var wanted = length > Limits.FileBytes ? 4096 : (int)length;
            var (bytes, count) = (ArrayPool<byte>.Shared.Rent(wanted), 0);
            while (count < wanted && RandomAccess.Read(handle, bytes.AsSpan(count..wanted), count) is > 0 and var read)
            {
                count += read;
            }

            return new FileContent(bytes, count) { IsTooLarge = length > Limits.FileBytes };
        }
        catch (Exception error) when (IsFault(error))
        {
            return FindFile(path) is null ? FileContent.Absent : new FileContent(null) { Fault = Reason(error) };
        }
    }

    public static FolderListing List(string folder)
    {
        var (files, folders) = (new List<string>(), new List<string>());
        try
        {
            if (Directory.Exists(folder))
            {
                foreach (var name in new FileSystemEnumerable<string?>(folder, NameOf, EveryEntry))
                {
                    if (name is not null)
                    {
                        (name[^1] == '/' ? folders : files).Add(name.TrimEnd('/'));
                    }
                }
            }
        }
        catch (Exception error) when (IsFault(error))
        {
            // The folder went away while it was being listed.
        }

        files.Sort(StringComparer.Ordinal);
        folders.Sort(StringComparer.Ordinal);
        return new FolderListing(files, folders);
    }

    private static string? NameOf(ref FileSystemEntry entry) =>
        entry.IsDirectory ? string.Concat(entry.FileName, "/")
        : (entry.Attributes & FileAttributes.ReparsePoint) == 0 || FindFile(entry.ToFullPath()) is not null ? entry.FileName.ToString()
        : null;
}
