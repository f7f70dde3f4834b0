using System.Collections.Concurrent;
using System.Diagnostics;

namespace AnsibleDoc.Files;

/// <summary>
/// Waits until the disk differs from a snapshot. File events say when and where to look first. A slow look at everything covers what
/// they miss, such as links and network drives.
/// </summary>
internal sealed class DiskWatcher : IDisposable
{
    // An editor saves in several steps, and git changes many files, so a build waits for a pause. A busy file cannot put it off for ever.
    private const int PauseMilliseconds = 25;
    private const int LongestWaitMilliseconds = 1000;

    private const int ShortestPollMilliseconds = 1000;

    // Polling takes at most one part in this many of the time.
    private const int PollRatio = 30;

    // Past this many changed paths, looking at everything is quicker than sorting out what is unchanged.
    private const int MostPathsSortedOut = 200;

    private static readonly string GitFolder = $"{Path.DirectorySeparatorChar}.git{Path.DirectorySeparatorChar}";

    // Never disposed: an event may still arrive after the watcher has stopped.
    private readonly SemaphoreSlim stirred = new(0);
    private readonly ConcurrentQueue<string> events = [];
    private readonly FileSystemWatcher watcher = new() { IncludeSubdirectories = true };

    public DiskWatcher(string root)
    {
        watcher.Changed += Note;
        watcher.Created += Note;
        watcher.Deleted += Note;
        watcher.Renamed += Note;
        try
        {
            (watcher.Path, watcher.EnableRaisingEvents) = (root, true);
        }
        catch (Exception error) when (DiskAccess.IsFault(error))
        {
            // The system is out of watches, or the folder is missing. Polling still works.
        }
    }

    /// <summary>A snapshot that differs from <paramref name="seen"/>, for the next build to go on with.</summary>
    public DiskSnapshot WaitForChange(DiskSnapshot seen, CancellationToken cancellation)
    {
        var lastLook = new Stopwatch();
        while (true)
        {
            var changed = NextEvents((int)Math.Max(ShortestPollMilliseconds, lastLook.ElapsedMilliseconds * PollRatio), cancellation);
            if (changed.Count is > 0 and <= MostPathsSortedOut && seen.Without(changed) is var partly && !partly.Agrees(seen))
            {
                return partly;
            }

            lastLook.Restart();
            if (new DiskSnapshot() is var whole && !whole.Agrees(seen))
            {
                return whole;
            }

            lastLook.Stop();
        }
    }

    public void Dispose() => watcher.Dispose();

    private HashSet<string> NextEvents(int timeoutMilliseconds, CancellationToken cancellation)
    {
        if (stirred.Wait(timeoutMilliseconds, cancellation))
        {
            var waited = Stopwatch.StartNew();
            while (stirred.Wait(PauseMilliseconds, cancellation) && waited.ElapsedMilliseconds < LongestWaitMilliseconds) { }
        }

        var paths = new HashSet<string>();
        while (events.TryDequeue(out var path))
        {
            paths.Add(path);
        }

        return paths;
    }

    private void Note(object sender, FileSystemEventArgs change)
    {
        if (change.FullPath.Contains(GitFolder, StringComparison.Ordinal))
        {
            return;
        }

        events.Enqueue(change.FullPath);
        if (change is RenamedEventArgs rename)
        {
            events.Enqueue(rename.OldFullPath);
        }

        if (stirred.CurrentCount == 0)
        {
            stirred.Release();
        }
    }
}
