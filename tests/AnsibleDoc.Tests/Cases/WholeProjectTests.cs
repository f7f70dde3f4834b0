using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Cases;

/// <summary>Pins every byte that a build gives for the projects in Fixtures/Cases, in all four formats.</summary>
[TestClass]
public sealed class WholeProjectTests
{
    public static IEnumerable<string> Cases => Expected.CasesIn("Cases");

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void BuildsAsExpected(string name)
    {
        using var project = TestProject.CopyOf(Repository.Fixture($"Cases/{name}/project"), name);
        project.Properties["AnsibleDocsFormat"] = "md,rst,html,json";

        PinnedBuild.AssertAsExpected(project, Repository.Fixture($"Cases/{name}"));
    }
}
