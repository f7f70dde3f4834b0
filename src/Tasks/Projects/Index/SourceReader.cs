using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects.Inventories;
using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Index;

/// <summary>Reads sources and roles into what they add to the project. One serves a whole build, from any thread.</summary>
internal sealed class SourceReader(ProjectLayout layout)
{
    private readonly ProjectFiles shared = new(layout, new FileReader());

    public SourceContent Read(Role role) =>
        new(layout)
        {
            Role = role.Name,
            Values = [.. TaskValues.Of(role)],
            Examples =
            [
                .. role
                    .Files.FindVariables("defaults")
                    .Select(role.Document)
                    .OfType<YamlDocument>()
                    .SelectMany(document => CommentedExamples.In(document.Source)),
            ],
            Calls = role.Calls,
            GroupsMade = GroupsMadeBy(AnsibleTask.Flatten(role.TaskFiles.SelectMany(file => file.Tasks))),
            HasTags =
                AnsibleTask.Flatten(role.TaskFiles.SelectMany(file => file.Tasks)).Any(HasTags)
                || role.Dependencies.Any(call => call.Tags.Count > 0),
        };

    public SourceContent Read(ProjectSource source, FileReader reader)
    {
        var files = shared.Through(reader);
        var isTest = PlaybookFinder.IsTest(Paths.Relative(layout.Root, source.Path));
        return source.Kind switch
        {
            SourceKind.Yaml => ReadYaml(source.Path, isTest, files),
            SourceKind.VariableFile => ReadVariableFile(VariableFile.At(layout.Root, source.Path, reader), isTest, files),
            SourceKind.Page or SourceKind.YamlExample => ReadExamples(source, isTest, reader),
            SourceKind.VarsPlugins => new SourceContent(layout) { Hidden = [new HiddenSource(Location.OfFile(source.Path), isTest)] },
            _ => new InventoryContent(source, files).Read(),
        };
    }

    private static bool HasTags(AnsibleTask task) => (task.Node["tags"] ?? task.Arguments["apply"]?["tags"]) is not null;

    private static List<string> GroupsMadeBy(IEnumerable<AnsibleTask> tasks) =>
        [
            .. from task in tasks
            where task.Module is "group_by" or "add_host"
            from argument in task.Arguments.Entries
            where argument.Name is "key" or "parents" or "groups" or "group" or "groupname"
            from names in argument.Value.Scalars()
            from spelling in NamePatterns.Spell(names, _ => [])
            from name in spelling.Split(',', StringSplitOptions.TrimEntries)
            select name,
        ];

    private SourceContent ReadExamples(ProjectSource source, bool isTest, FileReader reader)
    {
        if (reader.Read(source.Path, [], skipBinary: true) is not { } text)
        {
            return new SourceContent(layout);
        }

        if (source.Kind == SourceKind.YamlExample)
        {
            return new SourceContent(layout) { Texts = [text], Examples = [new Example(text.Path, 1, text.Text)] };
        }

        return new SourceContent(layout)
        {
            Examples = [.. PageExamples.In(text)],
            Passages = !isTest && DescribesTheProject(source.Path) ? WrittenPage.Of(text).Passages : [],
        };
    }

    // A role reads its own pages itself, and notes on releases tell what a name once meant.
    private bool DescribesTheProject(string page) =>
        layout.Kind != ProjectKind.StandaloneRole
        && Paths.Relative(layout.Root, page) is var path
        && !layout.Roles.Any(role => page.StartsWith(role.Directory + Path.DirectorySeparatorChar, StringComparison.Ordinal))
        && !((string[])["changelog", "release", "upgrad", "porting", "migrat", "history"]).Any(word =>
            path.Contains(word, StringComparison.OrdinalIgnoreCase)
        );

    private SourceContent ReadVariableFile(VariableFile file, bool isTest, ProjectFiles files)
    {
        var faults = new List<Diagnostic>();
        var document = files.Load(file.Path, faults);
        faults.AddRange(document?.Diagnostics.Where(fault => fault.Code != Codes.VaultSkipped.Id) ?? []);
        if (document?.Root is { } root and not YamlMapping && YamlValues.IsTruthy(root))
        {
            faults.Add(Codes.WrongFileShape.At(root.Location, "Ansible wants a mapping here. Write 'name: value' lines."));
        }

        var origin =
            !file.IsRead ? ValueOrigin.Example
            : file.IsForHost ? ValueOrigin.HostVars
            : ValueOrigin.GroupVars;
        var isOpaque = document is null || document.IsVault || document.IsBroken;
        return new SourceContent(layout)
        {
            IsTest = isTest,
            Texts = document is null ? [] : [document.Source],
            Values =
            [
                .. GivenValue
                    .In(document?.Root, origin)
                    .Select(value => value with { Owner = file.Owner, Scope = file.Scope, IsTest = isTest }),
            ],
            Examples = document is null ? [] : [.. CommentedExamples.In(document.Source)],
            Passages = document is null || isTest || file.IsForHost ? [] : VariableComments.In(document),
            VariableFile = file with { Faults = faults },
            Hidden = file.IsRead && isOpaque ? [new HiddenSource(Location.OfFile(file.Path), isTest) { File = file }] : [],
        };
    }

    private SourceContent ReadYaml(string path, bool isTest, ProjectFiles files)
    {
        if (files.Reader.Read(path, [], skipBinary: true) is not { } text)
        {
            return new SourceContent(layout);
        }

        var (document, faults) = (files.Parse(text), new List<Diagnostic>());
        if (YamlInventory.HasItsShape(document.Root) || YamlInventory.IsDynamic(document.Root))
        {
            return new InventoryContent(new ProjectSource(SourceKind.Inventory, path), files).Read();
        }

        if (PlaybookReader.Read(document, files, faults) is { } playbook)
        {
            return OfPlaybook(playbook, faults);
        }

        // Nothing says that anyone runs this file, so its faults fail no build. An import of it is an error.
        var isMeantForAnsible = !isTest && document.IsBroken && PlaybookReader.LooksLikePlaybook(text);
        var values =
            document.Root is YamlSequence ? TaskValues.OfTaskFile(document)
            : document.Root?["apiVersion"] is null ? Example.VariablesIn(document.Root, ValueOrigin.Loose)
            : [];
        return new SourceContent(layout)
        {
            IsTest = isTest,
            Texts = [text],
            Diagnostics = isMeantForAnsible ? [.. document.Diagnostics.Select(AsWarning)] : [],
            Values = [.. values.Select(value => value with { Origin = ValueOrigin.Loose, IsTest = isTest })],
            Passages = !isTest && SampleNames.IsIn(Paths.Relative(layout.Root, path)) ? VariableComments.In(document) : [],
            Examples = document.Root is YamlSequence ? [] : [.. CommentedExamples.In(text)],
            Hidden = document.IsVault ? [new HiddenSource(Location.OfFile(path), isTest)] : [],
        };
    }

    private SourceContent OfPlaybook(Playbook playbook, List<Diagnostic> faults)
    {
        var steps = playbook.Plays.SelectMany(play => play.Steps).ToList();
        var loaded = playbook
            .Plays.SelectMany(play => play.VarsFiles)
            .Concat(steps.Select(step => step.Loaded))
            .SelectMany(files => files.Documents)
            .Distinct()
            .ToList();
        var hasTags = steps.Exists(step => step.Tags.Count > 0) || playbook.Imports.Any(import => import.Node["tags"] is not null);
        return new SourceContent(layout)
        {
            IsTest = playbook.IsTest,
            Texts = [playbook.Document.Source, .. loaded.Select(document => document.Source)],
            Diagnostics = playbook is { IsTest: false, IsRunnable: true } ? [.. playbook.Document.Diagnostics.Union(faults)] : [],
            Values = [.. TaskValues.Of(playbook)],
            Calls = playbook.IsRunnable ? [.. steps.Select(step => step.Call).OfType<RoleCall>()] : playbook.Calls,
            Playbook = playbook,
            GroupsMade = GroupsMadeBy(steps.Select(step => step.Task).OfType<AnsibleTask>()),
            HasTags = hasTags && !playbook.IsTest,
        };
    }

    private static Diagnostic AsWarning(Diagnostic fault) => fault.IsError ? fault with { Severity = Severity.Warning } : fault;
}
