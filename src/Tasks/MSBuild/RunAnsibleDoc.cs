using AnsibleDoc.Pipeline;
using AnsibleDoc.Pipeline.Commands;
using AnsibleDoc.Projects.Peers;
using Microsoft.Build.Framework;

namespace AnsibleDoc.MSBuild;

/// <summary>Runs one command of the compiler. It is behind every public target but Help.</summary>
public sealed class RunAnsibleDoc : Microsoft.Build.Utilities.Task, ICancelableTask, IDisposable
{
    private readonly CancellationTokenSource cancellation = new();

    /// <summary>The name of the public target.</summary>
    [Required]
    public string Command { get; set; } = "";

    /// <summary>The project, its properties and its items, as Inputs.targets gathers them.</summary>
    [Required]
    public ITaskItem[] Inputs { get; set; } = [];

    [Output]
    public ITaskItem[] GeneratedFiles { get; private set; } = [];

    public override bool Execute()
    {
        var inputs = new ProjectInputs(Inputs);
        var terminal = Terminal.Find();
        var log = new BuildLog(this, inputs.ProjectFile, terminal);
        var request = inputs.ToRequest(Enum.Parse<Command>(Command), new InertLog(log)) with
        {
            GlobalProperties = [.. BuildEngine6.GetGlobalProperties().Keys],
        };
        if (PeerEnvironment.FindIgnored(Environment.GetEnvironmentVariables().Keys.Cast<string>()) is { } ignored)
        {
            new InertLog(log).Report(ignored, Detail.Summary);
        }

        var report = Log.HasLoggedErrors
            ? null
            : request.Command switch
            {
                Pipeline.Command.Watch => Watch(request, log, terminal),
                Pipeline.Command.Interview => Interview(request, log, terminal),
                _ => Compiler.Run(request, log, cancellation.Token),
            };

        log.Finish();
        GeneratedFiles = [.. (report?.Files ?? []).Select(TaskItems.From)];
        return report?.Succeeded == true;
    }

    public void Cancel() => cancellation.Cancel();

    public void Dispose() => cancellation.Dispose();

    // A mistake that was fixed an hour ago must not fail the target or fill its closing summary, so findings are shown as text.
    private BuildReport Watch(BuildRequest request, BuildLog log, Terminal? terminal)
    {
        BuildReport Run(Action<string> show) =>
            Compiler.Run(request, new TextLog(request.Settings.ProjectFolder, log.Detail, show), cancellation.Token);
        return terminal is { OwnsConsole: true }
            ? HeldConsole.Run((_, output) => Run(output.WriteLine))
            : Run(text => log.Text(Detail.Summary, text));
    }

    private BuildReport Interview(BuildRequest request, BuildLog log, Terminal? terminal)
    {
        // A read of the console cannot be cancelled. Nothing is written before the last answer, so Ctrl+C may just end the process.
        static void EndProcess(object? sender, ConsoleCancelEventArgs press) => press.Cancel = false;

        BuildReport Run(TextReader input, TextWriter output) =>
            Compiler.Run(request with { Input = input, Output = output }, log, cancellation.Token);
        Console.CancelKeyPress += EndProcess;
        try
        {
            return terminal is null ? Run(Console.In, Console.Out) : log.Deferring(() => HeldConsole.Run(Run));
        }
        finally
        {
            Console.CancelKeyPress -= EndProcess;
        }
    }
}
