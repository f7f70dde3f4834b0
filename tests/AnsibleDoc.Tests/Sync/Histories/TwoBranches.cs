using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using static AnsibleDoc.Tests.Sync.SyncedProject;

namespace AnsibleDoc.Tests.Sync.Histories;

/// <summary>The commits of two branches of a role, kept in memory. Git is run only for a file that both sides of a merge changed.</summary>
internal sealed class TwoBranches
{
    private static readonly string[] Files = [Defaults, Tasks, "tasks/stop.yml", Spec, LockFile];

    private readonly SyncedProject role;
    private readonly Random random;
    private Commit head;
    private Commit other;
    private Commit common;

    public TwoBranches(SyncedProject role, Random random)
    {
        (this.role, this.random) = (role, random);
        head = other = common = new Commit(Snapshot(), null);
    }

    public void CommitAll() => head = new Commit(Snapshot(), head);

    public void Switch()
    {
        (head, other) = (other, head);
        Array.ForEach(Files, path => role[path] = head.Files[path]);
    }

    public void Restore(string path) => role[path] = AnyAncestor().Files[path];

    public void Merge(bool mayTakeOneLock)
    {
        MergeFiles(common, other, mayTakeOneLock);
        common = other;
    }

    public void Revert()
    {
        var commit = AnyAncestor();
        MergeFiles(commit, commit.Parent ?? commit, mayTakeOneLock: true);
    }

    private Dictionary<string, string> Snapshot() => Files.ToDictionary(path => path, path => role[path]);

    private Commit AnyAncestor()
    {
        var commit = head;
        while (commit.Parent is not null && random.Next(2) == 0)
        {
            commit = commit.Parent;
        }

        return commit;
    }

    // The user settles a conflict by taking one side, and leaves the lock's markers to the build or does the same there.
    private void MergeFiles(Commit ancestor, Commit theirs, bool mayTakeOneLock)
    {
        foreach (var path in Files.Where(path => theirs.Files[path] != ancestor.Files[path] && theirs.Files[path] != role[path]))
        {
            var side = random.Next(2) == 0 ? "--ours" : "--theirs";
            var settling = path == LockFile && !(mayTakeOneLock && random.Next(2) == 0) ? "--diff3" : side;
            var merged = role[path] == ancestor.Files[path] ? theirs.Files[path] : MergeFile(path, ancestor, theirs, settling);
            role[path] =
                path == LockFile || YamlReader.Read(new SourceText(path, merged)).Diagnostics.Count == 0 ? merged : theirs.Files[path];
        }
    }

    private string MergeFile(string path, Commit ancestor, Commit theirs, string settling)
    {
        role.Project.Write("obj/ancestor", ancestor.Files[path]);
        role.Project.Write("obj/theirs", theirs.Files[path]);
        return new Git(role.Project.Root).Try("merge-file", "-p", settling, $"roles/web/{path}", "obj/ancestor", "obj/theirs").Output;
    }

    private sealed record Commit(Dictionary<string, string> Files, Commit Parent);
}
