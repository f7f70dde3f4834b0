using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.MSBuild;

/// <summary>What the packages hold, and how a user starts with them.</summary>
[TestClass]
public sealed class PackageTests
{
    [TestMethod]
    public void ThePackageCarriesItsReadmeAndEveryLicence()
    {
        using var package = ZipFile.OpenRead(Packed.PackageIn(Packed.Feed));
        var notices = TextOf(package, "THIRD-PARTY-NOTICES.txt");
        var libraries = package
            .Entries.Select(entry => entry.Name)
            .Where(name => name.EndsWith(".dll", StringComparison.Ordinal))
            .Distinct()
            .ToList();

        Assert.IsTrue(libraries.Remove("AnsibleDoc.Tasks.dll"));
        Assert.Contains("YamlDotNet.dll", libraries);
        libraries.ForEach(library => Assert.Contains(library, notices));
        Assert.Contains("MIT License", TextOf(package, "LICENSE"));
        Assert.Contains(Packed.ProjectLine, TextOf(package, "README.md"));
        Assert.DoesNotContain("<dependency ", TextOf(package, "AnsibleDoc.Sdk.nuspec"));
    }

    [TestMethod]
    public void ThisMachineRunsItsReadyToRunImage()
    {
        using var files = Roles.Named("web").WithSdk();

        var path = files.Dotnet("msbuild", "-getProperty:_AnsibleTasksAssembly").AssertSucceeded().Output.Trim();

        using var image = new PEReader(File.OpenRead(path));
        Assert.Contains(
            RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant(),
            Path.GetFileName(Path.GetDirectoryName(path))
        );
        Assert.IsGreaterThan(0, image.PEHeaders.CorHeader.ManagedNativeHeaderDirectory.Size);
    }

    [TestMethod]
    public void PackingAgainGivesTheSameBytes()
    {
        using var again = new TestProject();
        var first = File.ReadAllBytes(Packed.PackageIn(Packed.Feed));

        Packed.Pack("src/Sdk", again.Root);

        Assert.IsTrue(first.AsSpan().SequenceEqual(File.ReadAllBytes(Packed.PackageIn(again.Root))));
    }

    [TestMethod]
    public void WithoutARuntimePackThePortableCopyIsPackedAndWorks()
    {
        using var feed = new TestProject();
        using var files = Roles.Named("web").WithSdk().WithFeed(feed.Root);

        var packing = Packed.Pack(
            "src/Sdk",
            feed.Root,
            "linux-riscv64",
            start => start.Environment["RestoreSources"] = feed.Root,
            "--no-restore"
        );
        var build = Packed.Prepare(files.Root, "build");
        build.Environment["NUGET_PACKAGES"] = feed.PathOf("packages");
        Tool.Run(build).AssertSucceeded();

        Assert.Contains("no ReadyToRun images for linux-riscv64", packing.Output);
        Assert.AreEqual(
            "any",
            Path.GetFileName(Directory.GetDirectories(feed.PathOf($"packages/ansibledoc.sdk/{Packed.Version}/tools")).Single())
        );
        Assert.IsTrue(files.Has(Roles.SpecOf("web")));
    }

    [TestMethod]
    public void TheTemplateAddsOneFileThatBuildsAndLeavesNoLitterForGit()
    {
        using var files = new TestProject().WithFeed();
        Roles.Write(files, "my-role/");
        var (role, hive) = (files.PathOf("my-role"), files.PathOf("hive"));
        string Git(params string[] arguments) => Tool.Run(Tool.Require("git"), role, arguments).AssertSucceeded().Output;
        Git("init");

        files
            .Dotnet("new", "install", Packed.PackageIn(Packed.Feed, "AnsibleDoc.Templates"), "--debug:custom-hive", hive)
            .AssertSucceeded();
        Tool.Run(Packed.Prepare(role, "new", "ansibledoc", "--no-update-check", "--debug:custom-hive", hive)).AssertSucceeded();
        Tool.Run(Packed.Prepare(role, "build")).AssertSucceeded();

        Assert.AreEqual(Packed.ProjectLine, files.Read("my-role/my-role.proj").Trim());
        Assert.IsTrue(Directory.Exists(files.PathOf("my-role/obj")));
        Assert.AreEqual("?? README.md\n?? defaults/\n?? meta/\n?? my-role.proj\n?? tasks/\n", Git("status", "--porcelain"));
    }

    [TestMethod]
    public void TheVersionCanComeFromGlobalJson()
    {
        using var files = Roles.Named("web").WithFeed();
        files.Write("site.proj", """<Project Sdk="AnsibleDoc.Sdk" />""");
        files.Write("global.json", $$"""{ "msbuild-sdks": { "AnsibleDoc.Sdk": "{{Packed.Version}}" } }""");

        files.Dotnet("build").AssertSucceeded();

        Assert.IsTrue(files.Has(Roles.SpecOf("web")));
    }

    private static string TextOf(ZipArchive package, string name)
    {
        using var reader = new StreamReader(package.GetEntry(name).Open());
        return reader.ReadToEnd();
    }
}
