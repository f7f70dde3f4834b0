using System.Collections.Concurrent;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects.Annotations;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects;

/// <summary>One role as loaded. Each file is parsed once, and the role is safe to share between threads.</summary>
internal sealed class Role
{
    private readonly ConcurrentDictionary<string, Lazy<YamlDocument?>> documents = [];
    private readonly ConcurrentDictionary<string, TaskFile?> taskFiles = [];
    private readonly ConcurrentDictionary<string, IReadOnlyList<Diagnostic>> readFaults = [];
    private readonly List<Diagnostic> taskFaults = [];
    private readonly Lazy<DataFiles> data;
    private AnnotationSet? annotations;
    private ArgumentSpec? writtenSpec;

    public Role(ProjectLayout project, RoleFolder folder, BuildSettings settings, FileReader reader)
    {
        (Project, Folder, Settings, Reader) = (project, folder, settings, reader);
        Files = RoleFiles.List(folder.Directory, reader, taskFaults, project.Exclusions);
        Meta = Files.Find("meta") is { } meta ? LoadMapping(meta, taskFaults) : null;

        // The spec and the variables are most of a role's text, so they are parsed only when they are asked for.
        data = new Lazy<DataFiles>(LoadData);
        TaskFiles = LoadTasks("tasks");
        HandlerFiles = LoadTasks("handlers");
        var caller = new Caller(folder.Name) { Collections = Meta?.Root?["collections"] };
        Dependencies = RoleCallReader.FromEntries(Meta?.Root?["dependencies"], CallKind.Dependency, caller);
        Calls = [.. Dependencies, .. TaskFiles.Concat(HandlerFiles).SelectMany(file => RoleCallReader.FromTasks(file.Tasks, caller))];
    }

    public ProjectLayout Project { get; }

    public RoleFolder Folder { get; }

    public string Name => Folder.Name;

    public string Directory => Folder.Directory;

    public BuildSettings Settings { get; }

    public FileReader Reader { get; }

    public RoleFiles Files { get; }

    /// <summary><c>meta/main.yml</c>.</summary>
    public YamlDocument? Meta { get; }

    /// <summary>The file that Ansible takes the spec from: its own, else <see cref="Meta"/> if that holds <c>argument_specs</c>.</summary>
    public YamlDocument? SpecDocument => data.Value.Spec;

    /// <summary>The spec as it stands on disk; empty if there is none, or it is malformed.</summary>
    public ArgumentSpec WrittenSpec => writtenSpec ??= SpecDocument is null ? ArgumentSpec.Empty : new ArgumentSpec(SpecDocument);

    public VariableFiles Defaults => data.Value.Defaults;

    /// <summary><c>vars/main</c>. Other files under <c>vars/</c> count only where a task loads them.</summary>
    public VariableFiles Vars => data.Value.Vars;

    public IReadOnlyList<TaskFile> TaskFiles { get; }

    /// <summary>False for a role that only lends its variables, or whose spec comes before its tasks.</summary>
    public bool HasTasks => TaskFiles.Any(file => file.Tasks.Count > 0);

    public IReadOnlyList<TaskFile> HandlerFiles { get; }

    public IReadOnlyList<RoleCall> Dependencies { get; }

    /// <summary>The calls that this role makes: its dependencies, then its <c>include_role</c> and <c>import_role</c> tasks.</summary>
    public IReadOnlyList<RoleCall> Calls { get; }

    public AnnotationSet Annotations => annotations ??= AnnotationReader.Read(this);

    /// <summary>What was wrong with the files that Ansible would load.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => data.Value.Faults;

    /// <summary>A key of <c>meta/main.yml</c>, at the top or under <c>galaxy_info</c>.</summary>
    public YamlNode? MetaValue(string key) => Meta?.Root?[key] is { IsNull: false } value ? value : Meta?.Root?["galaxy_info"]?[key];

    public string PathOf(string relative) => Paths.Absolute(Directory, relative);

    /// <summary>Any YAML file of the role, by relative path. Null if it is absent or unreadable.</summary>
    public YamlDocument? Document(string relative) =>
        documents.GetOrAdd(relative, path => new Lazy<YamlDocument?>(() => Parse(path))).Value;

    /// <summary>Any file of the role as a list of tasks. Null if it is not one.</summary>
    public TaskFile? Tasks(string relative) =>
        taskFiles.GetOrAdd(relative, path =>
            Document(path) is { Root: null or YamlSequence } document
                ? new TaskFile(path, document, TaskReader.ReadList(document.Root))
                : null
        );

    private static bool IsYamlFile(string path) => RoleFiles.IsDataFile(path) && Path.HasExtension(path);

    private YamlDocument? Parse(string relative)
    {
        var faults = new List<Diagnostic>();
        var source = Reader.Read(PathOf(relative), faults);
        readFaults[relative] = faults;
        return source is null ? null : YamlReader.Read(source);
    }

    private DataFiles LoadData()
    {
        var faults = new List<Diagnostic>(taskFaults);
        VariableFiles Variables(string folder) =>
            new([.. Files.FindVariables(folder).Select(path => LoadMapping(path, faults)).OfType<YamlDocument>()]);
        var spec =
            Files.Spec is { } own ? LoadMapping(own, faults)
            : (Meta?.Root as YamlMapping)?.Find("argument_specs") is null ? null
            : Meta;
        var loading = new FileLoading(this, spec);
        var others = Files.Under("vars").Concat(Files.Under("tasks")).Concat(Files.Under("handlers")).Where(IsYamlFile);
        foreach (var path in others.Except([.. Files.FindVariables("vars"), Files.Find("tasks") ?? "", Files.Find("handlers") ?? ""]))
        {
            faults.AddRange(loading.Weigh(path, Document(path)?.Diagnostics ?? readFaults[path]));
        }

        return new DataFiles(spec, Variables("defaults"), Variables("vars"), faults);
    }

    private YamlDocument? Load(string relative, List<Diagnostic> diagnostics)
    {
        var document = Document(relative);
        diagnostics.AddRange(document?.Diagnostics ?? readFaults[relative]);
        return document;
    }

    private YamlDocument? LoadMapping(string relative, List<Diagnostic> diagnostics)
    {
        var document = Load(relative, diagnostics);
        if (document?.Root is not (null or YamlMapping or YamlSequence { Items.Count: 0 }))
        {
            diagnostics.Add(Codes.WrongFileShape.At(document.Root.Location, "Ansible wants a mapping here. Write 'name: value' lines."));
        }

        return document;
    }

    private List<TaskFile> LoadTasks(string folder)
    {
        var main = Files.Find(folder);
        var paths = Files.Under(folder).Where(path => IsYamlFile(path) || path == main).ToList();
        if (main is not null && Load(main, taskFaults)?.Root is not (null or YamlSequence or YamlMapping { Entries.Count: 0 }) and var root)
        {
            taskFaults.Add(Codes.WrongFileShape.At(root.Location, "Ansible wants a list of tasks here. Start each task with '- '."));
        }

        return [.. paths.Select(Tasks).OfType<TaskFile>()];
    }

    private sealed record DataFiles(YamlDocument? Spec, VariableFiles Defaults, VariableFiles Vars, IReadOnlyList<Diagnostic> Faults);
}
