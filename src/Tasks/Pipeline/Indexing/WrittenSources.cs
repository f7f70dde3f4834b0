using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Projects.Index;

namespace AnsibleDoc.Pipeline.Indexing;

/// <summary>Pages are both outputs and sources. Those that the build wrote are scanned again, so that the next build finds them cached.</summary>
internal static class WrittenSources
{
    /// <summary>The results, with the new scans in place of the old.</summary>
    public static IReadOnlyList<WorkResult> Rescan(Project project, IReadOnlyList<WorkResult> results)
    {
        var written = results
            .SelectMany(result => result.Outputs)
            .Where(output => output.IsWritten)
            .Select(output => output.Path)
            .ToHashSet();
        if (written.Count == 0)
        {
            return results;
        }

        var sources = new LoadedSources(project);
        var earlier = results.OfType<WorkResult<SourceScan>>().ToDictionary(scan => scan.Id);
        List<ProjectSource> changed = [.. project.FindSources([]).Where(source => written.Contains(source.Path))];
        var scans = Workers.Map(changed, Scan, project.Context.Cancellation);
        var replaced = scans.Select(scan => scan.Id).ToHashSet();
        return [.. results.Where(result => !replaced.Contains(result.Id)), .. scans];

        // What the build generates gives no values. If a page now says something else all the same, the next build must look again.
        WorkResult Scan(ProjectSource source)
        {
            var scan = sources.UnitOf(source).Run(project.Context, () => sources.Scan(source));
            var before = earlier.GetValueOrDefault(scan.Id)?.Product?.Mentions ?? [];
            return scan with { IsCacheable = scan.Product?.Mentions.SequenceEqual(before) == true, IsQuiet = !project.IsWhole };
        }
    }
}
