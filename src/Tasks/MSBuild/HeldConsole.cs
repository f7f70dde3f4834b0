using System.Collections.Concurrent;
using System.Text;

namespace AnsibleDoc.MSBuild;

/// <summary>
/// Takes the console from the terminal logger for work that talks to the user as it goes. Every write to <see cref="Console.Out"/>
/// takes that object's lock, so holding it stops the logger's redrawing; the thread that holds it does all the reading and writing.
/// </summary>
internal static class HeldConsole
{
    private const int RedrawMilliseconds = 100;

    /// <summary>Runs the work on another thread. It must not log meanwhile, since a logger may be waiting for the console.</summary>
    public static T Run<T>(Func<TextReader, TextWriter, T> work)
    {
        // The logger's last status line stays on the screen, so let it first catch up with the running target.
        Thread.Sleep(RedrawMilliseconds);
        using var requests = new BlockingCollection<Action>();
        lock (Console.Out)
        {
            var running = Task.Run(() => work(new Reader(requests), new Writer(requests)));
            running.ContinueWith(_ => requests.CompleteAdding(), TaskScheduler.Default);
            foreach (var request in requests.GetConsumingEnumerable())
            {
                request();
            }

            // The next redraw takes the line above the cursor for its own.
            Console.Out.WriteLine();
            return running.GetAwaiter().GetResult();
        }
    }

    private sealed class Reader(BlockingCollection<Action> requests) : TextReader
    {
        public override string? ReadLine()
        {
            var line = new TaskCompletionSource<string?>();
            requests.Add(() => line.SetResult(Console.In.ReadLine()));
            return line.Task.Result;
        }
    }

    private sealed class Writer(BlockingCollection<Action> requests) : TextWriter
    {
        public override Encoding Encoding => Encoding.Unicode;

        public override void Write(char value) => Write(value.ToString());

        public override void Write(string? value) => requests.Add(() => Console.Out.Write(value));
    }
}
