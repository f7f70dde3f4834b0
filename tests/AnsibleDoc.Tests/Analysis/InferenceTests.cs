using AnsibleDoc.Analysis;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Analysis;

/// <summary>Each folder of Fixtures/Analysis/Inference is a project. Beside each role's folders, explained.txt holds what Explain says of it.</summary>
[TestClass]
public class InferenceTests
{
    private const string Fixtures = "Analysis/Inference";

    public static IEnumerable<string> Cases => Expected.CasesIn(Fixtures);

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void EachDecisionIsAsExplained(string name)
    {
        var folder = Repository.Fixture($"{Fixtures}/{name}");
        using var project = TestProject.CopyOf(folder);
        foreach (var role in project.Layout().Roles)
        {
            var lines = Explanation.Describe(project.Analyze(role.Name));
            Expected.AssertFile(Path.Combine(folder, "roles", role.Name, "explained.txt"), string.Join('\n', lines) + "\n");
        }
    }
}
