using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.MSBuild;

/// <summary>A collection among .NET projects.</summary>
[TestClass]
public sealed class SolutionTests
{
    [TestMethod]
    [DataRow("sln")]
    [DataRow("slnx")]
    public void EveryCommandWorksOnASolution(string format)
    {
        using var files = WithCollections("site");
        WriteLibrary(files, "");
        files.Dotnet("new", "sln", "--name", "all", "--format", format).AssertSucceeded();
        files.Dotnet("sln", "add", "site/site.proj", "app/app.csproj").AssertSucceeded();

        foreach (var command in new[] { "restore", "build", "test", "pack", "publish", "clean" })
        {
            Assert.DoesNotContain(": warning", files.Dotnet(command, "-m:1").AssertSucceeded().Output, command);
            Assert.AreEqual(command != "restore", files.Has("site/" + Roles.SpecOf("web")), command);
        }
    }

    [TestMethod]
    public void ACollectionIsPackedByItselfAndWithItsSolutionOnlyIfItAsks()
    {
        using var files = WithCollections("site");
        files.Write("site/galaxy.yml", Release.Collection.Galaxy);
        files.Write("site/meta/runtime.yml", "requires_ansible: '>=2.14.0'\n");
        files.Write("site/README.md", "# Site\n");
        files.Write("all.slnx", """<Solution><Project Path="site/site.proj" Type="C#" /></Solution>""");
        files.Dotnet("build", "site").AssertSucceeded();

        files.Dotnet("pack", "all.slnx").AssertSucceeded();
        Assert.IsFalse(files.Has("site/" + Release.Collection.Archive));

        files.Dotnet("pack", "all.slnx", "-p:IsPackable=true").AssertSucceeded();
        var packed = files.Dotnet("pack", "site", "-o", "dist", "-p:AnsibleBaseline=" + Release.Collection.Archive).AssertSucceeded();

        Assert.Contains("no change to the roles' interface", packed.Output);
        CollectionAssert.AreEqual(
            File.ReadAllBytes(files.PathOf("site/" + Release.Collection.Archive)),
            File.ReadAllBytes(files.PathOf("dist/" + Release.Collection.Archive))
        );
    }

    [TestMethod]
    [DataRow("")]
    [DataRow("ReferenceOutputAssembly=\"false\"")]
    public void AProjectReferenceBuildsTheCollectionAndGetsItsFiles(string attribute)
    {
        using var files = WithCollections("site");
        WriteLibrary(
            files,
            $"""
            <ItemGroup><ProjectReference Include="../site/site.proj" OutputItemType="FromAnsible" {attribute} /></ItemGroup>
            <Target Name="Show" AfterTargets="Build"><Message Importance="high" Text="got %(FromAnsible.Filename)%(FromAnsible.Extension)" /></Target>
            """
        );

        var build = files.Dotnet("build", "app").AssertSucceeded().Output;
        var publish = files.Dotnet("publish", "app", "-o", "out").AssertSucceeded().Output;
        files.Dotnet("clean", "app").AssertSucceeded();

        Assert.Contains("got argument_specs.yml", build);
        Assert.DoesNotContain(": warning", build + publish);
        Assert.IsEmpty(Directory.GetFiles(files.PathOf("out"), "*.yml"));
        Assert.IsTrue(files.Has("site/" + Roles.SpecOf("web")));
    }

    [TestMethod]
    public void SeveralCollectionsBuildInParallelAndEachIsSeen()
    {
        string[] names = ["one", "two", "three", "four"];
        using var files = WithCollections(names);
        files.Write(
            "all.proj",
            """<Project><ItemGroup><Each Include="*/*.proj" /></ItemGroup><Target Name="Build"><MSBuild Projects="@(Each)" BuildInParallel="true" /></Target></Project>"""
        );

        var output = files.Dotnet("msbuild", "-m:3", "-tl:on").AssertSucceeded().Output;

        Assert.IsTrue(names.All(name => files.Has($"{name}/{Roles.SpecOf("web")}")));
        Assert.AreEqual(names.Length, output.AsSpan().Count("1 role, 1 entry point"), output);
    }

    private static TestProject WithCollections(params string[] names)
    {
        var files = new TestProject().WithFeed();
        foreach (var name in names)
        {
            Roles.Write(files, $"{name}/roles/web/");
            files.Write($"{name}/{name}.proj", Packed.ProjectLine);
        }

        return files;
    }

    private static void WriteLibrary(TestProject files, string body) =>
        files.Write(
            "app/app.csproj",
            $"""<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>{body}</Project>"""
        );
}
