using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Files;
using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Liquid;

/// <summary>Looks over the user's replacements for the built-in sections.</summary>
internal static class ReplacedSections
{
    /// <summary>
    /// Whether they count on a section for every variable: a table that links each row to one, or a section of the user's own design.
    /// </summary>
    public static bool NeedLongForm(Page page)
    {
        var format = page.Format.Markup().Extension();
        var folder = Path.Combine(BuiltInTemplates.FolderOf(page.Settings), format);
        var files = page.Reader.List(folder).Files;
        return (Own("variable") is { } variable && variable != BuiltInTemplates.Read($"{format}/variable.liquid"))
            || LacksShortForm("table")
            || LacksShortForm("entry_point")
            || LacksShortForm("playbook");

        bool LacksShortForm(string section) => Own(section)?.Contains("has_section", StringComparison.Ordinal) == false;

        string? Own(string section) =>
            files.Contains(section + BuiltInTemplates.Extension)
                ? page.Reader.Read(Path.Combine(folder, section + BuiltInTemplates.Extension), [])?.Text.WithLineFeeds()
                : null;
    }

    /// <summary>Warns of each file that has no section's name and that no other template mentions, as a misspelled one is.</summary>
    public static IEnumerable<Diagnostic> FindUnused(BuildSettings settings, FileReader reader)
    {
        foreach (var format in PagePaths.Formats(settings))
        {
            var folder = Path.Combine(BuiltInTemplates.FolderOf(settings), format.Extension());
            var paths = reader
                .List(folder)
                .Files.Where(name => name.EndsWith(BuiltInTemplates.Extension, StringComparison.Ordinal))
                .Select(name => Path.Combine(folder, name))
                .ToList();
            if (paths.Count == 0 || settings.IsSet(Properties.DocsTemplateDir))
            {
                continue;
            }

            var sections = BuiltInTemplates
                .Names.Where(name => Paths.FolderOf(name) == format.Extension())
                .Select(name => Path.GetFileNameWithoutExtension(name))
                .ToList();
            var whole = settings.GetPath(Properties.DocsTemplate);
            var texts = paths
                .Append(whole)
                .OfType<string>()
                .Select(path => reader.Read(path, [])?.Text)
                .Append(settings.Get(Properties.DocsTemplateText))
                .OfType<string>()
                .ToList();
            foreach (var path in paths.Where(path => path != whole))
            {
                var name = Path.GetFileNameWithoutExtension(path);
                if (!sections.Contains(name) && !texts.Exists(text => Sentences.Mentions(text, name)))
                {
                    yield return Codes.UnusedTemplate.At(
                        Location.OfFile(path),
                        $"There is no section '{name}', and no template includes this file.{Spelling.DidYouMean(name, sections)} Rename it, or delete it."
                    );
                }
            }
        }
    }
}
