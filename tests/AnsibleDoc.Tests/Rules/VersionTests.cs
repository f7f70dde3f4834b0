using AnsibleDoc.Ansible;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Rules;

[TestClass]
public class VersionTests
{
    [TestMethod]
    [DataRow(">=2.9.10", "All")]
    [DataRow(">=2.15.0", "Since215")]
    [DataRow(">2.18", "Since218")]
    [DataRow(">= 2.15, < 2.19", "Core215To218")]
    [DataRow(">=2.15,<2.18.3", "Core215To218")]
    [DataRow("<=2.17.99", "Before218")]
    [DataRow("~=2.19.0", "Core219")]
    [DataRow("~=2.19", "Since219")]
    [DataRow("==2.14.*", "Core214")]
    [DataRow(">=2.19.0b1,!=2.19.2,<3", "Since219")]
    [DataRow(">=2.30", "Since222")]
    [DataRow("recent", "")]
    [DataRow(">=2.19,<2.16", "")]
    public void ReadsARequirement(string requirement, string versions) =>
        Assert.AreEqual(versions, SupportedVersions.Parse(requirement).ToString());

    [TestMethod]
    [DataRow("2.14", true)]
    [DataRow("2.22", false)]
    public void AStandaloneRoleNamesItsOldestVersionInItsMetadata(string oldest, bool isReported)
    {
        using var project = new TestProject(
            ("meta/main.yml", $"galaxy_info: {{min_ansible_version: '{oldest}'}}"),
            ("meta/argument_specs.yml", "argument_specs: {main: {options: {token: {no_log: true}}}}"),
            ("tasks/main.yml", "- debug: var=token")
        );
        Assert.AreEqual(isReported, project.Build(Command.Validate).Codes.Contains("ANS2018"));
    }
}
