using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace AnsibleDoc.Tests.Support;

/// <summary>Seeded mutation fuzzing. It runs a fixed number of rounds, or for ANSIBLEDOC_FUZZ_SECONDS when that is set.</summary>
internal static class Fuzz
{
    private static readonly string[] Common = ["\n", "\r\n", " ", "\t", "\"", "'", "\\", "#", ":", "é", "\U0001F600", "\u2028", "\u0085"];

    /// <summary>Feeds mutations of the samples to a check. A throw or a hang fails the test with the input that caused it.</summary>
    public static void Run(string[] samples, string[] fragments, Action<string> check, int rounds = 5000)
    {
        var seconds = int.Parse(Environment.GetEnvironmentVariable("ANSIBLEDOC_FUZZ_SECONDS") ?? "0", CultureInfo.InvariantCulture);
        var (clock, done, input) = (Stopwatch.StartNew(), 0, "");
        var work = Task.Factory.StartNew(
            () =>
            {
                foreach (
                    var mutation in Mutations(samples, fragments).TakeWhile(_ => done < rounds || clock.Elapsed.TotalSeconds < seconds)
                )
                {
                    check(input = mutation);
                    done++;
                }
            },
            TaskCreationOptions.LongRunning
        );
        for (var seen = -1; Task.WaitAny([work], TimeSpan.FromMinutes(1)) < 0; seen = done)
        {
            Assert.AreNotEqual(seen, done, $"Hung on:\n{input}");
        }

        Assert.IsNull(work.Exception, $"Round {done} failed on:\n{input}\n{work.Exception?.InnerException}");
        Console.WriteLine($"{done} inputs");
    }

    /// <summary>An endless series that is the same on every run.</summary>
    public static IEnumerable<string> Mutations(string[] samples, string[] fragments)
    {
        var random = new Random(20240229);
        string Pick(string[] from) => from[random.Next(from.Length)];
        while (true)
        {
            var text = new StringBuilder(Pick(samples));
            for (var edits = random.Next(1, 5); edits > 0; edits--)
            {
                var at = random.Next(text.Length + 1);
                var length = random.Next(Math.Min(12, text.Length - at) + 1);
                _ = random.Next(12) switch
                {
                    < 4 => text.Insert(at, Pick(fragments)),
                    < 6 => text.Insert(at, Pick(Common)),
                    < 9 => text.Remove(at, length),
                    9 => text.Insert(random.Next(text.Length + 1), text.ToString(at, length), random.Next(20) == 0 ? 300 : 1),
                    10 => text.Insert(at, Pick(samples)),
                    _ => text.Remove(at, text.Length - at),
                };
            }

            // Text that was decoded from a file never holds half a surrogate pair.
            yield return Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text.ToString()));
        }
    }
}
