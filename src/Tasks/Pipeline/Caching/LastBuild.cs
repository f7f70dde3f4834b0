using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Output;

namespace AnsibleDoc.Pipeline.Caching;

/// <summary>
/// All that the last build saw, and all that it said. If the disk still looks the same, saying it again is the whole build:
/// nothing is parsed or rendered.
/// </summary>
internal static class LastBuild
{
    private const string Name = "last-build";

    public static Outcome? Replay(BuildContext context, CacheFolder cache) =>
        cache.Read(
            Name,
            reader =>
                reader.ReadString() == StampOf(context.Request) && Holds(context, reader.ReadList(Observation.Read), reader.ReadTexts())
                    ? Outcome.Read(reader)
                    : null
        );

    public static void Save(BuildContext context, CacheFolder cache, IEnumerable<Observation> observed, Outcome outcome) =>
        cache.Write(
            Name,
            writer =>
            {
                var observations = observed.Distinct().ToList();
                writer.Write(StampOf(context.Request));
                writer.WriteList(observations, observation => observation.Write(writer));
                writer.WriteTexts(observations.ConvertAll(context.Disk.StampOf));
                outcome.Write(writer);
            }
        );

    private static bool Holds(BuildContext context, IReadOnlyList<Observation> observations, IReadOnlyList<string> stamps)
    {
        var holds = true;
        Workers.ForEach(
            observations.Count,
            index =>
            {
                if (holds && context.Disk.StampOf(observations[index]) != stamps[index])
                {
                    holds = false;
                }
            },
            finishItemsInHand: false,
            context.Cancellation
        );
        return holds;
    }

    private static string StampOf(BuildRequest request)
    {
        var words = new List<string> { request.ProjectFile, request.Roles is null ? "all" : "some" };
        words.AddRange(WorkKeys.Words(request.Settings.Values));
        words.AddRange(["included", .. request.Inventories, "removed", .. request.RemovedInventories]);
        words.AddRange(MisspelledProperties.Suspects(request.GlobalProperties));
        foreach (var items in (IReadOnlyList<RequestItem>[])[request.Roles ?? [], request.SpecFiles])
        {
            words.Add("");
            foreach (var item in items)
            {
                words.Add(item.Include);
                words.AddRange(WorkKeys.Words(item.Metadata));
            }
        }

        return Stamp.Of(words);
    }
}
