using AnsibleDoc.Tests.Analysis;

namespace AnsibleDoc.Tests.Sync;

[TestClass]
public class LintSettingsTests
{
    [TestMethod]
    [DataRow("false", "        default:\n        - a\n")]
    [DataRow("consistent", "        default:\n          - a\n")]
    public void ANewSpecIndentsListsAsYamllintWants(string setting, string expected)
    {
        using var project = WebRole.Create("- debug: msg={{ web_hosts }}\n@defaults/main.yml\nweb_hosts: [a]");
        project.Write(".yamllint", $"rules:\n  indentation:\n    indent-sequences: {setting}\n");
        project.Build();
        Assert.Contains(expected, project.Read("roles/web/meta/argument_specs.yml"));
    }
}
