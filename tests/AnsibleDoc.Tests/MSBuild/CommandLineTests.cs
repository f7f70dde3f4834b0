using System.Text.Json;
using System.Text.RegularExpressions;
using AnsibleDoc.MSBuild;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.MSBuild;

/// <summary>The packed SDK under a real <c>dotnet</c>, with each of its two console loggers.</summary>
[TestClass]
public sealed class CommandLineTests
{
    private const string Idle = "for changes; press Ctrl+C";

    [TestMethod]
    public void CheckNeedsNoRestoreAndPassesOnceBuilt()
    {
        using var files = Roles.Named("web").WithSdk();

        var stale = files.Dotnet("msbuild", "-t:Check");
        files.Dotnet("msbuild").AssertSucceeded();

        Assert.AreEqual(1, stale.ExitCode);
        Assert.Contains("+argument_specs:", stale.Output);
        files.Dotnet("msbuild", "-t:Check").AssertSucceeded();
    }

    [TestMethod]
    [DataRow("")]
    [DataRow("""<ItemGroup><AnsibleRole Remove="db" /></ItemGroup>""")]
    public void AFolderMayHaveAnyName(string body)
    {
        var folder = "a b;c 100%41 it's $(x) @(y), z" + (OperatingSystem.IsWindows() ? "" : " \"q\"");
        using var files = new TestProject().WithFeed();
        Roles.Write(files, $"{folder}/roles/web/");
        Roles.Write(files, $"{folder}/roles/db/");
        files.Write($"{folder}/site.proj", $"""<Project Sdk="AnsibleDoc.Sdk/{Packed.Version}">{body}</Project>""");

        Tool.Run(Packed.Prepare(files.PathOf(folder), "build")).AssertSucceeded();

        Assert.AreEqual((true, body == ""), (files.Has($"{folder}/{Roles.SpecOf("web")}"), files.Has($"{folder}/{Roles.SpecOf("db")}")));
        Assert.AreEqual(files.PathOf(folder), Directory.GetDirectories(files.Root).Single());
        Assert.IsTrue(Directory.Exists(files.PathOf($"{folder}/obj/ansibledoc")));
    }

    [TestMethod]
    public void TheRolesOfAOneLineProjectCanBeAskedFor()
    {
        using var files = Roles.Named("web").WithSdk();

        using var answer = JsonDocument.Parse(files.Dotnet("msbuild", "-getItem:AnsibleRole").AssertSucceeded().Output);

        Assert.AreEqual(
            "web",
            answer.RootElement.GetProperty("Items").GetProperty("AnsibleRole").EnumerateArray().Single().GetProperty("Identity").GetString()
        );
    }

    [TestMethod]
    [DataRow("-t:Build", "web -> roles/web/meta/argument_specs.yml")]
    [DataRow("-t:Build", "1 role, 1 entry point, 1 variable")]
    [DataRow("-t:Check", "+argument_specs:")]
    [DataRow("-t:ListRoles", "web (roles/web): main")]
    [DataRow("-t:Help", "Lists the targets and the properties.")]
    [DataRow("-v:n", "web: 1 entry point")]
    [DataRow("-v:d", "1 role, 1 entry point, 1 variable")]
    public void TheTerminalLoggerShowsOurOutputOnce(string argument, string expected)
    {
        using var files = Roles.Named("web").WithSdk();

        var output = files.Dotnet("build", "-tl:on", argument).Output;

        Assert.AreEqual(1, output.AsSpan().Count(expected), output);
    }

    [TestMethod]
    [DataRow("build", "Summary")]
    [DataRow("build -v q", "")]
    [DataRow("build --verbosity=detailed", "Variable")]
    [DataRow("msbuild /v:q -V:Diag", "Trace")]
    [DataRow("build /home/v -p:v=q", "Summary")]
    public void TheTerminalsVerbosityIsReadInEverySpelling(string arguments, string detail) =>
        Assert.AreEqual(detail, new Terminal(["dotnet.dll", .. arguments.Split(' ')]).Detail.ToString());

    [TestMethod]
    [DataRow("-tl:on")]
    [DataRow("-tl:off")]
    public void WatchRebuildsSurvivesAnErrorAndStopsOnCtrlC(string logger)
    {
        using var files = Roles.Named("web").WithSdk();
        files.Write("roles/db/tasks/main.yml", "- debug: {var: db_name}\n");
        using var tasks = JsonDocument.Parse(File.ReadAllText(Repository.PathOf("samples/collection-project/.vscode/tasks.json")));
        var matcher = tasks.RootElement.GetProperty("tasks").EnumerateArray().Last().GetProperty("problemMatcher");
        List<Match> Matches(List<string> lines, string part, string name) =>
            [
                .. lines
                    .Select(line => Regex.Match(line, matcher.GetProperty(part).GetProperty(name).GetString()))
                    .Where(match => match.Success),
            ];
        void Save(string text)
        {
            files.Write("draft", text);
            File.Move(files.PathOf("draft"), files.PathOf("roles/web/defaults/main.yml"), overwrite: true);
        }

        using var watch = new RunningBuild(Packed.Prepare(files.Root, "build", "-t:Watch", logger));
        watch.ReadUntil(Idle);

        Save("port_number: [\n");
        var failed = watch.ReadUntil(Idle);
        Save("# The port to listen on.\nport_number: 8080\n");
        var mended = watch.ReadUntil(Idle);

        var problem = Matches(failed, "pattern", "regexp").Single();
        Assert.AreEqual(
            ("roles/web/defaults/main.yml", "error", "ANS1001"),
            (problem.Groups[1].Value, problem.Groups[3].Value, problem.Groups[4].Value)
        );
        Assert.HasCount(1, Matches(failed, "background", "beginsPattern"));
        Assert.HasCount(1, Matches(failed, "background", "endsPattern"));
        Assert.Contains("1 role up to date", string.Join('\n', mended));
        Assert.Contains("default: 8080", files.Read(Roles.SpecOf("web")));
        watch.AssertCtrlCStopsIt();
    }

    [TestMethod]
    [DataRow("-tl:on")]
    [DataRow("-tl:off")]
    public void InterviewIsDrivenFromStandardInput(string logger)
    {
        using var files = new TestProject(
            ("roles/web/defaults/main.yml", "web_size: 3\n"),
            ("roles/web/tasks/main.yml", "- debug: {var: web_size}\n")
        ).WithSdk();
        var start = Packed.Prepare(files.Root, "build", $"-t:{Command.Interview}", logger);

        var cutShort = Tool.Run(start, "\n");
        Assert.AreEqual(1, cutShort.ExitCode, cutShort.All);
        Assert.IsFalse(files.Has(Roles.SpecOf("web")));

        var whole = Tool.Run(start, "\n\nThe number of workers.\n" + new string('\n', 10)).AssertSucceeded();
        Assert.Contains("web_size", whole.Output);
        Assert.Contains("The number of workers.", files.Read(Roles.SpecOf("web")));
    }

    [TestMethod]
    public void TheTasksRunInATaskHost()
    {
        using var files = Roles.Named("web").WithSdk();
        var start = Packed.Prepare(files.Root, "build");
        start.Environment["MSBUILDFORCEALLTASKSOUTOFPROC"] = "1";

        Assert.Contains("1 role, 1 entry point", Tool.Run(start).AssertSucceeded().Output);
    }
}
