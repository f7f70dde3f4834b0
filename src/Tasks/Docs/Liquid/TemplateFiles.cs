using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Projects.Secrecy;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Liquid;

/// <summary>The files that a page's templates may read. A fault ends the render with a <see cref="TemplateException"/>.</summary>
internal sealed class TemplateFiles(Page page)
{
    private const int LongestName = 1024;

    /// <summary>The path that a name stands for in a folder, if it exists. <paramref name="beside"/> is the including template's folder.</summary>
    public string? Find(string? folder, string name, string? beside)
    {
        if (folder is null || name.Length == 0 || name.Contains('\0'))
        {
            return null;
        }

        if (name.Length > LongestName)
        {
            throw TemplateException.At(
                Location.None,
                $"This file's name is past the limit of {LongestName} characters. Look for a text that is repeated."
            );
        }

        var path = Paths.Absolute(folder, name);
        path = page.Reader.Exists(path + BuiltInTemplates.Extension) ? path + BuiltInTemplates.Extension : path;
        if (!page.Reader.Exists(path))
        {
            return null;
        }

        // A template that the user keeps outside the project may include its neighbours.
        string?[] allowed =
        [
            page.Layout.Root,
            page.Settings.ProjectFolder,
            page.Home,
            beside,
            page.Settings.GetPath(Properties.DocsTemplateDir),
        ];
        return allowed.OfType<string>().Any(root => Paths.IsInside(page.Reader.RealPath(root), page.Reader.RealPath(path)))
            ? path
            : throw new TemplateException(
                Codes.TemplateMissing.At(Location.None, $"'{name}' is outside the project, which templates cannot read. Copy it in.")
            );
    }

    public SourceText? Read(string path)
    {
        var faults = new List<Diagnostic>();
        return page.Reader.Read(path, faults) ?? (faults is [var fault, ..] ? throw new TemplateException(fault) : null);
    }

    /// <summary>An included file as a page may show it, with its secrets hidden.</summary>
    public string TextOf(SourceText source) => page.Secrets.MaskFile(source, page.Reader).WithLineFeeds();
}
