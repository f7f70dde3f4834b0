using AnsibleDoc.Diagnostics;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using static AnsibleDoc.Tests.Pipeline.Shop;

namespace AnsibleDoc.Tests.Pipeline;

[TestClass]
public sealed class LimitTests
{
    [TestMethod]
    [DataRow("file size")]
    [DataRow("nesting")]
    [DataRow("alias")]
    [DataRow("expression")]
    public void PastALimitAnErrorNamesItAndTheOtherRolesAreBuilt(string limit)
    {
        using var project = New();
        project.Append(
            DbDefaults,
            limit switch
            {
                "file size" => $"# {new string('x', Limits.FileBytes)}\n",
                "nesting" => $"db_deep: {new string('[', 50_000)}{new string(']', 50_000)}\n",
                "alias" => "a0: &a0 [x, x]\n" + Lines(1, 40, index => $"a{index}: &a{index} [*a{index - 1}, *a{index - 1}]"),
                _ => $"db_deep: \"{{{{ {new string('(', 50_000)}db_name{new string(')', 50_000)} }}}}\"\n",
            }
        );
        var result = project.Build();
        Assert.Contains(limit, result.Diagnostics.Single(found => found.Code == "ANS1006").Message, StringComparison.OrdinalIgnoreCase);
        Assert.IsFalse(project.Has(DbSpec));
        Assert.Contains(WebSpec, result.Written);
    }

    [TestMethod]
    [DataRow("roles/db/templates", Severity.Error)]
    [DataRow("roles/db/molecule", Severity.Warning)]
    [DataRow("roles/grouped", Severity.Warning)]
    [DataRow("playbooks", Severity.Warning)]
    public void AFolderPastTheDepthLimitIsNamed(string top, object severity)
    {
        using var project = New();
        project.Write($"{top}{string.Concat(Enumerable.Repeat("/a", Limits.FolderDepth))}/deep.yml", "");
        var result = project.Build();

        // The searches for annotations and for playbooks start at different folders, and each names the one at which it stops.
        var found = result.Diagnostics.Where(found => found.Code == "ANS1006").MaxBy(found => found.Severity);
        Assert.Contains("folder depth", found.Message);
        Assert.AreEqual(severity, found.Severity);
        Assert.AreEqual(found.IsError, !project.Has(DbSpec));
        Assert.Contains(WebSpec, result.Written);
    }

    [TestMethod]
    public void AKeyAtTheVeryEndOfLongDefaultsEndsTheSearchForHeadings()
    {
        using var project = New();
        project.Append(DbDefaults, Lines(0, 40, index => $"db_v{index}: 1") + "?");
        project.BuildWell();
        Assert.Contains("db_v39", project.Read(DbReadme));
    }

    [TestMethod]
    public void CyclesDiamondsAndLongChainsAllEnd()
    {
        using var project = New();
        project.Append(
            DbDefaults,
            "db_a: \"{{ db_b }}\"\ndb_b: \"{{ db_a }}\"\n"
                + Lines(0, 3000, index => $"db_v{index}: \"{{{{ db_v{index + 1} | default(1) }}}}\"")
        );
        project.Append(DbTasks, "- include_tasks: step0.yml\n- include_role: {name: db}\n");
        for (var index = 0; index < 60; index++)
        {
            project.Write(
                $"roles/db/tasks/step{index}.yml",
                Lines(0, 2, _ => $"- include_tasks: step{(index + 1) % 60}.yml") + Reading($"db_step{index}")
            );
        }

        project.Append("roles/base/tasks/main.yml", "- include_role: {name: web}\n  when: base_retries > 9\n");
        var result = project.Build();
        Assert.DoesNotContain("ANS0009", result.Codes, result.Log);
        Assert.Contains(WebSpec, result.Written);
    }

    [TestMethod]
    public void TheManualStatesEachLimit()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/performance.md"));
        foreach (var limit in typeof(Limits).GetFields())
        {
            var value = (int)limit.GetValue(null);
            Assert.Contains(
                limit.Name.EndsWith("Bytes", StringComparison.Ordinal)
                    ? $"| {value >> 20} MB"
                    : FormattableString.Invariant($"| {value:N0} "),
                manual,
                limit.Name
            );
        }
    }

    private static string Lines(int start, int count, Func<int, string> line) =>
        string.Concat(Enumerable.Range(start, count).Select(index => line(index) + "\n"));
}
