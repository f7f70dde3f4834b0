using AnsibleDoc.Pipeline;
using static AnsibleDoc.Tests.Sync.SyncedProject;

namespace AnsibleDoc.Tests.Sync.Histories;

/// <summary>The ways in which the defaults could change behind their author's back.</summary>
[TestClass]
public sealed class DefaultsHistoryTests
{
    private const string Port = "web_port:\n  description: Mine.\n  type: int\n  default: 8080";

    [TestMethod]
    [DataRow(null, "9090")]
    [DataRow(null, "auto")]
    [DataRow(null, "9090 9091 9092")]
    [DataRow(Port, "9090")]
    public void RestoringTheSpecLeavesTheDefaults(string options, string values)
    {
        using var role = WebRole.Built(options: options);
        var git = Git.Init(role.Project);
        foreach (var value in values.Split(' '))
        {
            role[Defaults] = WebRole.Start.Replace("8080", value, StringComparison.Ordinal);
            role.Build();
        }

        var (defaults, spec) = (role[Defaults], role[Spec]);
        git.Run("restore", $"roles/web/{Spec}");

        var result = role.Build("ANS4014");

        Assert.AreEqual((defaults, spec), (role[Defaults], role[Spec]));
        Assert.Contains("went back to 8080", result.Log);
    }

    [TestMethod]
    public void WhatLooksLikeAnEditOfTheSpecGivesBothValuesAndTheWayBack()
    {
        using var role = WebRole.Built();
        role.Replace(Spec, "8080", "9090");
        Assert.Contains("ANS4013", role.Project.Build(Command.Check).Codes);

        var result = role.Project.Build();

        Assert.Contains("warning ANS4013: The build changes the default of 'web_port' from 8080 to 9090", result.Log);
        Assert.Contains("To go back, set 8080 here", result.Log);
        Assert.DoesNotContain("ANS4013", role.Project.Build().Codes);

        role.Replace(Defaults, "9090", "8080");
        role.Build();
        Assert.AreEqual(("8080", "8080"), (role.Default("web_port"), role.Field("web_port", "default")));
    }

    [TestMethod]
    public void NeighbouringDefaultsMergeAndALockThatIsBehindIsCaughtUp()
    {
        using var role = WebRole.Built();
        var git = Git.Init(role.Project);
        git.Branch("port", () => Edit("8080", "9090"));
        git.Branch("root", () => Edit("/srv/www", "/srv/site"));

        Assert.IsEmpty(git.Merge("port"));
        Assert.IsEmpty(role.Build().Written);

        var merged = role[LockFile];
        git.Run("restore", "--source=root", $"roles/web/{LockFile}");
        role.Build();
        Assert.AreEqual(merged, role[LockFile]);

        Edit("9090", "8080");
        Assert.AreEqual(("8080", "8080"), (role.Default("web_port"), role.Field("web_port", "default")));

        void Edit(string old, string replacement)
        {
            role.Replace(Defaults, old, replacement);
            role.Build();
        }
    }

    [TestMethod]
    [DataRow("default: false", "default: \"false\"")]
    [DataRow("default: false", "default: \"no\"")]
    [DataRow("default: false", "default: 0")]
    [DataRow("default: false", "default:")]
    public void TheSameValueInOtherWordsChangesNothing(string old, string replacement)
    {
        using var role = WebRole.Built();
        role.Replace(Spec, old, replacement);
        var spec = role[Spec];

        role.Build();
        Assert.AreEqual((WebRole.Start, spec), (role[Defaults], role[Spec]));

        role.Replace(Defaults, "false", "true");
        role.Build();
        Assert.AreEqual("true", role.Field("web_tls", "default"));
    }

    [TestMethod]
    [DataRow("false", "false", "\"true\"", "true")]
    [DataRow("true", "true", "\"false\"", "false")]
    [DataRow("false", "false", "yes", "yes")]
    [DataRow("80", "80", "\"81\"", "81")]
    [DataRow("[a]", "\n          - a", " b,c", "[b, c]")]
    [DataRow("0644", "420", "0600", "0600")]
    [DataRow("0644", "420", "\"0600\"", "\"0600\"")]
    [DataRow("[0644, 1]", "- 1\n", "- 2\n", "[0644, 2]")]
    [DataRow("/srv", "/srv", "!unsafe \"{{ role_path }}/www\"", "\"{{ role_path }}/www\"")]
    [DataRow("/srv", "/srv", "!unsafe \"{{ .Name }}\"", "!unsafe \"{{ .Name }}\"")]
    public void WhatIsWrittenMeansTheSameAndKeepsItsSpelling(string value, string old, string replacement, string expected)
    {
        using var role = WebRole.Built($"web_x: {value}\n");
        role.Replace(Spec, old, replacement);

        role.Build("ANS4013");

        Assert.AreEqual($"web_x: {expected}\n", role[Defaults]);
    }

    [TestMethod]
    [DataRow("!unsafe \"/srv/{{ env_name }}\"")]
    [DataRow("!unsafe \"{{ web_root }}/www\"")]
    public void JinjaThatMayFailIsRefused(string value)
    {
        using var role = WebRole.Built();
        role.Replace(Spec, "/srv/www", value);

        role.Build("ANS4007");

        Assert.AreEqual(WebRole.Start, role[Defaults]);
    }

    [TestMethod]
    [DataRow("  - one  # for one\n  - two  # for two\n", "[two, three]", "  # - one  # for one\n  - two  # for two\n  - three\n")]
    [DataRow("  - one  # for one\n  - two  # for two\n", "[three, two]", "  - three\n  # - one  # for one\n  - two  # for two\n")]
    [DataRow("  # for one\n  - one\n  - two  # for two\n", "[two, one, three]", "  - two  # for two\n  # for one\n  - one\n  - three\n")]
    [DataRow("  - one\n  - two  # for two\n", "[two]", "  - two  # for two\n")]
    [DataRow(" [\n  one,  # for one\n  two,  # for two\n]\n", "[two, three]", "  # - one  # for one\n  - two  # for two\n  - three\n")]
    public void ACommentStaysWithItsItem(string items, string replacement, string expected)
    {
        using var role = WebRole.Built($"web_x:{(items.StartsWith(" [", StringComparison.Ordinal) ? "" : "\n")}{items}");
        role.Replace(Spec, "\n          - one\n          - two", " " + replacement);

        role.Build("ANS4013");

        Assert.AreEqual("web_x:\n" + expected, role[Defaults]);
    }

    [TestMethod]
    public void ARemovedVariableStaysAwayWhenItsEntryPointIsRenamed()
    {
        using var role = new SyncedProject("1", "web_port: 8080\nweb_a: 1\n");
        role.Reads("web_port; web_a", "tasks/stop.yml");
        role[Spec] = SpecOf(("stop", Port));
        role.Build();
        role[Defaults] = "web_a: 1\n";
        role.Build("ANS4006");

        role.Move("tasks/stop.yml", "tasks/halt.yml");
        role.Replace(Spec, "  stop:", "  halt:");
        role.Build("ANS4006");

        Assert.AreEqual("web_a: 1\n", role[Defaults]);
    }

    [TestMethod]
    public void ARemovedVariableStaysAwayWhenTheSpecIsRestored()
    {
        using var role = WebRole.Built();
        var spec = role[Spec];
        role.Replace(Defaults, "web_port: 8080\n", "");
        role.Build();
        role[Spec] = spec;

        role.Build("ANS4006", "ANS4014");

        Assert.IsNull(role.Default("web_port"));
    }

    [TestMethod]
    public void ADefaultThatNeverReachedTheDefaultsIsNoEarlierValue()
    {
        using var role = WebRole.Built(options: Port);
        role.Replace(Defaults, "web_port: 8080\n", "");
        role.Replace(Spec, "8080", "103");
        role.Build("ANS4006");

        role.Replace(Spec, "103", "8080");
        role[Defaults] = WebRole.Start;
        role.Build();
        role.Replace(Spec, "8080", "103");
        role.Build("ANS4013");

        Assert.AreEqual(("103", "103"), (role.Default("web_port"), role.Field("web_port", "default")));
    }

    [TestMethod]
    public void AMergeOfARenameWithANewDefaultLeavesTheDefaults()
    {
        using var role = WebRole.Built();
        var git = Git.Init(role.Project);
        git.Branch("value", () => Edit("/srv/www", "/srv/site"));
        git.Branch("name", () => Edit("web_root", "web_site_root"));

        Assert.Contains($"roles/web/{LockFile}", git.Merge("value"));
        git.Run("checkout", "-q", "--ours", $"roles/web/{Defaults}");
        Assert.AreEqual("/srv/site", role.Field("web_site_root", "default"));
        role.Build("ANS4014");

        Assert.AreEqual("/srv/www", role.Default("web_site_root"));

        void Edit(string old, string replacement)
        {
            role.ReplaceEverywhere(old, replacement, inLock: false);
            role.Build();
        }
    }

    [TestMethod]
    public void ADeletedDefaultsFileStaysAway()
    {
        using var role = WebRole.Built("web_port: 8080\n", Port);
        role.Delete(Defaults);

        role.Build("ANS4006");

        Assert.IsNull(role[Defaults]);
    }

    [TestMethod]
    public void ADefaultThatNothingReadsIsNeverAdded()
    {
        using var role = WebRole.Built();
        role.LoseRecord("option main web_port");
        role.Replace(Defaults, "web_port: 8080\n", "");
        role.Replace(Tasks, WebRole.TaskFor("web_port"), "");

        role.Build("ANS4008");

        Assert.IsNull(role.Default("web_port"));
    }

    [TestMethod]
    public void ADisagreementShowsBothValues()
    {
        using var role = new SyncedProject("web_port", "web_port: 9090\n", Port);

        Assert.Contains("is 8080 here, but Ansible applies 9090, from roles/web/defaults/main.yml:1", role.Build("ANS4004").Log);
    }
}
