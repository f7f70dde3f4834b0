using AnsibleDoc.Tests.Support;
using static AnsibleDoc.Tests.Sync.SyncedProject;

namespace AnsibleDoc.Tests.Sync;

[TestClass]
public sealed class SpecMergeTests
{
    [TestMethod]
    public void WritesANewSpec()
    {
        using var role = new SyncedProject("web_port; web_name", "# Der Port für {{ item }}.\nweb_port: 80\n");
        role["meta/main.yml"] = "galaxy_info:\n  description: Serve pages\n  author: The web team\n  role_version: 1.10\n";

        role.Build();

        Assert.StartsWith("---\nargument_specs:\n  main:\n    short_description: Serve pages\n", role[Spec]);
        Assert.EndsWith(
            """
                    required: true
                  web_port:
                    description: !unsafe "Der Port für {{ item }}."
                    type: int
                    default: 80
            ...

            """,
            role[Spec]
        );
        Assert.AreEqual("true", role.Field("web_name", "required"));
    }

    [TestMethod]
    public void ARoleWithNoInputsGetsMain()
    {
        using var role = new SyncedProject("1");

        role.Build();

        Assert.EndsWith("    options: {}\n...\n", role[Spec]);
    }

    [TestMethod]
    [DataRow("\"{{ ansible_processor_vcpus * 2 }}\"", null)]
    [DataRow("", null)]
    [DataRow("2020-01-01", null)]
    [DataRow("{1: a}", null)]
    [DataRow("\"{{ undef(hint='set me') }}\"", null)]
    [DataRow("\"{{ inventory_hostname }}.log\"", "!unsafe \"{{ inventory_hostname }}.log\"")]
    [DataRow("{a: [\"{{ role_path }}\", \"0644\"]}", "{a: [!unsafe \"{{ role_path }}\", \"0644\"]}")]
    [DataRow("!unsafe plain", "plain")]
    [DataRow("''", "\"\"")]
    public void WritesADefaultOnlyWhereItIsSafe(string value, string expected)
    {
        using var role = new SyncedProject("web_x", $"web_x: {value}\n");

        role.Build();

        Assert.IsNotNull(role.Option("web_x"));
        Assert.AreEqual(expected, role.Field("web_x", "default"));
    }

    [TestMethod]
    public void LeavesOutWhatIsUnsafeToList()
    {
        using var role = new SyncedProject(
            "web_key; web_pass",
            "web_key: \"{{ lookup('password', '/tmp/k') }}\"\nweb_pass: !vault |\n  $ANSIBLE_VAULT;1.1;AES256\n  6162\n"
        );

        role.Build();

        Assert.DoesNotContain("web_", role[Spec] + role[LockFile]);
    }

    [TestMethod]
    public void LeavesOutADefaultThatNeedsWhatTheAuthorMadeOptional()
    {
        using var role = new SyncedProject("web_url", "web_url: \"https://{{ web_host }}\"\n", "web_host:\n  description: The host.");

        role.Build();

        Assert.IsNull(role.Option("web_url"));
    }

    [TestMethod]
    [DataRow("web_a web_c", "web_a web_b web_c")]
    [DataRow("web_c web_a", "web_c web_a web_b")]
    public void ANewOptionGoesInSortedPositionOrAtTheEnd(string written, string expected)
    {
        using var role = new SyncedProject(
            "web_a; web_b; web_c",
            options: string.Join('\n', written.Split(' ').Select(name => $"{name}:\n  description: Mine."))
        );

        role.Build();

        Assert.AreEqual(
            expected,
            string.Join(
                ' ',
                new AnsibleDoc.Specs.ArgumentSpec(role.Project.Analyze().Role.SpecDocument)
                    .Find("main")
                    .Options.Select(option => option.Name)
            )
        );
    }

    [TestMethod]
    public void AHandWrittenOptionGetsAtMostADescription()
    {
        using var role = new SyncedProject(
            "web_a; web_b",
            "# The size.\nweb_a: 0\n\nweb_b: 1\n",
            "web_a:\n  type: raw # on purpose\nweb_b: {type: str}"
        );
        var before = role[Spec];

        role.Build();

        Assert.AreEqual(before.Replace("web_a:\n", "web_a:\n        description: The size.\n", StringComparison.Ordinal), role[Spec]);
    }

    [TestMethod]
    public void HandWrittenTextAndLooseTypesReachOtherEntryPoints()
    {
        using var role = new SyncedProject(
            "web_a",
            "# From the comment.\nweb_a: 0\n",
            "web_a:\n  description: From the spec.\n  type: raw"
        );
        role.Reads("web_a", "tasks/stop.yml");

        role.Build();

        Assert.AreEqual("From the spec.", role.Field("web_a", "description", "stop"));
        Assert.AreEqual("raw", role.Field("web_a", "type", "stop"));
    }

    [TestMethod]
    public void ANewOptionNeverLeaksThroughAnAnchor()
    {
        using var role = new SyncedProject("web_a; web_main");
        role.Reads("web_a; web_stop", "tasks/stop.yml");
        role[Spec] = "argument_specs:\n  main:\n    options: &common\n      web_a:\n        type: str\n  stop:\n    options: *common\n";

        role.Build();

        Assert.IsTrue(role.Option("web_main") is not null && role.Option("web_stop", "stop") is not null, role[Spec]);
        Assert.IsTrue(role.Option("web_stop") is null && role.Option("web_main", "stop") is null, role[Spec]);
        Assert.Contains("<<: *common", role[Spec]);
    }

    [TestMethod]
    [DataRow("meta/main.yml", "dependencies: []\nargument_specs:\n    main:\n        options: {}\n")]
    [DataRow("meta/argument_specs.yaml", "argument_specs:\r\n  main:\r\n    options: {}\r\n")]
    [DataRow("meta/argument_specs.json", "{\"argument_specs\": {\"main\": {\"options\": {}}}}")]
    [DataRow("meta/argument_specs.yaml", "argument_specs: {main: {short_description: A role}}\n")]
    [DataRow("meta/argument_specs.yaml", "argument_specs:\n  main:\n")]
    [DataRow("meta/argument_specs.yaml", "# To come.\n")]
    [DataRow("meta/argument_specs.yaml", "")]
    public void EditsASpecWhereItIs(string path, string text)
    {
        using var role = new SyncedProject("web_a", "# Uses {{ item }}.\nweb_a: \"{{ role_path }}\"\n");
        role[path] = text;

        role.Build();

        Assert.IsNull(role[Spec]);
        Assert.IsFalse(role.Option("web_a", path: path).Scalars().Exists(scalar => scalar.IsTemplate), role[path]);
        Assert.AreEqual(role[path], role[path].ReplaceLineEndings(text.Contains('\r') ? "\r\n" : "\n"));
        if (path.EndsWith(".json", StringComparison.Ordinal))
        {
            System.Text.Json.JsonDocument.Parse(role[path]).Dispose();
        }
    }

    [TestMethod]
    public void EditsASymlinkedSpecThroughItsLink()
    {
        using var role = new SyncedProject("web_a");
        role.Project.Write("specs/web.yml", "argument_specs:\n  main:\n    options: {}\n");
        role["meta/main.yml"] = "dependencies: []\n";
        File.CreateSymbolicLink(role.Project.PathOf($"roles/web/{Spec}"), "../../../specs/web.yml");

        role.Build();

        Assert.IsNotNull(new FileInfo(role.Project.PathOf($"roles/web/{Spec}")).LinkTarget);
        Assert.Contains("web_a", role.Project.Read("specs/web.yml"));
    }

    [TestMethod]
    [DataRow("argument_specs: [main]\n")]
    [DataRow("argument_specs:\n  main: text\n")]
    [DataRow("argument_specs:\n  main:\n    options:\n")]
    [DataRow("argument_specs:\n  main:\n    options:\n      web_a:\n")]
    [DataRow("argument_specs:\n  main:\n    options: [web_a]\n")]
    [DataRow("main:\n  options: {}\n")]
    [DataRow("- a\n")]
    public void LeavesAMalformedSpecAlone(string text)
    {
        using var role = new SyncedProject("web_a");
        role[Spec] = text;

        var result = role.BuildTwice();

        Assert.AreEqual(text, role[Spec]);
        Assert.IsTrue(result.Codes.Any(code => code[3] is '1' or '2'), result.Log);
        Assert.DoesNotContain("ANS0009", result.Codes);
    }

    [TestMethod]
    public void VersionAddedIsOnlyForLaterOptionsAndCanBeTurnedOff()
    {
        using var role = new SyncedProject("web_a");
        role.Project.Write("galaxy.yml", "namespace: a\nname: b\nversion: 2.0.0\n");
        role.Build();
        role.Project.Write("galaxy.yml", "namespace: a\nname: b\nversion: 2.1.0\n");
        role.Reads("web_a; web_b");
        role.Build();
        role.Properties["AnsibleVersionAdded"] = "false";
        role.Reads("web_a; web_b; web_c");
        role.Build();

        Assert.AreEqual(" 2.1.0 ", string.Join(' ', "abc".Select(letter => role.Field($"web_{letter}", "version_added"))));
    }

    [TestMethod]
    [DataRow("web_extra", true)]
    [DataRow("web_key", false)]
    public void ANewMainAcceptsTheProjectsCallsOrIsNotMade(string parameter, bool isMade)
    {
        using var role = new SyncedProject("web_key", "web_key: \"{{ lookup('file', 'k') }}\"\n");
        role.Project.Write("site.yml", $"- hosts: all\n  roles:\n    - {{role: web, {parameter}: 1}}\n");

        role.Build();

        Assert.AreEqual(isMade, role[Spec] is not null && role.Option(parameter) is not null);
        Assert.AreEqual(isMade, role[Spec] is not null);
    }

    [TestMethod]
    public void AnOptionThatACalledRoleReadsIsNotUnread()
    {
        using var role = new SyncedProject("1", options: "db_port: {description: Passed on.}\nweb_old: {description: Left over.}");
        role[Spec] += "  notes:\n    options:\n      web_note: {description: Has no task file.}\n";
        role[Tasks] = "- ansible.builtin.include_role: {name: db}\n";
        role.Project.Write("roles/db/defaults/main.yml", "db_port: 1\n");
        role.Project.Write("roles/db/tasks/main.yml", "- ansible.builtin.debug: {var: db_port}\n");

        Assert.Contains("reads 'web_old'", role.Build("ANS4008").Log);
    }

    [TestMethod]
    public void AnOptionForAKeyOfADictionaryIsReadWithIt()
    {
        using var role = new SyncedProject(
            "web_flags",
            "web_flags: {safe-mode: 1}\n",
            "web_flags.safe-mode: {description: A key.}\nweb_old.mode: {description: Left over.}"
        );

        var log = role.Project.Build().Log;

        Assert.Contains("reads 'web_old.mode'", log);
        Assert.DoesNotContain("reads 'web_flags.safe-mode'", log);
    }

    [TestMethod]
    public void WritesNoSpecWhenSwitchedOff()
    {
        using var role = new SyncedProject("web_a");
        role.Properties["AnsibleGenerateSpecs"] = "false";

        Assert.IsEmpty(role.Build().Written);
    }

    [TestMethod, OnEachAnsible]
    public void AnsibleAndItsLinterAcceptWhatIsWritten(string version)
    {
        var words = string.Concat(Enumerable.Repeat("a long sentence, ", 20));
        using var role = new SyncedProject(
            "web_a; web_b; web_c; web_d",
            $"# Counts ${{#list}} and {{{{ item }}}}: {words}\nweb_a: 0644\nweb_b: \"{{{{ role_path }}}} {words}\"\nweb_c: [\"on\", {{a: [\"{{{{ web_a }}}}\"]}}]\nweb_d: \"{words}\\t\\n\"\n"
        );
        role["meta/main.yml"] = "galaxy_info:\n  description: \"Counts ${#list}\"\n";
        role.Project.Write("play.yml", "- hosts: localhost\n  gather_facts: false\n  roles: [web]\n");
        role.Build();

        var play = new AnsibleCore(version).Run("ansible-playbook", role.Project.Root, "play.yml");
        var lint = Tool.Run(Tool.Require("ansible-lint"), role.Project.Root, "--offline", "--nocolor", "-p", $"roles/web/{Spec}");

        Assert.AreEqual(0, play.ExitCode, play.All);
        Assert.Contains("Validating arguments", play.Output);
        Assert.AreEqual(0, lint.ExitCode, lint.All);
    }
}
