using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Calls;

/// <summary><c>tasks_from</c> and its siblings must name a file of the role.</summary>
internal static class CalledFiles
{
    private static readonly string[] Folders = ["tasks", "handlers", "defaults", "vars"];

    public static void Check(CheckedCall subject, Findings findings)
    {
        var role = subject.Role;
        foreach (var folder in Folders)
        {
            if (
                subject.Call.Options[$"{folder}_from"] is not YamlScalar { IsNull: false, IsTemplate: false } name
                || name.Text.Contains("..", StringComparison.Ordinal)
                || name.Text.StartsWith('/')
            )
            {
                continue;
            }

            // Until 2.17, import_role cut the name down to its last part.
            var asWritten = role.Files.FindVariables(folder, name.Text).Count > 0;
            var asCut =
                subject.Call.Kind == CallKind.Import ? role.Files.FindVariables(folder, Path.GetFileName(name.Text)).Count > 0 : asWritten;
            if (!asWritten && !asCut)
            {
                findings.Add(
                    Codes.UnknownRoleFile,
                    name.Location,
                    $"The role '{role.Name}' has no '{name.Text}' under {folder}/.{RoleFileNames.Hint(role, folder, name.Text)} "
                        + "Name one of its files."
                );
            }
            else if (asWritten != asCut && findings.Versions.IncludeAny(asWritten ? AnsibleVersions.Before217 : AnsibleVersions.Since217))
            {
                findings
                    .AtMost(Severity.Warning)
                    .Add(
                        Codes.UnknownRoleFile,
                        name.Location,
                        "import_role drops the folder from this name in ansible-core 2.16 and earlier, and keeps it from 2.17, "
                            + $"so {(asWritten ? "the older" : "the newer")} "
                            + $"versions find no file. Use include_role, or a file directly under {folder}/."
                    );
            }
        }
    }
}
