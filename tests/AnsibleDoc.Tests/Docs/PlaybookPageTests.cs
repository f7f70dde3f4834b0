using AnsibleDoc.Diagnostics;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Docs;

[TestClass]
public class PlaybookPageTests
{
    private const string Tasks = "roles/keys/tasks/main.yml";

    [TestMethod]
    public void WritesTheExpectedPageFromASpecAndAnnotations()
    {
        using var project = TestProject.CopyOf(Repository.Fixture("Playbooks/project"));
        var result = project.Build();
        Assert.IsEmpty(result.Diagnostics, result.Log);
        Expected.AssertFile(Repository.Fixture("Playbooks/rotate.md"), project.Read("docs/rotate.md"));
        Assert.Contains("rotate.md) | Rotate the keys of one account | `keys` |", project.Read("docs/roles.md"));
        Assert.IsEmpty(project.Build().Written);

        project.Write(
            "playbooks/schemas/parts.yml",
            project.Read("playbooks/schemas/parts.yml").Replace("The key's digest.", "Its digest.")
        );
        CollectionAssert.AreEqual(new[] { "docs/rotate.md" }, project.Build().Written.ToArray());

        project.Write("playbooks/rotate.yml", project.Read("playbooks/rotate.yml").Replace("Days to keep", "Nights to keep"));
        Assert.Contains("docs/rotate.md", project.Build().Written);
    }

    [TestMethod]
    public void EachFormatHasTheFactsAndNoSecret()
    {
        using var project = TestProject.CopyOf(Repository.Fixture("Playbooks/project"));
        (project.Properties["AnsibleDocsFormat"], project.Properties["AnsibleDocsDir"]) = ("md;rst;html;json", "out");
        Assert.IsTrue(project.Build().Succeeded);
        foreach (var page in new[] { "md", "rst", "html", "json" }.Select(format => project.Read($"out/rotate.{format}")))
        {
            Array.ForEach(
                ["Root access", "ed25519", "Days to keep", "digest", "-e account=web", "Revoke at once", "The keys team"],
                fact => Assert.Contains(fact, page)
            );
            Assert.DoesNotContain("hunter2", page);
        }

        Assert.DoesNotContain("<script>", project.Read("out/rotate.html"));
        Assert.DoesNotContain("hunter2", project.Build(Command.ListAnnotations).Log);
        var docutils = Tool.Run(Tool.Require("rst2html"), project.Root, "--halt=2", "out/rotate.rst");
        Assert.AreEqual(0, docutils.ExitCode, docutils.Error);
    }

    [TestMethod]
    public void OnlyADocumentedPlaybookGetsAPageAndEachItsOwn()
    {
        const string Play = "- {name: Plain play, hosts: all}\n";
        using var project = new TestProject(
            (Tasks, ""),
            ("keys.yml", "# @action a # One\n" + Play),
            ("a/up.yml", "# @action a # Two\n" + Play),
            ("b/up.yml", "# @description: Three\n" + Play),
            ("plain.yml", "# @todo later: Four\n" + Play),
            ("tests/test.yml", "# @action a # Five\n" + Play)
        );
        project.Properties["AnsibleDocsDir"] = "out";
        var pages = project.Build().Written.Where(path => path.StartsWith("out/", StringComparison.Ordinal)).Order(StringComparer.Ordinal);
        Assert.AreEqual("out/a.up.md out/b.up.md out/index.md out/keys.md out/keys.playbook.md", string.Join(' ', pages));
        Array.ForEach(["Plain play", "Three", "Four"], text => Assert.Contains(text, project.Read("out/index.md")));
    }

    [TestMethod]
    public void ABadSpecKeepsItsPageAndHoldsBackNothingElse()
    {
        using var project = new TestProject(
            (Tasks, ""),
            ("site.meta.yml", "argument_specs: {other: {description: A.}}"),
            ("docs/site.md", "Mine")
        );
        foreach (var command in new[] { Command.Build, Command.Build, Command.Validate })
        {
            var result = project.Build(command);
            Assert.IsFalse(result.Succeeded);
            Assert.Contains("ANS7203", result.Codes);
        }

        Assert.AreEqual("Mine", project.Read("docs/site.md"));
        Assert.IsTrue(project.Has("roles/keys/README.md"));
    }

    [TestMethod]
    public void RendersAnyYamlFileThroughItsOwnTemplate()
    {
        using var project = new TestProject(
            ("services/web.yml", "ports: [80, 443]\nnote: Uses C(tls)."),
            (
                "service.liquid",
                "{{ name }} in {{ spec_file_name }}: {{ spec_file_dict.ports | join: '+' }}. {{ spec_file_dict.note | to_md }}"
            )
        );
        var request = WithItem(
            project,
            "services/web.yml",
            ("Template", "service.liquid"),
            ("OutputExtension", ".txt"),
            ("OutputDir", "out"),
            ("Name", "front")
        );
        var result = project.Build(request);
        Assert.IsEmpty(result.Diagnostics, result.Log);
        Assert.AreEqual("front in services/web.yml: 80+443. Uses `tls`.\n", project.Read("out/front.txt"));

        var clash = project.Build(
            WithItem(project, "services/web.yml", ("Template", "service.liquid"), ("OutputExtension", "yml"), ("OutputDir", "services"))
        );
        CollectionAssert.AreEqual(new[] { "ANS7206" }, clash.Codes);
        Assert.StartsWith("ports:", project.Read("services/web.yml"));
    }

    [TestMethod]
    public void AnItemSeesARolesSpecAsTheBuildLeavesIt()
    {
        using var project = new TestProject(
            ("roles/keys/defaults/main.yml", "keys_days: 1\n"),
            ("roles/keys/meta/argument_specs.yml", "argument_specs:\n  main:\n    short_description: Keys\n"),
            ("names.liquid", "{% for pair in spec_file_dict.argument_specs.main.options %}{{ pair[0] }}{% endfor %}")
        );
        var request = WithItem(project, "roles/keys/meta/argument_specs.yml", ("Template", "names.liquid"), ("OutputExtension", "txt"));
        Assert.IsTrue(project.Build(request).Succeeded);
        Assert.AreEqual("keys_days\n", project.Read("docs/keys.txt"));
        Assert.IsEmpty(project.Build(request).Written);
    }

    [TestMethod]
    public void ValidatesOneNamedFileAndWritesNoPageForIt()
    {
        using var project = new TestProject(
            ("drafts/spec.yml", "argument_specs:\n  main:\n    short_description: A\n    options: {a: {description: A., type: text}}")
        );
        project.Properties["AnsibleValidateFile"] = "drafts/spec.yml";
        var fault = Assert.ContainsSingle(project.Build(Command.Validate).Diagnostics);
        Assert.AreEqual((Codes.UnknownType.Id, 4), (fault.Code, fault.Location.Line));

        project.Write("drafts/spec.yml", project.Read("drafts/spec.yml").Replace("text", "str"));
        Assert.IsTrue(project.Build().Succeeded);
        Assert.IsFalse(project.Has("docs/spec.md"));
    }

    [TestMethod]
    [DataRow("roles/keys/meta/argument_specs.yml", "")]
    [DataRow("roles/keys/meta/main.yml", "dependencies: []\n")]
    public void HoldsARolesSpecToTheUsersSchema(string path, string rest)
    {
        using var project = new TestProject(
            (Tasks, ""),
            (path, "argument_specs:\n  main:\n    short_description: Keys\n" + rest),
            (
                "role.json",
                """{"additionalProperties": false, "properties": {"argument_specs": {"additionalProperties": {"required": ["seealso"]}}}}"""
            )
        );
        project.Properties["AnsibleSpecSchema"] = "role.json";
        var fault = Assert.ContainsSingle(project.Build().Diagnostics);
        Assert.AreEqual(("ANS7205", project.PathOf(path), 2), (fault.Code, fault.Location.Path, fault.Location.Line));

        project.Write("role.json", "{}");
        Assert.IsTrue(project.Build().Succeeded);
    }

    private static BuildRequest WithItem(TestProject project, string path, params (string Name, string Value)[] metadata) =>
        project.Request() with
        {
            SpecFiles = [new RequestItem(path, metadata.ToDictionary())],
        };
}
