using AnsibleDoc.Sync;
using static AnsibleDoc.Tests.Sync.SyncedProject;

namespace AnsibleDoc.Tests.Sync;

[TestClass]
public sealed class LockTests
{
    [TestMethod]
    public void AFixedTypoLeavesNoTrace()
    {
        using var role = new SyncedProject("web_a", options: "web_a:\n  description: Mine.");
        role[Spec] += "  start:\n    short_description: No options\n";
        role.Reads("1", "tasks/start.yml");
        role.Build();
        var (spec, recorded) = (role[Spec], role[LockFile]);
        role.Reads("web_a; web_tpyo");
        role.Reads("web_tpyo", "tasks/start.yml");
        role.Reads("web_a", "tasks/stpo.yml");
        role.Build();
        Assert.IsTrue(role.Option("web_tpyo") is not null && role.Option("web_a", "stpo") is not null);

        role.Reads("web_a");
        role.Reads("1", "tasks/start.yml");
        role.Delete("tasks/stpo.yml");
        role.Build();

        Assert.AreEqual((spec, recorded), (role[Spec], role[LockFile]));
    }

    [TestMethod]
    public void AnEditedFieldStaysAndTheOthersFollow()
    {
        using var role = new SyncedProject("web_a", "# The old words.\nweb_a: 1\n");
        role.Build();
        role.Replace(Spec, "description: The old words.", "description: Mine.");
        role[Defaults] = "# The new words.\nweb_a: [x]\n";

        role.Build();

        Assert.AreEqual(
            ("Mine.", "list", "[x]"),
            (role.Field("web_a", "description"), role.Field("web_a", "type"), role.Field("web_a", "default"))
        );
    }

    [TestMethod]
    [DataRow("type: list", "type: raw", "elements")]
    [DataRow("        elements: str\n", "", "elements")]
    [DataRow("        default:\n", "        required: true\n        default:\n", "default")]
    public void WhatIsGeneratedFitsAHandEdit(string old, string replacement, string absent)
    {
        using var role = new SyncedProject("web_a", "web_a: [x]\n");
        role.Build();
        role.Replace(Spec, old, replacement);

        Assert.IsTrue(role.BuildTwice().Succeeded);

        Assert.IsNull(role.Field("web_a", absent));
    }

    [TestMethod]
    public void ADeletedFieldOptionOrEntryPointStaysDeleted()
    {
        using var role = new SyncedProject("web_a; web_b");
        role.Reads("web_a", "tasks/stop.yml");
        role.Build();
        role[Spec] = role[Spec][..role[Spec].IndexOf("      web_b:", StringComparison.Ordinal)];
        role.Replace(Spec, "        required: true\n", "");
        var edited = role[Spec];

        role.Build("ANS4009", "ANS4009", "ANS4009");

        Assert.AreEqual(edited, role[Spec]);
    }

    [TestMethod]
    [DataRow("        type: str\n", "        type: str # keep\n")]
    [DataRow("        type: str\n", "        type: str\n        custom: keep\n")]
    public void AnOptionWithHandWrittenTextOutlivesItsVariable(string old, string replacement)
    {
        using var role = new SyncedProject("web_a");
        role.Build();
        role.Replace(Spec, old, replacement);
        role.Reads("1");

        role.Build("ANS4008");

        Assert.Contains(replacement, role[Spec]);
        Assert.IsNull(role.Field("web_a", "required"));
    }

    [TestMethod]
    public void WithoutTheLockEverythingIsTheUsers()
    {
        using var role = new SyncedProject("web_a");
        role.Build();
        var spec = role[Spec];
        role.Delete(LockFile);
        role.Reads("1");

        role.Build("ANS4008");

        Assert.AreEqual(spec, role[Spec]);
    }

    [TestMethod]
    public void WithoutTheSpecTheLockStartsAfresh()
    {
        using var role = new SyncedProject("web_a");
        role.Build();
        var (spec, recorded) = (role[Spec], role[LockFile]);
        role.Delete(Spec);

        role.Build();

        Assert.AreEqual((spec, recorded), (role[Spec], role[LockFile]));
    }

    [TestMethod]
    [DataRow("version 2\n", "version 3\n", 2, "newer")]
    [DataRow("version 2\n", "", 3, "Restore it")]
    [DataRow("origin=build", "origin", 5, "Restore it")]
    public void AnUnreadableLockIsAnErrorThatSaysWhatToDo(string old, string replacement, int line, string advice)
    {
        using var role = new SyncedProject("web_a");
        role.Build();
        role.Replace(LockFile, old, replacement);
        role.Reads("web_b");

        var result = role.Build("ANS4001");

        Assert.IsEmpty(result.Written);
        Assert.AreEqual(line, result.Diagnostics.Single(diagnostic => diagnostic.IsError).Location.Line);
        Assert.Contains(advice, result.Log);
    }

    [TestMethod]
    public void LineEndingsDoNotMatter()
    {
        using var role = new SyncedProject("web_a", "web_a: |\n  one\n  two\n");
        role.Build();
        foreach (var path in new[] { Spec, LockFile, Defaults })
        {
            role[path] = role[path].ReplaceLineEndings("\r\n");
        }

        Assert.IsEmpty(role.Build().Written);
    }

    [TestMethod]
    public void NoLogTakesTheDefaultOutOfSpecAndLock()
    {
        using var role = new SyncedProject("web_a", "web_a: hunter2\n");
        role.Reads("web_a", "tasks/stop.yml");
        role.Build();
        role.Replace(Spec, "\n  stop:", "\n        no_log: true\n  stop:");
        role.Build();
        var recorded = role[LockFile];

        role[Defaults] = "web_a: hunter3\n";
        role.Build();

        Assert.DoesNotContain("hunter", role[Spec]);
        Assert.DoesNotContain("default=", recorded);
        Assert.AreEqual(recorded, role[LockFile]);
    }

    [TestMethod]
    public void WordsFromTheProseStayWhenTheProseIsDeleted()
    {
        using var role = new SyncedProject("web_a", "web_a: 1\n");
        role["README.md"] = "# Web\n\n| Variable | Description |\n|---|---|\n| `web_a` | How many guests fit in. |\n";
        role.Properties["AnsibleGenerateDocs"] = "true";
        role.Project.Build();

        role["README.md"] = "# Web\n";
        role.Delete("REFERENCE.md");
        role.Reads("web_a", "tasks/stop.yml");
        role.Build();

        Assert.AreEqual("How many guests fit in.", role.Field("web_a", "description"));
        Assert.AreEqual("How many guests fit in.", role.Field("web_a", "description", "stop"));
        Assert.Contains("How many guests fit in.", role["README.md"]);

        role[Defaults] = "# How many guests to expect.\nweb_a: 1\n";
        role.Build();
        Assert.AreEqual("How many guests to expect.", role.Field("web_a", "description"));
    }

    [TestMethod]
    public void TheFormatIsStable()
    {
        using var role = new SyncedProject("web_a", "web_a: 1\n", "web_a:\n  description: Mine.\n  type: int\n  default: 1");

        role.Build();

        Assert.Contains(
            "\nversion 2\n\nentry main\n  origin=hand\n\noption main web_a\n  agreed=bdecf2a8 origin=hand\n\n#",
            role[LockFile]
        );
    }

    // The files of one build are written in every order, so that no order that a crash can leave is missed.
    [TestMethod]
    [DataRow("")]
    [DataRow(Spec)]
    [DataRow(Defaults)]
    [DataRow(Spec + " " + Defaults)]
    public void ACrashBetweenFilesIsRecovered(string written)
    {
        using var undisturbed = Edited();
        using var crashed = Edited();
        undisturbed.Build("ANS4013", "ANS4013");
        var result = SpecSync.Run(crashed.Project.Analyze());
        crashed[LockFile] = result.PendingLock.After.Text;
        foreach (var path in written.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            crashed[path] = undisturbed[path];
        }

        crashed.Build(written.Contains(Defaults, StringComparison.Ordinal) ? [] : ["ANS4013", "ANS4013"]);

        Assert.AreEqual(
            (undisturbed[Spec], undisturbed[Defaults], undisturbed[LockFile]),
            (crashed[Spec], crashed[Defaults], crashed[LockFile])
        );

        static SyncedProject Edited()
        {
            var role = new SyncedProject("web_a; web_b; web_old", "web_a: 1\nweb_b: 2\n");
            role.Build();
            role.Replace(Defaults, "web_a: 1", "web_a: x");
            role.Replace(Spec, "default: 2\n", "default: 3\n      web_c:\n        description: Mine.\n        default: c\n");
            role.Reads("web_a; web_b; web_c; web_new");
            return role;
        }
    }
}
