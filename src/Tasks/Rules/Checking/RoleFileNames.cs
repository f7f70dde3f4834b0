using AnsibleDoc.Projects;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Checking;

internal static class RoleFileNames
{
    /// <summary>A "did you mean" among the files of one folder of a role, named as <c>tasks_from</c> would name them.</summary>
    public static string Hint(Role role, string folder, string name) =>
        Spelling.DidYouMean(
            name,
            role.Files.Under(folder)
                .Select(path => path[(folder.Length + 1)..])
                .SelectMany(path => (string[])[path, Path.ChangeExtension(path, null)])
        );
}
