using AnsibleDoc.Diagnostics;

namespace AnsibleDoc.Pipeline.Releasing;

/// <summary>One log for several commands in a row. It keeps their findings, and tells one that they share only once.</summary>
internal sealed class MergingLog(IBuildLog log) : IBuildLog
{
    private readonly HashSet<Diagnostic> seen = [];
    private readonly List<Diagnostic> findings = [];

    public IReadOnlyList<Diagnostic> Findings => findings;

    public Detail Detail => log.Detail;

    public void Report(Diagnostic diagnostic) => Report(diagnostic, Detail.Summary);

    public void Report(Diagnostic diagnostic, Detail detail)
    {
        if (seen.Add(diagnostic))
        {
            findings.Add(diagnostic);
            log.Report(diagnostic, detail);
        }
    }

    public void Written(string owner, string path) => log.Written(owner, path);

    public void Text(Detail detail, string text) => log.Text(detail, text);

    public void Progress(int done, int total) => log.Progress(done, total);
}
