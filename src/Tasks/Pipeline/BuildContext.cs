using System.Collections.Concurrent;
using System.Diagnostics;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline;

/// <summary>What every part of one run shares: the request, the log, and one view of the disk.</summary>
internal sealed class BuildContext(BuildRequest request, IBuildLog log, CancellationToken cancellation)
{
    private readonly ConcurrentQueue<FileReader> readers = [];
    private readonly Stopwatch clock = Stopwatch.StartNew();

    public BuildRequest Request { get; } = request;

    public IBuildLog Log { get; } = log as InertLog ?? new InertLog(log);

    public CancellationToken Cancellation { get; } = cancellation;

    public DiskSnapshot Disk { get; init; } = new();

    public string Root { get; } = request.Settings.GetPath(Properties.Root) ?? request.Settings.ProjectFolder;

    /// <summary>All that the run's readers were asked for.</summary>
    public IEnumerable<Observation> Observed => readers.SelectMany(reader => reader.Observed);

    /// <summary>A reader that sees the planned text of <paramref name="planned"/> in place of the disk's.</summary>
    public FileReader NewReader(IEnumerable<GeneratedFile>? planned = null)
    {
        var reader = new FileReader(planned?.ToDictionary(file => file.Path, file => file.After), Disk);
        readers.Enqueue(reader);
        return reader;
    }

    /// <summary>
    /// Says something from any thread. The text is composed only if someone will see it, and never once the run is cancelled.
    /// </summary>
    public void Say(Detail detail, Func<string> text)
    {
        if (detail <= Log.Detail)
        {
            WithLog(log => log.Text(detail, text()));
        }
    }

    /// <summary>Notes in the trace that a phase has ended.</summary>
    public void Passed(string phase) => Say(Detail.Trace, () => FormattableString.Invariant($"{clock.ElapsedMilliseconds} ms: {phase}"));

    public void WithLog(Action<IBuildLog> use)
    {
        lock (readers)
        {
            if (!Cancellation.IsCancellationRequested)
            {
                use(Log);
            }
        }
    }

    /// <summary>One clear error for an exception that no stage expected. The stack goes to the trace alone.</summary>
    public Diagnostic Fault(Exception error, Location location, string subject)
    {
        Say(Detail.Trace, error.ToString);
        var advice =
            error is OutOfMemoryException
                ? "Build fewer roles at once with AnsibleRoles."
                : "Please report it, with the output of a build with -v:diag.";
        return Codes.InternalFault.At(
            location,
            $"AnsibleDoc failed on {subject} ({error.GetType().Name}: {error.Message.ReplaceLineEndings(" ")}). {advice}"
        );
    }
}
