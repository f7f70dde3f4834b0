using System.Text;
using AnsibleDoc.Pipeline;
using static AnsibleDoc.Tests.Docs.DocsProject;

namespace AnsibleDoc.Tests.Docs;

[TestClass]
public sealed class MarkerTests
{
    [TestMethod]
    [DataRow("# Web\n", "# Web\n\n")]
    [DataRow("# Web", "# Web\n\n")]
    [DataRow("", "")]
    [DataRow("# Web\r\n\r\n", "# Web\r\n\r\n")]
    [DataRow($"```\n{Begin}\n```\nUse `{End}`.\n\n    {End}\n", $"```\n{Begin}\n```\nUse `{End}`.\n\n    {End}\n\n")]
    [DataRow($"````md\n```\n{Begin}\n```\n````\n", $"````md\n```\n{Begin}\n```\n````\n\n")]
    [DataRow("- ```\n  x\n  ```\n", "- ```\n  x\n  ```\n\n")]
    [DataRow("```yaml\nopen: 1\n", "```yaml\nopen: 1\n```\n\n")]
    public void AFileWithoutMarkersGainsTheBlock(string before, string start)
    {
        using var project = Role(more: (Readme, before));
        var after = project.Built();
        Assert.StartsWith(start + Begin, after);
        Assert.EndsWith(End + (before.Contains('\r') ? "\r\n" : "\n"), after);
        Assert.IsEmpty(project.BuildWithoutCache().Written);
    }

    [TestMethod]
    [DataRow(Begin, End)]
    [DataRow($"  {Begin}  ", "<!--END_ANSIBLE_DOCS-->")]
    [DataRow("<!-- DOCSIBLE START -->", "<!-- DOCSIBLE END -->")]
    [DataRow("<!-- ANSIBLE DOCSMITH MAIN START -->", "<!-- ANSIBLE DOCSMITH MAIN END -->")]
    public void OnlyTheTextBetweenMarkersChanges(string begin, string end)
    {
        using var project = Role();
        File.WriteAllText(
            project.PathOf(Readme),
            $"{begin}\r\nstale\r\n{end}\r\nMine\r\nend",
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: true)
        );
        var after = project.Built();
        Assert.AreEqual(0xEF, File.ReadAllBytes(project.PathOf(Readme))[0]);
        Assert.StartsWith($"{begin}\r\n\r\n# web\r\n", after.Unframed());
        Assert.EndsWith($"\r\n{end}\r\nMine\r\nend", after);
        Assert.AreEqual(after.ReplaceLineEndings("\r\n"), after);
        Assert.DoesNotContain("stale", after);
    }

    [TestMethod]
    [DataRow($"a\n{Begin}\nb\n", 2)]
    [DataRow($"a\nb\n{End}", 3)]
    [DataRow($"{End}\n{Begin}\n", 1)]
    [DataRow($"{Begin}\n{Begin}\n{End}\n", 1)]
    [DataRow($"{Begin}\n{End}\n{Begin}\n{End}\n", 3)]
    [DataRow($"```\n{Begin}\n{End}\n", 2)]
    public void MarkersThatDoNotPairAreAnError(string text, int line)
    {
        using var project = Role(more: (Readme, text));
        var error = project.Build().Diagnostics.Single(diagnostic => diagnostic.IsError);
        Assert.AreEqual(("ANS6001", line), (error.Code, error.Location.Line));
        Assert.AreEqual(text, project.Read(Readme));
    }

    [TestMethod]
    public void ChangedLineEndingsAreNotStale()
    {
        using var project = Shop("md;rst;html;json");
        project.Build();
        foreach (
            var file in Directory
                .EnumerateFiles(project.Root, "*", SearchOption.AllDirectories)
                .Where(file => !file.Contains("/obj/", StringComparison.Ordinal))
        )
        {
            File.WriteAllText(file, File.ReadAllText(file).ReplaceLineEndings("\r\n"));
        }

        var result = project.Build(Command.Check);
        Assert.IsTrue(result.Succeeded, result.Log);
    }

    [TestMethod]
    public void DocsmithsTablesOfContentsAreRefreshed()
    {
        static string Block(string name) => $"<!-- ANSIBLE DOCSMITH {name} START -->\nstale\n<!-- ANSIBLE DOCSMITH {name} END -->\n";
        using var project = Role(
            more:
            [
                (Readme, $"# My role\n{Block("TOC-FULL")}{Block("TOC")}{Block("MAIN")}## After all\n"),
                ("README.md", $"# All\n{Block("TOC web")}"),
            ]
        );
        var parts = project.Built().Split("TOC-FULL END");
        Assert.Contains("- [My role](#my-role)\n  - [Reference for `web`](#reference-for-web)", parts[0]);
        Assert.Contains("[After all](#after-all)", parts[0]);
        Assert.Contains("- [Variables](#variables)\n  - [`web_port`](#variable-web_port)", parts[1]);
        Assert.DoesNotContain("#after-all", parts[1]);
        Assert.Contains("- [`web_port`](roles/web/README.md#variable-web_port)", project.Read("README.md"));
        Assert.IsEmpty(project.BuildWithoutCache().Written);
    }

    [TestMethod]
    public void ReplaceModeRewritesTheRolesPageAndNeverTheCollections()
    {
        const string ByDoctor =
            "# web\n\n## Table of contents\n\n- [Dependencies](#dependencies)\n- [License](#license)\n- [Author](#author)\n\n---\n";
        using var project = Role(more: [(Readme, ByDoctor), ("README.md", $"Mine\n{Begin}\n{End}\n")]);
        Assert.Contains("ANS6005", project.Build().Codes);
        Assert.AreEqual(ByDoctor, project.Read(Readme));
        Assert.StartsWith($"{Begin}\n\n# web", project.With("AnsibleDocsMode", "Replace").Built().Unframed());
        Assert.StartsWith($"Mine\n{Begin}\n\n## Roles", project.Read("README.md").Unframed());
        Assert.IsEmpty(project.With("AnsibleDocsMode", "Inject").Build().Written);
    }

    [TestMethod]
    public void APageThatTheExtractorMarkedAsGeneratedIsTakenOver()
    {
        using var project = Role(more: ("out/web.md", "<!-- This file has been generated by ansible-doc-template-extractor. -->\n# old\n"))
            .With("AnsibleDocsDir", "out");
        Assert.StartsWith(Begin, project.Built("out/web.md"));
    }

    [TestMethod]
    public void OtherPeoplesFilesAreLeftAlone()
    {
        string[] files = ["README.md", "docs/roles.md", "docs/site/index.html", "docs/site/site.css"];
        using var project = Role(more: [.. files.Select(file => (file, "Mine\n"))]).With("AnsibleDocsFormat", "md;html");
        Assert.AreEqual(3, project.Build().Codes.Count(code => code == "ANS6005"));
        Assert.IsTrue(files.All(file => project.Read(file) == "Mine\n"));
    }
}
