using AnsibleDoc.MSBuild;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Settings;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.MSBuild;

/// <summary>What a project says reaches the compiler, whole and as typed.</summary>
[TestClass]
[DoNotParallelize]
public sealed class PropertyTests
{
    private const string Typed = "{% if a %}{{ b | join: ';' }} 100% @(AnsibleRole) %(Identity) *.yml ? \"q\", c:\\d\n{% endif %}";

    [TestMethod]
    public void EveryPropertyOfTheCatalogueIsPassed()
    {
        var expected = Properties.All().ToDictionary(setting => setting.Name, setting => $"value of {setting.Name}");

        var request = RequestOf(
            $"<PropertyGroup>{string.Concat(expected.Select(pair => $"<{pair.Key}>{pair.Value}</{pair.Key}>"))}</PropertyGroup>"
        );

        CollectionAssert.AreEquivalent(expected.ToList(), request.Settings.Values.ToList());
    }

    [TestMethod]
    public void NoPropertyHasAValueUnlessTheProjectGivesIt() => Assert.IsEmpty(RequestOf("").Settings.Values);

    [TestMethod]
    public void APropertyStaysText()
    {
        var request = RequestOf(
            $"<PropertyGroup><AnsibleDocsTemplateText><![CDATA[{Typed} %24(Home) %2541]]></AnsibleDocsTemplateText></PropertyGroup>"
        );

        Assert.AreEqual($"{Typed} $(Home) %41", request.Settings.Values["AnsibleDocsTemplateText"]);
    }

    [TestMethod]
    public void ARolesOwnSettingStaysText()
    {
        var request = RequestOf(
            """<ItemGroup><AnsibleRole Update="web" AnsibleDocsTemplateText="{{ a | join: ';' }} 100% * %40(x) %24(y)" Owner="ops" /></ItemGroup>"""
        );

        Assert.AreEqual(
            KeyValuePair.Create("AnsibleDocsTemplateText", "{{ a | join: ';' }} 100% * @(x) $(y)"),
            request.Roles.Single().Metadata.Single()
        );
    }

    [TestMethod]
    public void SpecFileItemsArePassedWithTheirMetadata()
    {
        var item = RequestOf("""<ItemGroup><AnsibleSpecFile Include="specs/a%3Bb.yml" Type="other" /></ItemGroup>""").SpecFiles.Single();

        Assert.IsTrue(Path.IsPathRooted(item.Include));
        Assert.AreEqual("a;b.yml", Path.GetFileName(item.Include));
        Assert.AreEqual(KeyValuePair.Create("Type", "other"), item.Metadata.Single());
    }

    [TestMethod]
    public void ABadValueListsTheGoodOnes()
    {
        using var files = Roles.Named("web");
        using var project = new LoadedProject(files, "", ("AnsibleGenerateDocs", "maybe"));

        var error = project.Build("Build").Errors.Single();

        Assert.AreEqual(("ANS0001", files.PathOf("test.proj")), (error.Code, error.File));
        Assert.Contains("true, false", error.Message);
    }

    [TestMethod]
    [DataRow("false")]
    [DataRow("true")]
    public void DirectoryBuildFilesApplyAroundTheBody(string inIde)
    {
        using var files = Roles.Named("web", "db");
        files.Write("Directory.Build.props", "<Project><PropertyGroup><Order>props</Order></PropertyGroup></Project>");
        files.Write(
            "Directory.Build.targets",
            """
            <Project>
              <PropertyGroup><Order>$(Order) targets</Order></PropertyGroup>
              <ItemGroup><AnsibleRole Remove="roles/db" /></ItemGroup>
            </Project>
            """
        );
        using var project = new LoadedProject(
            files,
            "<PropertyGroup><Order>$(Order) body</Order></PropertyGroup>",
            ("BuildingInsideVisualStudio", inIde)
        );

        project.Build("Build").AssertSucceeded();

        Assert.AreEqual("props body targets", project.Project.GetPropertyValue("Order"));
        Assert.AreEqual((true, false), (files.Has(Roles.SpecOf("web")), files.Has(Roles.SpecOf("db"))));
    }

    private static BuildRequest RequestOf(string body)
    {
        using var files = Roles.Named("web");
        using var project = new LoadedProject(files, body);
        var inputs = project.Build("_CollectAnsibleInputs").AssertSucceeded().After.GetItems("_AnsibleInput");
        return new ProjectInputs(inputs).ToRequest(Command.Build, new RecordingLog(files.Root));
    }
}
