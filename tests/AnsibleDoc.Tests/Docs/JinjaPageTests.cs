using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Docs;

/// <summary>Whole builds with Jinja2 page templates.</summary>
[TestClass]
public sealed class JinjaPageTests
{
    private const string Tasks = "- debug: {msg: '{{ cache_size }}'}\n";

    public static IEnumerable<string> Tools => Expected.CasesIn("Moving/tools").Where(name => name != "role");

    /// <summary>Each case's files are laid over the one role, unless it has roles of its own.</summary>
    [TestMethod]
    [DynamicData(nameof(Tools))]
    public void GivesEachToolsPages(string tool)
    {
        var folder = Repository.Fixture($"Moving/tools/{tool}");
        using var project = TestProject.CopyOf(Path.Combine(folder, "project"), "cache");
        foreach (
            var (path, text) in Directory.Exists(project.PathOf("roles")) ? [] : Expected.FilesIn(Repository.Fixture("Moving/tools/role"))
        )
        {
            project.Write(path, text);
        }

        (project.Properties["AnsibleGenerateSpecs"], project.Properties["AnsibleGenerateDefaults"]) = ("false", "false");
        foreach (
            var pair in File.Exists($"{folder}/properties") ? File.ReadLines($"{folder}/properties").Select(line => line.Split('=')) : []
        )
        {
            project.Properties[pair[0]] = pair[1];
        }

        var result = project.Build();

        Assert.IsTrue(result.Succeeded, result.Log);
        var pages = result.Written.Where(path => path != "doc/web.md").ToDictionary(path => path, project.Read);
        Expected.AssertFolder(Path.Combine(folder, "expected"), pages);
        Assert.IsEmpty(pages.Values.Where(page => page.Contains("correct-horse", StringComparison.Ordinal)));
        Assert.IsTrue(project.Build(Command.Check).Succeeded);
    }

    [TestMethod]
    [DataRow("page.j2", "{{ [role.name] }}", "['cache']")]
    [DataRow("page.md", "{% set n = [role.name] %}{{ n }}", "['cache']")]
    [DataRow("page.md", "{{ role.name | split: 'c' | size }} {{ true }}", "3 true")]
    [DataRow("page.j2", "{{ role.name | upcase }} {{ true }}", "CACHE true")]
    [DataRow("page.j2", "{{ role }} {{ metadata }} {{ true }}", "cache {} True")]
    [DataRow("page.j2", "{{ role.name }}{% include 'part.liquid' %}", "cacheCACHE")]
    [DataRow("page.j2", "{{ role.entry_points.first.name }} {{ true }}", "main true")]
    [DataRow("page.j2", "{{ role['name'] }}{{ metadata.absent }} {{ true }}", "cache true")]
    [DataRow("page.j2", "{% raw %}{% if %}{% endraw %} {{ role.name | upcase }}", "{% if %} CACHE")]
    [DataRow("page.j2", "{{ name }}{% include '_liquid.j2' %}", "cache1")]
    [DataRow("page.j2", "{#\nnote\n#}{{ role.name }}", "cache")]
    [DataRow("page.j2", "{% for role in [meta] %}{{ role.name.value }}{% endfor %}", "cache")]
    public void ChoosesTheLanguage(string file, string template, string expected)
    {
        using var project = RoleWith(file, template);
        project.Write("part.liquid", "{{ role.name | upcase }}");
        project.Write("_liquid.j2", "{% assign one = 1 %}{{ one }}");

        var result = project.Build();

        Assert.IsTrue(result.Succeeded, result.Log);
        Assert.Contains($"\n{expected}\n", project.Read("README.md"));
    }

    [TestMethod]
    public void LiquidThatAToolsSettingsNameStaysLiquidAndAPropertyOverridesTheChoice()
    {
        using var project = new TestProject(
            ("tasks/main.yml", Tasks),
            (".aar_doc.yml", "output_template: '{% if page.format %}{{ true }}{% endif %}'\n")
        );
        project.Build();
        Assert.Contains("\ntrue\n", project.Read("README.md"));

        project.Properties["AnsibleTemplateDialect"] = "jinja2";
        project.Build();
        Assert.Contains("\nTrue\n", project.Read("README.md"));
    }

    [TestMethod]
    [DataRow("{{ role.name }}\n{% if %}{% endif %}", "ANS6002", "page.j2", 2, "expected a value")]
    [DataRow("\n\n{{ role.name }}{{ role.nmae }}", "ANS6002", "page.j2", 3, "has no 'nmae'")]
    [DataRow("{{ [1,\n 2 / 0] }}", "ANS6002", "page.j2", 2, "divides by zero")]
    [DataRow("{% include '_part.j2' %}", "ANS6002", "_part.j2", 4, "no filter named 'nosuch'")]
    [DataRow("\n{% include 'page.j2' %}", "ANS6002", "page.j2", 2, "nested")]
    [DataRow("\n{% for a in range(9999) %}{% for b in range(9999) %}{% endfor %}{% endfor %}", "ANS6002", "page.j2", 2, "steps")]
    [DataRow("\n{{ 'x' * 99999999 }}", "ANS6002", "page.j2", 2, "MB of text")]
    [DataRow("\n{{ ''.__class__.__mro__ }}", "ANS6002", "page.j2", 2, "has no '__class__'")]
    [DataRow("\n{{ lookup('env', 'HOME') }}", "ANS6002", "page.j2", 2, "'lookup' is undefined")]
    [DataRow("\n{{ load_schema_file('a.json', 'up/x' * 99999, 'k') }}", "ANS6002", "page.j2", 2, "characters in a file's name")]
    [DataRow("\n{% include 'absent.j2' %}", "ANS6003", "page.j2", 2, "absent.j2")]
    [DataRow("\n{% include '../outside.txt' ignore missing %}", "ANS6003", "page.j2", 2, "outside the project")]
    [DataRow("\n{% import 'link.txt' as m %}{{ m }}", "ANS6003", "page.j2", 2, "outside the project")]
    public void AFaultIsAnErrorAtItsLine(string template, string code, string file, int line, string words)
    {
        using var project = RoleWith("page.j2", template);
        project.Write("_part.j2", "\n\n\n{{ 1 | nosuch }}");
        project.Write("../outside.txt", "");
        File.CreateSymbolicLink(project.PathOf("link.txt"), project.PathOf("../outside.txt"));

        var fault = project.Build().Diagnostics.Single(found => found.IsError);

        Assert.AreEqual((code, project.PathOf(file), line), (fault.Code, fault.Location.Path, fault.Location.Line), fault.Message);
        Assert.Contains(words, fault.Message);
        Assert.IsFalse(project.Has("README.md"));
    }

    [TestMethod]
    public void TheSpecThatABuildAddsChangesNoPageOfAnsibleDoctors()
    {
        using var project = RoleWith("page.j2", "{{ var }} {{ meta.description }}\n");
        project.Write("defaults/main.yml", "cache_size: 1\n");
        project.Write(
            "README.md",
            "{&#39;cache_size&#39;: {&#39;value&#39;: {&#39;cache_size&#39;: 1}, &#39;source&#39;: &#39;defaults&#39;}} "
        );

        var result = project.Build();

        Assert.Contains("meta/argument_specs.yml", result.Written, result.Log);
        Assert.DoesNotContain("README.md", result.Written);
    }

    [TestMethod]
    public void AFileOfVariablesThatIsLoadedAsASchemaKeepsItsSecrets()
    {
        using var project = RoleWith("page.j2", "{{ load_schema_file('vars/other.yml', 'spec.yml', 'k').values() | join }}");
        project.Write("vars/other.yml", "db_password: correct-horse\n");

        Assert.Contains("(hidden)", project.Built("README.md"));
    }

    [TestMethod]
    [DataRow("md", "<!-- ", " -->", "## A b", "- [A b](#a-b)\n")]
    [DataRow("rst", ".. ", "", "A b\n===\n\n``c``\n-----", "\n- `A b <#a-b>`__\n\n  - `c <#c>`__\n\n")]
    public void DocsmithsContentsKeepTheirLayout(string format, string opener, string closer, string headings, string list)
    {
        string Block(string name, string text) =>
            $"{opener}ANSIBLE DOCSMITH {name} START{closer}\n{text}{opener}ANSIBLE DOCSMITH {name} END{closer}\n";
        using var project = RoleWith("page.j2", "{% set unused = specs %}\n" + headings).With("AnsibleDocsFormat", format);
        project.Write($"README.{format}", Block("TOC", "") + "\n" + Block("MAIN", ""));

        Assert.StartsWith(Block("TOC", list), project.Built($"README.{format}"));
        Assert.IsTrue(project.Build(Command.Check).Succeeded);
    }

    [TestMethod]
    public void ADryRunWritesNothing()
    {
        using var project = new TestProject(("tasks/main.yml", Tasks), (".ansibledoctor.yml", "dry_run: true\n"));

        Assert.IsTrue(project.Build() is { Succeeded: true, Written.Count: 0 });
    }

    [TestMethod]
    public void TheSampleOfAnnotationsIsRead()
    {
        using var project = new TestProject(("tasks/main.yml", Tasks));
        project.Write("defaults/main.yml", project.Build(Command.ExampleAnnotations).Log + "\n");

        var annotations = project.Analyze(project.Layout().Roles[0].Name).Role.Annotations;

        Assert.IsEmpty(annotations.Diagnostics);
        Assert.AreEqual(
            ("cache_dir: /mnt/cache", true),
            (annotations.Variables["cache_dir"].Example, annotations.Variables["cache_name"].Required)
        );
    }

    private static TestProject RoleWith(string file, string template)
    {
        var project = TestProject.CopyOf(Repository.Fixture("Moving/cases/output-folder"), "cache");
        project.Write("tasks/main.yml", Tasks);
        project.Write(file, template);
        project.Properties["AnsibleDocsTemplate"] = file;
        return project;
    }
}
