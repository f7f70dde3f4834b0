using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Planning;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Output;

/// <summary>
/// Points diagnostics at the files as the build leaves them, and finds the steps whose view of those files is no longer true.
/// </summary>
internal sealed class Relocation
{
    private readonly Dictionary<string, Change> changes = [];

    /// <param name="planned">The steps as planned, with their changes.</param>
    /// <param name="written">The paths that were written.</param>
    public Relocation(IEnumerable<Step> planned, IReadOnlySet<string> written)
    {
        foreach (var step in planned)
        {
            foreach (var file in step.Changes)
            {
                changes[file.Path] = new Change(file, step.Id, written.Contains(file.Path));
            }
        }
    }

    public Step Apply(Step step) =>
        changes.Count == 0
            ? step
            : step with
            {
                Diagnostics = [.. step.Diagnostics.Select(diagnostic => Move(step, diagnostic))],
                CallDiagnostics = [.. step.CallDiagnostics.Select(diagnostic => Move(step, diagnostic))],
                IsCacheable =
                    step.IsCacheable && !FilesRead(step).Any(path => Missed(step, path) is { } change && change.StepId != step.Id),
            };

    private static IEnumerable<string> FilesRead(Step step) =>
        step.SeenPlanned.Concat(step.Observed.Where(DiskSnapshot.IsContent).Select(DiskSnapshot.PathOf));

    // The change that puts a step's view of a file at odds with the disk: it saw the old text of a written file, or the new text of an unwritten one.
    private Change? Missed(Step step, string path) =>
        changes.TryGetValue(path, out var change) && change.IsWritten != step.SeenPlanned.Contains(path) ? change : null;

    private Diagnostic Move(Step step, Diagnostic diagnostic) =>
        diagnostic.Location.Line > 0 && Missed(step, diagnostic.Location.Path) is { } change
            ? diagnostic with
            {
                Location = change.Move(diagnostic.Location),
            }
            : diagnostic;

    private sealed record Change(GeneratedFile File, string StepId, bool IsWritten)
    {
        private FileDiff? diff;

        public Location Move(Location place)
        {
            diff ??= new FileDiff(File);
            return IsWritten ? diff.ToPlanned(place) : diff.ToDisk(place);
        }
    }
}
