using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Projects;

[TestClass]
public class ExplainHostTests
{
    [TestMethod]
    public void TheManualsExampleIsWhatIsPrinted()
    {
        var lines = Explain("web_port", "web1").Log;
        Assert.Contains("<- wins", lines);
        Assert.Contains($"```text\n{lines}\n```", File.ReadAllText(Repository.PathOf("docs/inventories.md")).ReplaceLineEndings("\n"));
    }

    [TestMethod]
    public void AnotherHostHasAnotherWinner() =>
        Assert.EndsWith("group_vars/web.yml:1: 8080  (group_vars of web)  <- wins", Explain("web_port", "web2").Log);

    [TestMethod]
    [DataRow("web_pin", "web1")]
    [DataRow("web_pin", "")]
    [DataRow("", "web1")]
    public void NoSecretIsShown(string name, string host)
    {
        var lines = Explain(name, host).Log;
        Assert.Contains("(hidden)", lines);
        Assert.DoesNotContain("hunter", lines);
    }

    [TestMethod]
    public void AnUnknownHostIsAnError()
    {
        var result = Explain("web_port", "wbe1");
        Assert.IsFalse(result.Succeeded);
        Assert.Contains("Did you mean 'web1'?", result.Log);
    }

    private static BuildResult Explain(string name, string host)
    {
        using var project = new TestProject(
            ("roles/web/defaults/main.yml", "web_port: 80\n"),
            ("roles/web/meta/argument_specs.yml", "argument_specs: {main: {options: {web_pin: {no_log: true}}}}\n"),
            ("hosts", "[web]\nweb1\nweb2\n\n[web:vars]\nweb_port=8000\n"),
            ("group_vars/web.yml", "web_port: 8080\nweb_pin: hunter2\ndb_password: hunter3\n"),
            ("host_vars/web1.yml", "web_port: 8443\n"),
            ("site.yml", "- hosts: web\n  roles: [web]\n")
        );
        (project.Properties["AnsibleVariable"], project.Properties["AnsibleHost"]) = (name, host);
        return project.Build(Command.Explain);
    }
}
