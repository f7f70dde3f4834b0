using AnsibleDoc.Diagnostics;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Rules;

[TestClass]
public class SuppressionTests
{
    private const string Warned = "- ping:\n  when: '{{ x }}'\n";

    [TestMethod]
    [DataRow("- ping:\n  when: '{{ x }}'  # noqa: no-jinja-when, ANS5014\n", true)]
    [DataRow("- ping:\n  # noqa ans5014\n  when: '{{ x }}'\n", true)]
    [DataRow("- ping:  # noqa: ANS5014\n  when: >\n    a and\n    {{ x }}\n", true)]
    [DataRow("- ping:\n  when:  # noqa: ANS5014\n  - a\n  - '{{ x }}'\n", true)]
    [DataRow("- ping:  # noqa: ANS5014\n- ping:\n  when: '{{ x }}'\n", false)]
    [DataRow("- ping:\n  when: '{{ x }}'  # noqa: ANS50140 ANS5015\n", false)]
    [DataRow("- ping:\n  when: '{{ x }}'  # about ANS5014\n", false)]
    public void ACommentSilencesItsOwnPlace(string tasks, bool isSilenced)
    {
        using var project = new TestProject(("roles/web/tasks/main.yml", tasks));
        Assert.AreEqual(isSilenced, !project.Build().Codes.Contains("ANS5014"));
    }

    [TestMethod]
    public void ARolesListAddsToTheProjects()
    {
        using var project = new TestProject(
            ("roles/web/tasks/main.yml", Warned + "  register: a-b\n"),
            ("roles/db/tasks/main.yml", Warned)
        );
        project.Properties["NoWarn"] = "CS1591; ANS5015";
        RequestItem[] roles =
        [
            new("web", new Dictionary<string, string> { ["NoWarn"] = "ANS5014" }),
            new("db", new Dictionary<string, string>()),
        ];
        var result = project.Build(project.Request() with { Roles = roles });
        Assert.AreEqual("roles/db/tasks/main.yml:2", result.Diagnostics.Single().Location.RelativeTo(project.Root), result.Log);
    }

    [TestMethod]
    [DataRow("WarningsAsErrors=ANS5014", false)]
    [DataRow("WarningsAsErrors=ANS5015", true)]
    [DataRow("TreatWarningsAsErrors=true", false)]
    [DataRow("TreatWarningsAsErrors=true WarningsNotAsErrors=ANS5014", true)]
    [DataRow("TreatWarningsAsErrors=true NoWarn=ANS5014", true)]
    public void APromotedWarningFailsTheBuildAndHoldsNothingBack(string properties, bool succeeds)
    {
        using var project = new TestProject(("roles/web/tasks/main.yml", Warned));
        properties
            .Split(' ')
            .Select(property => property.Split('='))
            .ToList()
            .ForEach(property => project.Properties[property[0]] = property[1]);
        Assert.AreEqual(succeeds, project.Build().Succeeded);
        Assert.IsTrue(project.Has("roles/web/meta/argument_specs.yml"));
    }

    [TestMethod]
    public void AnErrorInASpecCannotBeSilenced()
    {
        using var project = new TestProject(
            ("roles/web/meta/argument_specs.yml", "argument_specs: {main: {options: {x: {type: string}}}}  # noqa: ANS2002\n")
        );
        project.Properties["NoWarn"] = "ANS2002";
        var result = project.Build();
        Assert.Contains("ANS2002", result.Codes);
        Assert.IsFalse(result.Written.Any(path => path.StartsWith("roles/", StringComparison.Ordinal)));
    }

    [TestMethod]
    public void AWrongCallFailsTheBuildUntilSilencedAndHoldsNothingBack()
    {
        using var project = new TestProject(("roles/web/defaults/main.yml", "web_port: 80\n"));
        project.Write("roles/web/meta/argument_specs.yml", "argument_specs:\n  main:\n    options:\n      web_port: {type: int}\n");
        project.Write("site.yml", "- hosts: all\n  roles: [{role: web, web_port: http}]\n");
        Assert.IsFalse(project.Build().Succeeded);
        Assert.IsTrue(project.Has("roles/web/README.md"));
        Assert.Contains("ANS5001", project.Build().Codes);

        project.Write("site.yml", "- hosts: all\n  roles: [{role: web, web_port: http}]  # noqa: ANS5001\n");
        Assert.IsTrue(project.Build().Succeeded);
    }

    [TestMethod]
    public void SomeChecksAreOffUntilAskedFor()
    {
        using var project = new TestProject(
            ("roles/db/tasks/main.yml", "- set_fact: {ready: '{{ db_name }}', _db_tmp: 1}\n"),
            ("roles/web-app/tasks/main.yml", "- set_fact: {ready: '{{ port }} {{ ansible_host }}'}\n  register: web_app_result\n")
        );
        Assert.IsEmpty(project.Build().Codes);

        project.Properties["AnsibleEnableRules"] = "ans5019;ANS5020";
        CollectionAssert.AreEquivalent(new[] { "ANS5019", "ANS5019", "ANS5019", "ANS5020" }, project.Build().Codes);
    }

    [TestMethod]
    public void ABuildOfSomeRolesStillSeesWhatTheOthersRead()
    {
        using var project = new TestProject(
            ("roles/web/defaults/main.yml", "web_lent: 1\nweb_unused: 1\n"),
            ("roles/web/tasks/main.yml", "- ping:\n"),
            ("roles/db/tasks/main.yml", "- debug: var=web_lent\n")
        );
        project.Properties["AnsibleRoles"] = "web";
        Assert.AreEqual(2, project.Build().Diagnostics.Single(diagnostic => diagnostic.Code == Codes.UnusedDefault.Id).Location.Line);
    }
}
