using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects;

/// <summary>Reads one play, with the files of tasks and variables that it loads.</summary>
internal sealed class PlayReader(YamlMapping play, string folder, bool isTest, ProjectFiles files, ICollection<Diagnostic> faults)
{
    // Files that include each other many times over would otherwise give more steps than fit in memory.
    private const int MostSteps = 50_000;

    private readonly Caller caller = new(null, play, isTest) { PlaybookFolder = folder, Collections = play["collections"] };
    private readonly List<PlayStep> steps = [];
    private readonly List<LoadedFiles> varsFiles = [];
    private readonly HashSet<string> openFiles = [];

    public Play Read()
    {
        foreach (var entry in play["vars_files"]?.AsList ?? [])
        {
            varsFiles.Add(Load(entry.Scalars(), ValuesInPlay, [Path.Combine(folder, "vars"), folder]));
        }

        List<AnsibleTask> tasks = [.. AddSection(PlaySection.PreTasks, "pre_tasks")];
        steps.AddRange(
            RoleCallReader
                .FromEntries(play["roles"], CallKind.PlayRole, caller)
                .Select(call => new PlayStep(play, PlaySection.Roles, null, call, []))
        );
        tasks.AddRange(AddSection(PlaySection.Tasks, "tasks"));
        tasks.AddRange(AddSection(PlaySection.PostTasks, "post_tasks"));
        tasks.AddRange(AddSection(PlaySection.Handlers, "handlers"));
        var ownCalls = steps.Select(step => step.Call).OfType<RoleCall>().Where(call => call.Node.Source == play.Source);
        return new Play(play, tasks, [.. ownCalls])
        {
            Folder = folder,
            IsTest = isTest,
            Steps = steps,
            VarsFiles = varsFiles,
            GatherSubset = ReadGatherSubset(),
            GathersFacts = play["gather_facts"] switch
            {
                null or { IsNull: true } => !files.Layout.Config.GathersOnRequest,
                YamlScalar { IsTemplate: false } flag => AnsibleTypes.TruthOf(flag.Text.ToLowerInvariant()),
                _ => null,
            },
        };
    }

    private List<string> ReadGatherSubset()
    {
        var ofModules = (play["module_defaults"]?.AsList ?? []).OfType<YamlMapping>().SelectMany(modules => modules.Entries);
        var written =
            play["gather_subset"] ?? ofModules.Select(module => module.Value["gather_subset"]).FirstOrDefault(subset => subset is not null);
        var texts = written?.Scalars().Select(subset => subset.Text) ?? [files.Layout.Config.GatherSubset ?? ""];
        return [.. texts.SelectMany(text => text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))];
    }

    private IReadOnlyList<AnsibleTask> AddSection(PlaySection section, string key)
    {
        var tasks = TaskReader.ReadList(play[key]);
        Add(section, tasks, []);
        return tasks;
    }

    private void Add(PlaySection section, IEnumerable<AnsibleTask> tasks, IReadOnlyList<Enclosure> around)
    {
        foreach (var task in tasks)
        {
            if (task.Module.Length == 0)
            {
                foreach (var (enclosure, inside) in Enclosure.PartsOf(task))
                {
                    Add(section, inside, [.. around, enclosure]);
                }

                continue;
            }

            var step = new PlayStep(play, section, task, RoleCallReader.FromTask(task, caller, around), around);
            if (task.Module is "import_tasks" or "include_tasks" or "include")
            {
                AddTaskFiles(step, task);
            }
            else
            {
                steps.Add(task.Module == "include_vars" ? step with { Loaded = LoadVariables(task) } : step);
            }
        }
    }

    private void AddTaskFiles(PlayStep step, AnsibleTask task)
    {
        var isTooLarge = steps.Count > MostSteps || step.Around.Count > Limits.FolderDepth;
        var loaded = isTooLarge ? new LoadedFiles([], IsCertain: false) : LoadFor(task, [FolderOf(task), folder]);
        steps.Add(step with { Loaded = loaded });
        var enclosure = new Enclosure(task.Module == "include_tasks" ? EnclosureKind.Include : EnclosureKind.Import, task);
        foreach (var document in loaded.Documents.Where(document => openFiles.Add(document.Source.Path)))
        {
            Add(step.Section, TaskReader.ReadList(document.Root), [.. step.Around, enclosure]);
            openFiles.Remove(document.Source.Path);
        }
    }

    private LoadedFiles LoadVariables(AnsibleTask task)
    {
        string[] folders = [Path.Combine(FolderOf(task), "vars"), FolderOf(task), Path.Combine(folder, "vars"), folder];
        if (task.Arguments["dir"] is not YamlScalar name)
        {
            return LoadFor(task, folders);
        }

        var found =
            from pattern in NamePatterns.Spell(name, ValuesInPlay)
            where !Wildcards.IsIn(pattern) && !pattern.Contains('\0')
            from parent in folders.Select(start => Paths.Absolute(start, pattern)).Distinct().Where(files.Holds)
            from path in files.Reader.ListTree(parent, _ => true).Where(RoleFiles.IsDataFile).Order(StringComparer.Ordinal)
            select files.Load(Paths.Absolute(parent, path), []);
        List<YamlDocument> documents = [.. found.OfType<YamlDocument>()];
        return new LoadedFiles(documents, IsCertain: documents.Count > 0 && !name.IsTemplate && task.Arguments.Entries.Count == 1);
    }

    private LoadedFiles LoadFor(AnsibleTask task, string[] folders)
    {
        var valuesOf = NamePatterns.WithLoop(
            task.Node,
            name => VarsKeyword.Of(task.Node)[name] is { } value ? [value] : ValuesInPlay(name)
        );
        if (task.Node["with_first_found"] is { } choices)
        {
            return Load(choices.Scalars(), valuesOf, folders) with { IsCertain = false };
        }

        return Load((task.Arguments["file"] ?? task.FreeForm) is YamlScalar name ? [name] : [], valuesOf, folders);
    }

    private LoadedFiles Load(List<YamlScalar> names, NamePatterns.ValuesOf valuesOf, string[] folders)
    {
        var patterns = names.SelectMany(name => NamePatterns.Spell(name, valuesOf)).ToList();
        var paths = patterns.Where(NarrowsTheChoice).SelectMany(pattern => FirstMatches(pattern, folders)).Distinct().ToList();
        var isCertain = patterns is [var only] && !Wildcards.IsIn(only) && paths.Count == 1;
        var reported = isCertain ? faults : [];
        List<YamlDocument> documents = [.. paths.Select(path => files.Load(path, reported)).OfType<YamlDocument>()];
        foreach (var fault in documents.SelectMany(document => document.Diagnostics))
        {
            reported.Add(fault);
        }

        return new LoadedFiles(documents, isCertain && documents.Count == 1);
    }

    private static bool NarrowsTheChoice(string pattern) => pattern.Trim('*').Length > 0;

    private List<string> FirstMatches(string pattern, string[] folders) =>
        folders.Select(start => files.Matching(start, pattern).ToList()).FirstOrDefault(found => found.Count > 0) ?? [];

    private IEnumerable<YamlNode> ValuesInPlay(string name) =>
        name == "playbook_dir" ? [YamlScalar.Of(folder)]
        : caller.PlayVars[name] is { } value ? [value]
        : varsFiles.SelectMany(loaded => loaded.Documents).Select(document => document.Root?[name]).OfType<YamlNode>();

    private string FolderOf(AnsibleTask task) => Path.GetDirectoryName(task.Node.Source?.Path) ?? folder;
}
