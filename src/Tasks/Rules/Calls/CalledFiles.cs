using AnsibleDoc.Projects;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules;

/// <summary><c>tasks_from</c> and its siblings must name a file of the role.</summary>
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
    }

    private static bool Exists(CheckedCall subject, string folder, string name) =>
        subject.Role.Files.FindVariables(folder, name).Count > 0
        || (subject.Call.Kind == CallKind.Import && subject.Role.Files.Find(folder, Path.GetFileName(name)) is not null)
        || name.Contains("..", StringComparison.Ordinal) || name.StartsWith('/');
}
