using AnsibleDoc.Diagnostics;
using AnsibleDoc.Pipeline;
using Microsoft.Build.Framework;
using Task = Microsoft.Build.Utilities.Task;

namespace AnsibleDoc.MSBuild;

/// <summary>Sends what the compiler says to MSBuild's loggers, and to the terminal where its logger would hide it.</summary>
internal sealed class BuildLog(Task task, string projectFile, Terminal? terminal) : IBuildLog
{
    private readonly string projectFolder = Path.GetDirectoryName(projectFile)!;
    private readonly List<string> forTerminal = [];
    private List<Action>? deferred;
    private string? lastLine;

    // MSBuild has three importances for four levels; only -v:diag and a binary log ask for the inputs of tasks.
    public Detail Detail { get; } =
        task.Log.IsTaskInputLoggingEnabled
            ? Detail.Trace
            : Max(
                terminal?.Detail,
                task.Log.LogsMessagesOfImportance(MessageImportance.Low) ? Detail.Variable
                    : task.Log.LogsMessagesOfImportance(MessageImportance.Normal) ? Detail.Role
                    : Detail.Summary
            );

    public void Report(Diagnostic diagnostic) => Report(diagnostic, Detail.Summary);

    public void Report(Diagnostic diagnostic, Detail detail)
    {
        var (code, message, at) = (diagnostic.Code, diagnostic.Message, diagnostic.Location);
        var file = at.Path.Length == 0 ? projectFile : at.Path;
        if (diagnostic.Severity == Severity.Error)
        {
            Send(() => task.Log.LogError(null, code, null, file, at.Line, at.Column, at.EndLine, at.EndColumn, "{0}", message));
        }
        else if (diagnostic.Severity == Severity.Warning)
        {
            Send(() => task.Log.LogWarning(null, code, null, file, at.Line, at.Column, at.EndLine, at.EndColumn, "{0}", message));
        }
        else if (detail <= Detail)
        {
            var importance = Keep(detail, TextLog.Describe(diagnostic, projectFolder));
            Send(() =>
                task.Log.LogMessage(null, code, null, file, at.Line, at.Column, at.EndLine, at.EndColumn, importance, "{0}", message)
            );
        }
    }

    public void Written(string owner, string path) => Text(Detail.Summary, TextLog.Describe(owner, path, projectFolder));

    public void Text(Detail detail, string text)
    {
        if (detail <= Detail)
        {
            var importance = Keep(detail, text);
            lastLine = detail == Detail.Summary && !text.Contains('\n', StringComparison.Ordinal) ? text : lastLine;
            Send(() => task.Log.LogMessage(importance, "{0}", text));
        }
    }

    public void Progress(int done, int total)
    {
        if (terminal is null)
        {
            Text(Detail.Summary, TextLog.Describe(done, total));
        }
        else if (deferred is null)
        {
            terminal.ShowProgress(TextLog.Describe(done, total));
        }
    }

    /// <summary>Keeps everything from the loggers until the work is done, for work during which a logger would block.</summary>
    public T Deferring<T>(Func<T> work)
    {
        var waiting = deferred = [];
        var result = work();
        deferred = null;
        waiting.ForEach(Send);
        return result;
    }

    public void Finish()
    {
        if (terminal is { OwnsConsole: true })
        {
            terminal.ShowAfterBuild(task.BuildEngine4, forTerminal);
        }
        else if (terminal is not null && lastLine is not null)
        {
            // From a worker node, the only text that reaches the terminal is one line after "name -> ".
            task.Log.LogMessage(MessageImportance.High, "{0} -> {1}", Path.GetFileNameWithoutExtension(projectFile), lastLine);
        }
    }

    private static Detail Max(Detail? left, Detail right) => left > right ? left.Value : right;

    /// <summary>Keeps the text for the terminal if it is ours to show there, and gives the importance to log it with.</summary>
    private MessageImportance Keep(Detail detail, string text)
    {
        var isOursToShow = terminal is { OwnsConsole: true } && detail <= terminal.Detail;
        if (isOursToShow)
        {
            forTerminal.Add(text);
        }

        // At -v:d the terminal logger does show important messages, which would then appear twice.
        return detail > Detail.Role ? MessageImportance.Low
            : detail == Detail.Role || isOursToShow ? MessageImportance.Normal
            : MessageImportance.High;
    }

    private void Send(Action logging)
    {
        if (deferred is null)
        {
            logging();
        }
        else
        {
            deferred.Add(logging);
        }
    }
}
