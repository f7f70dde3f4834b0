using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects;

/// <summary>The files of a role that the build may read, and Ansible's rules for choosing among them. Paths are relative to the role.</summary>
internal sealed class RoleFiles
{
    public static readonly IReadOnlyList<string> Folders = ["defaults", "handlers", "meta", "tasks", "templates", "vars"];

    private static readonly string[] Extensions = [".yml", ".yaml", ".json", ""];

    private readonly HashSet<string> present;

    private RoleFiles(IReadOnlyList<string> all) => (All, present) = (all, [.. all]);

    /// <summary>The files at the role's top and under <see cref="Folders"/>, sorted by code point.</summary>
    public IReadOnlyList<string> All { get; }

    /// <summary>The spec's own file, if there is one. Without one the spec may be in <c>meta/main.yml</c>.</summary>
    public string? Spec =>
        Spellings("meta/argument_specs").SkipLast(1).FirstOrDefault(Contains) is { } found
            ? Contains("meta/argument_specs")
                ? "meta/argument_specs"
                : found
            : null;

    public static RoleFiles List(
        string directory,
        FileReader reader,
        ICollection<Diagnostic>? diagnostics = null,
        Exclusions? exclusions = null
    ) =>
        new([
            .. reader
                .ListTree(directory, path => path.Contains('/') || Folders.Contains(path), null, diagnostics)
                .Where(path => exclusions?.HasFile(Path.Combine(directory, path)) != true)
                .Order(StringComparer.Ordinal),
        ]);

    public static IEnumerable<string> Spellings(string stem) => Extensions.Select(extension => stem + extension);

    /// <summary>Whether Ansible would read a file that it met in a folder of variables.</summary>
    public static bool IsDataFile(string path) =>
        Path.GetFileName(path) is [not '.', ..] and not [.., '~'] && Extensions.Contains(Path.GetExtension(path));

    public bool Contains(string path) => present.Contains(path);

    public IEnumerable<string> Under(string folder) =>
        All.Where(path => path.StartsWith(folder, StringComparison.Ordinal) && path.AsSpan(folder.Length) is ['/', ..]);

    /// <summary>The file for <c>main</c>, or for a name such as <c>tasks_from</c> gives, which is first tried as it is.</summary>
    public string? Find(string folder, string name = "main")
    {
        var stem = Paths.Join(folder, name);
        return name != "main" && Contains(stem) ? stem : Spellings(stem).FirstOrDefault(Contains);
    }

    /// <summary>The files behind <c>defaults/main</c> or <c>vars/main</c>, in loading order: one file, else a folder of them.</summary>
    public IReadOnlyList<string> FindVariables(string folder, string name = "main")
    {
        if (Find(folder, name) is { } file)
        {
            return [file];
        }

        var stem = Paths.Join(folder, name);
        return
        [
            .. Under(stem)
                .Where(path => IsDataFile(path) && !Paths.FolderOf(path[stem.Length..]).Contains('.'))
                .OrderBy(path => path.Replace('/', '\0'), StringComparer.Ordinal),
        ];
    }
}
