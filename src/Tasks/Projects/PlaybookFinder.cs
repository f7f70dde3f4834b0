using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects;

/// <summary>Finds the playbooks that may get a page or have a spec.</summary>
internal static class PlaybookFinder
{
    private static readonly HashSet<string> NeverHoldPlaybooks =
    [
        "roles",
        "collections",
        "ansible_collections",
        "plugins",
        "library",
        "files",
        "templates",
        "vars",
        "defaults",
        "meta",
        "group_vars",
        "host_vars",
        "inventory",
        "inventories",
        "changelogs",
        "docs",
        "obj",
        "bin",
        "node_modules",
        "venv",
        "site-packages",
        "unit",
        "output",
    ];

    /// <summary>The YAML files that may be playbooks, relative to the root. Nothing is read but folder listings.</summary>
    public static IReadOnlyList<string> Candidates(ProjectLayout layout, FileReader reader, ICollection<Diagnostic>? diagnostics = null) =>
        [.. YamlFiles(layout, reader, path => MayHoldPlaybooks(layout, path), diagnostics).Where(path => !IsSpecFile(path))];

    /// <summary>The playbooks' specs, <c>name.meta.yml</c>, which stand beside them or in a <c>meta</c> folder there.</summary>
    public static IEnumerable<string> SpecFiles(ProjectLayout layout, FileReader reader) =>
        YamlFiles(layout, reader, path => MayHoldPlaybooks(layout, path) || path.EndsWith("/meta", StringComparison.Ordinal))
            .Where(IsSpecFile);

    public static bool IsTest(string path) => path.Split('/').Any(folder => folder is "tests" or "test" or "molecule");

    /// <summary>The playbook at a path, or null if the file is something else. The faults of the files that it loads go to <paramref name="faults"/>.</summary>
    public static Playbook? Load(ProjectLayout layout, string path, FileReader reader, ICollection<Diagnostic> faults) =>
        reader.Read(Paths.Absolute(layout.Root, path), [], skipBinary: true) is { } source
            ? PlaybookReader.Read(YamlReader.Read(source), new ProjectFiles(layout, reader), faults)
            : null;

    public static bool FindsAny(ProjectLayout layout, FileReader reader) =>
        Candidates(layout, reader).Any(path => Load(layout, path, reader, []) is { IsRunnable: true, IsTest: false });

    private static IEnumerable<string> YamlFiles(
        ProjectLayout layout,
        FileReader reader,
        Func<string, bool> enter,
        ICollection<Diagnostic>? diagnostics = null
    ) =>
        reader
            .ListTree(
                layout.Root,
                enter,
                (_, listing) => !listing.Files.Any(name => name is "pyvenv.cfg" or "galaxy.yml"),
                diagnostics,
                Severity.Warning
            )
            .Where(path =>
                Path.GetExtension(path) is ".yml" or ".yaml"
                && Path.GetFileName(path)[0] != '.'
                && !layout.Excludes(Path.Combine(layout.Root, path))
            )
            .Order(StringComparer.Ordinal);

    private static bool IsSpecFile(string path) => Path.GetFileNameWithoutExtension(path).EndsWith(".meta", StringComparison.Ordinal);

    private static bool MayHoldPlaybooks(ProjectLayout layout, string path) =>
        !NeverHoldPlaybooks.Contains(Path.GetFileName(path))
        && !(layout.Kind == ProjectKind.StandaloneRole && RoleFiles.Folders.Contains(path));
}
