using System.Text.Json;
using AnsibleDoc.Tests.Support;
using Json.Schema;

namespace AnsibleDoc.Tests.Rules;

[TestClass]
public class ReportTests
{
    private const string Spec = """
        argument_specs:
          main:
            options:
              web_port: {type: int, required: true, description: The C(TCP) port.}
              web_tls: {type: bool}
              web_mode: {choices: ["1", fast]}
              web_token: {no_log: true}
              web_sites:
                type: list
                elements: dict
                options: {name: {required: true}, size: {type: bytes}}
              web_users:
                type: dict
                # @values: {type: dict, options: {uid: {type: int}}}
        """;

    private static readonly Lazy<string> Schema = new(() =>
    {
        using var project = new TestProject(
            ("roles/web/meta/argument_specs.yml", Spec),
            ("roles/web/defaults/main.yml", "web_tls: no\nweb_token: hunter2\nweb_key: !vault |\n  $ANSIBLE_VAULT;1.1;AES256\n  6162\n")
        );
        project.Properties["AnsibleSchemaDir"] = "schemas";
        var result = project.Build();
        Assert.IsTrue(result.Succeeded, result.Log);
        return project.Read("schemas/web.schema.json");
    });

    [TestMethod]
    [DataRow("""{"other_role": 1}""", true)]
    [DataRow("""{"web_port": 80, "web_tls": "yes", "web_mode": 1}""", true)]
    [DataRow("""{"web_port": "{{ port }}", "web_sites": "{{ sites }}", "web_tls": null}""", true)]
    [DataRow("""{"web_sites": [{"name": "a", "size": "10M"}], "web_users": {"ann": {"uid": "7"}}}""", true)]
    [DataRow("""{"web_port": "http"}""", false)]
    [DataRow("""{"web_port": null}""", false)]
    [DataRow("""{"web_tls": "maybe"}""", false)]
    [DataRow("""{"web_mode": "slow"}""", false)]
    [DataRow("""{"web_sites": [{"size": 1}]}""", false)]
    [DataRow("""{"web_sites": [{"name": "a", "colour": 1}]}""", false)]
    [DataRow("""{"web_users": {"ann": {"uid": "seven"}}}""", false)]
    public void TheSchemaJudgesVariables(string variables, bool isValid) =>
        Assert.AreEqual(
            isValid,
            JsonSchema.FromText(Schema.Value, new BuildOptions { SchemaRegistry = new() }).Evaluate(JsonElement.Parse(variables)).IsValid
        );

    [TestMethod]
    public void TheSchemaDescribesInputsAndHoldsNoSecret()
    {
        var inputs = JsonElement.Parse(Schema.Value).GetProperty("properties");
        Assert.AreEqual("The TCP port.", inputs.GetProperty("web_port").GetProperty("description").GetString());
        Assert.IsFalse(inputs.GetProperty("web_tls").GetProperty("default").GetBoolean());
        Assert.IsFalse(inputs.GetProperty("web_key").TryGetProperty("default", out _));
        Assert.DoesNotContain("hunter2", Schema.Value);
    }

    [TestMethod]
    public void SarifIsWrittenWhenTheBuildFails()
    {
        using var project = new TestProject(
            ("roles/my web/meta/argument_specs.yml", "argument_specs:\n  main:\n    options:\n      x: {type: 'str\"ing'}\n")
        );
        project.Properties["AnsibleSarifFile"] = "out/findings.sarif";
        Assert.IsFalse(project.Build().Succeeded);

        var run = JsonElement.Parse(project.Read("out/findings.sarif")).GetProperty("runs")[0];
        var result = run.GetProperty("results").EnumerateArray().Single(result => result.GetProperty("level").GetString() == "error");
        var place = result.GetProperty("locations")[0].GetProperty("physicalLocation");
        Assert.AreEqual(
            "ANS2002",
            run.GetProperty("tool")
                .GetProperty("driver")
                .GetProperty("rules")[result.GetProperty("ruleIndex").GetInt32()]
                .GetProperty("id")
                .GetString()
        );
        Assert.Contains("str\"ing", result.GetProperty("message").GetProperty("text").GetString());
        Assert.AreEqual("roles/my%20web/meta/argument_specs.yml", place.GetProperty("artifactLocation").GetProperty("uri").GetString());
        Assert.AreEqual(4, place.GetProperty("region").GetProperty("startLine").GetInt32());
    }
}
