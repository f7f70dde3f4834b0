using System.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Caching;
using AnsibleDoc.Projects;

namespace AnsibleDoc.Pipeline.Commands;

/// <summary>
/// Builds, then builds again whenever something that the last build saw has changed. That build's view includes its own writes,
/// so they are no change. File events only say when to look; a slow poll covers what they miss, such as links and network drives.
/// </summary>
internal static class WatchCommand
{
    private const int SettleMilliseconds = 100;
    private const int ShortestPollMilliseconds = 1000;

    // Looking takes at most this fraction of the time.
    private const int PollRatio = 30;

    public static BuildReport Run(BuildContext context)
    {
        // Never disposed: an event may still arrive after the watcher has stopped.
        var stirred = new SemaphoreSlim(0);
        using var watcher = StartWatcher(context.Root, stirred);
        var (report, known) = (new BuildReport(true, []), RoleFolders(context));
        try
        {
            while (true)
            {
                var build = new BuildContext(WithNewRoles(context, known), context.Log, context.Cancellation);

                // The problem matchers of editors tell where a build begins and ends by these two lines.
                context.Say(Detail.Summary, () => "Building.");
                report = Compiler.Guard(build, BuildCommand.Run);
                context.Say(
                    Detail.Summary,
                    () => $"{(report.Succeeded ? "Watching" : "The build failed. Still watching")} for changes; press Ctrl+C to stop."
                );
                WaitForChange(build, stirred);
            }
        }
        catch (OperationCanceledException)
        {
            return report with { Succeeded = true };
        }
    }

    private static List<string> RoleFolders(BuildContext context) =>
        context.Request.Roles is null
            ? []
            : [.. ProjectFinder.Find(context.Request.Settings, new FileReader(), []).Roles.Select(role => role.Directory)];

    // The project's items were made once, before the watch began. Nobody has removed a role that came later.
    private static BuildRequest WithNewRoles(BuildContext context, List<string> known) =>
        context.Request.Roles is not { } items
            ? context.Request
            : context.Request with
            {
                Roles =
                [
                    .. items,
                    .. RoleFolders(context).Except(known).Select(folder => new RequestItem(folder, new Dictionary<string, string>())),
                ],
            };

    private static void WaitForChange(BuildContext build, SemaphoreSlim stirred)
    {
        var observations = build.Disk.Stamps.Keys.ToList();
        var stamps = observations.ConvertAll(build.Disk.StampOf);
        var clock = new Stopwatch();
        do
        {
            if (stirred.Wait((int)Math.Max(ShortestPollMilliseconds, clock.ElapsedMilliseconds * PollRatio), build.Cancellation))
            {
                // An editor saves in several results, and git changes many files.
                build.Cancellation.WaitHandle.WaitOne(SettleMilliseconds);
                while (stirred.Wait(0)) { }
            }

            clock.Restart();
        } while (LastBuild.Holds(new BuildContext(build.Request, build.Log, build.Cancellation), observations, stamps));
    }

    private static FileSystemWatcher? StartWatcher(string root, SemaphoreSlim stirred)
    {
        var watcher = new FileSystemWatcher { IncludeSubdirectories = true };
        try
        {
            var git = $"{Path.DirectorySeparatorChar}.git{Path.DirectorySeparatorChar}";
            void Stir(object sender, FileSystemEventArgs change)
            {
                if (stirred.CurrentCount == 0 && !change.FullPath.Contains(git, StringComparison.Ordinal))
                {
                    stirred.Release();
                }
            }

            watcher.Changed += Stir;
            watcher.Created += Stir;
            watcher.Deleted += Stir;
            watcher.Renamed += Stir;
            (watcher.Path, watcher.EnableRaisingEvents) = (root, true);
            return watcher;
        }
        catch (Exception error) when (DiskAccess.IsFault(error))
        {
            // The system is out of watches, or the folder is missing. Polling still works.
            watcher.Dispose();
            return null;
        }
    }
}
