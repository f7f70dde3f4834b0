using System.Formats.Tar;
using System.IO.Compression;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Release;

/// <summary>Where the older version comes from.</summary>
[TestClass]
public sealed class BaselineTests
{
    private const string Defaults = "roles/web/defaults/main.yml";

    [TestMethod]
    public void TheDefaultIsTheHighestEarlierReleaseAndNothingOutsideObjChanges()
    {
        using var project = Collection.Create();
        project.Write(".gitattributes", "roles/web/defaults export-ignore\n");
        Commit(project, "v0.9.0");
        Release(project, 81, "v0.10.0");
        Release(project, 82, "nightly");
        Release(project, 83, "1.0.0-rc.1");
        Git(project, "checkout", "-qb", "next");
        Release(project, 84, "2.0.0");
        Git(project, "checkout", "-q", "-");

        var log = project.Build(Command.Compare).Log;

        Assert.Contains("went from 81 to 83", log);
        Assert.Contains("Since v0.10.0:", log);
        Assert.AreEqual("", Git(project, "status", "--porcelain"));
        Assert.IsFalse(Directory.Exists(project.PathOf("obj/ansibledoc/baseline")));
    }

    [TestMethod]
    public void ATagThatIsCheckedOutIsComparedWithTheOneBeforeUntilAFileChanges()
    {
        using var project = Collection.Create();
        Commit(project, "0.9.0");
        Assert.Contains("Since 0.9.0: no change", project.Build(Command.Compare).Log);
        Release(project, 81, "1.0.0");
        Assert.Contains("from 80 to 81", project.Build(Command.Compare).Log);
        project.Write(Defaults, "web_port: 82\n");
        Assert.Contains("from 81 to 82", project.Build(Command.Compare).Log);
    }

    [TestMethod]
    public void AStandaloneRoleInASubfolderIsComparedWithARevision()
    {
        using var project = Collection.Create();
        project.Link("roles/web/defaults/link.yml", "main.yml");
        Commit(project, "first");
        Release(project, 81, "second");
        project.Properties["AnsibleRoot"] = "roles/web";
        project.Properties["AnsibleBaseline"] = "HEAD~1";

        Assert.AreEqual("web: The default of 'web_port' went from 80 to 81.", project.Build(Command.Compare).Diagnostics.Single().Message);
    }

    [TestMethod]
    [DataRow("", "shallow clone")]
    [DataRow("0.9.0", "shallow clone")]
    public void AShallowCloneIsAClearError(string baseline, string words)
    {
        using TestProject origin = Collection.Create(),
            project = new();
        Commit(origin, "0.9.0");
        Release(origin, 81, "1.0.0");
        Git(project, "clone", "-q", "--depth", "1", new Uri(origin.Root).AbsoluteUri, ".");
        AssertRefused(project, baseline, words);
    }

    [TestMethod]
    public void EachMissingThingIsNamed()
    {
        using var project = Collection.Create();
        AssertRefused(project, "", "git cannot read a repository here");
        AssertRefused(project, "README.md", "is not a whole .tar.gz");
        AssertRefused(project, "meta", "has no roles");
        Commit(project, "nightly");
        AssertRefused(project, "", "There is no version tag");
        AssertRefused(project, "--all", "is no file, folder or git revision");
    }

    [TestMethod]
    [DoNotParallelize]
    public void WithoutGitTheErrorNamesTheOtherBaselines()
    {
        using var project = Collection.Create();
        Commit(project, "0.9.0");
        var path = Environment.GetEnvironmentVariable("PATH");
        Environment.SetEnvironmentVariable("PATH", project.PathOf("meta"));
        try
        {
            AssertRefused(project, "", "There is no git on the PATH. Install it, or set AnsibleBaseline to an archive or a folder.");
        }
        finally
        {
            Environment.SetEnvironmentVariable("PATH", path);
        }
    }

    [TestMethod]
    public void AHiddenFileBesideTheWrappingFolderIsPassedOver()
    {
        using var project = Collection.Create();
        project.Properties["AnsibleBaseline"] = "old.tar.gz";
        WriteArchive(
            project,
            new PaxTarEntry(TarEntryType.RegularFile, "._site"),
            new PaxTarEntry(TarEntryType.RegularFile, "site/roles/web/tasks/main.yml")
        );

        Assert.Contains("The input 'web_port' is new.", project.Build(Command.Compare).Log);
    }

    [TestMethod]
    public void AnEntryThatCannotBeUnpackedIsAClearError()
    {
        using var project = Collection.Create();
        WriteArchive(project, new PaxTarEntry(TarEntryType.HardLink, "copy") { LinkName = "absent" });
        AssertRefused(project, "old.tar.gz", "'copy' links to 'absent'");

        // TarWriter writes no sparse file, so a header's type is changed, and a byte of its name keeps the checksum right.
        var plain = new MemoryStream();
        using (var tar = new TarWriter(plain))
        {
            tar.WriteEntry(new GnuTarEntry(TarEntryType.RegularFile, "z"));
        }

        var bytes = plain.ToArray();
        (bytes[156], bytes[0]) = ((byte)'S', (byte)('z' - ('S' - '0')));
        using (var archive = new GZipStream(File.Create(project.PathOf("old.tar.gz")), CompressionLevel.Fastest))
        {
            archive.Write(bytes);
        }

        AssertRefused(project, "old.tar.gz", "such as a sparse file");
    }

    [TestMethod]
    public void AnArchiveGivesItsRolesAndItsVersion()
    {
        using var project = Collection.Create();
        project.Pack();
        project.Write(Defaults, "web_port: 80\nweb_host: localhost\n");
        project.Properties["AnsibleBaseline"] = Collection.Archive;

        Assert.EndsWith("1 added. This needs a minor release: 1.1.0 or later.", project.Build(Command.Compare).Log);
    }

    [TestMethod]
    public void AnArchiveWritesAndReadsNothingOutsideItsFolder()
    {
        using TestProject project = Collection.Create(),
            outside = new(("main.yml", "web_port: 1\n"));
        WriteArchive(project, File("../../../escaped"));
        AssertRefused(project, "old.tar.gz", "lies outside it");
        Assert.IsFalse(project.Has("escaped"));

        WriteArchive(
            project,
            File("roles/web/tasks/main.yml"),
            Link("roles/web/defaults", outside.Root),
            Link("through", outside.Root),
            File("through/escaped")
        );
        var result = project.Build(Command.Compare);

        Assert.AreEqual("ANS8550 ANS8511", string.Join(' ', result.Codes), result.Log);
        Assert.AreEqual("main.yml", string.Join(' ', Expected.FilesIn(outside.Root).Keys));

        static TarEntry File(string name) => new PaxTarEntry(TarEntryType.RegularFile, name);
        static TarEntry Link(string name, string target) => new PaxTarEntry(TarEntryType.SymbolicLink, name) { LinkName = target };
    }

    private static void WriteArchive(TestProject project, params TarEntry[] members)
    {
        using var tar = new TarWriter(new GZipStream(File.Create(project.PathOf("old.tar.gz")), CompressionLevel.Fastest));
        Array.ForEach(members, tar.WriteEntry);
    }

    private static void AssertRefused(TestProject project, string baseline, string words)
    {
        project.Properties["AnsibleBaseline"] = baseline;
        var error = project.Build(Command.Compare).Diagnostics.Single();
        Assert.AreEqual("ANS8510", error.Code, error.Message);
        Assert.Contains(words, error.Message);
    }

    private static void Release(TestProject project, int port, string tag)
    {
        project.Write(Defaults, $"web_port: {port}\n");
        Commit(project, tag);
    }

    private static void Commit(TestProject project, string tag)
    {
        Git(project, "init", "-q");
        Git(project, "add", ".");
        Git(project, "commit", "-qm", tag);
        Git(project, "tag", tag);
    }

    private static string Git(TestProject project, params string[] arguments)
    {
        var start = Tool.Prepare(
            Tool.Require("git"),
            project.Root,
            ["-c", "user.name=Test", "-c", "user.email=test@example.com", .. arguments]
        );
        start.Environment["GIT_CONFIG_GLOBAL"] = project.PathOf("no-settings");
        var result = Tool.Run(start);
        Assert.AreEqual(0, result.ExitCode, result.Error);
        return result.Output;
    }
}
