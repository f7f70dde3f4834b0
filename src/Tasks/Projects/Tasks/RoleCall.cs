using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Tasks;

internal enum CallKind
{
    /// <summary>An entry of a play's <c>roles:</c>.</summary>
    PlayRole,
    Dependency,
    Include,
    Import,
}

/// <summary>Who makes a call: a role by name, or a play. Playbooks under <c>tests/</c> and <c>molecule/</c> may be wrong on purpose.</summary>
internal sealed record Caller(string? Role, YamlMapping? Play = null, bool IsTest = false)
{
    public YamlMapping PlayVars => Play?["vars"] as YamlMapping ?? YamlMapping.Empty;
}

/// <summary>One use of a role.</summary>
/// <param name="Kind">How the role is used.</param>
/// <param name="Caller">Who uses it.</param>
/// <param name="RoleName">The name as written; <see cref="ProjectLayout.Resolve"/> finds the role.</param>
/// <param name="Node">The entry or task, for its keywords.</param>
/// <param name="Options">The arguments of <c>include_role</c> or <c>import_role</c>, such as <c>tasks_from</c> and <c>public</c>.</param>
/// <param name="Parameters">Inline parameters, which Ansible refuses unless the spec lists them.</param>
/// <param name="Vars">The call's own <c>vars:</c>, over those of the blocks around it.</param>
internal sealed record RoleCall(
    CallKind Kind,
    Caller Caller,
    YamlScalar RoleName,
    YamlNode Node,
    YamlMapping Options,
    YamlMapping Parameters,
    YamlMapping Vars
)
{
    public YamlScalar? TasksFrom => Options["tasks_from"] is YamlScalar { IsNull: false } name ? name : null;

    /// <summary>The spec key that Ansible looks up: the literal <c>tasks_from</c>, else <c>main</c>. Null when it is templated.</summary>
    public string? EntryPoint => TasksFrom is { IsTemplate: true } ? null : TasksFrom?.Text ?? "main";

    public Location Location => RoleName.Location;
}
