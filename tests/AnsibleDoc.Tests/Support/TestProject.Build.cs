using AnsibleDoc.Diagnostics;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Pipeline.Commands;
using AnsibleDoc.Text;

namespace AnsibleDoc.Tests.Support;

/// <summary>What one run said and did. Paths in <paramref name="Written"/> and <paramref name="Log"/> are relative to the project.</summary>
internal sealed record BuildResult(BuildReport Report, IReadOnlyList<Diagnostic> Diagnostics, IReadOnlyList<string> Written, string Log)
{
    public bool Succeeded => Report.Succeeded;

    public string[] Codes => [.. Diagnostics.Select(diagnostic => diagnostic.Code)];
}

/// <summary>A log that keeps everything, and prints diagnostics in MSBuild's form.</summary>
internal sealed class RecordingLog(string root, Detail detail = Detail.Summary) : IBuildLog
{
    private readonly List<Diagnostic> diagnostics = [];
    private readonly List<string> written = [];
    private readonly System.Collections.Concurrent.ConcurrentQueue<string> lines = [];

    public Detail Detail => detail;

    public string Lines => string.Join('\n', lines);

    public BuildResult ResultOf(BuildReport report) => new(report, diagnostics, written, Lines);

    public void Report(Diagnostic diagnostic) => Report(diagnostic, Detail.Summary);

    public void Report(Diagnostic diagnostic, Detail level)
    {
        diagnostics.Add(diagnostic);
        if (level > Detail)
        {
            return;
        }

        var place = diagnostic.Location;
        lines.Enqueue(
            $"{Paths.Relative(root, place.Path)}({place.Line},{place.Column}): {diagnostic.Severity.ToString().ToLowerInvariant()} {diagnostic.Code}: {diagnostic.Message}"
        );
    }

    public void Written(string owner, string path)
    {
        written.Add(Paths.Relative(root, path));
        lines.Enqueue($"{owner} -> {written[^1]}");
    }

    public void Text(Detail level, string text) => lines.Enqueue(text);

    public void Progress(int done, int total) { }
}

internal sealed partial class TestProject
{
    public BuildRequest Request(Command command = Command.Build) => new(command, PathOf("test.proj"), Settings, PathOf("obj/ansibledoc"));

    /// <summary>Runs a command as its target would, without MSBuild.</summary>
    public BuildResult Build(Command command = Command.Build, Detail detail = Detail.Summary) => Build(Request(command), detail);

    public BuildResult Build(BuildRequest request, Detail detail = Detail.Summary)
    {
        var log = new RecordingLog(Root, detail);
        return log.ResultOf(Compiler.Run(request, log, CancellationToken.None));
    }
}
