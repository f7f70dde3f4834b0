using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects;

/// <summary>A play, with its tasks and its calls of roles in the order in which they run.</summary>
internal sealed record Play(YamlMapping Node, IReadOnlyList<AnsibleTask> Tasks, IReadOnlyList<RoleCall> Calls);

/// <summary>
/// A YAML file outside the roles that may call them: a playbook, or a file of tasks that one includes.
/// <paramref name="Path"/> is relative to the project's root.
/// </summary>
internal sealed record Playbook(string Path, YamlDocument Document, IReadOnlyList<Play> Plays, IReadOnlyList<RoleCall> Calls, bool IsTest)
{
    /// <summary>False for a file of tasks.</summary>
    public bool IsRunnable =>
        Plays.Count > 0
        || Document.Root?.AsList.Any(item => (item["import_playbook"] ?? item["ansible.builtin.import_playbook"]) is not null) == true;
}
