using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Pages;

/// <summary>Where pages go. It needs only names and settings, so that one page can link to another that is not being built.</summary>
internal static class PagePaths
{
    public const string RolePlaceholder = "{role}";

    /// <summary>The chosen formats. With none chosen, a file name such as README.rst chooses.</summary>
    public static IReadOnlyList<string> Formats(BuildSettings settings) =>
        !settings.IsSet(Properties.DocsFormat) && Path.GetExtension(settings.Get(Properties.DocsFile)) == ".rst"
            ? ["rst"]
            : settings.Get(Properties.DocsFormat);

    public static string DocsFolder(ProjectLayout layout, BuildSettings settings, string format) =>
        settings.GetPath(Properties.DocsDir)
        ?? Paths.Absolute(
            layout.Root,
            format switch
            {
                "html" => "docs/site",
                "json" => "docs/json",
                _ => "docs",
            }
        );

    /// <summary>A nested name is flattened with dots, and the name <c>index</c> is kept for the collection's page.</summary>
    public static string InDocsFolder(ProjectLayout layout, BuildSettings settings, string name, string format) =>
        Path.Combine(
            DocsFolder(layout, settings, format),
            $"{Flat(name)}{(name.Equals("index", StringComparison.OrdinalIgnoreCase) ? "_" : "")}.{format}"
        );

    public static string OfRole(ProjectLayout layout, BuildSettings settings, FileReader reader, RoleFolder role, string format)
    {
        var (file, hasFolder) = (settings.Get(Properties.DocsFile)?.Replace('\\', '/'), settings.IsSet(Properties.DocsDir));
        if (file is null || (format is "html" or "json" && Path.GetExtension(file) != $".{format}"))
        {
            return hasFolder || format is "html" or "json"
                ? InDocsFolder(layout, settings, role.Name, format)
                : Readme(reader, role.Directory, format);
        }

        // One name serves several formats by changing its extension.
        if (format != FormatOfTemplate(settings) && Path.GetExtension(file) != $".{format}")
        {
            file = Path.ChangeExtension(file, format);
        }

        var folder =
            hasFolder && file.Contains(RolePlaceholder, StringComparison.Ordinal)
                ? DocsFolder(layout, settings, format)
                : FolderOfRole(layout, settings, role);
        return Paths.Absolute(folder, file.Replace(RolePlaceholder, Flat(role.Name), StringComparison.Ordinal));
    }

    /// <summary>The folder for files that do not carry the role's name.</summary>
    public static string FolderOfRole(ProjectLayout layout, BuildSettings settings, RoleFolder role) =>
        settings.GetPath(Properties.DocsDir) is not { } folder ? role.Directory
        : layout.Kind == ProjectKind.StandaloneRole ? folder
        : Paths.Absolute(folder, role.Name);

    /// <summary>The one format that a user's own template and file name are for: the file name's own, else the first of Markdown, RST and HTML.</summary>
    public static string? FormatOfTemplate(BuildSettings settings)
    {
        var formats = Formats(settings);
        return Path.GetExtension(settings.Get(Properties.DocsFile)) is ['.', .. var extension]
            && formats.Contains(extension)
            && extension != "json"
                ? extension
            : formats.Contains("md") ? "md"
            : formats.Contains("rst") ? "rst"
            : formats.Contains("html") ? "html"
            : null;
    }

    /// <summary>A folder's README, however its name is capitalised.</summary>
    public static string Readme(FileReader reader, string folder, string format)
    {
        var usual = Path.Combine(folder, $"README.{format}");
        var other = reader.Exists(usual)
            ? null
            : reader.List(folder).Files.FirstOrDefault(name => name.Equals($"README.{format}", StringComparison.OrdinalIgnoreCase));
        return other is null ? usual : Path.Combine(folder, other);
    }

    private static string Flat(string name) => name.Replace('/', '.');
}
