using System.Text.Json;
using AnsibleDoc.Tests.Support;
using static AnsibleDoc.Tests.Docs.DocsProject;

namespace AnsibleDoc.Tests.Docs;

[TestClass]
public sealed class RolePageTests
{
    [TestMethod]
    [DataRow(Readme, "web.md")]
    [DataRow("docs/roles.md", "roles.md")]
    public void PagesAreAsExpected(string page, string expected)
    {
        using var project = Shop();
        Expected.AssertFile(Repository.Fixture($"Docs/expected/{expected}"), project.Built(page));
    }

    [TestMethod]
    public void EveryLinkInEveryFormatLeadsSomewhere()
    {
        using var project = Shop("md;html");
        project.Built();
        foreach (var page in new[] { Readme, "docs/roles.md", "docs/site/web.html", "docs/site/index.html" })
        {
            var html = page.EndsWith(".md", StringComparison.Ordinal) ? ToHtml(project.Read(page)) : project.Read(page);
            var (links, anchors) = (
                Attribute(html, "href").Concat(Attribute(html, "src")).Where(link => !link.Contains(':')).ToList(),
                Attribute(html, "id")
            );
            Assert.IsNotEmpty(links);
            CollectionAssert.AllItemsAreUnique(anchors);
            foreach (var link in links)
            {
                Assert.IsTrue(
                    link[0] == '#' ? anchors.Contains(link[1..]) : project.Has($"{Path.GetDirectoryName(page)}/{link.Split('#')[0]}"),
                    $"{page}: {link}"
                );
            }

            Assert.IsFalse(Attribute(html, "src").Any(source => source.Contains("//", StringComparison.Ordinal)));
        }
    }

    [TestMethod]
    public void FiveKindsOfNothingLookDifferent()
    {
        using var project = Role("a: ''\nb:\nc: false\nd: 0\nf: 'false'\ng: 0644\n", "{e: {description: No default.}}");
        var rows = project
            .Built()
            .Split('\n')
            .Where(line => line.StartsWith("| <a", StringComparison.Ordinal))
            .Select(line => line.Split(" | ")[2]);
        CollectionAssert.AreEqual(new[] { "`\"\"`", "`null`", "`false`", "`0`", "`\"false\"`", "`0644`", "*not set*" }, rows.ToArray());
    }

    [TestMethod]
    public void TheDefaultShownIsTheOneThatApplies()
    {
        using var project = Role(
            "a: from-defaults\nb: dead\n",
            "{a: {default: from-spec}, b: {}, c: {default: never-applied}}",
            ("roles/web/vars/main.yml", "b: from-vars\n")
        );
        var page = project.Built();
        Assert.Contains("| `from-defaults` |", page);
        Assert.Contains("| `from-vars` |", page);
        Assert.Contains("Default: not set. The spec names `never-applied`", page);
        Assert.DoesNotContain("from-spec", page);
        Assert.DoesNotContain("dead", page);
    }

    [TestMethod]
    public void AnnotationsAndReferencesAddToAHandWrittenSpec()
    {
        using var project = Role(
            "# @var a:description: From the comment.\n# @var a:deprecated:\na: '{{ b }}'\nb: 5\n",
            "{a: {description: From the spec.}}"
        );
        var page = project.Built();
        Assert.Contains("**Deprecated**.<br>From the spec.<br>From the comment.", page);
        Assert.Contains("Which is: `5`", page);
    }

    [TestMethod]
    public void ALongDefaultKeepsItsLinesWhateverEndsThem()
    {
        using var project = Role("banner: |\r  Welcome to the shop.\r  Please wipe your feet first.\r");
        Assert.Contains("```yaml\nbanner: |\n  Welcome to the shop.\n  Please wipe your feet first.\n```", project.Built());
    }

    [TestMethod]
    public void AnEmptyRoleHasNoEmptySections()
    {
        using var project = Role(defaults: "");
        CollectionAssert.AreEqual(
            new[] { "# web", "## Example playbook" },
            project.Built().Split('\n').Where(line => line.StartsWith('#')).ToArray()
        );
    }

    [TestMethod]
    public void ALongListIsSplitUnderTheAuthorsHeadings()
    {
        static string Variables(string prefix) => string.Concat(Enumerable.Range(0, 20).Select(number => $"{prefix}_{number}: 1\n"));
        using var project = Role($"# Network [[[\n# -------\n\n{Variables("z")}\n### Storage\n{Variables("a")}");
        var page = project.Built();
        StringAssert.Matches(page, new(@"(?s)### Network\n\n\| Variable.*?z_19.*### Storage\n\n\| Variable[^*]*?a_0"));
        Assert.IsLessThan(page.IndexOf("z_10", StringComparison.Ordinal), page.IndexOf("z_9", StringComparison.Ordinal));
    }

    [TestMethod]
    public void NamesThatDifferInCaseGetTheirOwnAnchors()
    {
        using var project = Role("Port: 1\nport: 2\n");
        CollectionAssert.IsSubsetOf(new[] { "variable-port", "variable-port-2" }, Attribute(ToHtml(project.Built()), "id"));
    }

    [TestMethod]
    public void TheValuesOfFreeKeysAreDescribed()
    {
        using var project = Role(
            "",
            "\n      users:\n        type: dict\n        # @values:\n        #   type: dict\n        #   options:\n        #     uid: {type: int, description: The number.}"
        );
        Assert.Contains("users.<key>.uid int not set The number.", Visible(ToHtml(project.Built())));
    }

    [TestMethod]
    public void SecretsReachNoFile()
    {
        const string Defaults = """
            password: &shared s3cret-1
            copy: *shared
            accounts: [{name: ann, key: s3cret-2}]
            sealed: !vault |
              $ANSIBLE_VAULT;1.1;AES256
              s3cret-3
            nested: {inner: [!vault "$ANSIBLE_VAULT;1.1;AES256 s3cret-4"]}
            # @var pin: $ "s3cret-7"
            pin: "{{ real_pin }}"
            real_pin: s3cret-8
            other_pin: "{{ real_pin }}"
            """;
        const string Options = """
            {password: {no_log: true, required: true}, pin: {no_log: true}, token: {no_log: true, default: s3cret-5},
                  accounts: {type: list, elements: dict, options: {name: {}, key: {no_log: true, default: s3cret-6}}}}
            """;
        using var project = Role(Defaults, Options)
            .With("AnsibleDocsFormat", "md;rst;html;json")
            .With(
                "AnsibleDocsTemplateText",
                "{{ content }}\\n{{ role | to_json }}{{ argument_specs }}{{ entrypoint_options }}{{ spec_file_dict | to_yaml }}{{ annotations | to_json }}"
                    + "{% include 'defaults/main.yml' %}{% include 'meta/argument_specs.yml' %}"
            );
        var result = project.Build();
        Assert.IsTrue(result.Succeeded, result.Log);
        Assert.IsGreaterThan(8, result.Written.Count);
        foreach (var file in result.Written)
        {
            Assert.DoesNotContain("s3cret", project.Read(file), file);
        }

        Assert.Contains("accounts: [{name: ann, key: (hidden)}]", project.Read(Readme));
        Assert.Contains("*encrypted*", project.Read(Readme));
    }

    [TestMethod]
    public void TheModelIsJson()
    {
        using var project = Shop("json");
        using var json = JsonDocument.Parse(project.Built("docs/json/web.json"));
        var options = json.RootElement.GetProperty("role").GetProperty("entry_points")[0].GetProperty("options");
        var port = options.EnumerateArray().Single(option => option.GetProperty("name").GetString() == "web_port");
        Assert.AreEqual(8080, port.GetProperty("default").GetInt32());
        Assert.AreEqual("roles/web/defaults/main.yml", port.GetProperty("source").GetProperty("file").GetString());
        Assert.Contains("\"name\": \"acme.shop\"", project.Read("docs/json/index.json"));
        Assert.IsFalse(project.Has(Readme));
    }

    [TestMethod]
    [DataRow("md", null, null, "roles/web/README.md")]
    [DataRow("", null, "API.rst", "roles/web/API.rst docs/roles.rst")]
    [DataRow("rst", null, null, "roles/web/README.rst")]
    [DataRow("md,rst", "out", null, "out/web.md out/web.rst out/index.md out/index.rst")]
    [DataRow("html", "out", null, "out/web.html out/index.html out/site.css")]
    [DataRow("md;rst;html", null, "doc/API.md", "roles/web/doc/API.md roles/web/doc/API.rst docs/site/web.html")]
    [DataRow("md", "out", "role-{role}.md", "out/role-web.md")]
    [DataRow("md", "out", "index.md", "out/web/index.md")]
    public void PagesGoWhereTheSettingsSay(string formats, string folder, string file, string expected)
    {
        using var project = Role()
            .With("AnsibleDocsFormat", formats)
            .With("AnsibleDocsDir", folder ?? "")
            .With("AnsibleDocsFile", file ?? "");
        CollectionAssert.IsSubsetOf(expected.Split(' '), project.Build().Written.ToArray());
    }

    [TestMethod]
    public void SourceLinksCanPointAtARepository()
    {
        using var project = Role().With("AnsibleDocsSourceUrl", "https://example.org/shop/blob/main/");
        Assert.Contains("(https://example.org/shop/blob/main/roles/web/defaults/main.yml)", project.Built());
    }

    [TestMethod]
    public void ABuildOfOneRoleGivesTheSameBytes()
    {
        using TestProject all = Shop("md;rst;html;json"),
            one = Shop("md;rst;html;json").With("AnsibleRoles", "web");
        all.Built();
        var written = one.Build().Written;
        Assert.Contains("docs/site/site.css", written);
        foreach (var file in written)
        {
            Assert.AreEqual(all.Read(file), one.Read(file), file);
        }
    }

    [TestMethod, OnEachAnsible]
    public void ExamplePlaybooksPassTheRolesOwnSpec(string version)
    {
        const string Options = """
            {a: {type: int, required: true}, b: {type: float, required: true}, c: {type: bool, required: true}, d: {type: bytes, required: true},
                  e: {type: list, elements: int, choices: [3, 4], required: true}, f: {type: json, required: true}, g: {choices: ["", "on"], required: true},
                  h: {type: dict, required: true, required_one_of: [[x, y]], required_together: [[x, z]], required_if: [[mode, tls, [key]]], required_by: {z: w},
                      options: {x: {type: int}, y: {}, z: {type: list}, w: {type: bits}, mode: {default: tls}, key: {type: path, no_log: true}}}}
            """;
        using var project = Role("", Options);
        project.Write("site.yml", project.Built().Split("```yaml\n")[1].Split("```")[0]);
        var run = new AnsibleCore(version).Run(
            "ansible-playbook",
            project.Root,
            "-i",
            "localhost,",
            "-c",
            "local",
            "-e",
            $"ansible_python_interpreter={Tool.AnsiblePython}",
            "site.yml"
        );
        Assert.AreEqual(0, run.ExitCode, run.All);
        Assert.Contains("Validating arguments", run.Output);
    }
}
