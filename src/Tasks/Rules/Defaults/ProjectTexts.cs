using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Defaults;

/// <summary>The files that may read a variable, as raw text. Pages, specs and other files that only talk about one are left out.</summary>
internal sealed class ProjectTexts(ProjectLayout layout, FileReader reader)
{
    // A link in a dot-folder may lead back up, so these are opened only so deep.
    private const int MostDotFolders = 3;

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

    /// <summary>Inventories, playbooks, their templates and the project's plugins.</summary>
    public IEnumerable<string> OutsideRoles()
    {
        var roles = layout.Roles.Select(role => role.Directory).ToHashSet();
        return roles.Contains(layout.Root)
            ? []
            : Read(Files(layout.Root, enter: folder => !roles.Contains(folder) && !HoldsNoSources(folder, layout.Root)));
    }

    /// <summary>All of a role, with its tests and its plugins.</summary>
    public IEnumerable<string> Of(RoleFolder role) => Read(Files(role.Directory, enter: folder => !HoldsNoSources(folder, role.Directory)));

    /// <summary>The parts of a role that the analysis does not open, and that may read the variables of any role: plugins, and templates in dot-folders.</summary>
    public IEnumerable<string> UnanalysedIn(Role role)
    {
        var own = reader.List(role.Directory).Folders;
        var folders = own.Where(name => name.EndsWith("_plugins", StringComparison.Ordinal)).Select(role.PathOf).ToList();
        if (own.Contains("templates"))
        {
            _ = VisibleFiles(role.PathOf("templates"), _ => true, dotFolders: folders);
        }

        return Read(folders.SelectMany(folder => Files(folder, _ => true)));
    }

    private static bool HoldsNoSources(string folder, string top) =>
        Path.GetDirectoryName(folder) == top && SkippedTopFolders.Contains(Path.GetFileName(folder));

    private List<string> Files(string top, Func<string, bool> enter, int dotFoldersAbove = 0)
    {
        var dotFolders = new List<string>();
        var visible = VisibleFiles(top, enter, dotFolders).Select(file => Paths.Absolute(top, file));
        var hidden = dotFoldersAbove < MostDotFolders ? dotFolders.SelectMany(folder => Files(folder, enter, dotFoldersAbove + 1)) : [];
        return [.. visible, .. hidden];
    }

    /// <summary>The files that the reader lists below a folder. The dot-folders that it passes over are added to a list.</summary>
    private IReadOnlyList<string> VisibleFiles(string top, Func<string, bool> enter, List<string> dotFolders)
    {
        bool MayEnter(string folder) =>
            !SkippedFolders.Contains(Path.GetFileName(folder)) && !layout.Exclusions.HasFolder(folder) && enter(folder);
        bool Keep(string relative, FolderListing listing)
        {
            var isPythonEnvironment = listing.Files.Contains("pyvenv.cfg");
            var hidden = isPythonEnvironment ? [] : listing.Folders.Where(name => name[0] == '.');
            dotFolders.AddRange(hidden.Select(name => Paths.Absolute(top, Paths.Join(relative, name))).Where(MayEnter));
            return !isPythonEnvironment;
        }

        return Keep("", reader.List(top)) ? reader.ListTree(top, relative => MayEnter(Paths.Absolute(top, relative)), Keep) : [];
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
        return !isAboutVariables
            && !layout.Excludes(path)
            && (
                SourceExtensions.Contains(Path.GetExtension(name))
                || folders.Any(folder => folder is "templates" or "group_vars" or "host_vars" or "vars")
            );
    }
}
