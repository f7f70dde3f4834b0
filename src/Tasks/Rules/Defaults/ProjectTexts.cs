using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Defaults;

/// <summary>The files that may read a variable, as raw text. Pages, specs and other files that only talk about one are left out.</summary>
internal sealed class ProjectTexts(ProjectLayout layout, FileReader reader)
{
    private static readonly HashSet<string> SkippedFolders =
    [
        ".git",
        ".hg",
        ".svn",
        ".tox",
        ".nox",
        ".cache",
        ".ansible",
        ".idea",
        ".vs",
        ".vscode",
        "__pycache__",
        "node_modules",
        "site-packages",
        "ansible_collections",
    ];
    private static readonly HashSet<string> SkippedTopFolders = ["obj", "bin", "docs", "doc", "changelogs", "releasenotes"];
    private static readonly HashSet<string> SourceExtensions =
    [
        "",
        ".yml",
        ".yaml",
        ".j2",
        ".jinja",
        ".jinja2",
        ".py",
        ".ini",
        ".toml",
        ".cfg",
    ];

    // Links may lead to one folder by many ways, or in a circle.
    private readonly HashSet<string> visited = [];

    /// <summary>Inventories, playbooks, their templates and the project's plugins.</summary>
    public IEnumerable<string> OutsideRoles()
    {
        var roles = layout.Roles.Select(role => role.Directory).ToHashSet();
        return roles.Contains(layout.Root) ? [] : Read(Files(layout.Root, enter: folder => !roles.Contains(folder)));
    }

    /// <summary>All of a role, with its tests and its plugins.</summary>
    public IEnumerable<string> Of(RoleFolder role) => Read(Files(role.Directory, enter: _ => true));

    /// <summary>The parts of a role that the analysis does not open, and that may read the variables of any role: plugins, and templates in dot-folders.</summary>
    public IEnumerable<string> UnanalysedIn(Role role)
    {
        var plugins = reader
            .List(role.Directory)
            .Folders.Where(name => name.EndsWith("_plugins", StringComparison.Ordinal))
            .SelectMany(name => Files(role.PathOf(name), _ => true, depth: 1));
        var hidden = reader.List(role.Directory).Folders.Contains("templates") ? Files(role.PathOf("templates"), _ => true, depth: 1) : [];
        return Read(plugins.Concat(hidden.Where(path => !role.Files.Contains(Paths.Relative(role.Directory, path)))));
    }

    private IEnumerable<string> Files(string folder, Func<string, bool> enter, int depth = 0)
    {
        if (!visited.Add(reader.RealPath(folder)) || reader.List(folder) is not { } listing || listing.Files.Contains("pyvenv.cfg"))
        {
            return [];
        }

        var below = listing
            .Folders.Where(name => !SkippedFolders.Contains(name) && (depth > 0 || !SkippedTopFolders.Contains(name)))
            .Select(name => Path.Combine(folder, name))
            .Where(enter)
            .SelectMany(child => Files(child, enter, depth + 1));
        return listing.Files.Select(name => Path.Combine(folder, name)).Concat(below);
    }

    private IEnumerable<string> Read(IEnumerable<string> paths) =>
        paths.Where(MayReadVariables).Select(path => reader.Read(path, [], skipBinary: true)?.Text).OfType<string>();

    private bool MayReadVariables(string path)
    {
        var (name, folders) = (Path.GetFileName(path), Paths.FolderOf(Paths.Relative(layout.Root, path)).Split('/'));
        var isAboutVariables =
            name.StartsWith("argument_specs", StringComparison.Ordinal)
            || name.Contains("ansibledoc", StringComparison.Ordinal)
            || name.Contains(".meta.", StringComparison.Ordinal)
            || name.StartsWith("README", StringComparison.Ordinal)
            || name.StartsWith("CHANGE", StringComparison.Ordinal);
        return !isAboutVariables && !layout.Excludes(path) && (
                SourceExtensions.Contains(Path.GetExtension(name))
                || folders.Any(folder => folder is "templates" or "group_vars" or "host_vars" or "vars")
            );
    }
}
