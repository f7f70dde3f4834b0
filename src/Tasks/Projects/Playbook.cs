using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects;

/// <summary>An <c>import_playbook</c> entry. <paramref name="Path"/> is absolute, and null if the file is not in the project.</summary>
internal sealed record PlaybookImport(YamlMapping Node, string? Path);

/// <summary>
/// A YAML file outside the roles that may call them: a playbook, or a file of tasks that one includes.
/// <paramref name="Path"/> is relative to the project's root, and <paramref name="Calls"/> are those written in the file itself.
/// </summary>
internal sealed record Playbook(string Path, YamlDocument Document, IReadOnlyList<Play> Plays, IReadOnlyList<RoleCall> Calls, bool IsTest)
{
    public IReadOnlyList<PlaybookImport> Imports { get; init; } = [];

    /// <summary>False for a file of tasks.</summary>
    public bool IsRunnable => Plays.Count > 0 || Imports.Count > 0;
}
