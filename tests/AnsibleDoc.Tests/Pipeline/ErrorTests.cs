using AnsibleDoc.Diagnostics;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Pipeline.Planning;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Sync;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using static AnsibleDoc.Tests.Pipeline.Shop;

namespace AnsibleDoc.Tests.Pipeline;

/// <summary>Which errors hold back which files, and where diagnostics point.</summary>
[TestClass]
public sealed class ErrorTests
{
    private const string SpecWithFault =
        "argument_specs:\n  main:\n    short_description: The database\n    options:\n      db_zone:\n        description: The zone.\n";

    [TestMethod]
    public void ARoleWithAnErrorIsLeftUntouchedAndTheOthersAreBuilt()
    {
        using var project = New();
        project.Append(DbTasks, "- [\n");
        project.Write(DbSpec, SpecWithFault + "        type: string\n");
        var before = project.Tree("roles/db");
        var first = project.Build();
        Assert.IsFalse(first.Succeeded);
        CollectionAssert.AreEqual(
            new[] { project.PathOf(DbSpec), project.PathOf(DbTasks) },
            first.Diagnostics.Where(found => found.IsError).Select(found => found.Location.Path).ToList()
        );
        AssertSame(before, project.Tree("roles/db"));
        Assert.Contains(WebReadme, first.Written);

        var second = project.Build();
        Assert.IsFalse(second.Succeeded);
        Assert.AreEqual(first.Findings(), second.Findings());
    }

    [TestMethod]
    public void ABrokenRoleDoesNotChangeTheIndex()
    {
        using var project = Built();
        project.Append(DbDefaults, "[\n");
        Assert.IsEmpty(project.Build().Written);
    }

    [TestMethod]
    public void AWrongCallHoldsBackTheCallerAndNotTheCalledRole()
    {
        using var project = Built();
        project.Replace(WebTasks, "base_retries: 5", "base_retries: many");
        project.Append(WebDefaults, "web_tls: true\n");
        project.Append(BaseDefaults, "base_group: wheel\n");
        var result = project.Build();
        Assert.AreEqual(project.PathOf(WebTasks), result.Diagnostics.Single(found => found.IsError).Location.Path);
        Assert.Contains(BaseSpec, result.Written);
        Assert.DoesNotContain(WebSpec, result.Written);

        project.Replace(WebTasks, "base_retries: many", "base_retries: 5");
        Assert.Contains(WebSpec, project.BuildWell().Written);
    }

    [TestMethod]
    public void AWrongCallIsFoundWhenOnlyTheCallerIsBuilt()
    {
        using var project = Built();
        project.Replace(WebTasks, "base_retries: 5", "base_retries: many");
        project.Properties["AnsibleRoles"] = "web";
        Assert.AreEqual(project.PathOf(WebTasks), project.Build().Diagnostics.Single(found => found.IsError).Location.Path);
        project.Properties["AnsibleRoles"] = "db";
        project.BuildWell();
    }

    [TestMethod]
    public void APromotedWarningFailsTheBuildAndChangesNoFile()
    {
        using var lenient = New();
        lenient.Append(DbDefaults, "db_name: again\n");
        using var strict = lenient.Clone();
        strict.Properties["TreatWarningsAsErrors"] = "true";
        Assert.AreEqual(Severity.Warning, lenient.BuildWell().Diagnostics.Single(found => found.Code == "ANS1002").Severity);
        Assert.IsFalse(strict.Build().Succeeded);
        AssertSame(lenient.Tree(), strict.Tree());
    }

    [TestMethod]
    [DataRow("        type: string\n", "Build", "type: string")]
    [DataRow("        type: str\n        type: path\n", "Build", "type: path")]
    [DataRow("        type: str\n        type: path\n", "Check", "type: path")]
    [DataRow("        type: str\n        typ: path\n", "Build", "typ: path")]
    [DataRow("        type: str\n        typ: path\n", "Preview", "typ: path")]
    public void ADiagnosticPointsAtItsLineOnDiskWhetherOrNotTheSpecWasWritten(string fault, string command, string line)
    {
        using var project = New();
        project.Append(DbTasks, Reading("db_zone"));
        project.Write(DbSpec, SpecWithFault + fault);
        var result = project.Build(Enum.Parse<Command>(command));
        var lines = project.Read(DbSpec).Split('\n');
        Assert.Contains(
            line,
            result
                .Diagnostics.Where(found => found.Location.Path == project.PathOf(DbSpec))
                .Select(found => lines[found.Location.Line - 1].Trim()),
            result.Log
        );
    }

    [TestMethod]
    [Shows("ANS0009")]
    public void AFaultInOneUnitOfWorkIsOneErrorWithoutAStackTrace()
    {
        using var project = New();
        var log = new RecordingLog(project.Root);
        var context = new BuildContext(project.Request(), log, CancellationToken.None);
        var unit = new WorkUnit("role db", Location.OfFile(project.PathOf("roles/db")));
        var result = unit.Run(context, () => throw new InvalidOperationException("No such state"));
        Assert.AreEqual("ANS0009", result.Diagnostics.Single().Code);
        Assert.StartsWith(
            "AnsibleDoc failed on 'roles/db', and left its files alone (InvalidOperationException: No such state).",
            result.Diagnostics[0].Message
        );
        Assert.IsFalse(result.IsCacheable);
        Assert.AreEqual("", log.Lines);
    }

    [TestMethod]
    [Shows("ANS0010")]
    public void ARoleThatRunsOutOfPassesSaysSoAndIsNotCached()
    {
        using var project = Built();
        project.Replace(BaseSpec, "default: root", "default: admin");
        var found = new Project(new BuildContext(project.Request(), new RecordingLog(project.Root), CancellationToken.None));
        var role = SyncedRole.AsItStands(LoadedProject.Open(found), found.Layout.Resolve("base"));
        var result = RolePlanner.Check(role.After(SpecSync.Run(role.Analysis), alwaysReload: false, mostPasses: 1), RolePages.None);
        Assert.Contains("ANS0010", result.Diagnostics.Select(diagnostic => diagnostic.Code));
        Assert.IsFalse(result.IsCacheable);
    }

    [TestMethod]
    [Shows("ANS0012")]
    public void APropertyThatIsNearlyOursIsNamed()
    {
        using var project = Built();
        var result = project.Build(
            project.Request() with
            {
                GlobalProperties = ["ansibledocformat", "ansibleroot", "AnsibleVault", "Nowarm"],
            }
        );
        Assert.EndsWith(
            "'ansibledocformat'. Did you mean 'AnsibleDocsFormat'?",
            result.Diagnostics.Single(found => found.Code == "ANS0012").Message
        );

        project.Write(
            "test.proj",
            "<Project>\n  <PropertyGroup>\n    <AnsibleRole>web</AnsibleRole>\n    <AnsibleRoots>.</AnsibleRoots>\n"
                + "    <AnsibleRoot>$(AnsibleRoots)</AnsibleRoot>\n  </PropertyGroup>\n  <ItemGroup><AnsibleRole Remove=\"db\" /></ItemGroup>\n</Project>\n"
        );
        var place = project.BuildWell().Diagnostics.Single(found => found.Code == "ANS0012").Location;
        Assert.AreEqual((3, 6), (place.Line, place.Column));
    }

    [TestMethod]
    [DataRow("AnsibleDocsFormat", "pdf", "ANS0001")]
    [DataRow("AnsibleRoot", "nowhere", "ANS0002")]
    [DataRow("AnsibleRoles", "web;wbe", "ANS0003")]
    public void ABadRequestWritesNothing(string property, string value, string code)
    {
        using var project = New();
        project.Properties[property] = value;
        var result = project.Build();
        CollectionAssert.AreEqual(new[] { code }, result.Codes);
        Assert.IsEmpty(result.Written);
    }
}
