using System.Security.Cryptography;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Release;

[TestClass]
public sealed class PackTests
{
    [TestMethod]
    public void AStaleProjectIsNotPackedAndOurOwnFilesNeverAre()
    {
        using var project = Collection.Create();
        project.Write("test.proj", "<Project />");
        project.Write("NuGet.Config", "<configuration />");
        project.Write("roles/web/files/obj/nuget.config", "theirs");

        Assert.Contains("ANS0004", project.Build(Command.Pack).Codes);
        Assert.IsFalse(project.Has(Collection.Archive));

        project.Build();
        Assert.IsTrue(project.Build(Command.Pack).Succeeded);
        var names = Collection.Members(project.PathOf(Collection.Archive)).Keys.ToList();
        Assert.AreEqual("MANIFEST.json FILES.json", string.Join(' ', names[..2]));
        Assert.Contains("roles/web/files/obj/nuget.config", names);
        Assert.IsEmpty(names.Intersect(["obj", "test.proj", "NuGet.Config", "galaxy.yml"]));
    }

    [TestMethod]
    [DataRow("")]
    [DataRow("out/dist")]
    [DataRow("roles")]
    public void TheBytesDependOnNeitherPlaceNorTimeNorEarlierArchives(string output)
    {
        using TestProject first = Collection.Create(),
            second = Collection.Create();
        second.Properties["PackageOutputPath"] = output;
        File.SetLastWriteTimeUtc(second.PathOf("README.md"), DateTime.UnixEpoch);
        first.Pack();
        second.Pack();

        var again = second.Pack();

        Assert.AreEqual(Digest(first.PathOf(Collection.Archive)), Digest(again.Report.Files.Single().Path));
        Assert.IsFalse(again.Report.Files.Single().IsWritten);
    }

    [TestMethod]
    [DataRow("namespace: acme", "namespace: Bad-NS", "(1,12): error ANS8503")]
    [DataRow("name: site", "name: a__b", "(2,7): error ANS8503")]
    [DataRow("name: site", "name: ../site", "(2,7): error ANS8501")]
    [DataRow("version: 1.0.0", "version: 1.0", "(3,10): error ANS8503")]
    [DataRow("version: 1.0.0", "version: v1.0.0", "(3,10): error ANS8503")]
    [DataRow("version: 1.0.0", "version:", "(3,1): error ANS8501")]
    [DataRow("readme: README.md", "readme: README.rst", "(4,9): error ANS8505")]
    [DataRow("readme: README.md", "", "(1,1): error ANS8501")]
    [DataRow("[The maintainers]", "[]", "(5,1): error ANS8503")]
    [DataRow("[The maintainers]", "[{name: x}]", "(5,11): error ANS8503")]
    [DataRow("[MIT]", "[mit]", "(6,11): error ANS8503: 'mit' is not an SPDX identifier. Write 'MIT'.")]
    [DataRow("[MIT]", "[GPL-3.0]", "(6,11): error ANS8503: SPDX has deprecated")]
    [DataRow("[MIT]", "GPLv3", "(6,10): error ANS8503")]
    [DataRow("[MIT]", "[Beerware]", "(6,11): warning ANS8506")]
    [DataRow("[MIT]", "[]", "(6,1): error ANS8503")]
    [DataRow("[MIT]", "[MIT]\nlicense_file: README.md", "(7,15): error ANS8503")]
    [DataRow("license: [MIT]", "license_file: COPYING", "(6,15): error ANS8505")]
    [DataRow("repository:", "homepage:", "(1,1): error ANS8503: Galaxy needs 'repository'")]
    [DataRow("[MIT]", "[MIT]\ntags: [web, web-server]", "(7,13): error ANS8503")]
    [DataRow("[MIT]", "[MIT]\ntags: [a,b,c,d,e,f,g,h,i,j,k,l,m,o,p,q,r,s,t,u,v]", "(7,48): error ANS8503")]
    [DataRow("[MIT]", "[MIT]\ndependencies: {a.b: '>=1.0.0,<2', c.d: '*', acme.site: '*'}", "(7,45): error ANS8503")]
    [DataRow("[MIT]", "[MIT]\ndependencies: {general: '*'}", "(7,16): error ANS8503")]
    [DataRow("[MIT]", "[MIT]\ndependencies: {a.b: latest}", "(7,21): error ANS8503")]
    [DataRow("[MIT]", "[MIT]\ndependencies: [a.b]", "(7,1): error ANS8503")]
    [DataRow("[MIT]", "[MIT]\nbuild_ignor: []", "(7,1): warning ANS8508")]
    [DataRow("[MIT]", "[MIT]\nbuild_ignore: [molecule/]", "(7,16): warning ANS8508")]
    [DataRow("[MIT]", "[MIT]\nbuild_ignore: [a]\nmanifest:", "(8,1): error ANS8501")]
    [DataRow("[MIT]", "[MIT]\nmanifest: {directives: [add a b]}", "(7,25): error ANS8501")]
    [DataRow("[MIT]", "[MIT]\nmanifest: {omit_default_directives: true}", "(7,37): error ANS8501")]
    public void AFaultInGalaxyYmlIsReportedAtItsPlace(string old, string replacement, string expected)
    {
        using var project = Collection.Create();
        project.Replace("galaxy.yml", old, replacement);
        AssertOnly("galaxy.yml" + expected, project);
    }

    [TestMethod]
    [DataRow("meta/runtime.yml", "requires_ansible: 2.15", "meta/runtime.yml(1,19): error ANS8504")]
    [DataRow("meta/runtime.yml", "requires_ansible: '2.15.0'", "meta/runtime.yml(1,19): error ANS8504")]
    [DataRow("meta/runtime.yml", "plugin_routing: {}", "meta/runtime.yml(1,1): error ANS8504")]
    [DataRow("roles/group/db/tasks/main.yml", "[]", "roles/group/db/tasks/main.yml(0,0): error ANS8505")]
    [DataRow("plugins/modules/My-Module.py", "", "plugins/modules/My-Module.py(0,0): error ANS8505")]
    [DataRow(".env", "TOKEN=1", ".env(0,0): warning ANS8507")]
    [DataRow("prod.env", "TOKEN=1", "prod.env(0,0): warning ANS8507")]
    [DataRow(".vault_pass.txt", "word", ".vault_pass.txt(0,0): warning ANS8507")]
    [DataRow("roles/web/files/deploy", "-----BEGIN OPENSSH PRIVATE KEY-----\n", "roles/web/files/deploy(0,0): warning ANS8507")]
    [DataRow("env/pyvenv.cfg", "", "env(0,0): warning ANS8507")]
    [DataRow(".ansible/tmp/.env", "", ".ansible(0,0): warning ANS8507")]
    public void AFaultInAFileIsReportedAtIt(string path, string text, string expected)
    {
        using var project = Collection.Create();
        project.Write(path, text);
        AssertOnly(expected, project);
    }

    [TestMethod]
    [DataRow("meta/runtime.yml", "requires_ansible: '>= 2.15.0rc1, !=2.16.*, <2.20'")]
    [DataRow(".env.example", "TOKEN=")]
    [DataRow("vault_pass", "#!/bin/sh\n")]
    [DataRow("roles/web/tasks/vault_password.yml", "[]")]
    [DataRow("tests/keys/server.key", "-----BEGIN PRIVATE KEY-----\n")]
    public void AHarmlessFileIsNoFinding(string path, string text)
    {
        using var project = Collection.Create();
        project.Write(path, text);
        Assert.IsEmpty(project.Pack().Diagnostics);
    }

    [TestMethod]
    public void ThePasswordFileThatAnsibleCfgNamesIsStray()
    {
        using var project = Collection.Create();
        project.Write("ansible.cfg", "[defaults]\nvault_password_file = ./open-sesame\n");
        project.Write("open-sesame", "word");
        AssertOnly("open-sesame(0,0): warning ANS8507", project);
    }

    [TestMethod]
    public void APageMayNotBeTooLong()
    {
        using var project = Collection.Create();
        project.Write("README.md", new string('a', 512 * 1024));
        project.Write("docs/long.md", new string('a', (512 * 1024) + 1));
        AssertOnly("docs/long.md(0,0): error ANS8505", project);
    }

    [TestMethod]
    [Shows("ANS8502")]
    [Shows("ANS8509")]
    [DataRow("nothing", "error ANS8502: This link leads to nothing")]
    [DataRow("link", "error ANS8502: This link leads to nothing")]
    [DataRow("galaxy.yml", "error ANS8502: This links to 'galaxy.yml', which is left out")]
    [DataRow("..", "warning ANS8509")]
    public void ALinkThatWouldNotSurviveIsReported(string target, string expected)
    {
        using var project = Collection.Create();
        project.Link("link", target);
        AssertOnly("link(0,0): " + expected, project);
    }

    [TestMethod]
    public void GalaxysRulesCanBeLeftOut()
    {
        using var project = Collection.Create("tags: [Not-For-Galaxy]\n");
        project.Properties["AnsiblePackForGalaxy"] = "false";
        Assert.IsTrue(project.Pack().Succeeded);
        Assert.IsTrue(project.Has(Collection.Archive));
    }

    [TestMethod]
    public void APromotedWarningHoldsTheArchiveBack()
    {
        using var project = Collection.Create();
        project.Write(".env", "TOKEN=1");
        project.Properties["WarningsAsErrors"] = "ANS8507";
        AssertOnly(".env(0,0): error ANS8507", project);
    }

    [TestMethod]
    public void TheStepsShareOneReportAndRepeatNothing()
    {
        using var project = Collection.Create("tags: [Bad]\n");
        project.Properties["AnsibleSarifFile"] = "obj/findings.sarif";
        project.Properties["AnsibleBaseline"] = ".";
        project.Build(Command.Pack);
        Assert.Contains("\"ruleId\": \"ANS0004\"", project.Read("obj/findings.sarif"));
        Assert.Contains("\"ruleId\": \"ANS8503\"", project.Read("obj/findings.sarif"));

        project.Properties["AnsibleDocsFormat"] = "pdf";
        Assert.AreEqual("ANS0001 ANS8503", string.Join(' ', project.Build(Command.Pack).Codes));
    }

    private static string Digest(string path) => Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path)));

    private static void AssertOnly(string expected, TestProject project)
    {
        var result = project.Pack();
        Assert.StartsWith(expected, result.Log);
        Assert.HasCount(1, result.Diagnostics, result.Log);
        Assert.AreEqual(!result.Diagnostics[0].IsError, Directory.GetFiles(project.Root, "*.tar.gz").Length == 1);
    }
}
