using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AnsibleDoc.Release.Packing;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Release;

/// <summary>Holds the archive to the one that <c>ansible-galaxy</c> builds.</summary>
[TestClass]
public sealed partial class GalaxyAgreementTests
{
    private static readonly string[] OddFiles =
    [
        .. ".github/ci.yml .hidden/keep.yml CVS/Root a.pyc site.retry notes.txt x1.log xa.log acme-site-0.9.0.tar.gz Makefile".Split(' '),
        .. "docs/guide.rst docs/old/a.txt docs/naïve.txt molecule/default/converge.yml tests/output/log tests/unit/a.py".Split(' '),
        .. "plugins/modules/__pycache__/m.pyc plugins/modules/m.py plugins/filter/f.yml plugins/loose.py roles/web/files/run.sh".Split(' '),
        "roles/web/molecule/default/converge.yml",
        $"docs/{new string('a', 120)}/{new string('b', 120)}.txt",
    ];

    [TestMethod]
    [OnEachAnsible]
    public void BuildIgnoreLinksAndModesAgreeAndTheArchiveInstalls(string version)
    {
        using var outside = new TestProject(("LICENSE", "MIT\n"));
        using var project = WithOddFiles(
            "description: Café <&>\ntags: web\nbuild_ignore: [.github, molecule/, 'roles/*/molecule', 'x[0-9].log', '*/old']\n"
        );
        project.Link("LICENSE", outside.PathOf("LICENSE"));
        project.Link("elsewhere", outside.Root);
        project.Link("docs/README.md", "../README.md");
        project.Link("docs/twice.md", project.PathOf("docs/README.md"));
        project.Link("docs/web", "../roles/web");
        Directory.CreateDirectory(project.PathOf("empty"));
        Tool.Run("chmod", project.Root, "700", "roles/web/files/run.sh");
        var ansible = new AnsibleCore(version);

        AssertAgrees(ansible, project);

        Galaxy(ansible, outside, "install", project.PathOf(Collection.Archive), "-p", "installed");
        Galaxy(ansible, outside, "verify", "acme.site", "--offline", "-p", "installed");
        Assert.AreEqual("# Site\n", outside.Read("installed/ansible_collections/acme/site/docs/twice.md"));
    }

    [TestMethod]
    [DataRow("manifest:\n")]
    [DataRow(
        "manifest:\n  directives: [Makefile, 'global-include *.md *.sh', prune docs/old, graft .hidden, 'recursive-exclude roles/* converge.*', exclude *.txt]\n"
    )]
    [DataRow(
        "manifest:\n  omit_default_directives: true\n  directives: [graft roles, 'include x[!a].log galaxy.yml', 'global-exclude main.y?l']\n"
    )]
    public void AManifestAgrees(string manifest)
    {
        using var project = WithOddFiles(manifest);
        project.Properties["AnsiblePackForGalaxy"] = "false";
        AssertAgrees(new AnsibleCore(AnsibleCore.Newer), project);
    }

    [TestMethod]
    public void PatternsMatchAsInPython()
    {
        var random = new Random(18);
        string Word(string letters, int longest) => new(random.GetItems(letters.AsSpan(), random.Next(1, longest)));
        var cases = Enumerable
            .Range(0, 150)
            .Select(_ => (Pattern: Word("ab*?[[]]!-/.", 7), Names: Enumerable.Range(0, 40).Select(_ => Word("aab]![-/.", 4)).ToList()))
            .ToList();
        const string Script = """
            import fnmatch, sys
            for pattern, *names in map(str.split, sys.stdin):
                print(pattern, *[name for name in names if fnmatch.fnmatch(name, pattern)])
            """;

        var expected = Tool.Python(Script, string.Concat(cases.Select(test => $"{test.Pattern} {string.Join(' ', test.Names)}\n")));

        static Predicate<string> Matcher(string pattern) =>
            ShellPattern.AnyOf([ShellPattern.ToExpression(pattern, crossesFolders: true)]).IsMatch;
        var matched = cases.Select(test => test.Names.FindAll(Matcher(test.Pattern)).Prepend(test.Pattern));
        Assert.AreEqual(expected, string.Concat(matched.Select(words => string.Join(' ', words) + "\n")));
    }

    private static TestProject WithOddFiles(string moreOfGalaxy)
    {
        var project = Collection.Create(moreOfGalaxy);
        foreach (var name in OddFiles)
        {
            project.Write(name, name);
        }

        return project;
    }

    private static void Galaxy(AnsibleCore ansible, TestProject folder, params string[] arguments)
    {
        var result = ansible.Run("ansible-galaxy", folder.Root, ["collection", .. arguments]);
        Assert.AreEqual(0, result.ExitCode, result.All);
    }

    private static void AssertAgrees(AnsibleCore ansible, TestProject project)
    {
        using var output = new TestProject();
        Galaxy(ansible, output, "build", project.Root);
        var result = project.Pack();
        Assert.IsTrue(result.Succeeded, result.Log);
        Assert.AreEqual(Describe(output.PathOf(Collection.Archive)), Describe(project.PathOf(Collection.Archive)));
    }

    // Ansible lists the files in the order of the disk, so the digest of that list cannot be compared.
    private static string Describe(string archive)
    {
        var members = Collection.Members(archive);
        members.Remove(".");
        var listed = JsonNode.Parse(members["FILES.json"].Text())["files"].AsArray().Select(file => file.ToJsonString()).Distinct();
        var headers = members.Select(member =>
            $"{member.Key} {member.Value.EntryType} {member.Value.Mode} {member.Value.Uid} {member.Value.LinkName}"
        );
        return string.Join(
            '\n',
            [Digest().Replace(members["MANIFEST.json"].Text(), ""), .. listed.Concat(headers).Order(StringComparer.Ordinal)]
        );
    }

    [GeneratedRegex("[0-9a-f]{64}")]
    private static partial Regex Digest();
}
