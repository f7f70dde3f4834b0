using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;
using CsCheck;
using static AnsibleDoc.Tests.Pipeline.Shop;

namespace AnsibleDoc.Tests.Pipeline;

[TestClass]
public sealed class IncrementalTests
{
    private static readonly Dictionary<string, Action<TestProject>> Edits = new()
    {
        ["a task"] = project => project.Append(DbTasks, Reading("db_user")),
        ["an added file"] = project => project.Write("roles/db/tasks/backup.yml", Reading("db_backup")),
        ["a deleted file"] = project => File.Delete(project.PathOf("roles/web/templates/site.j2")),
        ["a renamed file"] = project => File.Move(project.PathOf(DbDefaults), project.PathOf("roles/db/defaults/other.yml")),
        ["a deleted page"] = project => File.Delete(project.PathOf(DbReadme)),
        ["a deleted spec"] = project => File.Delete(project.PathOf(DbSpec)),
        ["an edited page"] = project => project.Replace(DbReadme, "db_name", "db_other"),
        ["a used role"] = project => project.Append(BaseDefaults, "base_group: wheel\n"),
        ["a default in a used role's spec"] = project => project.Replace(BaseSpec, "default: root", "default: admin"),
        ["a call in a playbook"] = project => project.Replace(Playbook, "8080", "eighty"),
        ["a call in a role"] = project => project.Replace(WebTasks, "base_retries: 5", "base_retries: many"),
        ["a task after a call"] = project => project.Append(WebTasks, Reading("web_extra")),
        ["a line before a call"] = project => project.Write(WebTasks, "# Moved.\n" + project.Read(WebTasks)),
        ["a syntax error"] = project => project.Append(DbTasks, "- [\n"),
        ["a duplicate key"] = project => project.Write(WebSpec, project.Read(WebSpec).Replace("...\n", "") + "note: 1\nnote: 2\n"),
        ["a new role"] = project => project.Write("roles/mail/tasks/main.yml", Reading("mail_host")),
        ["galaxy.yml"] = project => project.Replace("galaxy.yml", "1.2.0", "1.3.0"),
        ["a property"] = project => project.Properties["AnsibleDocsOrder"] = "Name",
        ["a section template"] = project => project.Write("docs/templates/md/title.liquid", "# Ours\n"),
    };

    [TestMethod]
    public void ASecondBuildWritesNothingAndRedoesNothing()
    {
        using var project = New();
        var first = project.BuildWell();
        Assert.Contains(
            $"3 roles, 3 entry points, {first.Report.Variables} variables; {first.Written.Count} files written, 0 roles up to date",
            first.Log
        );
        CollectionAssert.IsSubsetOf(new[] { WebSpec, WebReadme, "roles/web/meta/argument_specs.lock" }, first.Written.ToList());

        var second = project.Build(detail: Detail.Trace);
        Assert.Contains("0 files written, 3 roles up to date", second.Log);
        Assert.DoesNotContain("loading", second.Log);
        CollectionAssert.AreEqual(
            first.Report.Files.Select(file => file.Path).ToList(),
            second.Report.Files.Select(file => file.Path).ToList()
        );

        project.BuildWell(Command.Clean);
        Assert.Contains("0 files written, 0 roles up to date", project.BuildWell().Log);
    }

    [TestMethod]
    [DataRow("a task", "db")]
    [DataRow("an added file", "db")]
    [DataRow("a deleted file", "web")]
    [DataRow("a renamed file", "db")]
    [DataRow("a deleted page", "db")]
    [DataRow("a deleted spec", "db")]
    [DataRow("an edited page", "db")]
    [DataRow("a used role", "base web")]
    [DataRow("a call in a playbook", "base web")]
    [DataRow("a call in a role", "base web")]
    [DataRow("a task after a call", "web")]
    [DataRow("a line before a call", "web")]
    [DataRow("a new role", "base db mail web")]
    [DataRow("galaxy.yml", "base db web")]
    [DataRow("a property", "base db web")]
    [DataRow("a section template", "base db web")]
    public void OnlyTheRolesThatAChangeReachesAreRedone(string edit, string redone)
    {
        using var project = Built();
        Edits[edit](project);
        Assert.AreEqual(redone, project.Redone());
        Assert.AreEqual("", project.Redone());
    }

    [TestMethod]
    public void AFindingAtACallMovesWithIt()
    {
        using var project = Built();
        Edits["a call in a role"](project);
        Assert.Contains($"{WebTasks}(4,", project.Build().Findings());
        Edits["a line before a call"](project);
        Assert.Contains($"{WebTasks}(5,", project.Build().Findings());
    }

    [TestMethod]
    public void AFindingThatQuotesACallsLineMovesWithIt()
    {
        using var project = New();
        project.Append("roles/base/tasks/main.yml", "- set_fact:\n    base_retries: 9\n");
        Assert.Contains($"{WebTasks}:4,", project.Build().Findings());
        Edits["a line before a call"](project);
        Assert.Contains($"{WebTasks}:5,", project.Build().Findings());
    }

    [TestMethod]
    public void ARoleThatOnlyGainsAnOptionIsLoadedOnce()
    {
        using var project = Built();
        Edits["a task"](project);
        Assert.ContainsSingle(project.Build(detail: Detail.Trace).Log.Split('\n').Where(line => line == "db: loading"));
        using var clone = project.Clone();
        Assert.IsEmpty(clone.BuildWell().Written);
    }

    [TestMethod]
    public void AnEditThatKeepsSizeAndTimeIsSeen()
    {
        using var project = Built();
        var time = File.GetLastWriteTimeUtc(project.PathOf(WebDefaults));
        project.Replace(WebDefaults, "80", "81");
        File.SetLastWriteTimeUtc(project.PathOf(WebDefaults), time);
        project.BuildWell();
        Assert.Contains("default: 81", project.Read(WebSpec));
    }

    [TestMethod]
    public void ARedoneRoleLoadsOnlyItsCallersAndWhatItUses()
    {
        using var project = Built();
        project.Append(DbTasks, Reading("db_user"));
        var log = project.Build(detail: Detail.Trace).Log;
        Assert.Contains("db: loading", log);
        Assert.DoesNotContain("web: loading", log);
    }

    [TestMethod]
    public void AnyEditsGiveWhatAFreshCloneGives()
    {
        Gen.Shuffle(Edits.Keys.ToArray(), 4)
            .Sample(
                names =>
                {
                    using var project = Built();
                    foreach (var name in names.Where(name => CanApply(project, name)))
                    {
                        Edits[name](project);
                        using var clone = project.Clone();
                        var (incremental, clean) = (project.Build(), clone.Build());
                        AssertSame(clone.Tree(), project.Tree(), $"after {name}");
                        Assert.AreEqual(clean.Findings(), incremental.Findings(), $"after {name}");

                        var (cached, rebuilt) = (
                            project.Build(),
                            clone.Build(clone.Request() with { CacheFolder = clone.PathOf("obj/empty") })
                        );
                        Assert.IsEmpty(cached.Written.Concat(rebuilt.Written), $"after {name}");
                        Assert.AreEqual(WithoutNotices(incremental.Findings()), cached.Findings(), $"after {name}");
                        Assert.AreEqual(WithoutNotices(incremental.Findings()), rebuilt.Findings(), $"after {name}");
                    }
                },
                seed: "0000000000001",
                iter: 15,
                threads: 1
            );
    }

    [TestMethod]
    public void BuildingRolesOneByOneGivesTheSameFiles()
    {
        using var whole = Built();
        using var parts = New();
        foreach (var role in new[] { "web", "db", "base" })
        {
            parts.Properties["AnsibleRoles"] = role;
            Assert.IsTrue(parts.BuildWell().Written.All(path => path.StartsWith($"roles/{role}/", StringComparison.Ordinal)));
        }

        AssertSame(whole.Tree("roles"), parts.Tree("roles"));
        parts.Properties.Clear();

        // The role that web uses got its spec after web was built.
        Assert.AreEqual("web", parts.Redone());
        AssertSame(whole.Tree(), parts.Tree());
    }

    [TestMethod]
    public void ARolesUsersSeeTheDefaultsThatItIsAboutToGet()
    {
        using var project = new TestProject(
            ("roles/base/tasks/main.yml", Reading("base_user")),
            (BaseSpec, "argument_specs:\n  main:\n    options:\n      base_user: {type: str, default: root, description: The user.}\n"),
            ("roles/web/meta/main.yml", "dependencies: [base]\n"),
            (WebTasks, Reading("base_user"))
        );
        Assert.Contains(BaseDefaults, project.BuildWell().Written);
        Assert.DoesNotContain("required: true", project.Read(WebSpec));
        Assert.AreEqual("", project.Redone());
        project.BuildWell(Command.Clean);
        Assert.IsEmpty(project.BuildWell().Written);
    }

    [TestMethod]
    public void AProjectPlannedInBatchesStillKnowsWhatEachRoleUses()
    {
        using var project = new TestProject([
            .. Shop.Files,
            .. Enumerable.Range(0, 260).Select(index => ($"roles/m{index}/tasks/main.yml", "[]")),
        ]);
        project.Properties["AnsibleGenerateDocs"] = "false";
        using var small = Built();
        project.BuildWell();
        Assert.AreEqual(small.Read(WebSpec), project.Read(WebSpec));
        Assert.AreEqual("", project.Redone());
        project.Append(BaseDefaults, "base_group: wheel\n");
        Assert.AreEqual("base web", project.Redone());
    }

    [TestMethod]
    public void ARolesOwnSettingsApplyToItAlone()
    {
        using var project = New();
        RequestItem[] roles =
        [
            new("web", new Dictionary<string, string> { ["AnsibleGenerateDocs"] = "false" }),
            new("roles/base", new Dictionary<string, string>()),
        ];
        project.Build(project.Request() with { Roles = roles });
        Assert.IsTrue(project.Has(WebSpec) && project.Has("roles/base/README.md"));
        Assert.IsFalse(project.Has(WebReadme) || project.Has(DbSpec));
        Assert.AreEqual("db web", project.Redone());
    }

    [TestMethod]
    public void ADamagedCacheIsRebuiltInSilence()
    {
        using var project = Built();
        var expected = project.Build().Findings();
        foreach (
            var damage in new Func<byte[], byte[]>[]
            {
                _ => [],
                bytes => bytes[..(bytes.Length / 2)],
                bytes => [.. bytes[..^9], (byte)~bytes[^9], .. bytes[^8..]],
                bytes => [(byte)~bytes[0], .. bytes[1..]],
            }
        )
        {
            foreach (var path in Directory.GetFiles(project.PathOf("obj/ansibledoc"), "*.cache"))
            {
                File.WriteAllBytes(path, damage(File.ReadAllBytes(path)));
            }

            var result = project.BuildWell();
            Assert.Contains("0 files written, 0 roles up to date", result.Log);
            Assert.AreEqual(expected, result.Findings());
        }
    }

    [TestMethod]
    public void ACacheThatCannotBeMadeIsDoneWithout()
    {
        using var project = New();
        project.Write("obj", "a file in the way");
        Assert.Contains(WebSpec, project.BuildWell().Written);
    }

    [TestMethod]
    public void ACacheCopiedToAnotherFolderIsNotBelieved()
    {
        using var project = Built();
        using var copy = TestProject.CopyOf(project.Root);
        copy.Append(DbTasks, Reading("db_user"));
        Assert.Contains(DbSpec, copy.BuildWell().Written);
    }

    [TestMethod]
    public void GitNeverSeesTheCache()
    {
        using var project = Built();
        Tool.Run(Tool.Require("git"), project.Root, "init");
        var status = Tool.Run("git", project.Root, "status", "--short").Output;
        Assert.Contains("roles/", status);
        Assert.DoesNotContain("obj", status);
    }

    // An earlier edit may have removed or replaced what a later one needs.
    private static bool CanApply(TestProject project, string name) =>
        name switch
        {
            "an edited page" => project.Has(DbReadme) && project.Read(DbReadme).Contains("db_name", StringComparison.Ordinal),
            _ => true,
        };

    // A change to the defaults is announced only by the build that makes it.
    private static string WithoutNotices(string findings) =>
        string.Join('\n', findings.Split('\n').Where(line => !line.Contains("ANS4013")));
}
