using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Yaml.Writing;
using static AnsibleDoc.Tests.Sync.SyncedProject;

namespace AnsibleDoc.Tests.Sync;

[TestClass]
public sealed class AuthoringTests
{
    [TestMethod]
    [DataRow("config.yml")]
    [DataRow("config.json")]
    public void TheExampleConfigImports(string name)
    {
        using var role = new SyncedProject("backup_source; backup_target; backup_exclude; backup_keep");
        role.Properties["AnsibleImportConfig"] = name;
        Assert.AreEqual(name, role.Project.Build(Command.ExampleConfig).Written.Single());

        var result = role.Project.Build(Command.ImportSpec);

        Assert.IsTrue(result.Succeeded, result.Log);
        Assert.AreEqual(
            ("path", "[disk, bucket]", null),
            (role.Field("backup_source", "type"), role.Field("backup_target", "choices"), role.Field("backup_target", "required"))
        );
        Assert.AreEqual(
            "[[backup_target, bucket, [backup_bucket]]]",
            YamlWriter.Flow(role.Parse(Spec)["argument_specs"]["main"]["required_if"])
        );
        Assert.AreEqual("{backup_exclude: [], backup_keep: {daily: 7}, backup_target: disk}", YamlWriter.Flow(role.Parse(Defaults)));
        Assert.IsEmpty(role.Project.Build().Written);
    }

    [TestMethod]
    public void TheExampleNeverReplacesAFile()
    {
        using var role = new SyncedProject("web_a");
        role.Project.Write("example_config.yml", "mine");

        Assert.Contains("ANS4002", role.Project.Build(Command.ExampleConfig).Codes);
        Assert.AreEqual("mine", role.Project.Read("example_config.yml"));
    }

    [TestMethod]
    public void AnImportReplacesGeneratedFieldsAndKeepsHandWrittenOnes()
    {
        using var role = new SyncedProject("web_a; web_b", "web_b: 1\n", "web_a:\n  description: Mine.");
        role.Build();

        var result = Import(role, "web_a: {description: Theirs., type: path}, web_b: {description: '{{ b }}', default: 2}");

        Assert.Contains("ANS4011", result.Codes);
        Assert.AreEqual(("Mine.", "path"), (role.Field("web_a", "description"), role.Field("web_a", "type")));
        Assert.AreEqual(("!unsafe \"{{ b }}\"", "web_b: 2\n"), (role.Field("web_b", "description"), role[Defaults]));
        Assert.IsEmpty(role.Build().Written);
    }

    [TestMethod]
    [DataRow("web_a: {type: string}")]
    [DataRow("web_a: {type: int, default: x}")]
    [DataRow("web_a: {required: true, default: x}")]
    [DataRow("web_a: text")]
    [DataRow("web_a: {}}, required_together: [[web_a, web_z]], note: {")]
    public void ABadConfigIsAnErrorAtItsLine(string arguments)
    {
        using var role = new SyncedProject("web_a");

        var result = Import(role, arguments);

        Assert.IsEmpty(result.Written);
        Assert.Contains("config.yml(2,", result.Log.Split('\n').Single(line => line.Contains("ANS4010", StringComparison.Ordinal)));
    }

    [TestMethod]
    public void AnOutputPathTakesTheImportAlone()
    {
        using var role = new SyncedProject("web_a");
        role.Properties["AnsibleImportOutput"] = "roles/web/out/spec.yml";

        Assert.AreEqual("roles/web/out/spec.yml", Import(role, "web_b: {type: int}").Written.Single());

        Assert.AreEqual(
            "{description: The web b., type: int, version_added: 1.0.0}",
            YamlWriter.Flow(role.Option("web_b", path: "out/spec.yml"))
        );
    }

    [TestMethod]
    public void ADefaultsFileBecomesAnEntryPoint()
    {
        using var role = new SyncedProject("1");
        role.Reads("web_size", "tasks/grow.yml");
        role.Project.Write("sizes.yml", "# How big.\nweb_size: 3\n\nweb_key: \"{{ lookup('file', 'k') }}\"\n");
        (role.Properties["AnsibleImportDefaults"], role.Properties["AnsibleImportEntryPoint"]) = ("sizes.yml", "grow");

        var result = role.Project.Build(Command.ImportSpec);

        Assert.Contains("ANS4011", result.Codes);
        Assert.AreEqual("{description: How big., type: int, default: 3}", YamlWriter.Flow(role.Option("web_size", "grow")));
        Assert.IsNull(role.Option("web_key", "grow"));
    }

    [TestMethod]
    public void TheInterviewTakesCorrectionsNewOptionsAndConditions()
    {
        using var role = new SyncedProject("web_a; web_b; web_c", "web_a: 1\n\n# How often it is tried.\nweb_c: 1\n");
        string[] answers =
        [
            "",
            "",
            "How many.",
            "string",
            "list of path",
            "no",
            "",
            "",
            "web_mode, web_other",
            "web_mode, 2.1.0",
            "int",
            "",
            "The mode.",
            "1, 2",
            "3",
            "2",
            "",
            "web_mode, 1, web_z",
            "web_mode, 1, web_b",
            "",
            "",
            "web_a, web_b",
            "",
            "",
        ];

        var (result, prompts) = Interview(role, answers);

        Assert.IsTrue(result.Succeeded, result.Log + prompts);
        Assert.Contains("Type [int]", prompts);
        Assert.DoesNotContain("web_c (", prompts);
        Assert.AreEqual(
            ("How many.", "path", "false"),
            (role.Field("web_a", "description"), role.Field("web_b", "elements"), role.Field("web_b", "required"))
        );
        Assert.AreEqual(
            "{description: The mode., type: int, default: 2, choices: [1, 2], version_added: 2.1.0}",
            YamlWriter.Flow(role.Option("web_mode"))
        );
        Assert.AreEqual("[[web_mode, 1, [web_b]]]", YamlWriter.Flow(role.Parse(Spec)["argument_specs"]["main"]["required_if"]));
        Assert.IsEmpty(role.Project.Build().Written);

        // Nothing is left to ask about.
        Assert.IsTrue(Interview(role, ["", "", "", "", "", ""]).Result is { Succeeded: true, Written.Count: 0 });
    }

    [TestMethod]
    [DataRow("AnsibleImportConfig", "entry_points: {main: {arguments: {web_port: {type: int}}}}")]
    [DataRow("AnsibleImportDefaults", "web_port: 80")]
    public void AnImportToAnotherFileNeedsNoRole(string property, string text)
    {
        using var project = new TestProject(("given.yml", text + "\n"));
        (project.Properties[property], project.Properties["AnsibleImportOutput"]) = ("given.yml", "out/spec.yml");

        var result = project.Build(Command.ImportSpec);

        Assert.AreEqual("out/spec.yml", result.Written.Single(), result.Log);
        Assert.Contains("type: int", project.Read("out/spec.yml"));
    }

    [TestMethod]
    public void ANewOptionTakesTheAnswersThatScriptsGive()
    {
        using var role = new SyncedProject("web_a", "# How many.\nweb_a: 1\n");

        var (result, prompts) = Interview(role, ["", "web_b", "int", "no", "B.", "", "2", "", "", "", "", ""]);

        Assert.IsTrue(result.Succeeded, result.Log + prompts);
        Assert.AreEqual("2", role.Field("web_b", "default"));
    }

    [TestMethod]
    public void AnInterviewThatEndsEarlyWritesNothing()
    {
        using var role = new SyncedProject("web_a");

        var (result, _) = Interview(role, ["int", "yes"]);

        Assert.Contains("ANS4012", result.Codes);
        Assert.IsEmpty(result.Written);
    }

    private static BuildResult Import(SyncedProject role, string arguments)
    {
        role.Project.Write("config.yml", $"entry_points:\n  main: {{arguments: {{{arguments}}}}}\n");
        role.Properties["AnsibleImportConfig"] = "config.yml";
        return role.Project.Build(Command.ImportSpec);
    }

    private static (BuildResult Result, string Prompts) Interview(SyncedProject role, string[] answers)
    {
        var output = new StringWriter();
        var result = role.Project.Build(
            role.Project.Request(Command.Interview) with
            {
                Input = new StringReader(string.Join('\n', answers) + "\n"),
                Output = output,
            }
        );
        return (result, output.ToString());
    }
}
