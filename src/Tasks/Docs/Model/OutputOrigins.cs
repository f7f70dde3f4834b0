using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Model;

/// <summary>Describes an output that nobody documented by the task that sets it, whose name says more than the output's own.</summary>
internal sealed class OutputOrigins(Role role)
{
    private readonly Dictionary<string, List<AnsibleTask>> tasksByFile = [];

    public RichText? Describe(Assignment? assignment)
    {
        if (assignment is null || TaskAt(assignment.Location)?.Node["name"]?.AsText is not { Length: > 0 } name)
        {
            return null;
        }

        var lead = assignment.Kind == AssignmentKind.Register ? "The result of" : "Set by";
        return RichText.FromParts([new MarkupPart(MarkupKind.Text, $"{lead} the task \"{name.ReplaceLineEndings(" ").Trim()}\".")]);
    }

    // The last task that starts at or above the line.
    private AnsibleTask? TaskAt(Location place)
    {
        if (!tasksByFile.TryGetValue(place.Path, out var tasks))
        {
            var file = Paths.Relative(role.Directory, place.Path);
            tasksByFile[place.Path] = tasks = [.. AnsibleTask.Flatten((role.Files.Contains(file) ? role.Tasks(file)?.Tasks : null) ?? [])];
        }

        var (low, high) = (0, tasks.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = tasks[middle].Location.Line <= place.Line ? (middle + 1, high) : (low, middle);
        }

        return low == 0 ? null : tasks[low - 1];
    }
}
