using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Tasks;

/// <summary>
/// A task that names, in plain text, a file that is nowhere on Ansible's search path. That path depends on the playbook and on the roles
/// that lead here, so a file of that name in any role or beside the project's playbooks is enough.
/// </summary>
internal sealed class MissingFiles(ProjectLayout layout, FileReader reader, Role? role)
{
    private HashSet<string>? projectFileNames;

    public void Check(AnsibleTask task, Findings findings)
    {
        var (folder, name) = task.Module switch
        {
            "import_tasks" or "include_tasks" => ("tasks", task.FreeForm ?? task.Arguments["file"]),
            "include_vars" => ("vars", task.FreeForm ?? task.Arguments["file"]),
            "template" => ("templates", task.Arguments["src"]),
            "import_playbook" when role is null => ("", task.FreeForm),
            _ => ("", null),
        };
        if (
            name is not YamlScalar { Kind: ScalarKind.String, IsTemplate: false } file
            || !IsPlainPath(file.Text)
            || ExpectsFailure(task)
            || Exists(file, folder)
        )
        {
            return;
        }

        var hint = role is null ? "" : RoleFileNames.Hint(role, folder, file.Text);
        findings.Add(
            Codes.MissingFile,
            file.Location,
            $"The project has no file '{file.Text}', so this {task.Module} fails.{hint} Correct the name, or add the file."
        );
    }

    // A name without a slash and with several dots may be a collection's playbook.
    private static bool IsPlainPath(string path) =>
        path is not ("" or ['/' or '~', ..])
        && !path.AsSpan().ContainsAny("$\0 ")
        && (path.Contains('/') || path.Count('.') < 2 || RoleFiles.IsDataFile(path) || path.EndsWith(".j2", StringComparison.Ordinal));

    private static bool ExpectsFailure(AnsibleTask task) => (task.Node["ignore_errors"] ?? task.Node["failed_when"]) is not null;

    private bool Exists(YamlScalar file, string folder)
    {
        if (role?.Files.Contains(Paths.Join(folder, file.Text)) == true)
        {
            return true;
        }

        var beside = Path.GetDirectoryName(file.Location.Path)!;
        string[] bases = role is null
            ? [beside, layout.Root]
            : [beside, role.Directory, role.PathOf("tasks"), role.PathOf("handlers"), layout.Root];
        var places = bases
            .SelectMany(start => new[] { Paths.Absolute(start, file.Text), Paths.Absolute(start, Paths.Join(folder, file.Text)) })
            .ToList();
        return places.Where(place => Paths.IsInside(layout.Root, place)).Any(reader.Exists)
            || !Paths.IsInside(layout.Root, places[0])
            || IsElsewhere(file.Text, folder);
    }

    private bool IsElsewhere(string path, string folder) =>
        path.Contains("..", StringComparison.Ordinal)
            ? (projectFileNames ??= [.. reader.ListTree(layout.Root, _ => true).Select(file => Path.GetFileName(file))]).Contains(
                Path.GetFileName(path)
            )
            : layout
                .Roles.Select(other => other.Directory)
                .Append(Path.Combine(layout.Root, "playbooks"))
                .Any(start => reader.Exists(Paths.Absolute(start, Paths.Join(folder, path))) || reader.Exists(Paths.Absolute(start, path)));
}
