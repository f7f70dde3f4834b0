using AnsibleDoc.Files;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline;

/// <summary>What a target asks for.</summary>
internal enum Command
{
    Build,
    Check,
    Preview,
    Validate,
    Baseline,
    Clean,
    ListRoles,
    Explain,
    Watch,
    ImportSpec,
    ExampleConfig,
    ExampleAnnotations,
    Interview,
    ExportTemplates,
    ListAnnotations,
    Pack,
    Compare,
}

/// <summary>An MSBuild item: a role or a spec file, with the properties that apply to it alone.</summary>
internal sealed record RequestItem(string Include, IReadOnlyDictionary<string, string> Metadata);

/// <summary>One run of the compiler. <paramref name="CacheFolder"/> is absolute, and holds nothing but the cache.</summary>
internal sealed record BuildRequest(Command Command, string ProjectFile, BuildSettings Settings, string CacheFolder)
{
    /// <summary>The roles to build, by name or folder; null for all. <c>AnsibleRoles</c> picks among them.</summary>
    public IReadOnlyList<RequestItem>? Roles { get; init; }

    public IReadOnlyList<RequestItem> SpecFiles { get; init; } = [];

    /// <summary>The files and folders that <c>AnsibleInventory</c> items add to the inventories that are found. They are absolute.</summary>
    public IReadOnlyList<string> Inventories { get; init; } = [];

    /// <summary>Those that the items take away.</summary>
    public IReadOnlyList<string> RemovedInventories { get; init; } = [];

    /// <summary>The names of the properties on the command line, ours or not.</summary>
    public IReadOnlyList<string> GlobalProperties { get; init; } = [];

    /// <summary>The console, for <see cref="Command.Interview"/>.</summary>
    public TextReader Input { get; init; } = TextReader.Null;

    public TextWriter Output
    {
        get => new InertWriter(field);
        init;
    } = TextWriter.Null;

    /// <summary>Called at each moment of each write, with the file's path. Tests inject faults here.</summary>
    public Action<string, WriteMoment>? OnWrite { get; init; }

    public Location ProjectLocation => Location.OfFile(ProjectFile);

    /// <summary>Whether changes are shown as a diff, and not written.</summary>
    public bool IsDryRun => Command is Command.Check or Command.Preview;

    public string ProjectName => Path.GetFileNameWithoutExtension(ProjectFile);
}
