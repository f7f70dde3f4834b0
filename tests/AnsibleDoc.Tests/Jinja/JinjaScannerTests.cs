using System.Text.Json;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Jinja;

[TestClass]
public class JinjaScannerTests
{
    private static readonly string[] Templates =
    [
        "{% for flag, value in flags.items() if value is not none recursive %}{{ loop.index }}{{ flag }}={{ value }}{% else %}{{ empty }}{% endfor %}",
        "{% set port = port | int %}{% set a, b = pair %}{{ port + a * b ** 2 // step }}{{ hosts[1:last:2] }}{{ rows.0.1 }}{{ 1e3 }}{{ 0x1F }}",
        "{% macro row(cell, width=wide) %}{{ cell }}{{ caller(1) }}{{ outer }}{% endmacro %}{% call(n) row(first, *rest, **more) %}{{ n }}{% endcall %}",
        "{%- raw -%}{{ go }}{% endraw %}{# {{ note }} #}{{ 'a' \"b\" ~ {'k': {'j': deep}}['k'] }}{{- -count -}}",
        "{% with x = seed, y = 2 %}{{ x if y is divisibleby 2 else other }}{% endwith %}{{ x }}{% filter indent(depth) | upper %}{{ body }}{% endfilter %}",
        "{% include banner ignore missing %}{% import 'm.j2' as m %}{% from lib import a as b, c with context %}{{ m.f(b, c) }}{{ d not in e }}",
        "{% set ns = namespace(n=0) %}{% for i in (1, top) %}{% set ns.n = i %}{% set inner = 1 %}{% endfor %}{{ inner }}{% set t | trim %}{{ text }}{% endset %}{{ t }}",
        "{% extends base %}{% block main scoped %}{{ super() }}{{ title }}{% endblock main %}",
        "{% if a is defined and not b %}{{ a.x }}{% elif c in [1, 2,] %}{{ () }}{% else %}{{ z is sameas false }}{% endif %}",
    ];

    private static readonly string[] Fragments =
    [
        "{{",
        "}}",
        "{%",
        "%}",
        "{#",
        "#}",
        "(",
        ")",
        "[",
        "]",
        "|",
        " if ",
        " is ",
        " not ",
        "{% raw %}",
        "{% endif %}",
        "{% for x in y %}",
        ".",
        ",",
        "=",
        "#jinja2:line_statement_prefix:'%'\n",
    ];

    private static string Names(JinjaScan scan, Func<NameRead, bool> filter = null) =>
        string.Join(' ', scan.Reads.Where(filter ?? (_ => true)).Select(read => read.Name).Distinct().Order(StringComparer.Ordinal));

    [TestMethod]
    public void FreeNamesAgreeWithJinja2()
    {
        const string Script = """
            import json, sys, jinja2, jinja2.meta
            environment = jinja2.Environment()
            environment.globals.clear()
            for text in json.load(sys.stdin):
                print(' '.join(sorted(jinja2.meta.find_undeclared_variables(environment.parse(text)))))
            """;
        var expected = Tool.Python(Script, JsonSerializer.Serialize(Templates)).TrimEnd().Split('\n');
        var scans = Templates.Select(text => JinjaScanner.Template(text)).ToList();
        Assert.IsEmpty(scans.SelectMany(scan => scan.Faults));
        CollectionAssert.AreEqual(expected, scans.Select(scan => Names(scan)).ToArray());
    }

    [TestMethod]
    [DataRow("{{ a | default(b) }}{{ c | d() }}{{ e.f.g | ansible.builtin.default(1) }}", "")]
    [DataRow("{{ a | lower | default('x') }}{{ (b + 1) | d(0) }}{{ c.keys() | d([]) }}{{ m[k] | d() }}", "a b c k")]
    [DataRow("{{ a is defined and a > b }}{{ c or d }}{{ e if f else g }}", "c f")]
    [DataRow("{% if a %}{{ b }}{% elif c %}{% endif %}{% for x in d %}{{ e }}{% endfor %}{% macro m() %}{{ f }}{% endmacro %}", "a d")]
    [DataRow(
        "{{ lookup('vars', 'a') }}{{ lookup('ansible.builtin.vars', 'b', default='') }}{{ vars['c'] }}{{ vars.get('e') }}",
        "a c lookup vars"
    )]
    public void TellsWhichReadsNothingGuards(string text, string expected) =>
        Assert.AreEqual(expected, Names(JinjaScanner.Template(text), read => !read.SurvivesAbsence && read.Condition is null));

    [TestMethod]
    [DataRow("#jinja2:variable_start_string:'[%', variable_end_string:'%]'\n{{ text }} [% real %]", "real")]
    [DataRow("#jinja2:line_statement_prefix:'%%', line_comment_prefix:'##'\n%% for x in xs:\n{{ x }} ## {{ no }}\n%% endfor\n", "xs")]
    [DataRow(" #jinja2:variable_start_string:'<<'\n{{ a }}", "a")]
    public void HonoursChangedDelimiters(string text, string expected)
    {
        var scan = JinjaScanner.Template(text);
        Assert.IsEmpty(scan.Faults);
        Assert.AreEqual(expected, Names(scan));
    }

    [TestMethod]
    [DataRow("{{ a }} {{ b + }} {{ c }}", "a c")]
    [DataRow("{% if (b %}{{ a }}{% endif %}{{ c }}", "a c")]
    [DataRow("{% if a %}{{ c }}", "a c")]
    [DataRow("{{ a }} ${#list} {{ c }}", "a c")]
    public void OneBadTagIsOneFaultAndTheRestCounts(string text, string expected)
    {
        var scan = JinjaScanner.Template(text);
        Assert.HasCount(1, scan.Faults);
        Assert.AreEqual(expected, Names(scan));
    }

    [TestMethod]
    [DataRow("{{ ", "(", "a }}")]
    [DataRow("{{ a", " | f", " }}")]
    [DataRow("{{ a", " + a", " }}")]
    [DataRow("{{ ", "not ", "a }}")]
    [DataRow("", "{% if a %}", "")]
    public void DeepInputEndsWithAFault(string before, string repeated, string after) =>
        Assert.IsNotEmpty(JinjaScanner.Template(before + string.Concat(Enumerable.Repeat(repeated, 100_000)) + after).Faults);

    [TestMethod]
    [TestCategory("Fuzz")]
    public void NeverThrowsAndKeepsRangesInsideTheText() =>
        Fuzz.Run(
            Templates,
            Fragments,
            text =>
            {
                foreach (var scan in new[] { JinjaScanner.Template(text), JinjaScanner.Expression(text) })
                {
                    Assert.IsTrue(scan.Faults.All(fault => fault.Start >= 0 && fault.Start <= fault.End && fault.End <= text.Length));
                    Assert.IsTrue(scan.Reads.All(read => read.At is not NameExpr || scan.Spelling(read.At) == read.Name));
                }
            }
        );
}
