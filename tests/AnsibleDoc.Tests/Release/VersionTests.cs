using AnsibleDoc.Diagnostics;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Release.Changes;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;

namespace AnsibleDoc.Tests.Release;

[TestClass]
public sealed class VersionTests
{
    [TestMethod]
    [DataRow("1.2.3", "1.2.4", "Patch")]
    [DataRow("1.2.3", "1.3.0", "Minor")]
    [DataRow("1.2.3", "2.0.0", "Major")]
    [DataRow("1.2.3", "2.0.0-rc.1", "Major")]
    [DataRow("v1.2", "1.3", "Minor")]
    [DataRow("0.2.3", "0.2.4", "Minor")]
    [DataRow("0.2.3", "0.3.0", "Major")]
    [DataRow("0.0.3", "0.0.4", "Major")]
    [DataRow("2.0.0-rc.1", "2.0.0", "Major")]
    [DataRow("1.3.0-rc.1", "1.3.0-rc.2", "Minor")]
    [DataRow("1.2.4-rc.1", "1.2.4", "Patch")]
    [DataRow("1.2.3", "1.2.3+build", "None")]
    public void TheStepFollowsSemVer(string from, string to, string step) =>
        Assert.AreEqual(step, new VersionVerdict(VersionVerdict.Parse(from), VersionVerdict.Parse(to), VersionStep.None).Taken.ToString());

    [TestMethod]
    public void AVersionMayNotGoDown() =>
        Assert.IsNotNull(
            new VersionVerdict(VersionVerdict.Parse("1.2.3"), VersionVerdict.Parse("1.2.2"), VersionStep.None).Objection(Location.None)
        );

    [TestMethod]
    [DataRow("1.0.0", true, "Warning")]
    [DataRow("1.1.0", false, "Warning")]
    [DataRow("2.0.0", true, "Message")]
    public void ABreakingChangeIsHeldToTheVersion(string version, bool succeeds, string severity)
    {
        using var before = Collection.Create();
        using var project = Broken(before, version);

        var result = project.Build(Command.Compare);

        Assert.AreEqual(succeeds, result.Succeeded, result.Log);
        Assert.AreEqual(Enum.Parse<Severity>(severity), result.Diagnostics.Single(found => found.Code == "ANS8522").Severity);
        Assert.Contains("This needs a major release: 2.0.0 or later", result.Log);
        Assert.AreEqual(succeeds, project.Pack().Succeeded);
        Assert.AreEqual(succeeds, project.Has($"acme-site-{version}.tar.gz"));
    }

    [TestMethod]
    [DataRow(null)]
    [DataRow("[]\n")]
    [DataRow("# Ours.\r\n  - code: ANS8520\r\n    since: 0.9.0")]
    public void AnAcceptedChangeNoLongerCounts(string existing)
    {
        using var before = Collection.Create();
        using var project = Broken(before, "1.0.1");
        if (existing is not null)
        {
            project.Write("accepted-changes.yml", existing);
        }

        project.Properties["AnsibleAcceptChanges"] = "true";
        Assert.IsTrue(project.Build(Command.Compare).Succeeded);
        project.Properties.Remove("AnsibleAcceptChanges");

        var result = project.Build(Command.Compare);
        Assert.AreEqual(Severity.Message, result.Diagnostics.Single().Severity, result.Log);
        Assert.StartsWith(existing?.Replace("[]", "", StringComparison.Ordinal) ?? "---", project.Read("accepted-changes.yml"));

        project.Replace("accepted-changes.yml", "1.0.0", "0.9.0");
        Assert.IsFalse(project.Build(Command.Compare).Succeeded);
    }

    private static TestProject Broken(TestProject before, string version)
    {
        var project = Collection.Create();
        project.Replace("galaxy.yml", "1.0.0", version);
        project.Replace("roles/web/tasks/main.yml", "web_port", "80");
        project.Properties["AnsibleBaseline"] = before.Root;
        return project;
    }
}
