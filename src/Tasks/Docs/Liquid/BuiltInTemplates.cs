using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Files;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Liquid;

/// <summary>The templates, style and script that are embedded in this assembly. Names are such as <c>md/role.liquid</c>.</summary>
internal static class BuiltInTemplates
{
    public const string Extension = ".liquid";

    private const string Prefix = "Templates/";

    public static IEnumerable<string> Names =>
        typeof(BuiltInTemplates)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
            .Select(name => name[Prefix.Length..])
            .Order(StringComparer.Ordinal);

    /// <summary>Where the user's replacements are.</summary>
    public static string FolderOf(BuildSettings settings) =>
        settings.GetPath(Properties.DocsSectionsDir) ?? Paths.Absolute(settings.ProjectFolder, "docs/templates");

    public static string? Read(string name)
    {
        using var stream = typeof(BuiltInTemplates).Assembly.GetManifestResourceStream(Prefix + name);
        using var reader = stream is null ? null : new StreamReader(stream);
        return reader?.ReadToEnd().ReplaceLineEndings("\n");
    }

    /// <summary>Copies of the templates of the chosen formats, for the user to edit. One that is already there stays as it is.</summary>
    public static IReadOnlyList<GeneratedFile> Export(BuildSettings settings, FileReader reader) =>
        [
            .. from name in Names
            where PagePaths.Formats(settings).Contains(DocFormats.Named(Paths.FolderOf(name)))
            let path = Paths.Absolute(FolderOf(settings), name)
            let existing = reader.Read(path, [])
            where existing is not null || !reader.Exists(path)
            select new GeneratedFile(GeneratedKind.Other, existing, existing ?? new SourceText(path, Read(name)!)),
        ];
}
