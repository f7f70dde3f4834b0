using AnsibleDoc.Docs.Jinja;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Peers;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Files;
using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Specs;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Tests.Jinja;

[TestClass]
public sealed class JinjaFuzzTests
{
    private const string Outside = "TEXT FROM OUTSIDE";

    private static readonly string[] Reaching =
    [
        "{% include 'part' %}{% include '../outside.txt' %}",
        "{% include ['link.txt', 'sub/../../outside.txt'] ignore missing %}{% import 'up/outside.txt' as m %}{{ m }}",
        "{% extends outside %}{{ load_schema_file('../outside.json', 'x', 'k') }}",
        "{{ load_schema_file('outside.json', 'up/x', 'k') }}{{ word.__class__ }}{{ '{0.__class__}'.format(word) }}",
        "{{ phrase | to_md }}{{ 'C(a) L(b,c) O(d=e) HORIZONTALLINE' | to_rst }}{{ lines | format_table_description('a', 5) | adoc_prose }}",
        "{{ lines | prose }}{{ words | code_list }}{{ word | heading(2) }}{{ word | link('a/b') }}{{ lines | code_block('x') | hang(3) }}",
        "{% set l = [] %}{% do l.append(l) %}{{ l }}{{ l == [l] }}",
        "{% set ns = namespace(v='ab') %}{% for i in range(9) %}{% set ns.v = [ns.v, ns.v] %}{% endfor %}{{ ns.v | to_nice_yaml }}",
    ];

    private static readonly string[] Fragments =
    [
        .. "{{ }} {% %} {# #} - | ( ) [ ] { } , . ~ * ** % = ../ / \0 \\ud800 0 -1 99 99999999999 1e308 none loop self super() caller() missing outside users".Split(
            ' '
        ),
        .. "|list |first |string |int |sort |tojson |pprint |to_yaml |urlize |wordwrap(1) |batch(2) |map('list') |center(99) |round(9)".Split(
            ' '
        ),
        " * 99999",
        " ** 99",
        " recursive",
        "{% include 'part' %}",
        "{% extends 'base' %}",
        "{% endfor %}",
        "{% break %}",
    ];

    [TestMethod, TestCategory("Fuzz")]
    public void NoTemplateCrashesHangsOrReadsOutsideTheProject()
    {
        using var project = new TestProject([
            ("tasks/main.yml", ""),
            ("sub/a", ""),
            .. JinjaCase.Files.Select(file => (file.Key, file.Value)),
        ]);
        project.Write("../outside.txt", Outside);
        project.Write("../outside.json", $"{{\"title\": \"{Outside}\"}}");
        File.CreateSymbolicLink(project.PathOf("link.txt"), project.PathOf("../outside.txt"));
        Directory.CreateSymbolicLink(project.PathOf("up"), project.PathOf(".."));
        var (layout, data) = (project.Layout(), YamlReader.Read(new SourceText("", JinjaCase.Data)).Root);
        var generator = new TemplateGenerator(new Random(3));
        string[] samples =
        [
            .. Enumerable.Repeat(Reaching, 4).SelectMany(templates => templates),
            .. JinjaCase.Expressions("expressions.txt"),
            .. JinjaCase.Expressions("ansible-expressions.txt"),
            .. JinjaCase.Files.Values,
            .. Enumerable.Range(0, 30).Select(_ => generator.Next().Text),
        ];
        var rendered = 0;

        Fuzz.Run(
            samples,
            Fragments,
            text =>
            {
                var page = new Page(
                    layout,
                    project.Settings,
                    new FileReader(),
                    project.PathOf("README.md"),
                    DocFormat.Markdown,
                    project.Root
                );
                var extractor = ExtractorDialect.Of(
                    page,
                    () => ((PyDict)YamlData.ToValue(data)).Update([("outside", project.PathOf("../outside.txt"))])
                );
                var dialect = extractor with
                {
                    IsStrict = text.Length % 4 == 0,
                    Autoescapes = (_, _) => text.Length % 3 == 0,
                    Filters = name =>
                        extractor.Filters(name)
                        ?? new DocsmithFilters(ArgumentSpec.Empty, isRst: false).Find(name)
                        ?? AsciiDoc.Filter(name)
                        ?? new ModelData(page).Filter(name),
                };
                var faults = new List<AnsibleDoc.Diagnostics.Diagnostic>();
                var result = new JinjaPage(page, dialect, _ => "").Render(new SourceText(project.PathOf("page.j2"), text), null, faults);
                Assert.HasCount(result is null ? 1 : 0, faults);
                Assert.DoesNotContain(Outside, result ?? faults[0].Message);
                rendered += result is null ? 0 : 1;
            },
            rounds: 3000
        );

        Assert.IsGreaterThan(100, rendered, "Too few of the inputs reach the evaluator's end.");
    }
}
