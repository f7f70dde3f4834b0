using System.Text.Json;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Rules;
using AnsibleDoc.Rules.Reports;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Tests.Rules;

[TestClass]
public class RuleFuzzTests
{
    private static readonly string[] Fragments =
    [
        "null",
        "[]",
        "{}",
        "[[]]",
        "[null]",
        "{1: 2}",
        "on",
        ".nan",
        "2020-01-01",
        "!unsafe ",
        "!vault ",
        "&a ",
        "*a",
        "'{{ x }}'",
        "O(a.b)",
        "RV(",
        "# @values:",
        "# @values: {type: dict}",
        "options: ",
        "default: ",
        "choices: ",
        "required_by: ",
        "aliases: ",
        "type: list, ",
        "elements: dict, ",
    ];

    [TestMethod]
    [TestCategory("Fuzz")]
    public void NoSpecMakesTheRulesThrowOrTheSchemaInvalid()
    {
        using var project = TestProject.CopyOf(Repository.Fixture("Rules/free-keys"));
        project.Properties["AnsibleSchemaDir"] = "schemas";
        var role = project.Analyze();
        var calls = PlaybookFinder.Load(role.Role.Project, "site.yml", new FileReader(), []).Calls;
        var samples = Directory
            .GetFiles(Repository.Fixture("Rules"), "argument_specs.yml", SearchOption.AllDirectories)
            .Order()
            .Select(File.ReadAllText);
        Fuzz.Run(
            [.. samples],
            Fragments,
            rounds: 3000,
            check: text =>
            {
                var spec = new ArgumentSpec(YamlReader.Read(new SourceText(role.Role.PathOf("meta/argument_specs.yml"), text)));
                Assert.IsTrue(
                    RoleChecks
                        .Run(role, spec, ProjectView.Empty(role.Role.Project))
                        .Concat(CallChecks.Run(role, spec, Authorship.None, calls, ProjectView.Empty(role.Role.Project)))
                        .All(diagnostic => diagnostic.Location.Line > 0)
                );
                Assert.AreEqual(JsonValueKind.Object, JsonElement.Parse(InputSchema.Generate(role, spec, []).After.Text).ValueKind);
            }
        );
    }
}
