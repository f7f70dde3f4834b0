using System.Text.Json;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Pipeline.Output;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using static AnsibleDoc.Tests.Pipeline.Shop;

namespace AnsibleDoc.Tests.Pipeline;

/// <summary>What GitHub's code scanning demands of an upload.</summary>
[TestClass]
public sealed class SarifTests
{
    private static readonly string Root = Path.GetFullPath("repository");

    [TestMethod]
    [DataRow(".git/HEAD")]
    [DataRow(".git")]
    public void AddressesStartAtTheRepository(string git)
    {
        using var project = new TestProject([(git, "x\n"), .. Shop.Files.Select(file => ($"infra/ansible/{file.Path}", file.Text))]);
        project.Properties["AnsibleRoot"] = "infra/ansible";
        project.Append("infra/ansible/roles/base/tasks/main.yml", "- set_fact:\n    base_retries: 9\n");
        var result = Results(RunOf(project)).Single(result => result.GetProperty("ruleId").GetString() == "ANS5010");
        Assert.AreEqual("infra/ansible/roles/base/tasks/main.yml", UriOf(result.GetProperty("locations")[0]));
        Assert.AreEqual($"infra/ansible/{WebTasks}", UriOf(result.GetProperty("relatedLocations")[0]));
    }

    [TestMethod]
    public void AFindingInNoFileIsShownAtTheProject()
    {
        using var project = New();
        project.Properties["AnsibleDocsTemplateText"] = "{% if %}";
        var result = Results(RunOf(project)).First(result => result.GetProperty("level").GetString() == "error");
        Assert.AreEqual("test.proj", UriOf(result.GetProperty("locations")[0]));
    }

    [TestMethod]
    public void EveryRuleHasTheManualsWordsAndEveryResultAWholeRegion()
    {
        var run = Render([.. Codes.All().Select(code => code.At(Location.OfFile(Path.Combine(Root, "a.yml")), "Wrong."))]);
        foreach (var rule in run.GetProperty("tool").GetProperty("driver").GetProperty("rules").EnumerateArray())
        {
            var description = rule.GetProperty("fullDescription").GetProperty("text").GetString();
            Assert.AreNotEqual(rule.GetProperty("shortDescription").GetProperty("text").GetString(), description);
            Assert.IsInRange(1, 1024, description.Length);
            Assert.StartsWith(description.TrimEnd('…'), rule.GetProperty("help").GetProperty("text").GetString());
        }

        var region = Results(run)[0].GetProperty("locations")[0].GetProperty("physicalLocation").GetProperty("region");
        Assert.AreEqual("1 1 1 1", string.Join(' ', region.EnumerateObject().Select(part => part.Value)));
    }

    [TestMethod]
    public void PastTheLimitTheMostSevereFindingsStayAndTheRestAreCounted()
    {
        var error = Codes.StaleFile.At(Location.None, "Stale.");
        var run = Render([.. Enumerable.Repeat(error with { Severity = Severity.Message }, 25_001), error]);
        Assert.HasCount(25_000, Results(run));
        Assert.AreEqual("error", Results(run)[0].GetProperty("level").GetString());
        Assert.Contains("The 2 least severe", run.GetProperty("invocations").GetRawText());
    }

    private static JsonElement Render(Diagnostic[] findings) =>
        JsonElement.Parse(new Sarif(Root, Location.OfFile(Path.Combine(Root, "a.proj"))).Render(findings, "1.0.0")).GetProperty("runs")[0];

    private static JsonElement RunOf(TestProject project)
    {
        project.Properties["AnsibleSarifFile"] = "findings.sarif";
        project.Build();
        return JsonElement.Parse(project.Read("findings.sarif")).GetProperty("runs")[0];
    }

    private static List<JsonElement> Results(JsonElement run) => [.. run.GetProperty("results").EnumerateArray()];

    private static string UriOf(JsonElement location) =>
        location.GetProperty("physicalLocation").GetProperty("artifactLocation").GetProperty("uri").GetString();
}
