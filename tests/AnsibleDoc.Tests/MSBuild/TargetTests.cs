using AnsibleDoc.Diagnostics;
using AnsibleDoc.Tests.Support;
using Microsoft.Build.Framework;

namespace AnsibleDoc.Tests.MSBuild;

[TestClass]
[DoNotParallelize]
public sealed class TargetTests
{
    private const string Duplicate = "port_number: 80\nport_number: 81\n";

    [TestMethod]
    public void BuildSaysWhatItWroteAndReturnsEveryGeneratedFile()
    {
        using var files = Roles.Named("a;b%41");
        using var project = new LoadedProject(files);

        foreach (var written in new[] { "true", "false" })
        {
            var run = project.Build("Build").AssertSucceeded();

            var spec = run.Result["Build"].Items.Single(item => item.GetMetadata("Kind") == "Spec");
            Assert.AreEqual(
                (files.PathOf(Roles.SpecOf("a;b%41")), "a;b%41", written),
                (spec.ItemSpec, spec.GetMetadata("Role"), spec.GetMetadata("Written"))
            );
            Assert.AreEqual(written == "true", run.Said().Contains($"a;b%41 -> {Roles.SpecOf("a;b%41")}", StringComparison.Ordinal));
            Assert.Contains("1 role, 1 entry point, 1 variable", run.Said());
        }
    }

    [TestMethod]
    [DataRow("Build")]
    [DataRow("Rebuild")]
    public void HooksRunBeforeTheScanAndAfterTheWrites(string target)
    {
        using var files = Roles.Named("web");
        using var project = new LoadedProject(
            files,
            """
            <Target Name="AddRole" BeforeTargets="BeforeAnsibleScan">
              <WriteLinesToFile File="roles/made/defaults/main.yml" Lines="made_port: 1" Overwrite="true" />
              <WriteLinesToFile File="roles/made/tasks/main.yml" Lines="- debug: var=made_port" Overwrite="true" />
              <PropertyGroup><AnsibleRoles>made</AnsibleRoles></PropertyGroup>
            </Target>
            <Target Name="CopySpecs" AfterTargets="AfterBuild">
              <Copy SourceFiles="@(AnsibleGeneratedFile->WithMetadataValue('Kind', 'Spec'))" DestinationFolder="out" />
            </Target>
            """
        );

        project.Build(target).AssertSucceeded();

        Assert.Contains("made_port", files.Read("out/argument_specs.yml"));
        Assert.IsFalse(files.Has(Roles.SpecOf("web")));
    }

    [TestMethod]
    public void CleanEmptiesTheCacheAndKeepsTheSources()
    {
        using var files = Roles.Named("web");
        using var project = new LoadedProject(files);
        project.Build("Build").AssertSucceeded();
        Assert.Contains("1 role up to date", project.Build("Build").Said());

        project.Build("Clean").AssertSucceeded();

        Assert.IsTrue(files.Has(Roles.SpecOf("web")));
        Assert.Contains("0 files written, 0 roles up to date", project.Build("Build").Said());
    }

    [TestMethod]
    [DataRow("Check", false, "+argument_specs:")]
    [DataRow("Preview", true, "+argument_specs:")]
    [DataRow("Validate", true, "1 role")]
    [DataRow("ListRoles", true, "web")]
    [DataRow("Explain", true, "port_number")]
    [DataRow("ListAnnotations", true, "Use TLS")]
    [DataRow("Help", true, "AnsibleDocsFormat")]
    public void ATargetThatOnlyLooksWritesNothingOutsideTheCache(string target, bool succeeds, string says)
    {
        using var files = Roles.Named("web");
        files.Write("roles/web/vars/main.yml", "# @todo improvement: Use TLS\n");
        using var project = new LoadedProject(files);
        var before = FilesOf(files);

        var run = project.Build(target);

        Assert.AreEqual(succeeds, run.Errors.Length == 0);
        Assert.Contains(says, run.Said());
        CollectionAssert.AreEquivalent(
            before,
            FilesOf(files).Where(path => !path.StartsWith(files.PathOf("obj"), StringComparison.Ordinal)).ToList()
        );
    }

    [TestMethod]
    public void ADiagnosticHasItsFileAndRangeOnEveryRun()
    {
        using var files = Roles.Named("web");
        files.Write("roles/web/defaults/main.yml", Duplicate);
        using var project = new LoadedProject(files);

        foreach (var run in new[] { project.Build("Build"), project.Build("Build") })
        {
            var warning = run.AssertSucceeded().Warnings.Single(found => found.Code == "ANS1002");
            Assert.AreEqual(files.PathOf("roles/web/defaults/main.yml"), warning.File);
            Assert.AreEqual((2, 1, 2, 12), (warning.LineNumber, warning.ColumnNumber, warning.EndLineNumber, warning.EndColumnNumber));
        }
    }

    [TestMethod]
    [DataRow("<PropertyGroup><NoWarn>$(NoWarn);CS1591;ANS1002</NoWarn></PropertyGroup>", 0, 0)]
    [DataRow("""<ItemGroup><AnsibleRole Update="web" NoWarn="ANS1002" /></ItemGroup>""", 1, 0)]
    [DataRow("<PropertyGroup><WarningsAsErrors>ANS1002</WarningsAsErrors></PropertyGroup>", 0, 2)]
    [DataRow("<PropertyGroup><TreatWarningsAsErrors>true</TreatWarningsAsErrors></PropertyGroup>", 0, 2)]
    public void WarningPropertiesWorkAsInAnyProject(string body, int warnings, int errors)
    {
        using var files = Roles.Named();
        files.Write("roles/web/defaults/main.yml", Duplicate);
        files.Write("roles/db/defaults/main.yml", Duplicate);
        using var project = new LoadedProject(files, body);

        var run = project.Build("Build");

        Assert.AreEqual(
            (warnings, errors),
            (run.Warnings.Count(found => found.Code == "ANS1002"), run.Errors.Count(found => found.Code == "ANS1002"))
        );
    }

    [TestMethod]
    public void ADesignTimeBuildShowsTheFilesAndWritesNothing()
    {
        using var files = Roles.Named("web");
        files.Write(".git/config", "");
        files.Write("obj/old.txt", "");
        using var project = new LoadedProject(files, "", ("DesignTimeBuild", "true"));
        var before = FilesOf(files);

        project.Build("CompileDesignTime", "ResolveReferences", "Compile", "Rebuild").AssertSucceeded();

        CollectionAssert.AreEqual(new[] { "roles/web/defaults/main.yml", "roles/web/tasks/main.yml" }, project.Items("None"));
        CollectionAssert.AreEquivalent(before, FilesOf(files));
    }

    [TestMethod]
    public void TheCommandLineLoadsNoFileButOursAndGlobsNothing()
    {
        using var files = Roles.Named("web");
        using var project = new LoadedProject(files);

        Assert.IsEmpty(
            project.Project.Imports.Where(import => !import.ImportedProject.FullPath.StartsWith(Repository.Root, StringComparison.Ordinal))
        );
        Assert.IsEmpty(project.Project.GetAllGlobs());
    }

    [TestMethod]
    [DataRow("Build")]
    [DataRow("Rebuild")]
    [DataRow("Help")]
    [Shows("ANS9001")]
    public void AnOlderMSBuildGetsOneClearError(string target)
    {
        using var files = Roles.Named("web");
        using var project = new LoadedProject(files, "", ("_AnsibleOldestMSBuild", "99.0"));

        var error = project.Build(target).Errors.Single();

        Assert.AreEqual(Codes.OldMSBuild.Id, error.Code);
        Assert.Contains(".NET 10 SDK", error.Message);
    }

    [TestMethod]
    public void TheTaskHostOfVisualStudioCanFindTheDotnetSdk()
    {
        using var files = Roles.Named("web");
        using var project = new LoadedProject(files, "", ("_AnsibleNeedsTaskHost", "true"));

        var sdkFolder = Path.GetDirectoryName(project.Project.GetPropertyValue("RuntimeIdentifierGraphPath"));

        Assert.IsTrue(File.Exists(Path.Combine(sdkFolder, "MSBuild.dll")), sdkFolder);
    }

    [TestMethod]
    public void DetailIsLoggedWithLessImportance()
    {
        using var files = Roles.Named("web");
        using var project = new LoadedProject(files);

        var run = project.Build(LoggerVerbosity.Detailed, "Build").AssertSucceeded();

        Assert.Contains("web: 1 entry point", run.Said(MessageImportance.Normal));
        Assert.Contains("port_number", run.Said(MessageImportance.Low));
        Assert.DoesNotContain("port_number", run.Said());
    }

    [TestMethod]
    public void MessagesPastTheFirstTenWaitForNormalVerbosity()
    {
        using var files = Roles.Named("web");
        foreach (var number in Enumerable.Range(0, 12))
        {
            files.Write($"roles/web/vars/main/secret{number}.yml", "$ANSIBLE_VAULT;1.1;AES256\n6162\n");
        }

        using var project = new LoadedProject(files);

        var messages = project
            .Build("Build")
            .Events.OfType<BuildMessageEventArgs>()
            .Where(message => message.Code == Codes.VaultSkipped.Id)
            .ToList();

        Assert.AreEqual((12, 10), (messages.Count, messages.Count(message => message.Importance == MessageImportance.High)));
    }

    private static string[] FilesOf(TestProject files) => Directory.GetFiles(files.Root, "*", SearchOption.AllDirectories);
}
