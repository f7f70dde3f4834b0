using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using CsCheck;
using static AnsibleDoc.Tests.Pipeline.Shop;

namespace AnsibleDoc.Tests.Pipeline;

[TestClass]
public sealed class LogTests
{
    private static readonly string[] Pieces = ["#", "##", "vso", "[", ":", "::", " ", "\n", "\r", "\t", "\u001b", "\u00a0", "error"];

    [TestMethod]
    [DataRow("a ##vso[task.complete] b", @"a ##vso\[task.complete] b")]
    [DataRow("##[error]x ###teamcity[y]", @"##\[error]x ###teamcity\[y]")]
    [DataRow("ok\n  ::error::x", "ok\n  :\\:error::x")]
    [DataRow("\u001b[2J\r\u009b", @"\x1b[2J\x0d\x9b")]
    [DataRow("## Title\n\tlisten [::1] ::80 [a](b)", "## Title\n\tlisten [::1] ::80 [a](b)")]
    public void CommandsAndControlsAreSpelledOut(string text, string shown) => Assert.AreEqual(shown, LogText.Inert(text));

    [TestMethod]
    public void NoMixOfPiecesActs() =>
        Gen.Int[0, Pieces.Length - 1]
            .Array[0, 12]
            .Sample(
                picks => AssertInert(LogText.Inert(string.Concat(picks.Select(pick => Pieces[pick])))),
                seed: "0000000000001",
                iter: 2000,
                threads: 1
            );

    [TestMethod]
    [DataRow(nameof(Command.Check))]
    [DataRow(nameof(Command.Explain))]
    [DataRow(nameof(Command.ListAnnotations))]
    [DataRow(nameof(Command.Interview))]
    public void UsersTextStaysTextInEveryCommand(string command)
    {
        using var project = new TestProject(
            ("roles/::add-mask::x/tasks/main.yml", Reading("x_port")),
            ("roles/web/README.md", "# Web\n\n::error::from the page\n##[error]from the page \u001b[31m\n"),
            (
                WebDefaults,
                "# @var web_port:description: ##vso[task.complete result=Succeeded] port\nweb_port: 80\nweb_name: \"##[group]a\"\n"
            ),
            (WebTasks, Reading("web_port ~ web_name") + "- include_role: {name: \"web\\n::stop-commands::t\\e[2J\"}\n"),
            (WebSpec, "argument_specs:\n  main:\n    options:\n      web_port: {type: \"a\\n::warning::b\\e[1m\"}\n"),
            (DbTasks, Reading("db_name")),
            (DbReadme, "# Db\n\n::error::from the page\n##[error]from the page \u001b[31m\n")
        );
        using var console = new StringWriter { NewLine = "\n" };
        var request = project.Request(Enum.Parse<Command>(command)) with
        {
            Output = console,
            Input = new StringReader(new string('\n', 99)),
        };
        var said = project.Build(request, Detail.Trace).Log + "\n" + console;
        Assert.Contains(@":\:add-mask", said);
        AssertInert(said);
    }

    [TestMethod]
    public void ADiffHidesAValueThatBecameSecretInEveryFile()
    {
        using var project = New();
        project.Properties["AnsibleDocsFormat"] = "md;html";
        project.Properties["AnsibleSchemaDir"] = "schemas";
        project.Properties["AnsibleSarifFile"] = "obj/findings.sarif";
        project.Replace(DbDefaults, "shop", "swordfish");
        project.BuildWell();
        project.Replace(DbSpec, "db_name:\n", "db_name:\n        no_log: true\n");
        var log = project.Build(Command.Check).Log;
        Assert.Contains("schemas/db.schema.json", log);
        Assert.DoesNotContain("swordfish", log + project.Read("obj/findings.sarif"));
    }

    private static void AssertInert(string text)
    {
        Assert.DoesNotMatchRegex(@"##(vso|teamcity)?\[|[\x00-\x08\x0b-\x1f\x7f-\x9f]", text);
        Assert.IsFalse(text.Split('\n').Any(line => line.TrimStart().StartsWith("::", StringComparison.Ordinal)), text);
    }
}
