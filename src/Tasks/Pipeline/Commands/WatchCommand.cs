using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Caching;
using AnsibleDoc.Projects;

namespace AnsibleDoc.Pipeline.Commands;

/// <summary>
/// Builds, then builds again whenever something that the last build saw has changed. That build's view includes its own writes,
/// so they are no change. The results, and what was seen of the files that did not change, stay in memory.
/// </summary>
internal static class WatchCommand
{
    public static BuildReport Run(BuildContext context)
    {
        using var watcher = new DiskWatcher(context.Root);
        var (report, stored, disk) = (new BuildReport(true, []), new StoredResults(), new DiskSnapshot());
        var known = RoleFolders(context, disk);
        try
        {
            while (true)
            {
                var build = new BuildContext(WithNewRoles(context, disk, known), context.Log, context.Cancellation) { Disk = disk };

                // The problem matchers of editors tell where a build begins and ends by these two lines.
                context.Say(Detail.Summary, () => "Building.");
                report = Compiler.Guard(build, run => BuildCommand.Run(run, stored));
                context.Say(
                    Detail.Summary,
                    () => $"{(report.Succeeded ? "Watching" : "The build failed. Still watching")} for changes; press Ctrl+C to stop."
                );
                disk = watcher.WaitForChange(disk, context.Cancellation);
            }
        }
        catch (OperationCanceledException)
        {
            return report with { Succeeded = true };
        }
    }

    private static List<string> RoleFolders(BuildContext context, DiskSnapshot disk) =>
        context.Request.Roles is null
            ? []
            : [.. ProjectFinder.Find(context.Request.Settings, new FileReader(null, disk), []).Roles.Select(role => role.Directory)];

    // MSBuild made the role items once, before the watch began. A role added since has no item, and is built.
    private static BuildRequest WithNewRoles(BuildContext context, DiskSnapshot disk, List<string> known)
    {
        var added = RoleFolders(context, disk).Except(known).Select(folder => new RequestItem(folder, new Dictionary<string, string>()));
        return context.Request.Roles is { } items ? context.Request with { Roles = [.. items, .. added] } : context.Request;
    }
}
