using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Rules;

[TestClass]
public class CallTests
{
    private const string Spec = "roles/web/meta/argument_specs.yml";
    private const string WrongCall = "- hosts: all\n  roles: [{role: web, web_port: http, colour: blue}]\n";

    [TestMethod]
    public void ALaterCallIsCheckedAgainstAGeneratedSpec()
    {
        using var project = NewProject();
        project.Build();
        var before = project.Read(Spec);

        project.Write("site.yml", WrongCall);
        CollectionAssert.AreEquivalent(new[] { "ANS5001", "ANS5003" }, project.Build().Codes);
        Assert.AreEqual(before, project.Read(Spec));
    }

    [TestMethod]
    public void ACallOlderThanTheSpecStaysAccepted()
    {
        using var project = NewProject();
        project.Write("site.yml", WrongCall);
        Assert.IsEmpty(project.Build().Codes);

        project.Write("roles/web/tasks/main.yml", "- debug: var=web_port\n- ping:\n");
        var second = project.Build();
        Assert.IsEmpty(second.Codes);
        Assert.IsEmpty(second.Written);
    }

    private static TestProject NewProject() =>
        new(("roles/web/defaults/main.yml", "web_port: 80\n"), ("roles/web/tasks/main.yml", "- debug: var=web_port\n"));
}
