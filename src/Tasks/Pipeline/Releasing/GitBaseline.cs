using System.Globalization;
using System.Text;
using AnsibleDoc.Release.Changes;
using AnsibleDoc.Text;
using Semver;

namespace AnsibleDoc.Pipeline.Releasing;

/// <summary>Takes a baseline out of the project's git history.</summary>
internal sealed class GitBaseline
{
    private const string Deepen = "Run 'git fetch --unshallow --tags', or check out with a fetch depth of 0.";

    private readonly Git git;
    private readonly bool isShallow;

    public GitBaseline(string root, string? wanted, CancellationToken cancellation)
    {
        git = new Git(root, cancellation);
        var answer = git.Ask("rev-parse", "--is-shallow-repository");
        var reason = wanted is null ? "There are no tags to compare with" : $"'{wanted}' is no file or folder, and cannot be a revision";
        isShallow = answer is not null
            ? answer == "true"
            : throw new BaselineException(
                $"{reason}, since git cannot read a repository here ({git.Complaint}). Set AnsibleBaseline to an archive or a folder."
            );
    }

    /// <summary>
    /// The highest version among the tags that came before: those in this history, and those of other branches up to the project's own version.
    /// </summary>
    public string LatestTag(SemVersion? current)
    {
        if (isShallow)
        {
            throw new BaselineException($"This is a shallow clone, so the latest version tag is not known. {Deepen}");
        }

        var merged = Tags("--merged", "HEAD");

        // The job that releases a tag would otherwise compare it with itself, and always pass.
        var own = Tags("--points-at", "HEAD");
        var checkedOut = own.Count > 0 && git.Ask("status", "--porcelain", "--untracked-files=no", "--", ".") == "" ? own : [];
        return Tags()
                .Select(name => new { Name = name, Version = VersionVerdict.Parse(name) })
                .Where(tag => tag.Version is not null && (merged.Contains(tag.Name) || current?.ComparePrecedenceTo(tag.Version) > 0))
                .OrderBy(tag => checkedOut.Contains(tag.Name))
                .ThenBy(tag => tag.Version!.IsPrerelease)
                .ThenByDescending(tag => tag.Version!, SemVersion.SortOrderComparer)
                .FirstOrDefault()
                ?.Name
            ?? throw new BaselineException(
                "There is no version tag, such as 1.2.0 or v1.2.0. Fetch the tags, or set AnsibleBaseline to a revision, an archive or a folder."
            );
    }

    /// <summary>
    /// Reads the objects themselves: <c>git archive</c> would drop what is marked <c>export-ignore</c>, and run filters.
    /// Returns the names of the submodules, whose files are not in this repository.
    /// </summary>
    public IEnumerable<string> Unpack(string revision, UnpackedTree tree)
    {
        var commit =
            git.Ask("rev-parse", "--verify", "--quiet", "--end-of-options", revision + "^{commit}")
            ?? throw new BaselineException(
                $"'{revision}' is no file, folder or git revision. "
                    + (isShallow ? $"This is a shallow clone. {Deepen}" : "Check its spelling, or fetch it.")
            );
        var listed = (git.Ask("ls-tree", "-r", "-z", commit) ?? "")
            .Split('\0', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split([' ', '\t'], 4))
            .ToLookup(fields => fields[1]);
        var blobs = listed["blob"].Select(fields => new Blob(fields[3], fields[2], IsLink: fields[0] == "120000")).ToList();
        var missing = new BaselineException(
            $"This clone lacks the files of '{revision}'. If it is a partial clone, clone it again without a filter."
        );
        void ReadAll(Stream output)
        {
            var buffered = new BufferedStream(output, 1 << 16);
            blobs.ForEach(blob => Add(blob, ReadObject(buffered) ?? throw missing, tree));
        }

        if (!git.Run(["cat-file", "--batch", "--buffer"], string.Concat(blobs.Select(blob => blob.Id + "\n")), ReadAll))
        {
            throw missing;
        }

        return listed["commit"].Select(fields => fields[3]);
    }

    private static void Add(Blob blob, byte[] content, UnpackedTree tree)
    {
        if (blob.IsLink)
        {
            tree.AddLink(blob.Name, Encoding.UTF8.GetString(content));
        }
        else
        {
            tree.AddFile(blob.Name, content);
        }
    }

    /// <summary>An object comes as the line "id blob size", the bytes, and a line break. One that is too large to analyse is read as empty.</summary>
    private static byte[]? ReadObject(Stream output)
    {
        var header = new StringBuilder();
        while (output.ReadByte() is >= 0 and not '\n' and var letter)
        {
            header.Append((char)letter);
        }

        if (header.ToString().Split(' ') is not [_, "blob", var digits])
        {
            return null;
        }

        var size = long.Parse(digits, CultureInfo.InvariantCulture);
        var content = new byte[Math.Min(size, Limits.FileBytes)];
        for (var left = size; left > 0; left -= content.Length)
        {
            output.ReadExactly(content, 0, (int)Math.Min(left, content.Length));
        }

        output.ReadByte();
        return size > Limits.FileBytes ? [] : content;
    }

    private HashSet<string> Tags(params string[] filter) =>
        [.. (git.Ask(["tag", "--list", "--no-column", .. filter]) ?? "").Split('\n', StringSplitOptions.RemoveEmptyEntries)];

    private sealed record Blob(string Name, string Id, bool IsLink);
}
