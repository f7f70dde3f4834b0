using AnsibleDoc.Analysis;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Analysis;

[TestClass]
public class ScanningTests
{
    [TestMethod]
    public void ARoleThatReadsAnothersDefaultIsRedoneOnlyWhenThatFileChanges()
    {
        using var project = WebRole.Create(
            "- debug: msg={{ cache_size }}\n@../cache/defaults/main.yml\ncache_size: 1\n@../cache/tasks/main.yml\n- ping:"
        );
        project.Build();
        project.Write("roles/cache/tasks/main.yml", "- debug: msg={{ cache_size }}\n");
        Assert.Contains("1 role up to date", project.Build().Log);

        project.Write("roles/cache/defaults/main.yml", "cache_limit: 1\n");
        project.Build();
        Assert.Contains("cache_size:", project.Read("roles/web/meta/argument_specs.yml"));
    }

    [TestMethod]
    public void BadJinjaIsAWarningAtItsPlaceAndTheRestCounts()
    {
        var analysis = WebRole.Analyze("- debug:\n    msg: '{{ a }} {{ b | }}'\n- debug: msg={{ c }}");
        var warning = analysis.Diagnostics.Single();
        Assert.AreEqual(("ANS1008", 2, 26), (warning.Code, warning.Location.Line, warning.Location.Column));
        Assert.AreEqual("a c", NamesOf(analysis, input => input.IsRequired));
    }

    [TestMethod]
    public void LongChainsAndDiamondsEnd()
    {
        var includes = Enumerable
            .Range(0, 1500)
            .Select(i => $"@tasks/t{i}.yml\n- import_tasks: t{i + 1}.yml\n- import_tasks: t{i + 1}.yml\n");
        var defaults = Enumerable.Range(0, 5000).Select(i => $"__d{i}: '{{{{ __d{i + 1} }}}}'\n");
        var role =
            $"- import_tasks: t0.yml\n{string.Concat(includes)}@tasks/t1500.yml\n- debug: msg={{{{ top }}}}\n@defaults/main.yml\ntop: '{{{{ __d0 }}}}'\n{string.Concat(defaults)}__d5000: '{{{{ end }}}}'";
        var analysis = WebRole.Analyze(role);
        Assert.AreEqual(
            ("end top", "end"),
            (NamesOf(analysis, input => input.UnsafeToList is null), NamesOf(analysis, input => input.IsRequired))
        );
    }

    [TestMethod]
    public void PropertiesOverrideTheInference()
    {
        using var project = TestProject.CopyOf(Repository.Fixture("Analysis/overridden"));
        project.Properties["AnsibleIgnoreVariables"] = "tmp_*";
        project.Properties["AnsibleIncludeVars"] = "true";
        project.Properties["AnsibleRequiredRule"] = "NoDefault";
        project.Properties["AnsibleIncludeEntryPoints"] = "included";
        project.Properties["AnsibleExcludeEntryPoints"] = "o*";
        var analysis = project.Analyze();
        Assert.AreEqual(("in_vars optional", "optional"), (NamesOf(analysis, _ => true), NamesOf(analysis, input => input.IsRequired)));
        Assert.AreEqual("main included", string.Join(' ', analysis.EntryPoints.Select(entryPoint => entryPoint.Name)));
    }

    [TestMethod]
    public void IncludingVarsListsWhatALoopOpens()
    {
        using var project = TestProject.CopyOf(Repository.Fixture("Analysis/Inference/classes"));
        Assert.AreEqual("conf", NamesOf(project.Analyze("opened_vars"), input => input.IsPlumbing));
        project.Properties["AnsibleIncludeVars"] = "true";
        Assert.AreEqual("", NamesOf(project.Analyze("opened_vars"), input => input.IsPlumbing));
    }

    [TestMethod]
    public void AVarThatTheSpecListsByHandIsJudgedToo()
    {
        using var project = new TestProject(
            ("roles/web/tasks/main.yml", "- command: id\n  register: who\n- debug: msg={{ x }}\n"),
            ("roles/web/vars/main.yml", "x: '{{ who.stdout }}'\n"),
            ("roles/web/meta/argument_specs.yml", "argument_specs: {main: {options: {x: {description: X.}}}}\n")
        );
        Assert.Contains("ANS2013", project.Build().Codes);
    }

    [TestMethod]
    public void WaysOfCallingThatDoubleWithEachRoleEndAndSaySo()
    {
        using var project = new TestProject(("roles/r0/tasks/main.yml", "- debug: msg={{ x }}\n"));
        for (var level = 1; level <= 30; level++)
        {
            project.Write($"roles/r{level}/tasks/main.yml", string.Concat(Enumerable.Repeat($"- include_role: name=r{level - 1}\n", 2)));
        }

        var input = project.Analyze("r0").EntryPoints[0].Inputs.Single();
        Assert.IsFalse(input.IsRequired);
        Assert.Contains("not all followed", input.Reason.Text);
    }

    private static string NamesOf(AnalyzedRole role, Func<Input, bool> test) =>
        string.Join(' ', role.EntryPoints[0].Inputs.Where(test).Select(input => input.Name));
}
