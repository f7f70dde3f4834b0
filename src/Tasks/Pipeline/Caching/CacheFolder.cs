using System.Text;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Caching;

/// <summary>
/// The folder under <c>obj/</c>, held by one build at a time. It is only a cache:
/// a file that is damaged or from another version counts as absent, and one that cannot be written is left out.
/// </summary>
internal sealed class CacheFolder : IDisposable
{
    private const string Extension = ".cache";

    private readonly string folder;
    private readonly IDisposable? held;

    public CacheFolder(BuildContext context)
    {
        folder = context.Request.CacheFolder;
        try
        {
            Directory.CreateDirectory(folder);
            HideFromGit(Path.GetDirectoryName(folder) is { } parent && Path.GetFileName(parent) == "obj" ? parent : folder);
            held = Hold(Path.Combine(folder, "lock"), context);
            Files(AtomicFile.IsTemporary).ForEach(AtomicFile.Sweep);
        }
        catch (Exception error) when (DiskAccess.IsFault(error))
        {
            context.Say(Detail.Role, () => $"Building without a cache: {DiskAccess.Reason(error)}.");
        }
    }

    // Unlike the package version, this differs for every build of the assembly.
    private static string Version => typeof(CacheFolder).Module.ModuleVersionId.ToString();

    public static BuildReport Clean(BuildContext context)
    {
        if (Directory.Exists(context.Request.CacheFolder))
        {
            using var cache = new CacheFolder(context);
            var files = cache.Files(name => name.EndsWith(Extension, StringComparison.Ordinal) || AtomicFile.IsTemporary(name));
            foreach (var path in files.Concat(DiskAccess.List(cache.folder).Folders.Select(name => Path.Combine(cache.folder, name))))
            {
                try
                {
                    Delete(path);
                }
                catch (Exception error) when (DiskAccess.IsFault(error))
                {
                    context.Log.Report(
                        Codes.UnwritableFile.At(
                            Location.OfFile(path),
                            $"This part of the cache cannot be deleted ({DiskAccess.Reason(error)}). Check its folder's permissions."
                        )
                    );
                    return new BuildReport(false, []);
                }
            }
        }

        return new BuildReport(true, []);
    }

    public T? Read<T>(string name, Func<BinaryReader, T?> read)
        where T : class
    {
        try
        {
            var path = Path.Combine(folder, name + Extension);
            var bytes = File.Exists(path) ? File.ReadAllBytes(path) : [];
            var start = Array.IndexOf(bytes, (byte)'\n') + 1;
            return start > 0 && bytes.AsSpan(0, start).SequenceEqual(Header(bytes.AsSpan(start)))
                ? BinaryFormat.FromBytes(new ArraySegment<byte>(bytes).Slice(start), read)
                : null;
        }
        catch (Exception error) when (DiskAccess.IsFault(error))
        {
            return null;
        }
    }

    public void Write(string name, Action<BinaryWriter> write)
    {
        try
        {
            var path = Path.Combine(folder, name + Extension);

            // The file is megabytes long and seldom changes much in size, so it is made in one buffer, with room left for its header.
            using var stream = new MemoryStream((int)Math.Min(DiskAccess.FindFile(path)?.Length * 9 / 8 ?? 0, Limits.FileBytes * 4));
            using var writer = new BinaryWriter(stream, Encoding.UTF8);
            var start = Header([]).Length;
            stream.SetLength(stream.Position = start);
            write(writer);
            var bytes = stream.GetBuffer().AsSpan(0, (int)stream.Length);
            Header(bytes[start..]).CopyTo(bytes);
            AtomicFile.Write(path, bytes);
        }
        catch (Exception error) when (DiskAccess.IsFault(error))
        {
            // The old file stays, and is checked against the sources like any other.
        }
    }

    public void Dispose() => held?.Dispose();

    private static void Delete(string path)
    {
        if (Directory.Exists(path))
        {
            Directory.Delete(path, recursive: true);
        }
        else
        {
            File.Delete(path);
        }
    }

    private static byte[] Header(ReadOnlySpan<byte> content) => Encoding.ASCII.GetBytes($"{Version} {Stamp.Of(content)}\n");

    private static void HideFromGit(string folder)
    {
        var path = Path.Combine(folder, ".gitignore");
        if (DiskAccess.FindFile(path) is not { Length: > 0 })
        {
            AtomicFile.Write(path, "*\n"u8.ToArray());
        }
    }

    // The system drops the lock when its process dies, so a killed build leaves none behind.
    private static IDisposable Hold(string path, BuildContext context)
    {
        const int BusyOnLinux = 11,
            BusyOnMac = 35,
            BusyOnWindows = unchecked((int)0x80070020);
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                return File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
            }
            catch (IOException error) when (error.HResult is BusyOnLinux or BusyOnMac or BusyOnWindows)
            {
                if (attempt == 40)
                {
                    context.Say(Detail.Summary, () => "Waiting for another build of this project to end.");
                }

                context.Cancellation.WaitHandle.WaitOne(50);
                context.Cancellation.ThrowIfCancellationRequested();
            }
        }
    }

    private List<string> Files(Func<string, bool> wanted) =>
        [.. DiskAccess.List(folder).Files.Where(wanted).Select(name => Path.Combine(folder, name))];
}
