using System.Text.Json;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Jinja;

/// <summary>Our engine against the real Jinja2: each template gives the same text in both, or fails in both.</summary>
[TestClass]
public sealed class JinjaAgreementTests
{
    private const string Script = """
        import json, sys, jinja2, yaml, copy
        job = json.load(sys.stdin)
        data = yaml.safe_load(job["Data"])
        def render(case):
            env = jinja2.Environment(
                loader=jinja2.DictLoader(job["Files"]), extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols"], optimized=False,
                trim_blocks=case["Trims"], lstrip_blocks=case["Lstrips"], autoescape=case["Autoescapes"], keep_trailing_newline=case["KeepsNewline"],
                undefined=jinja2.StrictUndefined if case["IsStrict"] else jinja2.Undefined)
            if job["UsesAnsible"]:
                from ansible.plugins.filter import core, mathstuff
                from ansible.plugins.test import core as core_tests, mathstuff as math_tests
                env.filters = {**core.FilterModule().filters(), **mathstuff.FilterModule().filters(), **env.filters}
                env.tests = {**core_tests.TestModule().tests(), **math_tests.TestModule().tests(), **env.tests}
            try:
                return env.from_string(case["Text"]).render(copy.deepcopy(data))
            except Exception:
                return None
        json.dump([render(case) for case in job["Cases"]], sys.stdout)
        """;

    [TestMethod]
    public void PickedAndGeneratedTemplatesAgreeWithJinja2()
    {
        var picked = JinjaCase.Expressions("expressions.txt").Concat(JinjaCase.Files.Values).SelectMany(JinjaCase.UnderEachOption);
        var generator = new TemplateGenerator(new Random(17));
        var count = int.Parse(
            Environment.GetEnvironmentVariable("ANSIBLEDOC_JINJA_TEMPLATES") ?? "600",
            System.Globalization.CultureInfo.InvariantCulture
        );
        List<JinjaCase> cases = [.. picked, .. Enumerable.Range(0, count).Select(_ => generator.Next())];

        AssertAgree(cases, usesAnsible: false, Tool.Python);
    }

    // Ansible 2.19 runs its filters only inside its own templating, so the older one is asked.
    [TestMethod]
    public void AnsiblesFiltersAgreeWithAnsible() =>
        AssertAgree(
            [.. JinjaCase.Expressions("ansible-expressions.txt").Select(text => new JinjaCase(text))],
            usesAnsible: true,
            new AnsibleCore(AnsibleCore.Older).Python
        );

    private static void AssertAgree(List<JinjaCase> cases, bool usesAnsible, Func<string, string, string> python)
    {
        var job = JsonSerializer.Serialize(
            new
            {
                JinjaCase.Data,
                JinjaCase.Files,
                Cases = cases,
                UsesAnsible = usesAnsible,
            }
        );
        var expected = JsonSerializer.Deserialize<string[]>(python(Script, job));
        var differences = cases
            .Select((one, index) => (Case: one, Theirs: expected[index], Ours: one.TryRender(out var fault), Fault: fault))
            .Where(result => result.Theirs != result.Ours)
            .DistinctBy(result => result.Case.Text)
            .OrderBy(result => result.Case.Text.Length)
            .Select(result => $"{result.Case}\n  Jinja2: {result.Theirs ?? "fails"}\n  ours:   {result.Ours ?? $"fails: {result.Fault}"}")
            .ToList();

        Assert.IsEmpty(differences, string.Join("\n\n", differences.Take(20)));
        Assert.IsGreaterThan(
            cases.Count * 2 / 3,
            expected.Count(text => text is not null),
            "Too many of the templates fail to prove much."
        );
    }
}
