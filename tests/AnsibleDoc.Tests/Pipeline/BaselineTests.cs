using AnsibleDoc.Pipeline;
using static AnsibleDoc.Tests.Pipeline.Shop;

namespace AnsibleDoc.Tests.Pipeline;

[TestClass]
public sealed class BaselineTests
{
    private const string Baseline = "ansibledoc-baseline.yml";

    [TestMethod]
    public void OnlyNewFindingsFailTheBuild()
    {
        using var project = Built();
        project.Properties["TreatWarningsAsErrors"] = "true";
        project.Append(DbDefaults, "db_spare: 1\n");
        Assert.IsFalse(project.Build().Succeeded);

        Assert.AreEqual(Baseline, project.BuildWell(Command.Baseline).Written.Single());
        project.Write(DbDefaults, "# Moved.\n\n" + project.Read(DbDefaults));
        Assert.DoesNotContain("db_spare", project.BuildWell().Findings());

        project.Append(DbDefaults, "db_unheard_of: 1\n");
        var result = project.Build();
        Assert.Contains("db_unheard_of", result.Diagnostics.Single(found => found.IsError).Message);
    }

    [TestMethod]
    public void ARecordedWrongCallNoLongerHoldsItsRoleBack()
    {
        using var project = New();
        project.Replace(WebTasks, "base_retries: 5", "base_retries: many");
        Assert.IsFalse(project.Build().Succeeded);
        Assert.IsFalse(project.Has(WebReadme));

        project.BuildWell(Command.Baseline);
        Assert.Contains(WebReadme, project.BuildWell().Written);
    }

    [TestMethod]
    public void AMalformedBaselineIsReplaced()
    {
        using var project = Built();
        project.Write(Baseline, "<<<<<<< ours\n- [\n");
        Assert.Contains("ANS5021", project.Build().Codes);
        project.BuildWell(Command.Baseline);
        Assert.DoesNotContain("ANS5021", project.BuildWell().Codes);
    }

    [TestMethod]
    public void NothingIsRecordedOfAPartOfTheProject()
    {
        using var project = New();
        project.Properties["AnsibleRoles"] = "web";
        Assert.Contains("ANS0001", project.Build(Command.Baseline).Codes);

        project.Properties.Clear();
        project.Append(DbTasks, "- [\n");
        Assert.IsFalse(project.Build(Command.Baseline).Succeeded);
        Assert.IsFalse(project.Has(Baseline));
    }
}
