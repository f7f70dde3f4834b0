using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects;

/// <summary>A play. Its tasks and calls are those written in it, in the order in which they run; <see cref="Steps"/> adds the files that it includes.</summary>
internal sealed record Play(YamlMapping Node, IReadOnlyList<AnsibleTask> Tasks, IReadOnlyList<RoleCall> Calls)
{
    /// <summary>The folder of its playbook.</summary>
    public required string Folder { get; init; }

    public required bool IsTest { get; init; }

    /// <summary>Its tasks and role entries in the order in which they run, handlers last. Blocks and task files are opened.</summary>
    public required IReadOnlyList<PlayStep> Steps { get; init; }

    /// <summary>One for each entry of <c>vars_files</c>.</summary>
    public required IReadOnlyList<LoadedFiles> VarsFiles { get; init; }

    public YamlMapping Vars => VarsKeyword.Of(Node);

    public IReadOnlyList<string> Tags => [.. TagSelection.TagsOn(Node)];

    /// <summary>The host pattern, with the items of a list joined by commas.</summary>
    public string Hosts => string.Join(',', Node["hosts"]!.Scalars().Select(pattern => pattern.Text));

    /// <summary>Null when a template decides.</summary>
    public required bool? GathersFacts { get; init; }

    /// <summary>As the play, its <c>module_defaults</c> or <c>ansible.cfg</c> has it; empty for Ansible's default, which is all.</summary>
    public required IReadOnlyList<string> GatherSubset { get; init; }
}

/// <summary>The files that one reference may name.</summary>
/// <param name="Documents">Those of them that are in the project.</param>
/// <param name="IsCertain">Whether there is no choice among them: all are loaded, and no others.</param>
internal sealed record LoadedFiles(IReadOnlyList<YamlDocument> Documents, bool IsCertain)
{
    public static readonly LoadedFiles None = new([], IsCertain: true);

    /// <summary>Whether what is loaded may hold more than the documents show.</summary>
    public bool IsOpaque => !IsCertain || Documents.Any(document => document.IsVault || document.IsBroken);
}

internal enum PlaySection
{
    PreTasks,
    Roles,
    Tasks,
    PostTasks,
    Handlers,
}

/// <summary>A task or a role entry of a play. A task that calls a role has both <paramref name="Task"/> and <paramref name="Call"/>.</summary>
/// <param name="Play">The play as written.</param>
/// <param name="Section">The part of the play that holds it.</param>
/// <param name="Task">Null for an entry of <c>roles:</c>.</param>
/// <param name="Call">Null for a task that calls no role.</param>
/// <param name="Around">The blocks and includes that it stands in, outermost first.</param>
internal sealed record PlayStep(YamlMapping Play, PlaySection Section, AnsibleTask? Task, RoleCall? Call, IReadOnlyList<Enclosure> Around)
{
    /// <summary>What an <c>include_vars</c> loads, or an include of tasks, whose steps follow.</summary>
    public LoadedFiles Loaded { get; init; } = LoadedFiles.None;

    /// <summary>Whether it loads a file that cannot be seen, and so may set any name.</summary>
    public bool IsOpaque => Loaded.IsOpaque;

    public YamlNode Node => Task?.Node ?? Call!.Node;

    /// <summary>Its own tags, and those of its blocks, its imports and its play.</summary>
    public IReadOnlyList<string> Tags => [.. TagSelection.TagsOn(Play).Union(Enclosure.TagsOf(Node, Around))];

    public IReadOnlyList<YamlNode> Conditions => Enclosure.ConditionsOf(Node, Around);

    /// <summary>Whether a condition, a loop, a failure or a templated file name decides that it runs, tags aside.</summary>
    public bool IsConditional => Section == PlaySection.Handlers || Conditions.Count > 0 || Around.Any(IsChosenByTheRun);

    private static bool IsChosenByTheRun(Enclosure outer) =>
        outer.Kind == EnclosureKind.Rescue
        || (outer.Task.FreeForm ?? outer.Task.Arguments["file"]) is YamlScalar { IsTemplate: true }
        || outer.Task.Node.Entries.Any(entry => entry.Name == "loop" || entry.Name.StartsWith("with_", StringComparison.Ordinal));
}
