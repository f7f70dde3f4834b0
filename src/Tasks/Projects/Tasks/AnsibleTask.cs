using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Tasks;

/// <summary>A file of tasks or handlers. <paramref name="Path"/> is relative to the role.</summary>
internal sealed record TaskFile(string Path, YamlDocument Document, IReadOnlyList<AnsibleTask> Tasks);

/// <summary>A task or a block, with every spelling of its action brought to one form.</summary>
internal sealed class AnsibleTask(YamlMapping node)
{
    /// <summary>The task as written, for its keywords: <c>task.Node["when"]</c>.</summary>
    public YamlMapping Node { get; } = node;

    /// <summary>The module, less <c>ansible.builtin.</c> or <c>ansible.legacy.</c>. Empty for a block.</summary>
    public string Module { get; init; } = "";

    /// <summary>The module without any collection's name.</summary>
    public string ShortModule => Module[(Module.LastIndexOf('.') + 1)..];

    /// <summary>The module's arguments, from a mapping, <c>k=v</c> text and <c>args:</c> together.</summary>
    public YamlMapping Arguments { get; init; } = YamlMapping.Empty;

    /// <summary>What is not a named argument: a command line, the file of an include, or a template that yields all arguments.</summary>
    public YamlScalar? FreeForm { get; init; }

    /// <summary>The values that hold the action as written, whichever keys they stand under.</summary>
    public IReadOnlyList<YamlNode> ActionValues { get; init; } = [];

    public IReadOnlyList<AnsibleTask> Block { get; init; } = [];

    public IReadOnlyList<AnsibleTask> Rescue { get; init; } = [];

    public IReadOnlyList<AnsibleTask> Always { get; init; } = [];

    public Location Location => Node.Written is [var first, ..] ? first.Key.Location : Node.Location;

    /// <summary>The tasks and everything inside their blocks, in order.</summary>
    public static IEnumerable<AnsibleTask> Flatten(IEnumerable<AnsibleTask> tasks) =>
        tasks.SelectMany(task => task.Module.Length > 0 ? [task] : Flatten([.. task.Block, .. task.Rescue, .. task.Always]).Prepend(task));
}
