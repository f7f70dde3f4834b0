using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Planning;
using AnsibleDoc.Projects;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Caching;

/// <summary>The steps of earlier builds. One is reused when its key, computed again from the disk, is the same.</summary>
internal sealed class StepCache(Project project, CacheFolder? folder)
{
    private const string Name = "steps";

    private readonly Dictionary<string, Entry> entries = (folder?.Read(Name, data => data.ReadList(Entry.Read)) ?? []).ToDictionary(entry =>
        entry.Id
    );
    private List<Entry>? toSave;

    public StepKeys Keys { get; } = new(project);

    public Step Get(string id, string given, Location subject, Func<Step> compute) =>
        Find(id, given) ?? Compute(id, given, subject, compute);

    private Step? Find(string id, string given) =>
        entries.TryGetValue(id, out var entry) && entry.Step with { Id = id, Given = given } is var step && Keys.Of(step) == entry.Key
            ? step
            : null;

    public Step? Find(RoleFolder role, string given) => Find(IdOf(role), given) is { } step ? step with { Role = role } : null;

    public Step Compute(RoleFolder role, Func<Step> compute, string given = "") =>
        Compute(IdOf(role), given, Location.OfFile(role.Directory), compute) with
        {
            Role = role,
        };

    /// <summary>Does a step's work. An exception becomes an error at <paramref name="subject"/>, so that the other steps go on.</summary>
    public Step Compute(string id, string given, Location subject, Func<Step> compute)
    {
        Step step;
        try
        {
            project.Context.Say(
                Detail.Trace,
                () => $"{id}: {(entries.ContainsKey(id) ? "something that it depends on changed" : "not in the cache")}"
            );
            step = compute();
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            var name = $"'{Paths.Relative(project.Layout.Root, subject.Path)}', and left its files alone";
            step = new Step { Diagnostics = [project.Context.Fault(error, subject, name)], IsCacheable = false };
        }

        return step with
        {
            Id = id,
            Given = given,
            IsFresh = true,
        };
    }

    /// <summary>Takes the steps for <see cref="Save"/>, keyed by the disk as the build left it.</summary>
    public void Keep(IReadOnlyList<Step> steps)
    {
        Keys.Wrote(steps.SelectMany(step => step.Outputs).Where(output => output.IsWritten).Select(output => output.Path));
        var kept = Workers.Map(
            [.. steps.Where(step => step.IsCacheable)],
            step => new Entry(step.Id, Keys.Of(step), step),
            project.Context.Cancellation
        );

        // A build of some roles keeps the entries of the others.
        IEnumerable<Entry> others = project.IsWhole ? [] : entries.Values.ExceptBy(steps.Select(step => step.Id), entry => entry.Id);
        toSave = steps.Any(step => step.IsFresh) ? [.. kept, .. others] : null;
    }

    public void Save()
    {
        if (toSave is not null)
        {
            folder?.Write(Name, writer => writer.WriteList(toSave, entry => entry.Write(writer)));
        }
    }

    private static string IdOf(RoleFolder role) => $"role {role.Name}";

    private sealed record Entry(string Id, string Key, Step Step)
    {
        public static Entry Read(BinaryReader reader) => new(reader.ReadString(), reader.ReadString(), Step.Read(reader));

        public void Write(BinaryWriter writer)
        {
            writer.Write(Id);
            writer.Write(Key);
            Step.Write(writer);
        }
    }
}
