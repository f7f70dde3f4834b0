using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Rules;

[TestClass]
public class LoneSpecTests
{
    [TestMethod]
    [DataRow("required_together: [[size, szie]], options: {size: {}}", "ANS2007")]
    [DataRow("options: {size: {description: '{{ item }}'}}", "ANS2009")]
    [DataRow("options: {size: {type: list, options: {name: {}}}}", "ANS2016")]
    [DataRow("options: {size: {description: 'See O(szie).'}}", "ANS2025")]
    public void AFileOnItsOwnGetsTheChecksOfARolesSpec(string body, string code)
    {
        using var project = new TestProject(
            ("roles/web/tasks/main.yml", "- ping:\n"),
            ("draft.yml", $"argument_specs: {{main: {{{body}}}}}")
        );
        project.Properties["AnsibleValidateFile"] = "draft.yml";
        Assert.Contains(code, project.Build(Command.Validate).Codes);
    }
}
