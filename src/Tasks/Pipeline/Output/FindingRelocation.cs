using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Output;

/// <summary>
/// Points diagnostics at the files as the build leaves them, and finds the results whose view of those files is no longer true.
/// </summary>
internal sealed class FindingRelocation
{
    private readonly BuildContext context;
    private readonly Dictionary<string, Change> changes = [];

    /// <param name="context">The run.</param>
    /// <param name="planned">The results as planned, with their changes.</param>
    /// <param name="written">The paths that were written.</param>
    public FindingRelocation(BuildContext context, IEnumerable<WorkResult> planned, IReadOnlySet<string> written)
    {
        this.context = context;
        foreach (var result in planned)
        {
            foreach (var file in result.Changes)
            {
                changes[file.Path] = new Change(file, result.Id, written.Contains(file.Path));
            }
        }
    }

    public WorkResult Apply(WorkResult result) =>
        changes.Count == 0
            ? result
            : result with
            {
                Diagnostics = [.. result.Diagnostics.Select(diagnostic => Move(result, diagnostic))],
                CallDiagnostics = [.. result.CallDiagnostics.Select(diagnostic => Move(result, diagnostic))],
                ValueDiagnostics = [.. result.ValueDiagnostics.Select(diagnostic => Move(result, diagnostic))],
                Notices = [.. result.Notices.Select(MoveFromDisk)],
                IsCacheable = result.IsCacheable && !MissedAnothersChange(result),
            };

    private static IEnumerable<string> FilesRead(WorkResult result) =>
        result.SeenPlanned.Concat(result.Dependencies.Files.Where(seen => seen.Kind == ObservationKind.Content).Select(seen => seen.Path));

    private bool MissedAnothersChange(WorkResult result)
    {
        var missed = FilesRead(result).FirstOrDefault(path => Missed(result, path) is { } change && change.WorkId != result.Id);
        if (missed is not null)
        {
            context.Say(
                Detail.Trace,
                () => $"{result.Id}: not cached, since it read {Paths.Relative(context.Root, missed)} in another state"
            );
        }

        return missed is not null;
    }

    // A result missed a change if it saw the old text of a file that was written, or the planned text of one that was not.
    private Change? Missed(WorkResult result, string path) =>
        changes.TryGetValue(path, out var change) && change.IsWritten != result.SeenPlanned.Contains(path) ? change : null;

    private Diagnostic Move(WorkResult result, Diagnostic diagnostic) =>
        diagnostic with
        {
            Location = Move(result, diagnostic.Location),
            Related = [.. diagnostic.Related.Select(place => Move(result, place))],
        };

    // A notice is about the text that an edit replaces, so its place is always one on disk before the build.
    private Diagnostic MoveFromDisk(Diagnostic notice) =>
        notice.Location.Line > 0 && changes.GetValueOrDefault(notice.Location.Path) is { IsWritten: true } change
            ? notice with
            {
                Location = change.Move(notice.Location),
            }
            : notice;

    private Location Move(WorkResult result, Location place) =>
        place.Line > 0 && Missed(result, place.Path) is { } change ? change.Move(place) : place;

    private sealed record Change(GeneratedFile File, string WorkId, bool IsWritten)
    {
        private FileDiff? diff;

        public Location Move(Location place)
        {
            diff ??= new FileDiff(File);
            return IsWritten ? diff.ToPlanned(place) : diff.ToDisk(place);
        }
    }
}
