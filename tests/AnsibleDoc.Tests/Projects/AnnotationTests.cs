using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Annotations;
using AnsibleDoc.Settings;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Tests.Projects;

[TestClass]
public class AnnotationTests
{
    [TestMethod]
    [DataRow("# @var size:description: In MB. Note: colons are fine # too", "var|size|description|In MB. Note: colons are fine # too|")]
    [DataRow("  #@var size : type : int", "var|size|type|int|")]
    [DataRow("# @var size:deprecated:", "var|size|deprecated||")]
    [DataRow("# @var size: $ {\"a\": \"$1\"}", "var|size|value|{\"a\": \"$1\"}|")]
    [DataRow("# @var size:example: $>\n# [1,\n#  2]\n# @end", "var|size|example|[1,2]|")]
    [DataRow(
        "# @var size:description: >\n# One\\\n# two\n# lines\n#\n#\n#   Three\n\n# apart",
        "var|size|description|One\n\ntwo\nlines\n\n  Three|"
    )]
    [DataRow("# @var cmd:example: >\n# cmd: |\n#   a \\\n#   b\n# @copyright Us", "var|cmd|example|cmd: |\n  a \\\n  b|")]
    [DataRow("# @meta author: [Us](https\\://example.org)", "meta|author|value|[Us](https://example.org)|")]
    [DataRow("# @meta author:value: [Us](https://example.org)", "meta|author|value|[Us](https://example.org)|")]
    [DataRow("# @meta home: https://example.org/#top", "meta|home|value|https://example.org/#top|")]
    [DataRow("# @tag web\\:flush:description: Empties it.", "tag|web:flush|description|Empties it.|")]
    [DataRow("# @todo default: Tidy.", "todo||value|Tidy.|")]
    [DataRow("# @example basic:play: >\n# - hosts: all", "example|basic|play|- hosts: all|")]
    [DataRow("# @var size: 1 # In MB", "var|size|value|1 # In MB|")]
    [DataRow("# @var size # In MB,\n# per host.\n#\n# Other.", "var|size|value||In MB, per host.")]
    [DataRow("# @var size: {a: 1} # Issue #4", "var|size|value|{a: 1}|Issue #4")]
    [DataRow("# @tag role::web # All: of it", "tag|role::web|value||All: of it")]
    [DataRow("# @action install # Adds packages", "action|install|value||Adds packages")]
    [DataRow("# @action # Anything", "action||value||Anything")]
    [DataRow("# @todo tidy this up", "todo||value|tidy this up|")]
    [DataRow("# @author: The web team", "meta|author|value|The web team|")]
    [DataRow("# @description: Serves: pages", "meta|description|value|Serves: pages|")]
    [DataRow("# @tag: flush : Empties it", "tag|flush|value|Empties it|")]
    [DataRow("# @var: size: \"#fff\" # Colour", "var|size|value|\"#fff\"|Colour")]
    [DataRow("a: |\n  # @todo bug: In a script\n  # @author: Not ours\n  # @var string $name", "todo|bug|value|In a script|")]
    public void ReadsEachForm(string text, string expected)
    {
        foreach (var newLine in new[] { "\n", "\r\n" })
        {
            var set = Read(text.ReplaceLineEndings(newLine));
            Assert.AreEqual(expected, Show(set));
            Assert.IsEmpty(set.Diagnostics);
        }
    }

    [TestMethod]
    [DataRow("# @var size: 1 # In MB\n# per host", "var|size|value|1|In MB per host")]
    [DataRow("# @var home: $HOME # Where", "var|home|value|$HOME|Where")]
    [DataRow("# @todo bug: Slow # on small hosts", "todo|bug|value|Slow|on small hosts")]
    [DataRow("# @var size:description: A # b", "var|size|description|A # b|")]
    [DataRow("# @todo bug: >\n# Slow", "todo|bug|value|Slow|")]
    public void ThePropertyDecidesOnlyWhatBothCouldMean(string text, string expected) =>
        Assert.AreEqual(expected, Show(Read(text, ("AnsibleAnnotationDialect", "autodoc"))));

    [TestMethod]
    [DataRow("# @var", "ANS7001")]
    [DataRow("# @var size is the size", "ANS7001")]
    [DataRow("# @var size: $ {a: 1}", "ANS7001")]
    [DataRow("# @var size:description: >\nb: 1", "ANS7001")]
    [DataRow("# @meta author", "ANS7001")]
    [DataRow("# @tag # What", "ANS7001")]
    [DataRow("# @todo", "ANS7001")]
    [DataRow("# @example #", "ANS7001")]
    [DataRow("b: 1 # @var b:type: int", "ANS7001")]
    [DataRow("# @var size:descripton: In MB", "ANS7002")]
    public void WarnsAtTheLineOfAMalformedAnnotation(string text, string code)
    {
        var warning = Assert.ContainsSingle(Read("a: 1\n" + text).Diagnostics);
        Assert.AreEqual((code, 2), (warning.Code, warning.Location.Line));
    }

    [TestMethod]
    public void LeavesOtherCommentsAlone()
    {
        var set = Read(
            "# @copyright Us\n# @see x\n# @end\n#   @tag\n# @variable a\n# mail me@tag a\n# Use # @var here\na: \"# @var\"\nb: |\n  #   @tag\n"
        );
        Assert.IsEmpty(set.All);
        Assert.IsEmpty(set.Diagnostics);
    }

    [TestMethod]
    public void KeepsADeclaredSubtypeWithoutAWarning()
    {
        var set = Read("# @var size:since: 2.0", ("AnsibleAnnotationSubtypes", "var:since"));
        Assert.AreEqual("var|size|since|2.0|", Show(set));
        Assert.IsEmpty(set.Diagnostics);
    }

    [TestMethod]
    public void MergesWhatIsSaidOfAVariable()
    {
        var set = Read(
            """
            # @var a:description: Old
            # @var a:description: New
            # @var a:required:
            # @var a:deprecated: Use b.
            # @var a:example: ["x"]
            # @var a: $ 5
            # @var b # First
            # @var b # Second
            # @var c:required: with TLS
            # @var c:type: >
            # string
            # list
            # @var c: $ "_unset_"
            # @var d:value: >
            # d: [1]
            """
        );
        var (a, c) = (set.Variables["a"], set.Variables["c"]);
        Assert.AreEqual(("New", true, "Use b.", "i5"), (a.Description, a.Required, a.Deprecated, YamlValues.Canonical(a.Value)));
        Assert.IsTrue(YamlValues.Equal(Yaml("a: [x]"), Yaml(a.Example)));
        Assert.AreEqual("First", set.Variables["b"].Description);
        Assert.AreEqual((null, "with TLS", "string or list", null), (c.Required, c.RequiredWhen, c.Type, c.Value));
        Assert.IsTrue(YamlValues.Equal(Yaml("[1]"), set.Variables["d"].Value));
        CollectionAssert.AreEqual(new[] { 1, 2, 7, 8 }, set.Duplicates.Select(annotation => annotation.Location.Line).ToArray());
    }

    [TestMethod]
    public void AttachesAnExampleToTheNearestEarlierAnnotation()
    {
        var set = Read("# @var a # Text\na: 1\n# @example #\n# a:\n#   - 2\n#\n# b: 3\n# @end\n# @example more # c: 4\n");
        Assert.AreEqual("a:\n  - 2\n\nb: 3", set.Variables["a"].Example);
        Assert.AreEqual("c: 4", set.OfKind("example").Single().Value);
    }

    [TestMethod]
    public void GathersTagsAtAnyDepth()
    {
        using var project = new TestProject(
            ("roles/web/meta/main.yml", "dependencies: [{role: base, tags: deps}]"),
            ("roles/web/handlers/main.yml", "- {debug: {}, tags: [restart, '{{ t }}']}"),
            (
                "roles/web/tasks/main.yml",
                """
                # @tag skip_told:description: Still shown
                - tags: one, two
                  block:
                    - {ec2: {tags: [argument]}, tags: [always, skip_me, skip_told]}
                  rescue:
                    - include_tasks: {file: x.yml, apply: {tags: [applied]}}
                """
            )
        );
        project.Properties["AnsibleExcludeTags"] = "skip_*";
        Assert.AreEqual("applied deps one restart skip_told two", string.Join(' ', Load(project).Annotations.Tags.Select(tag => tag.Name)));
    }

    [TestMethod]
    [DataRow("", "a b c d")]
    [DataRow("molecule/", "a b c")]
    [DataRow("main.y?l", "c d")]
    [DataRow("/tasks;!old", "a c d")]
    [DataRow("**/old/*.yaml", "a b d")]
    [DataRow("roles/web/defaults", "b c d")]
    [DataRow("main.yml/", "a b c d")]
    public void ExcludesFilesAndFoldersByPattern(string patterns, string expected)
    {
        using var project = new TestProject(
            ("roles/web/defaults/main.yml", "# @todo a: x"),
            ("roles/web/tasks/main.yml", "# @todo b: x"),
            ("roles/web/tasks/old/gone.yaml", "# @todo c: x"),
            ("roles/web/molecule/default/verify.yml", "# @todo d: x"),
            ("roles/web/.hidden.yml", "# @todo e: x")
        );
        project.Properties["AnsibleExcludeAnnotationFiles"] = patterns;
        Assert.AreEqual(expected, string.Join(' ', Load(project).Annotations.All.Select(annotation => annotation.Key)));
    }

    [TestMethod]
    public void ListsAPlaybooksAnnotationsByKind()
    {
        using var project = new TestProject(
            ("site.yml", "# @action deploy # Ships it\n# @tag web # The site\n- hosts: all\n  tags: web\n  roles: [{role: db, tags: db}]\n")
        );
        var set = AnnotationReader.Read(PlaybookFinder.Load(project.Layout(), "site.yml", new FileReader(), []), project.Settings);
        Assert.Contains("  @action deploy (site.yml:1)", AnnotationListing.Describe("site.yml", set, project.Settings, project.Root));
        project.Properties["AnsibleAnnotationKinds"] = "tag";
        CollectionAssert.AreEqual(
            new[] { "site.yml", "  @tag web (site.yml:2)", "      # The site", "  tag db (site.yml:5, not annotated)" },
            AnnotationListing.Describe("site.yml", set, project.Settings, project.Root).ToArray()
        );
    }

    [TestMethod]
    [TestCategory("Fuzz")]
    public void NoTextCrashesTheReaderOrIsDroppedInSilence()
    {
        string[] samples =
        [
            "# @var a:description: >\n# One\\\n#\n# two\n# @end\n# @var a:example: $>\n# [{\"b\": 1}]\n# @end\na: 1\n",
            "# @meta author: [Us](https\\://example.org)\n# @todo bug: Slow # here\n- name: x\n  # @tag t:description: T\n  tags: t\n",
            "# @var: a: [1] # Text\n# more\na: |\n  # @todo b: c\n# @example title: # body\n#   a: 2\n# @action # Does\n",
        ];
        string[] fragments =
        [
            "# @var ",
            "# @example",
            "# @tag:",
            "# @end",
            "@",
            "$",
            "$>",
            ">",
            ":value:",
            ":required:",
            "\\:",
            "{",
            "[",
            "*a",
            "!vault ",
            "\n# ",
            "\r",
        ];
        Fuzz.Run(
            samples,
            fragments,
            text =>
            {
                var set = Read(text, ("AnsibleAnnotationDialect", text.Length % 2 == 0 ? "Doctor" : "Autodoc"));
                var heard = set
                    .All.SelectMany(item => new[] { item.Location, item.Example?.Location })
                    .Concat(set.Diagnostics.Select(warning => warning.Location));
                var lines = heard.Select(location => location?.Line).ToHashSet();
                var source = new SourceText("", text);
                foreach (
                    var line in Enumerable
                        .Range(1, source.LineCount)
                        .Where(line => source.Line(line).StartsWith("# @var ", StringComparison.Ordinal))
                )
                {
                    Assert.Contains(line, lines);
                }
            }
        );
    }

    private static AnnotationSet Read(string text, params (string Name, string Value)[] properties) =>
        AnnotationReader.Read(
            new SourceText("/main.yml", text),
            new BuildSettings("/", properties.Select(pair => KeyValuePair.Create(pair.Name, pair.Value)))
        );

    private static Role Load(TestProject project) => new(project.Layout(), project.Layout().Roles[0], project.Settings, new FileReader());

    private static YamlNode Yaml(string text) => YamlReader.Read(new SourceText("", text)).Root;

    private static string Show(AnnotationSet set) =>
        string.Join(" & ", set.All.Select(item => $"{item.Kind}|{item.Key}|{item.Subtype}|{item.Value}|{item.Description}"));
}
