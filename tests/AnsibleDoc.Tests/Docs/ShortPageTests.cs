using AnsibleDoc.Tests.Support;
using static AnsibleDoc.Tests.Docs.DocsProject;

namespace AnsibleDoc.Tests.Docs;

[TestClass]
public sealed class ShortPageTests
{
    [TestMethod]
    public void OnlyAVariableWithMoreToSayGetsASection()
    {
        using var project = Role("a: 1\nb: {}\n", "{a: {description: Plain., example: 5}, b: {type: dict, options: {c: {}}}}");
        var page = project.Built();
        Assert.Contains("| <a id=\"variable-a\"></a>`a` | str | `1` | Plain.<br>Example: `5` |", page);
        CollectionAssert.AreEqual(
            new[] { "### <a id=\"variable-b\"></a>`b`" },
            page.Split('\n').Where(line => line.StartsWith("###", StringComparison.Ordinal)).ToArray()
        );
    }

    [TestMethod]
    public void ALongExpressionIsLeftInItsFile()
    {
        using var project = Role($"a: \"{{{{ {string.Join(" + ", Enumerable.Repeat("other_name", 20))} }}}}\"\n");
        Assert.Contains("| *computed*, in [defaults/main.yml](defaults/main.yml) |", project.Built());
    }

    [TestMethod]
    public void OnlyTheFirstLineOfAHashedParagraphHeadsAGroup()
    {
        static string Defaults(string stem) => string.Concat(Enumerable.Range(0, 16).Select(number => $"web_{stem}{number}: 1\n"));
        using var project = Role($"### Common\n{Defaults("a")}\n### Rare\n### Leave these alone on\n### most hosts\n{Defaults("b")}");
        var page = project.Built();
        Assert.Contains("### Rare\n", page);
        Assert.DoesNotContain("### most hosts", page);
    }

    [TestMethod]
    public void AFamilyOfNumberedSwitchesIsFoldedAfterTheOthers()
    {
        using var project = Role(
            string.Concat(Enumerable.Range(0, 250).Select(number => $"web_rule_{number / 10}_{number % 10}: true\n")) + "web_port: 80\n"
        );
        var parts = project.Built().Split("<details>\n<summary><code>web_rule_*</code></summary>");
        Assert.Contains("`web_port`", parts[0]);
        Assert.DoesNotContain("web_rule", parts[0]);
        Assert.HasCount(250, Attribute(ToHtml(parts[1]), "id"));
    }

    [TestMethod]
    public void AnEditChangesOnlyItsOwnRow()
    {
        using var project = Role("a: 1\nb: 2\nc: [{name: one, size: 1}, {name: two, size: 2}, {name: three, size: 3}]\n");
        var (before, index) = (project.Built().Split('\n'), project.Read("docs/roles.md"));
        project.Write(
            "roles/web/defaults/main.yml",
            "# A new variable with a long comment.\nfirst: 0\n\n" + project.Read("roles/web/defaults/main.yml")
        );
        var after = project.Built().Split('\n');
        CollectionAssert.AreEqual(before, after.Where(line => !line.Contains("`first`", StringComparison.Ordinal)).ToArray());
        Assert.AreEqual(index, project.Read("docs/roles.md"));
    }

    [TestMethod]
    [DataRow("md", "# web\n\n## Role Variables\n\nSee the defaults.\n\n## License and author\n\nOurs.\n")]
    [DataRow("rst", "web\n===\n\nRole Variables\n--------------\n\nSee the defaults.\n\nLicense and author\n------------------\n\nOurs.\n")]
    public void TheBlockLeavesOutTheSectionsThatTheAuthorHas(string format, string text)
    {
        var path = $"roles/web/README.{format}";
        using var project = Role(
                more:
                [
                    (path, text),
                    ("roles/web/meta/main.yml", "galaxy_info: {license: MIT, author: Web team, min_ansible_version: '2.14'}"),
                ]
            )
            .With("AnsibleDocsFormat", format);
        var block = project.Built(path)[text.Length..];
        StringAssert.DoesNotMatch(block, new("Variables|MIT|Web team"));
        StringAssert.Matches(block, new("(?s)Requirements.*variables.*web_port"));
    }

    [TestMethod]
    public void ABlockStaysInAReadmeThatAlsoListsTheVariables()
    {
        using var project = Role(more: (Readme, $"- `web_port`: The port to use.\n\n{Begin}\n{End}\n"));
        Assert.Contains("variable-web_port", project.Built());
        Assert.IsFalse(project.Has("roles/web/REFERENCE.md"));
    }

    [TestMethod]
    public void ATableThatLinksEveryRowGetsASectionForEach()
    {
        const string Table = "{% for option in options %}\n- {{ option.name | variable_link: option.anchor }}\n{% endfor %}\n";
        using var project = Role(more: ("docs/templates/md/table.liquid", Table));
        Assert.Contains("### <a id=\"variable-web_port\">", project.Built());
    }

    [TestMethod]
    public void ScratchFactsAndUnreadRegistersAreNoOutputs()
    {
        const string Tasks = """
            - {ansible.builtin.command: id, register: web_unread}
            - ansible.builtin.set_fact: {web_scratch: 1}
            - {name: Note the address, ansible.builtin.set_fact: {web_address: "{{ web_scratch }}"}}
            """;
        using var project = Role(more: ("roles/web/tasks/main.yml", Tasks));
        var page = project.Built();
        CollectionAssert.AreEqual(
            new[] { "output-web_address" },
            Attribute(ToHtml(page), "id").Where(id => id.StartsWith("output", StringComparison.Ordinal)).ToArray()
        );
        Assert.Contains("Set by the task \"Note the address\".", page);
    }

    [TestMethod]
    public void PatternsAndRetiredNamesAreShown()
    {
        const string Tasks = """
            - ansible.builtin.fail: {msg: "{{ item.old }} is now {{ item.new }}"}
              when: item.old in vars
              loop: [{old: web_host, new: web_address}]
            - ansible.builtin.debug: {msg: "{{ lookup('vars', item) }}"}
              loop: "{{ query('varnames', '^web_site_') }}"
            """;
        using var project = Role("web_address: any\n", more: ("roles/web/tasks/main.yml", Tasks)).With("AnsibleDocsFormat", "md;rst;html");
        Assert.Contains("| `web_host` | `web_address` |", project.Built());
        foreach (var page in new[] { Readme, "roles/web/README.rst", "docs/site/web.html" })
        {
            StringAssert.Matches(project.Read(page), new(@"(?s)web_site_\*.*Retired names.*web_host"));
        }
    }

    [TestMethod]
    public void ThePageHoldsWhatTheSpecMustLeaveOut()
    {
        using var project = new TestProject(
            ("roles/web/tasks/main.yml", "- ansible.builtin.debug: {msg: '{{ web_name }} {{ web_stamp }}'}\n  tags: [late]"),
            ("roles/web/defaults/main.yml", "web_stamp: \"{{ lookup('pipe', 'date') }}\""),
            ("site.yml", "- {hosts: all, roles: [web], tasks: [{ansible.builtin.ping: , tags: [early]}]}")
        );
        var rows = project.Built().Split('\n');
        Assert.DoesNotContain("required: true", project.Read("roles/web/meta/argument_specs.yml"));
        Assert.Contains("**required**", rows.Single(row => row.Contains("`web_name` |", StringComparison.Ordinal)));
        Assert.Contains("†", rows.Single(row => row.Contains("`web_stamp` |", StringComparison.Ordinal)));
    }

    [TestMethod]
    public void TheProjectsPagesAndInventoriesLendTheirWordsAndEditsAreSeen()
    {
        using var project = Role(
                "web_port: 80\nweb_user: www\nport_range: 1\n",
                more:
                [
                    ("docs/settings.md", "- `web_port`: The port to use.\n- `port_range`: Ports of the proxy.\n"),
                    ("docs/mail.md", "- `port_range`: Ports of the mail server.\n"),
                    ("group_vars/all.yml", "# Who runs the service.\nweb_user: web\n"),
                ]
            )
            .With("AnsibleGenerateSpecs", "true");
        Assert.DoesNotContain("Ports of", project.Built());
        Assert.AreEqual(
            ("The port to use.", "Who runs the service."),
            (project.Described("web", "web_port"), project.Described("web", "web_user"))
        );
        project.Write("docs/settings.md", "- `web_port`: Where it listens.\n");
        Assert.Contains("Where it listens.", project.Built());
    }

    [TestMethod]
    public void ARoleThatSuppliesADefaultSuppliesItsWords()
    {
        using var project = new TestProject(
            ("roles/base/defaults/main.yml", "# The domain of every site.\nsite_domain: example.org\n"),
            ("roles/base/tasks/main.yml", "- ansible.builtin.ping:"),
            ("roles/web/tasks/main.yml", "- ansible.builtin.debug: {var: site_domain}"),
            ("site.yml", "- {hosts: all, roles: [base, web]}")
        );
        Assert.Contains("The domain of every site.", project.Built());
    }

    [TestMethod]
    public void ATablesValuesAreShownAndNeverEnforced()
    {
        const string Table =
            "| Variable | Choices | Example | Description |\n|-|-|-|-|\n| `web_mode` | `fast`, `safe` | `safe` | How much is checked. |\n";
        using var project = Role("web_mode: fast\n", more: (Readme, Table)).With("AnsibleGenerateSpecs", "true");
        Assert.Contains("How much is checked.<br>Choices: `fast`, `safe`<br>Example: `safe`", project.Built("roles/web/REFERENCE.md"));
        Assert.DoesNotContain("choices", project.Read("roles/web/meta/argument_specs.yml"));
    }

    [TestMethod]
    public void AReadmesCopyOfASecretGoesNoFurther()
    {
        const string Item = "- `web_password`: Opens the database. It is `s3cret` unless you change it.\n";
        using var project = Role("web_password: s3cret\n", more: (Readme, Item)).With("AnsibleGenerateSpecs", "true");
        Assert.DoesNotContain("s3cret", project.Built("roles/web/REFERENCE.md"));
        Assert.AreEqual("Opens the database.", project.Described("web", "web_password"));
    }
}
