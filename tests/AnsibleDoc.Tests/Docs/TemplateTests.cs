using System.Text.RegularExpressions;
using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs;
using AnsibleDoc.Docs.Collection;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Peers;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using Fluid;
using static AnsibleDoc.Tests.Docs.DocsProject;

namespace AnsibleDoc.Tests.Docs;

[TestClass]
public sealed class TemplateTests
{
    [TestMethod]
    [DataRow("{{ role }} {{ name }} {{ role.version }} {{ spec_file_name }}", "acme.shop.web web 2.1.0 roles/web/meta/argument_specs.yml")]
    [DataRow("{{ metadata.galaxy_info.license }} {{ galaxy_collection.name }} [{{ metadata.absent.deeper }}]", "MIT shop []")]
    [DataRow(
        "{% for entry in argument_specs %}{{ entry[0] }}={{ entry[1].options.web_port.display_default }} {% endfor %}",
        "main=`8080` reload=`8080`"
    )]
    [DataRow(
        "{% for pair in entrypoint_options.main %}{{ pair[0] | join: '>' }} {% endfor %}{{ entrypoint_choices.main[0][1] | join: '/' }}",
        "main main>web_sites plain/tls"
    )]
    [DataRow("{{ spec_file_dict.argument_specs.main.options.web_mode.description | to_rst }}", "How to serve; ``tls`` is **safer**.")]
    [DataRow(
        "{{ argument_specs.main.description | to_md | split: ':' | last | strip }}",
        "- listen on [`web_port`](#variable-web_port)\n- report [`web_url`](#output-web_url)"
    )]
    [DataRow("{{ metadata.galaxy_info.platforms | to_yaml }}", "- name: Debian\n  versions:\n    - bookworm\n    - trixie")]
    [DataRow("{% assign o = role.entry_points[0].options | where: 'required' | map: 'name' %}{{ o | join: ',' }}", "web_sites")]
    [DataRow(
        "{% for n in annotations.by_kind.todo %}{{ n.role }} {{ n.file }}:{{ n.line }} {{ n.value }}{% endfor %}",
        "web roles/web/tasks/main.yml:1 once a month"
    )]
    [DataRow("{% assign x = nil %}{% if x %}a{% else %}b{% endif %}", "b")]
    [DataRow("a\n  {% if true %}\nb\n  {% endif %}\n{% raw %}\n{% set x %}\n{% endraw %}\nc", "a\nb\n{% set x %}\nc")]
    [DataRow($"{Begin}\\n{{{{ role.name }}}}\\n{End}", "web")]
    [DataRow(
        "{% include 'tasks/reload.yml' %}",
        "- name: Show the signal\n  ansible.builtin.debug:\n    msg: \"{{ web_signal }} {{ web_port }}\""
    )]
    public void AnInlineTemplateFillsTheBlock(string template, string expected)
    {
        using var project = Shop().With("AnsibleDocsTemplateText", template).With("AnsibleRoles", "web");
        Assert.AreEqual($"{Begin}\n\n{expected}\n\n{End}\n", project.Built());
    }

    [TestMethod]
    [DataRow("a\n{{ rol }}", "ANS6002", 2, "Did you mean 'role'?")]
    [DataRow(
        "{% for e in role.entry_points %}\r\n{% if e.name == 'x' %}\r\n{% elsif e.nme %}\r\n{% endif %}\r\n{% endfor %}\r\n",
        "ANS6002",
        3,
        "Did you mean 'name'?"
    )]
    [DataRow("{% if false %}\n\n{{ role | to_yml }}{% endif %}", "ANS6002", 3, "Did you mean 'to_yaml'?")]
    [DataRow("{% if true %}\n{% endif %}\n{% nonsense %}\n", "ANS6002", 3, "not valid Liquid")]
    [DataRow("\n{% include 'page' %}", "ANS6002", 2, "limit")]
    [DataRow("\n{% for a in (1..100000) %}{% for b in (1..100000) %}x{% endfor %}{% endfor %}", "ANS6002", 2, "limit")]
    [DataRow("\n{{ 'now' | date: '%Y' }}", "ANS6002", 2, "time")]
    [DataRow(
        "{% assign n = 'a/' %}{% for i in (1..20) %}{% assign n = n | append: n %}{% endfor %}\n{% include n %}",
        "ANS6002",
        2,
        "1024 characters"
    )]
    [DataRow("\n\n{% include 'absent' %}", "ANS6003", 3, "absent")]
    [DataRow("\n{% set x = 1 %}", "ANS6004", 2, "'assign' or 'capture' for 'set'")]
    [DataRow("\n{% for k, v in argument_specs.items() %}{% endfor %}", "ANS6004", 2, "for pair in map")]
    [DataRow("\n{{ role | default('x') }}", "ANS6004", 2, "filter: argument")]
    public void AFaultIsReportedAtItsLineAndThePageIsLeftAlone(string template, string code, int line, string words)
    {
        using var project = Role(more: [("page.liquid", template), (Readme, "Mine\n")]).With("AnsibleDocsTemplate", "page.liquid");
        var found = project.Build().Diagnostics.Single(diagnostic => diagnostic.Code.StartsWith("ANS6", StringComparison.Ordinal));
        Assert.AreEqual((code, project.PathOf("page.liquid"), line), (found.Code, found.Location.Path, found.Location.Line), found.Message);
        Assert.Contains(words, found.Message);
        Assert.AreEqual("Mine\n", project.Read(Readme));
        Assert.AreEqual(code != "ANS6004", found.IsError);
        Assert.IsFalse(project.Build(Command.Check).Succeeded);
    }

    [TestMethod]
    [DataRow("{% include 'broken.yml' %}")]
    [DataRow("{% include 'defaults/main.yml' %}")]
    [DataRow("{{ annotations | to_json }}")]
    public void BrokenYamlAndAnnotationsKeepTheirSecrets(string template)
    {
        using var project = Role(
                "# @var web_db:value: $ {\"password\": \"correct-horse\"}\nweb_port: 80\n",
                more: [("page.liquid", template), ("broken.yml", "password: |\n  correct-horse\n\n  correct-horse\nx: [\n")]
            )
            .With("AnsibleDocsTemplate", "page.liquid");
        Assert.Contains("(hidden)", project.Built());
        Assert.DoesNotContain("correct-horse", project.Read(Readme));
    }

    [TestMethod]
    public void ALinkToTheDefaultsKeepsTheirSecretsUnderAnyName()
    {
        using var project = Role("web_password: correct-horse\n", more: ("page.liquid", "{% include 'settings.txt' %}"))
            .With("AnsibleDocsTemplate", "page.liquid");
        File.CreateSymbolicLink(project.PathOf("settings.txt"), "roles/web/defaults/main.yml");

        Assert.Contains("web_password: (hidden)", project.Built());
    }

    [TestMethod]
    [DataRow("{{ role ", "| strip ", "}}")]
    [DataRow("{% if true ", "and true ", "%}x{% endif %}")]
    [DataRow("", "{% if true %}", "")]
    [DataRow("{{ role", "[role", " }}")]
    public void AnEndlessExpressionIsAnErrorAndNoOverflow(string start, string repeated, string end)
    {
        using var project = Role(more: ("page.liquid", start + string.Concat(Enumerable.Repeat(repeated, 100_000)) + end))
            .With("AnsibleDocsTemplate", "page.liquid");
        Assert.Contains("ANS6002", project.Build().Codes);
    }

    [TestMethod]
    [TestCategory("Fuzz")]
    public void AnyTemplateGivesTextOrADiagnostic()
    {
        using var project = Shop();
        var (analysis, engine) = (project.Analyze(), new TemplateEngine());
        var names = new TemplateMap { ["role"] = new RoleModel(analysis, new ArgumentSpec(analysis.Role.SpecDocument), Authorship.None) };
        var page = new Page(project.Layout(), project.Settings, new(), project.PathOf(Readme), DocFormat.Markdown, project.Root);
        Fuzz.Run(
            [
                BuiltInTemplates.Read("md/requirements.liquid"),
                "{% assign x = role.entry_points | sort: 'name' | uniq %}{% include 'tags' %}{{ x | to_yaml | link: 'a' }}",
            ],
            ["{%", "%}", "{{", "}}", "|", ".", "[0]", "{% raw %}", "| json", "{% break %}"],
            text =>
            {
                var diagnostics = new List<Diagnostic>();
                Assert.AreEqual(engine.Render(page, TemplateSource.Inline(text), names, diagnostics) is null ? 1 : 0, diagnostics.Count);
            },
            rounds: 1000
        );
    }

    [TestMethod]
    public void IncludesStayInsideTheProject()
    {
        using TestProject project = Role(),
            outside = new(("private.txt", "private"));
        File.CreateSymbolicLink(project.PathOf("roles/web/link.txt"), outside.PathOf("private.txt"));
        foreach (
            var name in new[]
            {
                "link.txt",
                outside.PathOf("private.txt"),
                Path.GetRelativePath(project.Root, outside.PathOf("private.txt")),
            }
        )
        {
            var result = project.With("AnsibleDocsTemplateText", $"{{% include '{name}' %}}").Build();
            Assert.Contains("outside the project", result.Log);
            Assert.IsFalse(result.Succeeded || project.Has(Readme));
        }
    }

    [TestMethod]
    public void OneSectionAndTheHeaderCanBeReplacedAndEditsAreSeen()
    {
        using var project = Role(
                more: [("docs/templates/md/playbook_example.liquid", "\nAsk {{ role.name }}.\n"), ("top.md", "# {{ Top }}\n")]
            )
            .With("AnsibleDocsHeader", "top.md");
        var page = project.Built();
        Assert.StartsWith($"{Begin}\n\n# {{{{ Top }}}}\n\n## Reference for `web`", page.Unframed());
        Assert.EndsWith($"\n\nAsk web.\n\n{End}\n", page.Unframed());
        project.Write("docs/templates/md/playbook_example.liquid", "\nChanged.\n");
        Assert.Contains("Changed.", project.Built());
    }

    [TestMethod]
    public void AFolderOfTemplatesGivesATree()
    {
        using var project = Role(
                more:
                [
                    ("pages/index.md.liquid", "---\ntitle: {% include '_name' %}\n---"),
                    ("pages/data/{role}.txt.liquid", "{% render '_name' %}"),
                    ("pages/_name.liquid", "{{ role.name }}"),
                ]
            )
            .With("AnsibleDocsTemplateDir", "pages")
            .With("AnsibleDocsDir", "out")
            .With("AnsibleDocsMode", "Replace");
        Assert.AreEqual("---\ntitle: web\n---\n", project.Built("out/web/index.md"));
        Assert.AreEqual("web\n", project.Read("out/web/data/web.txt"));
        Assert.IsFalse(project.Has("out/web/_name") || project.Has(Readme));
    }

    [TestMethod]
    public void AnHtmlTemplateEscapesOnce()
    {
        using var project = Role()
            .With("AnsibleDocsFormat", "html")
            .With("AnsibleDocsTemplateText", "{{ '<a>' }} {{ '<a>' | code }} {{ '<a>' | to_json }}");
        Assert.StartsWith("&lt;a&gt; <code>&lt;a&gt;</code> &quot;&lt;a&gt;&quot;\n", project.Built("docs/site/web.html"));
    }

    [TestMethod]
    public void ExportedTemplatesGiveTheSamePagesAndEditsSurviveAnotherExport()
    {
        using var project = Shop("md;rst;html");
        project.Built();
        Assert.Contains("docs/templates/rst/variable.liquid", project.Build(Command.ExportTemplates).Written);
        var result = project.BuildWithoutCache();
        Assert.IsTrue(result.Succeeded && result.Written.Count == 0, result.Log);
        project.Write("docs/templates/md/tags.liquid", "Mine");
        Assert.IsEmpty(project.Build(Command.ExportTemplates).Written);
    }

    [TestMethod]
    public void TheManualListsExactlyTheModelsNamesFiltersAndSections()
    {
        using var project = Shop();
        var (analysis, names) = (project.Analyze(), new SortedSet<string>(StringComparer.Ordinal));
        var spec = new ArgumentSpec(analysis.Role.SpecDocument);
        var model = new RoleModel(analysis, spec, Authorship.None);
        var borrowed = new TemplateMap
        {
            ["role"] = model,
            ["content"] = "",
            ["is_long_form"] = false,
            ["retired"] = new RetiredModel(new RetiredName("old", "new", null, Location.None)),
            ["page"] = new Page(project.Layout(), project.Settings, new(), project.PathOf(Readme), DocFormat.Markdown, project.Root),
        };
        BorrowedNames.AddTo(borrowed, analysis.Role, spec, model.Secrets);
        var summary = RoleDocs.Render(new TemplateEngine(), analysis, spec, Authorship.None).Summary;
        Collect(borrowed);
        Collect(
            new CollectionModel(
                project.Layout(),
                [summary, summary with { Name = "other" }],
                [new PlaybookSummary("site", "site.yml", "", summary.Pages, [], [])],
                DocFormat.Markdown
            ).TopNames()
        );
        Assert.AreEqual(string.Join(' ', names), Listed("The model"));

        var filters = new FilterCollection();
        LiquidFilters.AddTo(filters);
        Assert.AreEqual(string.Join(' ', filters.Select(filter => filter.Key).Order(StringComparer.Ordinal)), Listed("Filters"));
        Assert.AreEqual(
            string.Join(
                ' ',
                BuiltInTemplates
                    .Names.Where(name => name.EndsWith(".liquid", StringComparison.Ordinal))
                    .Select(Path.GetFileNameWithoutExtension)
                    .Distinct()
                    .Order(StringComparer.Ordinal)
            ),
            Listed("Sections")
        );

        void Collect(object value)
        {
            if (value is ITemplateObject members and not TemplateMap { IsOpen: true })
            {
                names.UnionWith(members.Names);
                members.Names.ToList().ForEach(name => Collect(members.TryGet(name, out var member) ? member : null));
            }

            (value as IEnumerable<object>)?.ToList().ForEach(Collect);
        }
    }

    // The names in the first column of the tables under a heading, with those in brackets in the second.
    private static string Listed(string heading)
    {
        var section = File.ReadAllText(Repository.PathOf("docs/templates.md")).Split($"\n## {heading}\n")[1].Split("\n## ")[0];
        var cells = Regex
            .Matches(section, @"(?m)^\|([^|]*)\|")
            .Concat(Regex.Matches(section, @"\((`\w+`(?:, `\w+`)+)\)"))
            .Select(match => match.Groups[1].Value);
        return string.Join(
            ' ',
            cells
                .SelectMany(cell => Regex.Matches(cell, @"`(\w+)"))
                .Select(match => match.Groups[1].Value)
                .Distinct()
                .Order(StringComparer.Ordinal)
        );
    }
}
