using AnsibleDoc.Docs.Prose;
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
    public static IReadOnlyList<DocFormat> Formats(BuildSettings settings) =>
        !settings.IsSet(Properties.DocsFormat) && Path.GetExtension(settings.Get(Properties.DocsFile)) == ".rst"
            ? [DocFormat.Rst]
            : [.. settings.Get(Properties.DocsFormat).Select(DocFormats.Named)];

    public static string DocsFolder(ProjectLayout layout, BuildSettings settings, DocFormat format) =>
        settings.GetPath(Properties.DocsDir)
        ?? Paths.Absolute(
            layout.Root,
            format switch
            {
                DocFormat.Html => "docs/site",
                DocFormat.Json => "docs/json",
                _ => "docs",
            }
        );

    /// <summary>A nested name is flattened with dots, and the name <c>index</c> is kept for the collection's page.</summary>
    public static string InDocsFolder(ProjectLayout layout, BuildSettings settings, string name, DocFormat format) =>
        Path.Combine(
            DocsFolder(layout, settings, format),
            $"{Flat(name)}{(name.Equals("index", StringComparison.OrdinalIgnoreCase) ? "_" : "")}.{format.Extension()}"
        );

    public static string OfRole(ProjectLayout layout, BuildSettings settings, FileReader reader, RoleFolder role, DocFormat format)
    {
        var (file, hasFolder) = (settings.Get(Properties.DocsFile)?.Replace('\\', '/'), settings.IsSet(Properties.DocsDir));
        // A name that ends in a slash is a folder, as ansible-doctor takes it.
        file = file is [.., '/'] ? $"{file}README.{format.Markup().Extension()}" : file;
        if (file is null || (format is DocFormat.Html or DocFormat.Json && Path.GetExtension(file) != $".{format.Extension()}"))
        {
            return hasFolder || format is DocFormat.Html or DocFormat.Json
                ? InDocsFolder(layout, settings, role.Name, format)
                : Readme(reader, role.Directory, format);
        }

        // One name serves several formats by changing its extension.
        if (format != FormatOfTemplate(settings) && Path.GetExtension(file) != $".{format.Extension()}")
        {
            file = Path.ChangeExtension(file, format.Extension());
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
    public static DocFormat? FormatOfTemplate(BuildSettings settings)
    {
        var formats = Formats(settings);
        DocFormat?[] preferred = [DocFormats.OfFile(settings.Get(Properties.DocsFile)), DocFormat.Markdown, DocFormat.Rst, DocFormat.Html];
        return preferred.FirstOrDefault(format => format != DocFormat.Json && formats.Contains(format!.Value));
    }

    /// <summary>A folder's README, however its name is capitalised.</summary>
    public static string Readme(FileReader reader, string folder, DocFormat format) =>
        AsSpelled(reader, Path.Combine(folder, $"README.{format.Extension()}"));

    /// <summary>The path of the existing file whose name differs at most in case; else the path as it is.</summary>
    public static string AsSpelled(FileReader reader, string path)
    {
        var (folder, name) = (Path.GetDirectoryName(path)!, Path.GetFileName(path));
        var other = reader.Exists(path)
            ? null
            : reader.List(folder).Files.FirstOrDefault(file => file.Equals(name, StringComparison.OrdinalIgnoreCase));
        return other is null ? path : Path.Combine(folder, other);
    }

    private static string Flat(string name) => name.Replace('/', '.');
}
