using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline;

/// <summary>Stands before every log, so that a user's comment, value or file name reaches it as text and never as a command.</summary>
internal sealed class InertLog(IBuildLog log) : IBuildLog
{
    public Detail Detail => log.Detail;

    public void Report(Diagnostic diagnostic) => log.Report(Inert(diagnostic));

    public void Report(Diagnostic diagnostic, Detail detail) => log.Report(Inert(diagnostic), detail);

    public void Written(string owner, string path) => log.Written(LogText.InertLine(owner), LogText.InertLine(path));

    public void Text(Detail detail, string text) => log.Text(detail, LogText.Inert(text));

    public void Progress(int done, int total) => log.Progress(done, total);

    private static Diagnostic Inert(Diagnostic diagnostic) =>
        diagnostic with
        {
            Location = diagnostic.Location with { Path = LogText.InertLine(diagnostic.Location.Path) },
            Message = LogText.InertLine(diagnostic.Message),
        };
}
