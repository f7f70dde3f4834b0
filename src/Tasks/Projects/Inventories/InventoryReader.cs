using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Inventories;

/// <summary>Reads the files and folders that make up one inventory. Scripts and plugins are noted, and never run.</summary>
internal sealed class InventoryReader(ProjectFiles files, InventoryBuilder builder)
{
    private static readonly string[] SkippedEndings =
    [
        ".pyc",
        ".pyo",
        ".swp",
        ".bak",
        "~",
        ".rpm",
        ".md",
        ".txt",
        ".rst",
        ".orig",
        ".cfg",
        ".retry",
    ];

    /// <summary>The folders in which Ansible looks for <c>group_vars</c> and <c>host_vars</c>.</summary>
    public List<string> Folders { get; } = [];

    /// <summary>The files that were read as text.</summary>
    public List<SourceText> Texts { get; } = [];

    /// <summary>Whether Ansible passes over a name in an inventory's folder.</summary>
    public static bool Skips(string name) =>
        name is ['.', ..] or "group_vars" or "host_vars" or "vars_plugins"
        || SkippedEndings.Any(ending => name.EndsWith(ending, StringComparison.Ordinal));

    public void AddSource(string path)
    {
        var isFile = files.Exists(path);
        Folders.Add(isFile ? Path.GetDirectoryName(path)! : path);
        var inside = isFile
            ? []
            : files.Reader.ListTree(path, folder => !Skips(Path.GetFileName(folder))).Where(file => !Skips(Path.GetFileName(file)));
        foreach (
            var file in isFile
                ? [path]
                : inside.OrderBy(file => file.Replace('/', '\0'), StringComparer.Ordinal).Select(file => Paths.Absolute(path, file))
        )
        {
            AddFile(file);
        }
    }

    private void AddFile(string path)
    {
        if (!files.Holds(path))
        {
            return;
        }

        var source = files.Reader.Read(path, builder.Faults, skipBinary: true);
        var extension = Path.GetExtension(SampleNames.Plain(Path.GetFileName(path)));
        if (source is null || source.Text.StartsWith("#!", StringComparison.Ordinal) || YamlReader.IsVault(source) || extension == ".toml")
        {
            builder.UnknownParts.Add(Location.OfFile(path));
            return;
        }

        Texts.Add(source);
        if (extension is ".yml" or ".yaml" or ".json")
        {
            AddYaml(files.Parse(source));
        }
        else if (extension == "" && MayBeYaml(source) && files.Parse(source) is { Root: YamlMapping } document)
        {
            AddYaml(document);
        }
        else
        {
            new IniInventory(source, builder).Read();
        }
    }

    /// <summary>False for a file that starts with a section, as nearly every INI file does.</summary>
    public static bool MayBeYaml(SourceText source) =>
        source.Text.Split('\n').Select(line => line.Trim()).FirstOrDefault(line => line is [not ('#' or ';'), ..]) is [not '[', ..];

    private void AddYaml(YamlDocument document)
    {
        builder.Faults.AddRange(document.Diagnostics);
        if (document.IsBroken || YamlInventory.IsDynamic(document.Root))
        {
            builder.UnknownParts.Add(Location.OfFile(document.Source.Path));
        }
        else if (document.Root is YamlMapping groups)
        {
            YamlInventory.Read(groups, builder);
        }
        else if (document.Root is not null)
        {
            builder.Faults.Add(Codes.BadInventory.At(document.Root.Location, "Ansible wants a mapping of groups here, such as 'all:'."));
        }
    }
}
