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
    /// <summary>The folder of the playbook that makes the call; null in a role.</summary>
    public string? PlaybookFolder { get; init; }

    /// <summary>The <c>collections:</c> of the play, or of the role's <c>meta/main.yml</c>.</summary>
    public YamlNode? Collections { get; init; }

    public YamlMapping PlayVars => VarsKeyword.Of(Play);
}

/// <summary>One use of a role.</summary>
/// <param name="Kind">How the role is used.</param>
/// <param name="Caller">Who uses it.</param>
/// <param name="RoleName">The name as written; the project's layout finds the role.</param>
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
    /// <summary>The blocks and includes that the call stands in, outermost first.</summary>
    public IReadOnlyList<Enclosure> Around { get; init; } = [];

    /// <summary>The tags of the call, its blocks and its play. Those on an <c>include_role</c> do not reach the role's tasks.</summary>
    public IReadOnlyList<string> Tags => [.. TagSelection.TagsOn(Caller.Play).Union(Enclosure.TagsOf(Node, Around))];

    /// <summary>The <c>when</c> of the call and of its blocks.</summary>
    public IReadOnlyList<YamlNode> Conditions => Enclosure.ConditionsOf(Node, Around);

    /// <summary>The collections in which a short name is sought first.</summary>
    public IEnumerable<string> Collections =>
        Around
            .Select(outer => outer.Task.Node["collections"])
            .Reverse()
            .Prepend(Node["collections"])
            .Append(Caller.Collections)
            .SelectMany(list => list?.AsList ?? [])
            .Select(name => name.AsText)
            .OfType<string>();

    public YamlScalar? TasksFrom => Option("tasks_from");

    /// <summary>The file under <c>defaults/</c> that replaces <c>main</c>.</summary>
    public YamlScalar? DefaultsFrom => Option("defaults_from");

    /// <summary>The file under <c>vars/</c> that replaces <c>main</c>.</summary>
    public YamlScalar? VarsFrom => Option("vars_from");

    /// <summary>The spec key that Ansible looks up: the literal <c>tasks_from</c>, else <c>main</c>. Null when it is templated.</summary>
    public string? EntryPoint => TasksFrom is { IsTemplate: true } ? null : TasksFrom?.Text ?? "main";

    public Location Location => RoleName.Location;

    private YamlScalar? Option(string key) => Options[key] is YamlScalar { IsNull: false } name ? name : null;
}
