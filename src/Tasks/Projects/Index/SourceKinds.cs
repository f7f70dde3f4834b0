using AnsibleDoc.Projects.Inventories;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects.Index;

/// <summary>Tells from a file's path, relative to the root, what kind of source it may be.</summary>
internal static class SourceKinds
{
    private static readonly HashSet<string> NeverData =
    [
        ".txt",
        ".j2",
        ".license",
        ".retry",
        ".bak",
        ".orig",
        ".html",
        ".png",
        ".po",
        ".pot",
        ".template",
    ];

    /// <summary>Null for a file that is none.</summary>
    public static SourceKind? Of(string path)
    {
        var (name, folders) = (SampleNames.Plain(Path.GetFileName(path)), Paths.FolderOf(path).Split('/'));
        var extension = Path.GetExtension(name);
        var isYaml = extension is ".yml" or ".yaml";
        if (
            name is [] or ['.', ..] or [.., '~']
            || NeverData.Contains(extension)
            || name.StartsWith("CHANGELOG", StringComparison.OrdinalIgnoreCase)
        )
        {
            return null;
        }

        if (extension is ".md" or ".rst")
        {
            return SourceKind.Page;
        }

        if (folders.Any(folder => folder is "docs" or "doc"))
        {
            return isYaml ? SourceKind.YamlExample : null;
        }

        if (IsUnderVariableFolder(path))
        {
            return SourceKind.VariableFile;
        }

        return isYaml ? OfYaml(name, folders) : OfInventory(name, folders);
    }

    public static bool IsUnderVariableFolder(string path) =>
        Paths.FolderOf(path).Split('/').Any(folder => folder is "group_vars" or "host_vars");

    private static SourceKind? OfYaml(string name, string[] folders) =>
        Path.GetFileNameWithoutExtension(name) switch
        {
            "molecule" when folders.Contains("molecule") => SourceKind.Molecule,
            "galaxy" or "requirements" or "docker-compose" or "compose" or "mkdocs" or "execution-environment" => null,
            var stem when stem.EndsWith(".meta", StringComparison.Ordinal) => null,
            _ => SourceKind.Yaml,
        };

    private static SourceKind? OfInventory(string name, string[] folders)
    {
        var extension = Path.GetExtension(name);
        var isInInventoryFolder = folders.Any(folder => folder is "inventory" or "inventories" or "hosts") && !folders.Contains("roles");
        var isNamedSo =
            name.Split('.', '-', '_').Any(word => word is "hosts" or "inventory") && extension is not (".py" or ".sh" or ".json");
        if (isNamedSo || (isInInventoryFolder && extension is "" or ".ini" or ".py" or ".sh" or ".toml"))
        {
            return SourceKind.Inventory;
        }

        // Inventories are often named for their stage, such as "production". LICENSE and Makefile start with a capital.
        return extension == ".ini" || (extension == "" && char.IsAsciiLetterLower(name[0])) ? SourceKind.PossibleInventory : null;
    }
}
