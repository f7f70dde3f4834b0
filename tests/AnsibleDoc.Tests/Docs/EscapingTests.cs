using System.Text.Json;
using AnsibleDoc.Docs.Formats;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Files;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Yaml.Json;
using AnsibleDoc.Yaml.Writing;
using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using static AnsibleDoc.Tests.Docs.DocsProject;

namespace AnsibleDoc.Tests.Docs;

[TestClass]
public sealed class EscapingTests
{
    private const string Docutils = """
        import sys, json, io, docutils.core
        pages = []
        for text in json.load(sys.stdin):
            warnings = io.StringIO()
            html = docutils.core.publish_parts(text, writer_name='html5', settings_overrides={'warning_stream': warnings, 'raw_enabled': False})['html_body']
            pages.append([warnings.getvalue(), html])
        json.dump(pages, sys.stdout)
        """;

    private static readonly string[] Typed =
    [
        "a | b",
        "one ` tick",
        @"C:\dir\*.txt \| x",
        "$1 and $2",
        "<b>bold</b> <script>alert(1)</script>",
        "&lt; &amp; & co",
        End,
        Begin,
        ".. END_ANSIBLE_DOCS",
        "*.conf and *.d",
        "_a_ __b__ name_ [1]_",
        "[x](javascript:alert(1))",
        "# no heading",
        "> no quote",
        "~~no~~",
        "===",
        "ends in::",
        ":field: x",
        "A. Person",
        "C(open",
    ];

    private static readonly string[] Samples =
    [
        "Use C(a|b) or ``c`` with B(bold)I(it) and O(web_port=1). See L(a [guide],https://example.org/a_(b)) or U(https://example.org/x_).",
        "List:\n- one `x`\n  - inner **y**\n- two\n\n1. first\n3. third\n\nCode::\n\n   a: 1\n\n```sh\nls\n```\n\n| a | b |\n|---|---|\n| 1 | 2 |\n\n.. note:: Careful. HORIZONTALLINE :ref:`a <b>` `c`__\n\n.. __: https://example.org",
    ];

    private static readonly string[] Fragments =
    [
        "C(",
        "B(",
        "I(",
        "U(",
        "L(",
        ")",
        ",",
        "`",
        "``",
        "```",
        "*",
        "_",
        "|",
        "<b>",
        "::",
        "- ",
        "\n\n",
        "    ",
        "!",
        "[",
        "]",
        End,
        "javascript:",
        "HORIZONTALLINE",
    ];

    [TestMethod]
    public void DescriptionsAndDefaultsAreShownAsTyped()
    {
        using var project = Typing([.. Typed, "two\nlines"]).With("AnsibleDocsFormat", "md;html;rst");
        var markdown = project.Built();
        var rst = ReadRst([project.Read("roles/web/README.rst")]).Single();
        Assert.AreEqual("", rst[0]);
        foreach (var html in new[] { ToHtml(markdown), project.Read("docs/site/web.html"), rst[1] })
        {
            Assert.IsFalse(
                html.Contains("<b>", StringComparison.Ordinal)
                    || html.Contains("<script>", StringComparison.Ordinal)
                    || html.Contains("href=\"javascript", StringComparison.Ordinal)
            );
            for (var index = 0; index < Typed.Length; index++)
            {
                Assert.Contains($" {Typed[index]} ", Visible(html));
                Assert.Contains(YamlWriter.Flow(AnsibleDoc.Yaml.YamlScalar.Of(Typed[index])), Visible(html));
            }

            Assert.Contains("two lines", Visible(html));
        }

        AssertTablesHold(markdown, Typed.Length + 1);
        Assert.HasCount(2, markdown.Split(End));
        Assert.IsEmpty(project.BuildWithoutCache().Written);
    }

    [TestMethod]
    public void MutatedDescriptionsBreakNoPage()
    {
        var texts = Fuzz.Mutations(Samples, Fragments).Where(text => text.Length < 2000).Take(400).ToList();
        using var project = Typing(texts).With("AnsibleDocsFormat", "md;rst");
        var markdown = project.Built();
        AssertTablesHold(markdown, texts.Count);
        Assert.HasCount(texts.Count, Attribute(ToHtml(markdown), "id").Where(id => id.StartsWith("variable-", StringComparison.Ordinal)));
        Assert.DoesNotContain("<b>", ToHtml(markdown));
        Assert.IsFalse(Attribute(ToHtml(markdown), "href").Any(link => link.StartsWith("javascript:", StringComparison.Ordinal)));
        Assert.AreEqual("", ReadRst([project.Read("roles/web/README.rst")]).Single()[0]);
    }

    [TestMethod]
    [TestCategory("Fuzz")]
    public void AnyTextCanBeWritten()
    {
        using var project = Role();
        var page = new Page(project.Layout(), project.Settings, new FileReader(), project.PathOf(Readme), DocFormat.Markdown, project.Root);
        Fuzz.Run(
            Samples,
            Fragments,
            text =>
            {
                var prose = new RichText(text);
                Assert.DoesNotContain("\n", page.Writer.Inline(prose, inCell: true) + page.Writer.Inline(prose.Summary()));
                Assert.DoesNotContain("<b>", PageFormat.For(DocFormat.Html, page.Links).Blocks(prose));
                Assert.DoesNotContain("\n.. END", PageFormat.For(DocFormat.Rst, page.Links).Blocks(prose));
            }
        );
    }

    [TestMethod]
    [DataRow("md", "C(a) I(b) B(c) V(d) E(F) R(g,h)", "`a` *b* **c** `d` `F` g")]
    [DataRow(
        "md",
        "U(https://e.org) L(a,https://e.org/x y) L(b,javascript:c)",
        "<https://e.org> [a](https://e.org/x%20y) b (javascript:c)"
    )]
    [DataRow(
        "md",
        "M(a.b.c) M(ansible.builtin.copy)",
        "`a.b.c` [`ansible.builtin.copy`](https://docs.ansible.com/ansible/latest/collections/ansible/builtin/copy_module.html)"
    )]
    [DataRow("md", "O(port=1) O(ignore:port) O(other) RV(url)", "[`port=1`](#variable-port) `port` `other` [`url`](#output-url)")]
    [DataRow("md", "a HORIZONTALLINE b", "a\n\n---\n\nb")]
    [DataRow("md", "Pick:\n* a\n  - b\n\n* c", "Pick:\n\n- a\n  - b\n- c")]
    [DataRow(
        "md",
        "Set ``a``, :envvar:`port`, :ref:`the rules <x>` and `docs <https://e.org>`_.",
        "Set `a`, [`port`](#variable-port), the rules and [docs](https://e.org)."
    )]
    [DataRow("md", "Like this::\n\n  a: 1\n\n.. warning:: Slow.", "Like this:\n\n```text\na: 1\n```\n\n**Warning**: Slow.")]
    [DataRow("md", "By [Ann](https://e.org) (see https://e.org/a).", "By [Ann](https://e.org) (see <https://e.org/a>).")]
    [DataRow(
        "rst",
        "C(a)s I(b) B(c) O(port) L(d,https://e.org)",
        "``a``\\ s *b* **c** `port <readme-variable-port_>`__ `d <https://e.org>`__"
    )]
    [DataRow(
        "html",
        "C(<a>) I(b) B(c) RV(url) HORIZONTALLINE\n- d",
        "<p><code>&lt;a&gt;</code> <em>b</em> <strong>c</strong> <a href=\"#output-url\"><code>url</code></a></p>\n\n<hr>\n\n<ul><li>d</li></ul>"
    )]
    public void MarkupIsWrittenForTheFormat(string format, string text, string expected)
    {
        using var project = Role();
        var page = new Page(
            project.Layout(),
            project.Settings,
            new FileReader(),
            project.PathOf(Readme),
            DocFormats.Named(format),
            project.Root
        );
        page.Anchors.Add(OptionKind.Input, "main", ["port"]);
        page.Anchors.Add(OptionKind.Output, "main", ["url"]);
        Assert.AreEqual(expected, page.Writer.Blocks(new RichText(text)));
    }

    [TestMethod]
    public void RstFitsTheHeadingsOfTheFileThatItJoins()
    {
        using var project = Shop("rst");
        project.Write("roles/web/README.rst", "#####\nTitle\n#####\n\nUsage\n~~~~~\n\nText.\n");
        project.Write(
            "roles/base/defaults/main.yml",
            $"{string.Concat(Enumerable.Repeat("# Many words in a row, on and on, so that the paragraph gets very long.\n", 200))}base_motd: hello\n"
        );
        foreach (
            var page in ReadRst([
                project.Built("roles/web/README.rst"),
                project.Read("roles/base/README.rst"),
                project.Read("docs/roles.rst"),
            ])
        )
        {
            Assert.AreEqual("", page[0]);
        }

        Assert.Contains("Requirements\n~~~~~~~~~~~~\n", project.Read("roles/web/README.rst"));
    }

    [TestMethod]
    public void SphinxRolesAreAnOption()
    {
        using var project = Shop("rst").With("AnsibleDocsSphinx", "true");
        var page = project.Built("roles/web/README.rst");
        foreach (
            var expected in new[]
            {
                ":ansopt:`acme.shop.web#role:main:web_mode=plain`",
                ".. _ansible_collections.acme.shop.web_role__parameter-main__web_mode:",
                ":ansval:`tls`",
                ":ansenvvar:`CAP_BIND`",
                ":ansplugin:`ansible.builtin.package#module`",
                ":ansretval:`acme.shop.web#role:main:web_url`",
                ":doc:`acme.shop.base <../base/README>`",
            }
        )
        {
            Assert.Contains(expected, page);
        }
    }

    // A variable for each text, with that text as its description and its default.
    private static TestProject Typing(IReadOnlyList<string> texts) =>
        Role(
            string.Concat(texts.Select((text, index) => $"v{index}: {JsonWriter.Quote(text)}\n")),
            string.Concat(texts.Select((text, index) => $"\n      v{index}: {{description: !unsafe {JsonWriter.Quote(text)}}}"))
        );

    private static string[][] ReadRst(string[] pages)
    {
        Tool.Require("rst2html");
        return JsonSerializer.Deserialize<string[][]>(Tool.Python(Docutils, JsonSerializer.Serialize(pages)));
    }

    private static void AssertTablesHold(string markdown, int variables)
    {
        var table = Markdown.Parse(markdown, new MarkdownPipelineBuilder().UsePipeTables().Build()).Descendants<Table>().First();
        Assert.HasCount(variables + 1, table);
        Assert.IsTrue(table.Cast<TableRow>().All(row => row.Count == 4));
    }
}
