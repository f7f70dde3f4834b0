using static AnsibleDoc.Tests.Sync.SyncedProject;

namespace AnsibleDoc.Tests.Sync.Histories;

/// <summary>After merges, restores and renames, what was generated still follows its sources, and what was hand-written stays.</summary>
[TestClass]
public sealed class LockHistoryTests
{
    [TestMethod]
    [DataRow("merge", "--ours", "--ours")]
    [DataRow("diff3", "--ours", "--theirs")]
    [DataRow("zdiff3", "--theirs", "--ours")]
    public void ABuildMendsConflictMarkersInTheLock(string style, string defaultsSide, string specSide)
    {
        using var role = WebRole.Built();
        var git = Git.Init(role.Project);
        git.Branch("one", () => Edit("9090", "web_a"));
        git.Branch("two", () => Edit("auto", "web_b"));
        Assert.Contains($"roles/web/{LockFile}", git.Merge("one", style));
        git.Run("checkout", defaultsSide, $"roles/web/{Defaults}");
        git.Run("checkout", specSide, $"roles/web/{Spec}");
        role[Tasks] = git.Run("show", $"one:roles/web/{Tasks}") + WebRole.TaskFor("web_b");
        var defaults = role[Defaults];

        role.Build();

        Assert.AreEqual(defaults, role[Defaults]);
        Assert.DoesNotContain("<<<<<<<", role[LockFile]);
        AssertAsAFirstBuildWrites(role);

        void Edit(string port, string added)
        {
            role.Replace(Defaults, "8080", port);
            role[Tasks] += WebRole.TaskFor(added);
            role.Build();
        }
    }

    [TestMethod]
    public void ALockThatIsBehindIsCaughtUp()
    {
        using var role = WebRole.Built();
        var old = role[LockFile];
        ChangeTheSources(role);
        role[LockFile] = old;

        role.Build();

        AssertStillFollows(role, "web_port");
        role.Replace(Tasks, WebRole.TaskFor("web_new"), "");
        role.Delete("tasks/stop.yml");
        role.Build();
        AssertAsAFirstBuildWrites(role);
    }

    [TestMethod]
    public void ASpecThatIsBehindIsBroughtUpToDate()
    {
        using var role = WebRole.Built();
        var old = role[Spec];
        ChangeTheSources(role);
        var current = role[Spec];
        role[Spec] = old;

        role.Build("ANS4014", "ANS4014");

        Assert.AreEqual(current, role[Spec]);
    }

    [TestMethod]
    public void AHandEditStaysOneWhenTheSourcesComeToSayTheSame()
    {
        using var role = WebRole.Built();
        role.Replace(Spec, "type: int", "type: str");
        role.Build("ANS4009");
        role.Replace(Defaults, "8080", "auto");
        role.Build();
        role.Replace(Defaults, "auto", "80");

        role.Build("ANS4009");

        Assert.AreEqual("str", role.Field("web_port", "type"));
    }

    [TestMethod]
    public void AHandWrittenOptionStaysOneThoughTheBuildWouldWriteTheSame()
    {
        using var role = WebRole.Built(options: "web_port:\n  description: The port.\n  type: int\n  default: 8080");
        role.Replace(Defaults, "The port.", "The port to listen on.");

        role.Build();

        Assert.AreEqual("The port.", role.Field("web_port", "description"));
    }

    [TestMethod]
    [DataRow(true, "web_port", "web_listen", "web_listen")]
    [DataRow(false, "web_port", "web_listen", "web_listen")]
    [DataRow(true, "web_", "site_", "site_port")]
    [DataRow(false, "web_", "site_", "site_port")]
    public void ARenamedVariableGoesOnFollowing(bool inLock, string old, string replacement, string port)
    {
        using var role = WebRole.Built(WebRole.Start + "\nweb_port_count: 2\n");
        role.Replace(Spec, "The document root.", "Mine.");
        role.Build();

        role.ReplaceEverywhere(old, replacement, inLock);
        role.Build();

        Assert.DoesNotContain(old, role[LockFile]);
        Assert.DoesNotContain("origin=hand", role[LockFile]);
        Assert.Contains("Mine.", role[Spec]);
        AssertStillFollows(role, port);
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void ARenamedEntryPointGoesOnFollowing(bool inLock)
    {
        using var role = WebRole.Built();
        role["tasks/stop.yml"] = WebRole.TaskFor("web_port");
        role.Build();

        role.Move("tasks/stop.yml", "tasks/halt.yml");
        role.ReplaceEverywhere("stop", "halt", inLock);
        role.Replace(Defaults, "8080", "80");
        role.Build();

        Assert.AreEqual("80", role.Field("web_port", "default", "halt"));
        role.Delete("tasks/halt.yml");
        role.Build();
        AssertAsAFirstBuildWrites(role);
    }

    [TestMethod]
    public void ARenamedRoleGoesOnFollowing()
    {
        using var role = WebRole.Built();
        role.ReplaceEverywhere("web_", "site_", inLock: false);
        Directory.Move(role.Project.PathOf("roles/web"), role.Project.PathOf("roles/site"));

        role.Build();

        var spec = role.Project.Read($"roles/site/{Spec}");
        Assert.DoesNotContain("web", spec);
        Assert.DoesNotContain("origin=hand", role.Project.Read($"roles/site/{LockFile}"));
    }

    [TestMethod]
    public void ANewOptionIsNotTakenForOneThatWasRemoved()
    {
        using var role = WebRole.Built();
        role.Replace(Defaults, "\n# Whether to use TLS.\nweb_tls: false\n", "");
        role.Replace(Tasks, "web_tls", "web_ssl");
        role.Replace(Spec, "web_tls:\n        description: Whether to use TLS.", "web_ssl:\n        description: Mine.");

        role.Build("ANS4013");

        Assert.AreEqual(("false", "false"), (role.Default("web_ssl"), role.Field("web_ssl", "default")));
    }

    private static void ChangeTheSources(SyncedProject role)
    {
        role.Replace(Defaults, "# The port.\nweb_port: 8080", "# The port, or auto.\nweb_port: auto");
        role[Tasks] += WebRole.TaskFor("web_new");
        role["tasks/stop.yml"] = WebRole.TaskFor("web_root");
        role.Build();
    }

    private static void AssertStillFollows(SyncedProject role, string port)
    {
        role[Defaults] = $"# The ports.\n{port}: [1]\n" + role[Defaults][role[Defaults].IndexOf("\n\n", StringComparison.Ordinal)..];
        role.Build();
        Assert.AreEqual(
            ("The ports.", "list", "[1]"),
            (role.Field(port, "description"), role.Field(port, "type"), role.Field(port, "default"))
        );
    }

    private static void AssertAsAFirstBuildWrites(SyncedProject role)
    {
        var spec = role[Spec].Replace("        version_added: 1.0.0\n", "", StringComparison.Ordinal);
        role.Delete(Spec);
        role.Build();
        Assert.AreEqual(role[Spec], spec);
    }
}
