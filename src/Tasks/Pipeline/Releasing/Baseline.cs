using System.Formats.Tar;
using System.IO.Compression;
using AnsibleDoc.Files;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using Semver;

namespace AnsibleDoc.Pipeline.Releasing;

/// <summary>The older version, as files on disk.</summary>
/// <param name="Name">What the user calls it.</param>
/// <param name="Root">Its folder.</param>
/// <param name="LostLinks">The links and submodules that could not be unpacked, relative to <paramref name="Root"/>.</param>
internal sealed record Baseline(string Name, string Root, IReadOnlyList<string> LostLinks)
{
    /// <summary>Finds what <c>AnsibleBaseline</c> names, and unpacks it into <paramref name="tree"/> unless it is a folder.</summary>
    public static Baseline Open(BuildContext context, SemVersion? currentVersion, UnpackedTree tree)
    {
        var settings = context.Request.Settings;
        var wanted = settings.Get(Properties.Baseline) is not Properties.LatestTag and var given ? given : null;
        var path = wanted is null ? null : settings.GetPath(Properties.Baseline);
        if (Directory.Exists(path))
        {
            return new Baseline(wanted!, path, []);
        }

        if (File.Exists(path))
        {
            Extract(path, tree);
            var lost = tree.Finish();
            return new Baseline(Path.GetFileName(path), InsideWrapper(tree.Root), lost);
        }

        var history = new GitBaseline(context.Root, wanted, context.Cancellation);
        var revision = wanted ?? history.LatestTag(currentVersion);
        var submodules = history.Unpack(revision, tree);
        return new Baseline(revision, tree.Root, [.. tree.Finish(), .. submodules]);
    }

    // The source archives of git hosts wrap everything in one folder. The tar of macOS puts hidden files beside it.
    private static string InsideWrapper(string root) =>
        DiskAccess.List(root) is { Folders: [not ("roles" or "tasks" or "defaults" or "meta") and var wrapper] } listing
        && listing.Files.All(name => name.StartsWith('.'))
            ? Path.Combine(root, wrapper)
            : root;

    private static void Extract(string archive, UnpackedTree tree)
    {
        try
        {
            using var tar = new TarReader(new GZipStream(File.OpenRead(archive), CompressionMode.Decompress));
            while (tar.GetNextEntry() is { } member)
            {
                Add(member, tree);
            }
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException or FormatException or OverflowException)
        {
            throw new BaselineException($"'{Path.GetFileName(archive)}' is not a whole .tar.gz archive. Download or build it again.");
        }
        catch (NotSupportedException)
        {
            throw new BaselineException(
                $"'{Path.GetFileName(archive)}' holds a kind of entry that cannot be read, such as a sparse file. Unpack it, and set AnsibleBaseline to that folder."
            );
        }
    }

    private static void Add(TarEntry member, UnpackedTree tree)
    {
        switch (member.EntryType)
        {
            case TarEntryType.SymbolicLink:
                tree.AddLink(member.Name, member.LinkName);
                break;
            case TarEntryType.HardLink:
                tree.AddCopy(member.Name, member.LinkName);
                break;
            case TarEntryType.RegularFile or TarEntryType.V7RegularFile:
                // A file that is too large to analyse only needs to be there.
                var content = new byte[member.Length > Limits.FileBytes ? 0 : member.Length];
                member.DataStream?.ReadExactly(content);
                tree.AddFile(member.Name, content);
                break;
        }
    }
}
