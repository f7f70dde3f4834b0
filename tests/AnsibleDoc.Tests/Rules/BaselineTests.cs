using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Rules;

[TestClass]
public class BaselineTests
{
    private const string Baseline = "ansibledoc-baseline.yml";
    private const string Defaults = "roles/web/defaults/main.yml";
    private const string Tasks = "roles/web/tasks/main.yml";
    private const string Warned = "- ping:\n  when: '{{ true }}'\n";

    [TestMethod]
    public void RecordsEachFindingByItsFileCodeAndNames()
    {
        using var project = Recorded();
        Assert.EndsWith($"{Defaults}:\n  - ANS5016 web_banner\n{Tasks}:\n  - ANS5014 when ~\n", project.Read(Baseline));
        Assert.IsEmpty(project.Build(Command.Baseline).Written);
    }

    [TestMethod]
    public void ARecordedFindingStaysAcceptedWhenItsLineMoves()
    {
        using var project = Recorded();
        project.Write(Defaults, "\n\nweb_banner: Welcome\n");
        var result = project.Build();
        Assert.IsTrue(result.Succeeded, result.Log);
    }

    [TestMethod]
    [DataRow(Defaults, "web_motto: Hello\n", 1)]
    [DataRow(Tasks, Warned + Warned, 4)]
    public void ANewFindingFails(string path, string text, int line)
    {
        using var project = Recorded();
        project.Write(path, text);
        var errors = project.Build().Diagnostics.Where(diagnostic => diagnostic.IsError);
        Assert.AreEqual($"{path}:{line}", errors.Single().Location.RelativeTo(project.Root));
    }

    [TestMethod]
    public void AnErrorThatHoldsBackFilesCannotBeAccepted()
    {
        using var project = Recorded();
        project.Write("roles/web/meta/argument_specs.yml", "argument_specs: {main: {options: {x: {type: text}}}}");
        project.Write(Baseline, "roles/web/meta/argument_specs.yml: [ANS2002 text str]");
        Assert.Contains("ANS2002", project.Build().Codes);
    }

    private static TestProject Recorded()
    {
        var project = new TestProject((Defaults, "web_banner: Welcome\n"), (Tasks, Warned));
        project.Properties["TreatWarningsAsErrors"] = "true";
        Assert.IsFalse(project.Build().Succeeded);
        Assert.IsTrue(project.Build(Command.Baseline).Succeeded);
        return project;
    }
}
