using static AnsibleDoc.Tests.Sync.SyncedProject;

namespace AnsibleDoc.Tests.Sync.Histories;

/// <summary>Twelve single edits to a role of eight variables are each built on a branch, and every two branches are merged.</summary>
[TestClass]
public sealed class EditPairTests
{
    private const string Page = "roles/web/README.md";
    private const string Start = """
        # How many connections may wait.
        web_backlog: 128

        # Whether to compress answers.
        web_gzip: true

        # The modules to load.
        web_modules: [rewrite]

        # The port.
        web_port: 8080

        # The document root.
        web_root: /srv/www

        # Whether to use TLS.
        web_tls: false

        # The account to run as.
        web_user: www

        # How many workers to start.
        web_workers: 2

        """;

    private static readonly Action<SyncedProject>[] Edits =
    [
        role => role.Replace(Defaults, "8080", "9090"),
        role => role.Replace(Defaults, "/srv/www", "/srv/site"),
        role => role.Replace(Defaults, "web_workers: 2", "web_workers: auto"),
        role => role.Replace(Defaults, "The port.", "The port to listen on."),
        role => role.Replace(Defaults, "[rewrite]", "[rewrite, proxy]"),
        role => role.Replace(Spec, "default: 128", "default: 256"),
        role => role.Replace(Spec, "The document root.", "Where the pages are."),
        role => Add(role, "web_name", "# The site's name.", "example"),
        role => Add(role, "web_timeout", "# Seconds to wait.", "30"),
        role => role.Replace(Tasks, WebRole.TaskFor("web_gzip"), WebRole.TaskFor("web_gzip") + WebRole.TaskFor("web_admin")),
        role =>
        {
            role.Replace(Defaults, "# The account to run as.\nweb_user: www\n\n", "");
            role.Replace(Tasks, WebRole.TaskFor("web_user"), "");
        },
        role => role.ReplaceEverywhere("web_gzip", "web_gzip_enabled", inLock: false),
    ];

    [TestMethod]
    public void TheLockConflictsNoMoreOftenThanTheSourcesAndOneBuildMendsAllThatIsGenerated()
    {
        using var role = WebRole.Built(Start);
        role.Properties["AnsibleGenerateDocs"] = "true";
        role.Build();
        var git = Git.Init(role.Project);
        for (var index = 0; index < Edits.Length; index++)
        {
            git.Branch($"edit{index}", () => Build(role, Edits[index]));
        }

        var conflicts = new List<string[]>();
        for (var one = 0; one < Edits.Length; one++)
        {
            for (var other = one + 1; other < Edits.Length; other++)
            {
                git.Run("checkout", "-q", "-f", $"edit{one}");
                conflicts.Add(git.Merge($"edit{other}"));
                AssertOneBuildMends(role, git, conflicts[^1], $"Edits {one} and {other}");
            }
        }

        int Count(params string[] files) => conflicts.Count(paths => files.Any(file => paths.Contains($"roles/web/{file}")));
        var figures =
            $"Of {conflicts.Count} merges: sources {Count(Defaults, Tasks)}, spec {Count(Spec)}, lock {Count(LockFile)}, page {Count("README.md")}";
        Console.WriteLine(figures);
        Assert.IsLessThanOrEqualTo(Count(Defaults, Tasks), Count(LockFile), figures);
    }

    private static void Add(SyncedProject role, string name, string comment, string value)
    {
        role[Defaults] += $"\n{comment}\n{name}: {value}\n";
        role[Tasks] += WebRole.TaskFor(name);
    }

    private static void Build(SyncedProject role, Action<SyncedProject> edit)
    {
        edit(role);
        var result = role.Project.Build();
        Assert.IsTrue(result.Succeeded, result.Log);
    }

    private static void AssertOneBuildMends(SyncedProject role, Git git, string[] conflicts, string pair)
    {
        foreach (var path in conflicts.Except([Page, $"roles/web/{LockFile}", "README.md", "docs/roles.md"]))
        {
            git.Run("checkout", "-q", "--ours", path);
        }

        var (defaults, result) = (role[Defaults], role.Project.Build());

        Assert.IsTrue(result.Succeeded, $"{pair}\n{result.Log}");
        Assert.AreEqual(defaults, role[Defaults], pair);
        Assert.IsFalse(conflicts.Any(path => role.Project.Read(path).Contains("<<<<<<<", StringComparison.Ordinal)), pair);
        Assert.IsEmpty(role.Project.Build().Written, pair);
    }
}
