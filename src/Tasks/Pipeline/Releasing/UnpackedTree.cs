using AnsibleDoc.Files;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Releasing;

/// <summary>
/// A scratch folder for a baseline's files, which go when it is disposed. The names and links are a stranger's, so nothing is written through
/// a link, and no link is left that leads out.
/// </summary>
internal sealed class UnpackedTree : IDisposable
{
    private const long MostBytes = 2L << 30;
    private const int MostEntries = 500_000;

    private readonly Dictionary<string, string> links = [];
    private readonly HashSet<string> folders = [];
    private readonly CancellationToken cancellation;
    private long bytes;
    private int entries;

    public UnpackedTree(string parent, CancellationToken cancellation)
    {
        (Root, this.cancellation) = (Path.Combine(RealPath.Of(parent), "baseline"), cancellation);
        Delete();
        Directory.CreateDirectory(Root);
    }

    public string Root { get; }

    public void AddFile(string name, ReadOnlySpan<byte> content)
    {
        bytes += content.Length;
        using var file = File.OpenHandle(Prepare(name), FileMode.Create, FileAccess.Write);
        RandomAccess.Write(file, content, 0);
    }

    /// <summary>Makes another name for a file that was added before.</summary>
    public void AddCopy(string name, string original)
    {
        var path = Prepare(original);
        if (!File.Exists(path))
        {
            throw new BaselineException(
                $"In the baseline, '{name}' links to '{original}', which is no file in it. Download or build it again."
            );
        }

        AddFile(name, File.ReadAllBytes(path));
    }

    public void AddLink(string name, string target) => links[Prepare(name)] = target;

    /// <summary>Makes the links, after every file and folder, so that none of those lies behind one. Returns the names of those left out.</summary>
    public IReadOnlyList<string> Finish()
    {
        var made = links.Where(link => TryLink(link.Key, link.Value)).Select(link => link.Key).ToHashSet();
        var escaping = made.Where(path => !Paths.IsInside(Root, RealPath.Of(path))).ToList();
        escaping.ForEach(Remove);
        return [.. links.Keys.Except(made).Concat(escaping).Select(path => Paths.Relative(Root, path))];
    }

    public void Dispose()
    {
        try
        {
            Delete();
        }
        catch (Exception error) when (DiskAccess.IsFault(error))
        {
            // The next comparison deletes what is left.
        }
    }

    private static void Remove(string link) =>
        (Directory.Exists(link) ? new DirectoryInfo(link) : (FileSystemInfo)new FileInfo(link)).Delete();

    private static bool TryLink(string path, string target)
    {
        try
        {
            var isFolder = Directory.Exists(Path.Combine(Path.GetDirectoryName(path)!, target));
            _ = isFolder ? Directory.CreateSymbolicLink(path, target) : File.CreateSymbolicLink(path, target);
            return true;
        }
        catch (Exception error) when (DiskAccess.IsFault(error))
        {
            // The name is taken by a folder, or Windows withholds the right to make links.
            return false;
        }
    }

    private void Delete()
    {
        if (Directory.Exists(Root))
        {
            Directory.Delete(Root, recursive: true);
        }
    }

    private string Prepare(string name)
    {
        cancellation.ThrowIfCancellationRequested();
        if (++entries > MostEntries || bytes > MostBytes)
        {
            throw new BaselineException(
                $"The baseline is past {MostBytes >> 30} GB or {MostEntries} files. Unpack its roles, and set AnsibleBaseline to that folder."
            );
        }

        var path = Paths.Absolute(Root, name);
        if (path == Root || !Paths.IsInside(Root, path))
        {
            throw new BaselineException(
                $"The baseline holds '{name}', which lies outside it, so it is not unpacked. Use one that you trust."
            );
        }

        if (Path.GetDirectoryName(path) is { } folder && folders.Add(folder))
        {
            Directory.CreateDirectory(folder);
        }

        return path;
    }
}
