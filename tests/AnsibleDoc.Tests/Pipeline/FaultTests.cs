using AnsibleDoc.Files;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Pipeline.Commands;
using AnsibleDoc.Tests.Support;
using static AnsibleDoc.Tests.Pipeline.Shop;

namespace AnsibleDoc.Tests.Pipeline;

[TestClass]
public sealed class FaultTests
{
    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void AfterACrashAtAnyMomentTheNextBuildEndsAsAnUndisturbedOne(bool isFirstBuild)
    {
        using var project = isFirstBuild ? New() : WithEditsOnBothSides();
        var (before, crashes) = (project.Tree(), new List<SortedDictionary<string, string>>());
        project.Properties["AnsibleRoles"] = "web";

        // A killed process runs no handler, so what it leaves is the disk as it stands at that moment, temporary file included.
        project.Build(project.Request() with { OnWrite = (_, _) => crashes.Add(project.Tree()) });
        var after = project.Tree();
        Assert.IsGreaterThanOrEqualTo(12, crashes.Count);
        foreach (var (index, crash) in crashes.Index())
        {
            AssertOldOrNew(before, after, crash.Where(file => !AtomicFile.IsTemporary(file.Key)));
            using var survivor = new TestProject([.. crash.Select(file => (file.Key, file.Value))]);
            survivor.Properties["AnsibleRoles"] = "web";
            survivor.BuildWell();
            AssertSame(after, survivor.Tree(), $"after crash {index}");
        }
    }

    [TestMethod]
    public void AFullDiskAtAnyWriteIsAnErrorAndTheNextBuildRecovers()
    {
        using var undisturbed = WithEditsOnBothSides();
        var (before, writes) = (undisturbed.Tree(), 0);
        undisturbed.Build(
            undisturbed.Request() with
            {
                OnWrite = (_, moment) => Interlocked.Add(ref writes, moment == WriteMoment.Filling ? 1 : 0),
            }
        );
        Assert.IsGreaterThanOrEqualTo(5, writes);
        for (var room = 0; room < writes; room++)
        {
            using var project = WithEditsOnBothSides();
            var left = room;
            void Fill(string path, WriteMoment moment)
            {
                if (moment == WriteMoment.Filling && Interlocked.Decrement(ref left) < 0)
                {
                    throw new IOException($"No space left on device : '{path}'");
                }
            }

            Assert.Contains(
                "ANS0005: This file cannot be written (No space left on device),",
                project.Build(project.Request() with { OnWrite = Fill }).Log
            );
            AssertOldOrNew(before, undisturbed.Tree(), project.Tree());
            project.BuildWell();
            AssertSame(undisturbed.Tree(), project.Tree(), $"with room for {room} files");
        }
    }

    [TestMethod]
    [DataRow(WebSpec, WebSpec)]
    [DataRow(WebSpec, WebReadme)]
    [DataRow(WebDefaults, WebDefaults)]
    [Shows("ANS0007")]
    public void AFileSavedDuringTheBuildIsNotOverwritten(string whileWriting, string saved)
    {
        using var project = WithEditsOnBothSides();
        var text = "# Saved just now.\n" + project.Read(saved);
        var result = project.Build(project.Request() with { OnWrite = Save });
        Assert.AreEqual(project.PathOf(saved), result.Diagnostics.Single(found => found.Code == "ANS0007").Location.Path);
        Assert.AreEqual(text, project.Read(saved));
        Assert.Contains(saved, project.BuildWell().Written);
        Assert.StartsWith("# Saved just now.\n", project.Read(saved));

        void Save(string path, WriteMoment moment)
        {
            if (path == project.PathOf(whileWriting) && moment == WriteMoment.Filling)
            {
                project.Write(saved, text);
            }
        }
    }

    [TestMethod]
    public void ASourceSavedDuringTheBuildIsBuiltNextTime()
    {
        using var project = New();
        project.Build(
            project.Request() with
            {
                OnWrite = (path, moment) => Save(path == project.PathOf(DbSpec) && moment == WriteMoment.Done),
            }
        );
        project.BuildWell();
        Assert.Contains("db_user", project.Read(DbSpec));
        Assert.Contains("backup", project.Read(WebSpec));

        void Save(bool now)
        {
            if (now)
            {
                project.Append(DbTasks, Reading("db_user"));
                project.Write("roles/web/tasks/backup.yml", Reading("web_port"));
            }
        }
    }

    [TestMethod]
    public void AReadOnlyFileIsAnErrorAndItsRoleStaysAsItIs()
    {
        using var project = WithEditsOnBothSides();
        var (before, readme) = (project.Tree("roles/web"), new FileInfo(project.PathOf(WebReadme)) { IsReadOnly = true });
        Assert.Contains("ANS0005", project.Build(Command.Check).Codes);
        Assert.Contains("ANS0005", project.Build().Codes);
        Assert.Contains("ANS0005", project.Build().Codes);
        AssertSame(before, project.Tree("roles/web"));
        readme.IsReadOnly = false;
        Assert.Contains(WebReadme, project.BuildWell().Written);
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void BuildsAtOnceEndAsOneDoes(bool shareACache)
    {
        using var alone = WithEditsOnBothSides();
        using var project = alone.Clone();
        alone.BuildWell();
        var results = new BuildResult[4];
        var builds = Enumerable
            .Range(0, results.Length)
            .Select(index =>
                Workers.Start(() =>
                    results[index] = project.Build(
                        project.Request() with
                        {
                            CacheFolder = project.PathOf($"obj/{(shareACache ? 0 : index)}"),
                        }
                    )
                )
            );
        builds.ToList().ForEach(build => build.Join());

        // Builds that cannot queue for one cache may see each other's files as saved meanwhile.
        Assert.IsTrue(
            results.SelectMany(result => result.Diagnostics).All(found => !found.IsError || (!shareACache && found.Code == "ANS0007")),
            string.Join('\n', results.Select(result => result.Log))
        );
        project.BuildWell();
        AssertSame(alone.Tree(), project.Tree());
    }

    [TestMethod]
    public void ACancelledBuildStopsAndTheNextOneCarriesOn()
    {
        using var undisturbed = Built();
        using var project = New();
        using var cancellation = new CancellationTokenSource();
        var log = new RecordingLog(project.Root);
        Assert.IsFalse(
            Compiler.Run(project.Request() with { OnWrite = (_, _) => cancellation.Cancel() }, log, cancellation.Token).Succeeded
        );
        Assert.Contains("Stopped.", log.Lines);
        project.BuildWell();
        AssertSame(undisturbed.Tree(), project.Tree());
    }

    // The next build has to change web's defaults, spec, lock and page.
    private static TestProject WithEditsOnBothSides()
    {
        var project = Built();
        project.Replace(WebSpec, "default: 80", "default: 81");
        project.Replace(WebDefaults, "1.5", "2.5");
        project.Replace("roles/web/templates/site.j2", "web_name", "web_title");
        return project;
    }

    // The lock alone has a third state, the pending one.
    private static void AssertOldOrNew(
        SortedDictionary<string, string> before,
        SortedDictionary<string, string> after,
        IEnumerable<KeyValuePair<string, string>> files
    )
    {
        foreach (var (path, text) in files.Where(file => !file.Key.EndsWith(".lock", StringComparison.Ordinal)))
        {
            Assert.IsTrue(text == before.GetValueOrDefault(path) || text == after.GetValueOrDefault(path), path);
        }
    }
}
