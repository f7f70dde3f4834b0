using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Index;

/// <summary>Follows <c>import_playbook</c> up and down, to find each way in which a play is run.</summary>
internal sealed class PlayRuns(ProjectLayout layout, IProjectIndex index)
{
    // Playbooks that import each other many times over would otherwise give more runs than fit in memory.
    private const int MostRuns = 2_000;

    private readonly Dictionary<string, List<PlayRun>> byPlaybook = [];

    /// <summary>The runs of a play: from its own playbook, and from each that imports it and is imported by none.</summary>
    public IReadOnlyList<PlayRun> Of(YamlMapping play)
    {
        var own = Paths.Relative(layout.Root, play.Source!.Path);
        var (paths, seen) = (new List<string> { own }, new HashSet<string> { own });
        for (var next = 0; next < paths.Count; next++)
        {
            paths.AddRange(ImportersOf(paths[next]).Where(seen.Add));
        }

        return
        [
            .. paths
                .Where(path => path == own || !ImportersOf(path).Any())
                .SelectMany(StartingAt)
                .Where(run => run.Play.Node.Start == play.Start && run.Play.Node.Source!.Path == play.Source.Path),
        ];
    }

    private IEnumerable<string> ImportersOf(string path) =>
        index.About(new Topic(TopicKind.Import, path)).Select(content => content.Playbook!.Path);

    private List<PlayRun> StartingAt(string path)
    {
        if (!byPlaybook.TryGetValue(path, out var runs))
        {
            runs = byPlaybook[path] = [];
            Add(path, [], [], runs, startsMidway: index.About(new Topic(TopicKind.Import, path)).Any(importer => !importer.IsTest));
        }

        return runs;
    }

    private void Add(string path, IReadOnlyList<YamlMapping> imports, HashSet<string> open, List<PlayRun> runs, bool startsMidway)
    {
        if (
            runs.Count > MostRuns
            || index.About(new Topic(TopicKind.Playbook, path)) is not [{ Playbook: { } playbook }, ..]
            || !open.Add(path)
        )
        {
            return;
        }

        foreach (var entry in playbook.Document.Root!.AsList)
        {
            if (playbook.Plays.FirstOrDefault(play => play.Node == entry) is { } play)
            {
                runs.Add(new PlayRun(play, imports, [.. runs]) { StartsMidway = startsMidway });
            }
            else if (playbook.Imports.FirstOrDefault(import => import.Node == entry) is { Path: { } imported } import)
            {
                Add(Paths.Relative(layout.Root, imported), [.. imports, import.Node], open, runs, startsMidway);
            }
        }

        open.Remove(path);
    }
}
