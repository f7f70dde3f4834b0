using System.Globalization;
using System.Runtime.ExceptionServices;

namespace AnsibleDoc.Pipeline;

/// <summary>
/// Runs work on threads of our own: the pool's have too small a stack for input at the nesting limits, and the host's culture.
/// </summary>
internal static class Workers
{
    // Address space only: a page is not touched until a deep input needs it.
    private const int StackBytes = 256 * 1024 * 1024;

    public static Thread Start(Action work)
    {
        var thread = new Thread(
            () =>
            {
                CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
                work();
            },
            Environment.Is64BitProcess ? StackBytes : StackBytes / 16
        );
        thread.IsBackground = true;
        thread.Start();
        return thread;
    }

    /// <summary>
    /// The result for each item, in order. Cancelling returns at once and abandons the items in hand, so the work must not write.
    /// </summary>
    public static TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> work, CancellationToken cancellation)
    {
        var results = new TResult[items.Count];
        ForEach(items.Count, index => results[index] = work(items[index]), finishItemsInHand: false, cancellation);
        return results;
    }

    /// <summary>Starts work on another core, and gives a way to wait for its result. If nobody waits, its faults go unseen.</summary>
    public static Func<T> Begin<T>(Func<T> work)
    {
        var task = new Task<T>(work);
        Start(task.RunSynchronously);
        return () => task.GetAwaiter().GetResult();
    }

    /// <summary>Does a few unrelated jobs side by side, and waits for those that it has started.</summary>
    public static void Run(IReadOnlyList<Action> jobs, CancellationToken cancellation) =>
        ForEach(jobs.Count, index => jobs[index](), finishItemsInHand: true, cancellation);

    /// <summary>
    /// Calls <paramref name="work"/> with each index below <paramref name="count"/>, on every core. The first exception is thrown again
    /// here.
    /// </summary>
    public static void ForEach(int count, Action<int> work, bool finishItemsInHand, CancellationToken cancellation)
    {
        var taken = -1;
        Exception? fault = null;
        var threads = new Thread[Math.Min(Environment.ProcessorCount, count)];
        for (var index = 0; index < threads.Length; index++)
        {
            threads[index] = Start(TakeItems);
        }

        foreach (var thread in threads)
        {
            while (!thread.Join(millisecondsTimeout: 50) && (finishItemsInHand || !cancellation.IsCancellationRequested)) { }
        }

        cancellation.ThrowIfCancellationRequested();
        if (fault is not null)
        {
            ExceptionDispatchInfo.Throw(fault);
        }

        void TakeItems()
        {
            try
            {
                while (
                    fault is null && !cancellation.IsCancellationRequested && Interlocked.Increment(ref taken) is var next && next < count
                )
                {
                    work(next);
                }
            }
            catch (Exception error)
            {
                fault ??= error;
            }
        }
    }
}
