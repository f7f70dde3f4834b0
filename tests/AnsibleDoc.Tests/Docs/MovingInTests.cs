using AnsibleDoc.Diagnostics;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Settings;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Docs;

/// <summary>Whole builds of roles as the users of other tools have them.</summary>
[TestClass]
public class MovingInTests
{
    private const string Tasks = "- debug: {msg: '{{ cache_size }} {{ cache_peers }}'}\n  tags: [flush, debug]\n";
    private const string DoctorsPage =
        "# cache\n\n## Table of contents\n\n- [Dependencies](#dependencies)\n- [License](#license)\n- [Author](#author)\n\n---\n\nOld text\n";

    [TestMethod]
    public void ADoctorRoleKeepsItsFactsAndSettings()
    {
        using var project = new TestProject(
            ("tasks/main.yml", "# @tag flush:description: Empties it.\n# @todo bug: Restarts are slow.\n" + Tasks),
            ("meta/main.yml", "# @meta author: [Cache team](https\\://example.org)\ngalaxy_info: {role_name: other}\n"),
            (
                "defaults/main.yml",
                "# @var cache_size:description: Size in MB.\n# @var cache_size:deprecated: Use disks.\ncache_size: 1\n# @var cache_peers:example: $ [\"a\"]\ncache_peers: []\n"
            ),
            ("molecule/default/verify.yml", "# @todo test: Unseen.\n"),
            ("TOP.md", "# The header\n"),
            ("README.md", DoctorsPage),
            (
                ".ansibledoctor.yml",
                "role: {name: cache}\nexclude_files: [molecule/]\nexclude_tags: [debug]\nrenderer: {include_header: TOP.md}\n"
            )
        );
        Assert.Contains(Codes.ForeignPage.Id, project.Build().Codes);
        Assert.AreEqual(DoctorsPage, project.Read("README.md"));

        project.Write(".ansibledoctor.yml", project.Read(".ansibledoctor.yml").Replace("TOP.md", "TOP.md, force_overwrite: true"));
        AssertBuildsCleanly(project);
        var page = project.Read("README.md");
        Assert.Contains("# The header\n", page);
        string[] facts =
        [
            "`cache`",
            "Size in MB.",
            "Use disks.",
            "cache_peers:\n  - a",
            "`flush`: Empties it.",
            "Restarts are slow.",
            "[Cache team](https://example.org)",
        ];
        Array.ForEach(facts, fact => Assert.Contains(fact, page));
        Array.ForEach(["Old text", "Unseen", "`debug`"], text => Assert.DoesNotContain(text, page));
        Assert.Contains("Size in MB.", project.Read("meta/argument_specs.yml"));
        Assert.IsEmpty(project.Build().Written);
    }

    [TestMethod]
    public void AnAutodocProjectIsReadInItsDialect()
    {
        using var project = new TestProject(
            ("autodoc.conf.yaml", "output_dir: ./doc\ntemplate: readme\nexcluded_playbook_dirs: [old]\n"),
            ("site.yml", "# @meta description: The whole site\n- {hosts: all, roles: [cache]}\n"),
            ("old/site2.yml", "# @todo gone # Unseen\n- hosts: all\n"),
            ("roles/cache/tasks/main.yml", "# @action install # Adds the packages\n" + Tasks),
            (
                "roles/cache/defaults/main.yml",
                "# @var cache_size: 4096 # Size in MB,\n# for each host.\ncache_size: 1\n# @example #\n# cache_size: 9\n# @end\ncache_peers: []\n"
            )
        );
        AssertBuildsCleanly(project);
        Array.ForEach(
            ["Size in MB, for each host.", "cache_size: 9", "Adds the packages"],
            fact => Assert.Contains(fact, project.Read("doc/cache.md"))
        );
        Assert.DoesNotContain("4096", project.Read("doc/cache.md"));
        Assert.Contains("The whole site", project.Read("doc/README.md"));
        Assert.DoesNotContain("Unseen", project.Read("doc/README.md"));
        Assert.IsFalse(project.Has("roles/cache/README.md"));

        var listing = project.Build(Command.ListAnnotations).Log;
        Assert.Contains("@action install (roles/cache/tasks/main.yml:1)", listing);
        Assert.Contains("@meta description (site.yml:1)", listing);
    }

    [TestMethod]
    public void AnAarDocTemplateWrapsThePageAndAChangedSettingRebuildsIt()
    {
        const string Config =
            "output_file: DOCS.md\noutput_template: '<!-- BEGIN_ANSIBLE_DOCS -->\\nAbout {{ role }}\\n\\n{{ content }}\\n<!-- END_ANSIBLE_DOCS -->'\n";
        using var project = new TestProject(
            (".aar_doc.yml", Config),
            ("roles/cache/tasks/main.yml", Tasks),
            ("roles/cache/DOCS.md", "Mine\n")
        );
        AssertBuildsCleanly(project);
        Assert.StartsWith("Mine\n\n<!-- BEGIN_ANSIBLE_DOCS -->\nAbout cache\n", project.Read("roles/cache/DOCS.md"));
        Assert.Contains("cache_size", project.Read("roles/cache/DOCS.md"));

        project.Write(".aar_doc.yml", Config.Replace("About", "Concerning"));
        CollectionAssert.AreEqual(new[] { "roles/cache/DOCS.md" }, project.Build().Written.ToArray());
    }

    [TestMethod]
    public void TheManualNamesOnlyPropertiesAndTargetsThatExist()
    {
        var pages = string.Concat(
            new[] { "migrating", "annotations", "playbooks", "jinja-templates" }.Select(name =>
                File.ReadAllText(Repository.PathOf($"docs/{name}.md"))
            )
        );
        var words = pages.Split([' ', '`', '=', '\n', '<', '>', '/']);
        var properties = words
            .Select(word => word.Replace("-p:", ""))
            .Where(word => word.StartsWith("Ansible", StringComparison.Ordinal) && word.Length > 10 && word.All(char.IsLetter));
        Assert.IsEmpty(properties.Except(Properties.All().Select(setting => setting.Name)).Except(["AnsibleSpecFile", "AnsibleRole"]));
        Assert.IsEmpty(
            words
                .Where(word => word.StartsWith("-t:", StringComparison.Ordinal))
                .Select(word => word[3..])
                .Except(Enum.GetNames<Command>())
                .Except(["Help"])
        );
    }

    private static void AssertBuildsCleanly(TestProject project)
    {
        var result = project.Build();
        Assert.IsTrue(result.Diagnostics.All(found => found.Severity == Severity.Message), result.Log);
    }
}
