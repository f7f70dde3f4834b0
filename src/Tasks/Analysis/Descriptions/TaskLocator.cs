using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Descriptions;

/// <summary>Finds the task or block that a place in a role's task files belongs to.</summary>
internal sealed class TaskLocator(Role role)
{
    private const int LongestName = 100;

    private Dictionary<string, List<AnsibleTask>>? byFile;

    public IEnumerable<AnsibleTask> All => ByFile.Values.SelectMany(tasks => tasks);

    private Dictionary<string, List<AnsibleTask>> ByFile =>
        byFile ??= role
            .TaskFiles.Concat(role.HandlerFiles)
            .ToDictionary(file => file.Document.Source.Path, file => Nested(file.Tasks).ToList());

    /// <summary>A task's name, if it can be quoted as it stands.</summary>
    public static string? NameOf(AnsibleTask? task) =>
        task?.Node["name"] is YamlScalar { IsTemplate: false, AsText: { Length: > 0 and <= LongestName } name }
            ? name.OnOneLine().TrimEnd('.')
            : null;

    /// <summary>The innermost task around an offset of a file.</summary>
    public AnsibleTask? At(string path, int offset)
    {
        var tasks = ByFile.GetValueOrDefault(path) ?? [];
        var (low, high) = (0, tasks.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = tasks[middle].Node.Start <= offset ? (middle + 1, high) : (low, middle);
        }

        // A block's own keywords may follow the tasks inside it.
        return low == 0 ? null : tasks.ElementAtOrDefault(tasks.FindLastIndex(low - 1, task => offset <= task.Node.End));
    }

    public AnsibleTask? At(Location place) =>
        ByFile.GetValueOrDefault(place.Path) is [{ Node.Source: { } source }, ..]
            ? At(place.Path, source.LineStart(place.Line) + place.Column - 1)
            : null;

    private static IEnumerable<AnsibleTask> Nested(IReadOnlyList<AnsibleTask> tasks) =>
        AnsibleTask.Flatten(tasks).OrderBy(task => task.Node.Start);
}
