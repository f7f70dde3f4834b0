using System.Formats.Tar;
using System.IO.Compression;
using AnsibleDoc.Text;

namespace AnsibleDoc.Release.Packing;

/// <summary>Makes the bytes of the archive. They depend on nothing but the names, contents, links and execute bits.</summary>
internal static class ArchiveWriter
{
    private const UnixFileMode Readable = (UnixFileMode)0b110_100_100;
    private const UnixFileMode Executable = (UnixFileMode)0b111_101_101;

    private static readonly DateTimeOffset FixedTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static byte[] Write(GalaxyFile galaxy, IReadOnlyList<ArchiveEntry> entries)
    {
        using var bytes = new MemoryStream();

        // Not PAX: .NET names those headers after the process that writes them.
        using (var tar = new TarWriter(new GZipStream(bytes, CompressionLevel.Optimal), TarEntryFormat.Gnu))
        {
            foreach (var entry in Manifests.Of(galaxy, entries).Concat(entries))
            {
                tar.WriteEntry(ToMember(entry));
            }
        }

        return bytes.ToArray();
    }

    private static GnuTarEntry ToMember(ArchiveEntry entry)
    {
        GnuTarEntry Member(TarEntryType type, UnixFileMode mode) => new(type, entry.Name) { Mode = mode, ModificationTime = FixedTime };
        if (entry.LinkTarget is { } target)
        {
            var link = Member(TarEntryType.SymbolicLink, Readable);
            link.LinkName = Paths.Relative("/" + Paths.FolderOf(entry.Name), "/" + target);
            return link;
        }

        if (entry.Content is null)
        {
            return Member(TarEntryType.Directory, Executable);
        }

        var file = Member(TarEntryType.RegularFile, entry.IsExecutable ? Executable : Readable);
        file.DataStream = new MemoryStream(entry.Content, writable: false);
        return file;
    }
}
