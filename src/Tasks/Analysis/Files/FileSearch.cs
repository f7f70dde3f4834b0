using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Files;

/// <summary>The files that a name may mean, relative to the role.</summary>
/// <param name="Files">Those that exist.</param>
/// <param name="Unresolved">The patterns that matched nothing.</param>
/// <param name="IsGuess">Whether a wildcard chose them.</param>
/// <param name="MayBeElsewhere">Whether the file that is really used may be one that the build cannot see.</param>
internal sealed record FileMatch(IReadOnlyList<string> Files, IReadOnlyList<string> Unresolved, bool IsGuess, bool MayBeElsewhere)
{
    /// <summary>Whether a task that works must use one of <see cref="Files"/>.</summary>
    public bool IsCertain => !MayBeElsewhere;
}

/// <summary>Finds the files that tasks name, in Ansible's search order. Templated names are matched against the files that exist.</summary>
internal sealed class FileSearch(Role role, StaticValues statics)
{
    private List<string>? copied;

    public FileMatch Tasks(YamlScalar name, TaskPlace place, bool isImport)
    {
        var (own, beside) = (
            place.File.StartsWith("handlers/", StringComparison.Ordinal) ? "handlers" : "tasks",
            Paths.FolderOf(place.File)
        );
        string[] folders = isImport ? [beside, own, "", "tasks"] : [own, "", beside, "tasks"];
        var main = role.Files.Find("tasks");
        return Find(
            statics.SpellFile(name, place.Scope),
            folders,
            own,
            path => path != main && path != place.File && role.Tasks(path) is not null
        );
    }

    public FileMatch Vars(YamlScalar name, TaskPlace place, bool isFolder)
    {
        var patterns = statics.SpellFile(name, place.Scope).Select(pattern => isFolder ? pattern.TrimEnd('/') + "/*" : pattern).ToList();
        var main = role.Files.Find("vars");
        return Find(
            patterns,
            ["vars", "", "tasks/vars", "tasks", Paths.FolderOf(place.File)],
            "vars",
            path => path != main && RoleFiles.IsDataFile(path)
        );
    }

    public FileMatch Templates(YamlScalar name, TaskPlace place) => Templates(statics.SpellFile(name, place.Scope), place, null);

    public FileMatch Templates(IReadOnlyList<string> patterns, TaskPlace place, string? outermostFolder) =>
        Find(
            patterns,
            ["templates", "", "tasks/templates", "tasks", Paths.FolderOf(place.File), outermostFolder ?? "templates"],
            "templates",
            MayBeTemplate
        );

    /// <summary>The task files that <c>tasks_from</c> may mean.</summary>
    public IReadOnlyList<string> EntryFiles(IEnumerable<string> patterns) =>
        [
            .. patterns
                .SelectMany(pattern =>
                    Wildcards.IsIn(pattern)
                        ? role
                            .TaskFiles.Select(file => file.Path)
                            .Where(path => RoleFiles.Spellings("tasks/" + pattern).Any(spelling => Wildcards.Match(spelling, path)))
                    : role.Files.Find("tasks", pattern) is { } path ? [path]
                    : []
                )
                .Distinct(),
        ];

    // A wildcard must not pick a file that a task copies as it is: its braces belong to some other language.
    private bool MayBeTemplate(string path)
    {
        copied ??=
        [
            .. AnsibleTask
                .Flatten(role.TaskFiles.SelectMany(file => file.Tasks))
                .Where(task => task.Module == "copy" || task.Module.EndsWith("win_copy", StringComparison.Ordinal))
                .Select(task => task.Arguments["src"])
                .OfType<YamlScalar>()
                .SelectMany(source => statics.Spell(source, StaticScope.Empty))
                .Where(pattern => pattern.Contains("templates/", StringComparison.Ordinal))
                .Select(pattern => pattern[pattern.LastIndexOf("templates/", StringComparison.Ordinal)..]),
        ];
        return path.EndsWith(".j2", StringComparison.Ordinal) || !Wildcards.MatchAny(copied, path);
    }

    private FileMatch Find(IReadOnlyList<string> patterns, string[] folders, string home, Func<string, bool> mayBeGuessed)
    {
        var (files, unresolved) = (new List<string>(), new List<string>());
        foreach (var pattern in patterns.Where(pattern => pattern is not ("*" or "")))
        {
            var found = Wildcards.IsIn(pattern)
                ? Matching(pattern, folders, home, mayBeGuessed)
                : [.. Places(pattern, folders).Where(Exists).Take(1)];
            files.AddRange(found);
            unresolved.AddRange(found.Count == 0 ? [pattern] : []);
        }

        var isOpen = patterns.Contains("*");
        var isBlind = isOpen && files.Count == 0;
        files.AddRange(isBlind ? role.Files.Under(home).Where(mayBeGuessed) : []);
        var mayBeElsewhere =
            isOpen
            || files.Count == 0
            || unresolved.Any(pattern => pattern[0] is '/' or '~' || pattern.StartsWith("*/", StringComparison.Ordinal));
        return new FileMatch(
            [.. files.Distinct()],
            unresolved,
            isBlind || patterns.Any(pattern => pattern != "*" && Wildcards.IsIn(pattern)),
            mayBeElsewhere
        );
    }

    private static IEnumerable<string> Places(string pattern, string[] folders) =>
        pattern.LastIndexOf(StaticValues.RoleRoot, StringComparison.Ordinal) is >= 0 and var root ? [Paths.Join("", pattern[(root + 1)..])]
        : pattern[0] is '/' or '~' ? []
        : folders.Select(folder => Paths.Join(folder, pattern)).Distinct();

    private List<string> Matching(string pattern, string[] folders, string home, Func<string, bool> mayBeGuessed)
    {
        // A leading wildcard would match any folder of the role, so it stays in the one that is meant for such files.
        var places =
            pattern[0] != '*' ? Places(pattern, folders)
            : pattern.StartsWith("*/", StringComparison.Ordinal)
                ?
                [
                    Paths.Join(home, pattern),
                    .. Places(pattern[2..] is ['*', ..] or "" ? pattern : pattern[2..], [home, ""]).Where(place => place[0] != '*'),
                ]
            : [Paths.Join(home, pattern)];
        return places
                .Select(place => role.Files.All.Where(path => Wildcards.Match(place, path) && mayBeGuessed(path)).ToList())
                .FirstOrDefault(found => found.Count > 0)
            ?? [];
    }

    // Folders that the role's listing leaves out, such as files/ or another role's, are asked about one name at a time.
    private bool Exists(string path) =>
        role.Files.Contains(path)
        || (
            path.IndexOf('/') is > 0 and var slash
            && !RoleFiles.Folders.Contains(path[..slash])
            && !path.Contains('\0')
            && Paths.IsInside(role.Project.Root, role.PathOf(path))
            && role.Reader.Exists(role.PathOf(path))
        );
}
