using System.Text;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Pipeline.Commands;
using AnsibleDoc.Tests.Support;
using static AnsibleDoc.Tests.Pipeline.Shop;

namespace AnsibleDoc.Tests.Pipeline;

[TestClass]
public sealed class CommandTests
{
    [TestMethod]
    [DataRow("Validate", "3 roles, 3 entry points")]
    [DataRow("ListRoles", "web (roles/web): main")]
    [DataRow("Explain", "roles/web/defaults/main.yml:2")]
    [DataRow("ListAnnotations", "Tune the pool")]
    [DataRow("Preview", "+++ b/roles/web/README.md")]
    public void ACommandThatOnlyLooksWritesNothing(string command, string said)
    {
        using var project = New();
        project.Append(DbTasks, "# @todo improvement: Tune the pool\n");
        var before = project.Tree();
        Assert.Contains(said, project.BuildWell(Enum.Parse<Command>(command)).Log);
        AssertSame(before, project.Tree());
    }

    [TestMethod]
    public void ValidateJudgesTheSpecAsItStandsAndBuildTheMergedOne()
    {
        using var project = Built();
        project.Replace(WebDefaults, "web_port: 80", "web_port: http");
        Assert.IsFalse(project.Build(Command.Validate).Succeeded);
        project.BuildWell();
        project.BuildWell(Command.Validate);
    }

    [TestMethod]
    public void CleanEmptiesTheCacheAndKeepsEverythingElse()
    {
        using var project = Built();
        var before = project.Tree();
        project.BuildWell(Command.Clean);
        AssertSame(before, project.Tree());
        Assert.AreEqual("base db web", project.Redone());
    }

    [TestMethod]
    public void EachLevelOfDetailAddsToTheOneBefore()
    {
        string[] marks = ["3 roles,", "db: 1 entry point, 1 variable", "db/main: db_name, str, optional", "db: loading"];
        foreach (var detail in Enum.GetValues<Detail>())
        {
            using var project = New();
            var log = project.Build(detail: detail).Log;
            CollectionAssert.AreEqual(marks[..((int)detail + 1)], marks.Where(log.Contains).ToList());
        }
    }

    [TestMethod]
    public void AFloodOfOneMessageIsCutShortUnlessAskedFor()
    {
        using var project = New();
        for (var index = 0; index < 13; index++)
        {
            project.Write($"roles/db/vars/secret{index}.yml", "$ANSIBLE_VAULT;1.1;AES256\n3031\n");
        }

        var brief = project.BuildWell();
        Assert.AreEqual(10, brief.Findings().Split('\n').Count(line => line.Contains(" message ", StringComparison.Ordinal)));
        Assert.Contains($"{brief.Diagnostics.Count(found => found.Severity == Severity.Message) - 10} more messages", brief.Log);
        Assert.AreEqual(
            13,
            project.Build(detail: Detail.Role).Log.Split('\n').Count(line => line.Contains("ANS1005", StringComparison.Ordinal))
        );
    }

    [TestMethod]
    public void ImportSpecNeedsOneRole()
    {
        using var project = New();
        project.Write("import.yml", "entry_points:\n  main:\n    arguments:\n      db_name: {type: str, description: Imported.}\n");
        project.Properties["AnsibleImportConfig"] = "import.yml";
        Assert.Contains("ANS0001: ImportSpec works on one role", project.Build(Command.ImportSpec).Log);
        project.Properties["AnsibleRoles"] = "db";
        Assert.Contains(DbSpec, project.BuildWell(Command.ImportSpec).Written);
        project.BuildWell();
        Assert.Contains("Imported.", project.Read(DbSpec));
    }

    [TestMethod]
    public void AnInterviewThatEndsEarlyWritesNothingForAnyRole()
    {
        using var project = New();
        var before = project.Tree();
        for (
            var answers = 0;
            !project.Build(project.Request(Command.Interview) with { Input = new StringReader(new string('\n', answers)) }).Succeeded;
            answers++
        )
        {
            AssertSame(before, project.Tree());
            Assert.IsLessThan(100, answers);
        }

        Assert.IsTrue(project.Has(DbSpec) && project.Has(WebSpec));
    }

    [TestMethod]
    [DataRow("ExampleConfig", "example_config.yml")]
    [DataRow("ExportTemplates", "docs/templates/md/")]
    public void AStartingPointIsWrittenOnceAndThenLeftToTheUser(string command, string path)
    {
        using var project = New();
        var written = project
            .BuildWell(Enum.Parse<Command>(command))
            .Written.First(file => file.StartsWith(path, StringComparison.Ordinal));
        project.Write(written, "Mine\n");
        project.Build(Enum.Parse<Command>(command));
        Assert.AreEqual("Mine\n", project.Read(written));
    }

    [TestMethod]
    public void WatchRebuildsOnEachSaveSurvivesErrorsAndStops()
    {
        using var project = New();
        using var cancellation = new CancellationTokenSource();
        var (log, report) = (new RecordingLog(project.Root), (BuildReport)null);
        RequestItem[] roles = [new("db", new Dictionary<string, string>()), new("web", new Dictionary<string, string>())];
        var watch = Workers.Start(() =>
            report = Compiler.Run(project.Request(Command.Watch) with { Roles = roles }, log, cancellation.Token)
        );
        string Build(int number)
        {
            Assert.IsTrue(SpinWait.SpinUntil(() => log.Lines.Split("Ctrl+C").Length > number, TimeSpan.FromMinutes(2)), log.Lines);
            return log.Lines.Split("Ctrl+C")[number - 1];
        }

        void Save(string path, string text) => AtomicFile.Write(project.PathOf(path), Encoding.UTF8.GetBytes(text));

        try
        {
            Assert.Contains(WebSpec, Build(1));
            Save(DbTasks, "- [\n");
            Assert.Contains("ANS1001", Build(2));
            Save(DbTasks, Reading("db_user"));
            Assert.Contains("1 role up to date", Build(3));
            Assert.Contains("db_user", project.Read(DbSpec));

            // Had its own writes started a build, that one would be the fourth.
            project.Write("obj/mail/tasks/main.yml", Reading("mail_host"));
            Directory.Move(project.PathOf("obj/mail"), project.PathOf("roles/mail"));
            Assert.Contains("roles/mail/README.md", Build(4));
            Assert.IsFalse(project.Has("roles/base/README.md"));
        }
        finally
        {
            cancellation.Cancel();
            watch.Join();
        }

        Assert.IsTrue(report.Succeeded);
    }
}
