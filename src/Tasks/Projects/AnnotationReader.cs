using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects.Annotations;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects;

/// <summary>Collects the annotations and tags of a role, or of a file outside the roles.</summary>
internal sealed class AnnotationReader
{
    private static readonly string[] NeverAnnotated = ["files", "obj", "bin", "venv", "node_modules", "collections", "ansible_collections"];

    private readonly List<Annotation> found = [];
    private readonly List<Diagnostic> diagnostics = [];
    private readonly AnnotationParser parser;
    private readonly TagFinder tags;

    private AnnotationReader(BuildSettings settings) =>
        (parser, tags) = (new AnnotationParser(settings, diagnostics), new TagFinder(settings));

    public static AnnotationSet Read(Role role)
    {
        var reader = new AnnotationReader(role.Settings);
        var patterns = role.Settings.Get(Properties.ExcludeAnnotationFiles);
        bool Counts(string path) =>
            patterns.Count == 0 || !PathPatterns.Exclude(patterns, path, Paths.Relative(role.Project.Root, role.PathOf(path)));

        var meta = role.Files.Find("meta");
        foreach (var path in reader.YamlFilesOf(role).Where(Counts))
        {
            // The role has parsed Ansible's own files already. The rest are only searched.
            var isLoaded = path == meta || path.Split('/')[0] is "defaults" or "vars" or "tasks" or "handlers";
            if ((isLoaded ? role.Document(path)?.Source : role.Reader.Read(role.PathOf(path), [], skipBinary: true)) is { } source)
            {
                reader.found.AddRange(reader.parser.Parse(source, () => role.Document(path) ?? YamlReader.Read(source)));
            }
        }

        foreach (var file in role.TaskFiles.Concat(role.HandlerFiles).Where(file => Counts(file.Path)))
        {
            reader.tags.AddTasks(file.Tasks);
        }

        if (meta is not null && Counts(meta))
        {
            reader.tags.AddEntries(role.Meta?.Root?["dependencies"]);
        }

        return reader.Merge(role.Defaults);
    }

    /// <summary>A playbook's annotations, with the tags of its plays, roles and tasks.</summary>
    public static AnnotationSet Read(Playbook playbook, BuildSettings settings)
    {
        if (IsExcluded(playbook.Path, settings))
        {
            return AnnotationSet.Empty;
        }

        var reader = new AnnotationReader(settings);
        reader.found.AddRange(reader.parser.Parse(playbook.Document.Source, () => playbook.Document));
        reader.tags.AddEntries(playbook.Document.Root);
        foreach (var play in playbook.Plays)
        {
            reader.tags.AddEntries(play.Node["roles"]);
            reader.tags.AddTasks(play.Tasks);
        }

        return reader.Merge();
    }

    /// <summary>The annotations of a file that is neither in a role nor a playbook.</summary>
    public static AnnotationSet Read(SourceText source, BuildSettings settings)
    {
        var reader = new AnnotationReader(settings);
        reader.found.AddRange(reader.parser.Parse(source, () => YamlReader.Read(source)));
        return reader.Merge();
    }

    /// <summary>Whether the annotations of a file are not to be read. The path is relative to the project's root.</summary>
    public static bool IsExcluded(string path, BuildSettings settings) =>
        PathPatterns.Exclude(settings.Get(Properties.ExcludeAnnotationFiles), path);

    private IEnumerable<string> YamlFilesOf(Role role)
    {
        var elsewhere = role.Reader.ListTree(
            role.Directory,
            path => !RoleFiles.Folders.Contains(path) && !NeverAnnotated.Contains(Path.GetFileName(path)),
            (_, listing) => !listing.Files.Contains("pyvenv.cfg") && !listing.Folders.Contains("tasks"),
            diagnostics,
            Severity.Warning
        );
        return role
            .Files.All.Concat(elsewhere.Where(path => path.Contains('/')))
            .Where(path => Path.GetExtension(path.AsSpan()) is ".yml" or ".yaml" && Path.GetFileName(path.AsSpan())[0] != '.');
    }

    private AnnotationSet Merge(VariableFiles? defaults = null) =>
        AnnotationMerger.Merge(found, tags.Found, name => defaults?.Find(name) is not null, diagnostics);
}
