using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.MSBuild;

/// <summary>A <c>dotnet</c> process that a test talks to while it runs.</summary>
internal sealed class RunningBuild : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly BlockingCollection<string> lines = [];
    private readonly Process process;

    public RunningBuild(ProcessStartInfo start)
    {
        // A test run started in the background inherits an ignored SIGINT, and would pass that on.
        start.ArgumentList.Insert(0, start.FileName);
        start.ArgumentList.Insert(0, "--default-signal=INT");
        start.FileName = Tool.Require("env");
        process = Process.Start(start);
        process.OutputDataReceived += (_, line) => lines.Add(line.Data ?? "");
        process.BeginOutputReadLine();
    }

    /// <summary>The new lines, up to and including the first that holds the text.</summary>
    public List<string> ReadUntil(string text)
    {
        var read = new List<string>();
        while (read.Count == 0 || !read[^1].Contains(text, StringComparison.Ordinal))
        {
            Assert.IsTrue(lines.TryTake(out var line, Patience), $"'{text}' never came:\n{string.Join('\n', read)}");
            read.Add(line);
        }

        return read;
    }

    public void AssertCtrlCStopsIt()
    {
        Tool.Run("sh", Path.GetTempPath(), "-c", $"kill -INT {process.Id.ToString(CultureInfo.InvariantCulture)}").AssertSucceeded();
        Assert.IsTrue(process.WaitForExit(Patience), "Ctrl+C did not stop the build.");
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
        lines.Dispose();
    }
}
