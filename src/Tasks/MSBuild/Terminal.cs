using AnsibleDoc.Pipeline;
using Microsoft.Build.Framework;

namespace AnsibleDoc.MSBuild;

/// <summary>
/// The console while MSBuild's terminal logger draws on it. That logger hides all messages, and many times a second it
/// redraws the lines just above the cursor, so text can go to the console only at the moments that this class picks.
/// </summary>
internal sealed class Terminal(IReadOnlyList<string> commandLine)
{
    private const string EraseLine = "\u001b[K";

    /// <summary>False in a worker node of a parallel build, or in a task host. A build server's console is relayed.</summary>
    public bool OwnsConsole { get; } = ValueOf(commandLine, "nodemode") is null or "8";

    /// <summary>Null at -v:q. The terminal logger tells tasks the same whatever its verbosity, so this is read from the command line.</summary>
    public Detail? Detail { get; } =
        (ValueOf(commandLine, "v", "verbosity") ?? "") switch
        {
            "q" or "quiet" => null,
            "n" or "normal" => Pipeline.Detail.Role,
            "d" or "detailed" => Pipeline.Detail.Variable,
            "diag" or "diagnostic" => Pipeline.Detail.Trace,
            _ => Pipeline.Detail.Summary,
        };

    /// <summary>Null unless the terminal logger is on, which MSBuild tells the tools that it runs through this variable.</summary>
    public static Terminal? Find() =>
        Environment.GetEnvironmentVariable("_MSBUILDTLENABLED") == "1" ? new Terminal(Environment.GetCommandLineArgs()) : null;

    /// <summary>Writes on the cursor's own line, which the logger leaves alone until it erases its display.</summary>
    public void ShowProgress(string text)
    {
        if (OwnsConsole && Detail is not null)
        {
            Console.Out.Write($"  {text}{EraseLine}\r");
        }
    }

    /// <summary>Shows the lines once every project has finished and the logger has erased its display.</summary>
    public void ShowAfterBuild(IBuildEngine4 engine, IReadOnlyList<string> lines)
    {
        if (OwnsConsole && lines.Count > 0)
        {
            if (engine.GetRegisteredTaskObject(typeof(ClosingText), RegisteredTaskObjectLifetime.Build) is not ClosingText text)
            {
                engine.RegisterTaskObject(typeof(ClosingText), text = [], RegisteredTaskObjectLifetime.Build, allowEarlyCollection: false);
            }

            text.AddRange(lines);
        }
    }

    /// <summary>The last value of a switch, in any spelling that dotnet and MSBuild take: -v:n, /v:n, --verbosity=n, -v n.</summary>
    private static string? ValueOf(IReadOnlyList<string> arguments, params string[] names)
    {
        for (var index = arguments.Count - 1; index > 0; index--)
        {
            var parts = arguments[index].ToLowerInvariant().Split([':', '='], 2);
            if (parts[0].Length > 1 && parts[0][0] is '-' or '/' && names.Contains(parts[0].TrimStart('-', '/')))
            {
                return parts.Length > 1 ? parts[1] : arguments.ElementAtOrDefault(index + 1)?.ToLowerInvariant();
            }
        }

        return null;
    }

    /// <summary>MSBuild disposes of this at the end of the build, between the last project's line and its own summary.</summary>
    private sealed class ClosingText : List<string>, IDisposable
    {
        public void Dispose() =>
            Console.Out.Write(
                string.Concat(this.Select(text => $"  {text.TrimEnd('\n').Replace("\n", "\n  ", StringComparison.Ordinal)}\n"))
            );
    }
}
