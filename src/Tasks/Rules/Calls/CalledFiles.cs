using AnsibleDoc.Projects;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules;

/// <summary><c>tasks_from</c> and its siblings must name a file, and Ansible finds the entry point by that literal text.</summary>
internal static class CalledFiles
{
    private static readonly string[] Folders = ["tasks", "handlers", "defaults", "vars"];

    public static void Check(CheckedCall subject, Findings findings)
    {
        var role = subject.Role;
        foreach (var folder in Folders)
        {
            if (subject.Call.Options[$"{folder}_from"] is YamlScalar { IsNull: false, IsTemplate: false } name && !Exists(subject, folder, name.Text))
            {
                findings.Add(
                    Codes.UnknownRoleFile,
                    name.Location,
                    $"The role '{role.Name}' has no '{name.Text}' under {folder}/.{RoleFileNames.Hint(role, folder, name.Text)} Name one of its files.");
            }
        }

        if (subject.Call is { TasksFrom: { } spelling, EntryPoint: { } key } && role.Files.Find("tasks", key) is { } file
            && subject.Spec.EntryPoints.FirstOrDefault(other => other.Name != key && role.Files.Find("tasks", other.Name) == file) is { } meant
            && !YamlValues.Equal(meant.Body["options"], subject.Spec.Find(key)?.Body["options"]))
        {
            findings.Add(
                Codes.ValidationSkipped,
                spelling.Location,
                $"Ansible looks for an entry point spelled '{key}', so validation against '{meant.Name}' is silently skipped. Write 'tasks_from: {meant.Name}'.");
        }
    }

    private static bool Exists(CheckedCall subject, string folder, string name) =>
        subject.Role.Files.FindVariables(folder, name).Count > 0
        || (subject.Call.Kind == CallKind.Import && subject.Role.Files.Find(folder, Path.GetFileName(name)) is not null)
        || name.Contains("..", StringComparison.Ordinal) || name.StartsWith('/');
}
