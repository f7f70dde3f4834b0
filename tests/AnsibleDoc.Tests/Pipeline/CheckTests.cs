using AnsibleDoc.Files;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Pipeline.Output;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using CsCheck;
using static AnsibleDoc.Tests.Pipeline.Shop;

namespace AnsibleDoc.Tests.Pipeline;

[TestClass]
public sealed class CheckTests
{
    [TestMethod]
    public void CheckNamesEachFileThatBuildWouldWriteAndWritesNone()
    {
        using var project = Built();
        project.Replace(WebDefaults, "80", "81");
        File.Delete(project.PathOf(DbReadme));
        var before = project.Tree();
        var (check, again, preview) = (project.Build(Command.Check), project.Build(Command.Check), project.BuildWell(Command.Preview));
        AssertSame(before, project.Tree());
        Assert.IsFalse(check.Succeeded || again.Succeeded);
        Assert.Contains("-        default: 80\n+        default: 81\n", check.Log);
        Assert.Contains("-        default: 80\n+        default: 81\n", preview.Log);

        var stale = check.Diagnostics.Where(found => found.Code == "ANS0004").ToList();
        Assert.Contains(
            "default: 80",
            project.Read(WebSpec).Split('\n')[stale.Single(found => found.Location.Path == project.PathOf(WebSpec)).Location.Line - 1]
        );
        CollectionAssert.AreEquivalent(
            project.BuildWell().Written.ToList(),
            stale.ConvertAll(found => Paths.Relative(project.Root, found.Location.Path))
        );
        Assert.Contains("0 files would change", project.BuildWell(Command.Check).Log);
    }

    [TestMethod]
    public void GitCanApplyThePreviewAndGetsWhatBuildWrites()
    {
        using var project = Built();
        project.Append(DbTasks, Reading("db_user"));
        project.Write("roles/mail server/tasks/main.yml", Reading("mail_host"));
        project.Write("roles/mail server/README.md", "No final newline");
        using var patched = project.Clone();
        var log = patched.BuildWell(Command.Preview).Log;
        var applied = Tool.Run(Tool.Prepare(Tool.Require("git"), patched.Root, "apply"), log + "\n");
        Assert.AreEqual(0, applied.ExitCode, applied.All);
        project.BuildWell();
        AssertSame(project.Tree(), patched.Tree());
    }

    [TestMethod]
    [DataRow("")]
    [DataRow(".yml")]
    [DataRow(".md")]
    [DataRow(".lock")]
    public void CheckPassesWhateverGitDidToLineEndings(string converted)
    {
        using var project = New();
        project.Properties["AnsibleDocsFormat"] = "md;rst;html;json";
        project.BuildWell();
        using var clone = project.Clone();
        foreach (var (path, text) in clone.Tree().Where(file => file.Key.EndsWith(converted, StringComparison.Ordinal)))
        {
            clone.Write(path, text.ReplaceLineEndings("\r\n"));
        }

        clone.BuildWell(Command.Check);
        Assert.IsEmpty(clone.BuildWell().Written);
    }

    [TestMethod]
    public void ALineThatBothTextsHoldMovesToItsOwnCopy()
    {
        Gen.Int[0, 2]
            .Array[1, 30]
            .Sample(
                fates =>
                {
                    string[] Lines(int without) =>
                        [.. fates.Index().Where(line => line.Item != without).Select(line => $"line {line.Index}\n")];
                    var (before, after) = (Lines(without: 1), Lines(without: 2));
                    var diff = new FileDiff(
                        new GeneratedFile(
                            GeneratedKind.Spec,
                            new SourceText("f", string.Concat(before)),
                            new SourceText("f", string.Concat(after))
                        )
                    );
                    foreach (var line in before.Intersect(after))
                    {
                        var (onDisk, planned) = (At(Array.IndexOf(before, line) + 1), At(Array.IndexOf(after, line) + 1));
                        Assert.AreEqual(onDisk, diff.ToDisk(planned));
                        Assert.AreEqual(planned, diff.ToPlanned(onDisk));
                    }
                },
                seed: "0000000000001"
            );

        static Location At(int line) => new("f", line, 3, line, 5);
    }
}
