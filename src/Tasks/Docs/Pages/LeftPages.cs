using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Rules.Standalone;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Pages;

/// <summary>
/// Finds the generated pages that outlived their role or playbook. They are not deleted, since several projects may share a docs folder.
/// </summary>
internal static class LeftPages
{
    /// <summary><paramref name="outputs"/> are the paths of all that the build generates.</summary>
    public static IReadOnlyList<Diagnostic> Find(
        ProjectLayout layout,
        BuildSettings settings,
        FileReader reader,
        IEnumerable<FileJob> jobs,
        IReadOnlySet<string> outputs
    )
    {
        // A role or playbook that has an error, or is not built, has no outputs and still owns its page.
        var names = layout.Roles.Select(role => role.Name).Concat(jobs.Select(job => job.PageName)).Append("roles").ToList();
        var found = new List<Diagnostic>();
        foreach (var format in PagePaths.Formats(settings))
        {
            var folder = PagePaths.DocsFolder(layout, settings, format);
            var unclaimed = reader
                .List(folder)
                .Files.Where(name => Path.GetExtension(name) == $".{format.Extension()}" && name != $"index.{format.Extension()}")
                .Select(name => Path.Combine(folder, name))
                .Where(path => !outputs.Contains(path))
                .ToList();
            var owned =
                unclaimed.Count == 0
                    ? []
                    : names
                        .Select(name => PagePaths.InDocsFolder(layout, settings, name, format))
                        .Concat(layout.Roles.Select(role => PagePaths.OfRole(layout, settings, reader, role, format)));
            foreach (var path in unclaimed.Except(owned))
            {
                if (reader.Read(path, [], skipBinary: true) is { } page && IsGenerated(page, format))
                {
                    found.Add(
                        Codes.LeftPage.At(
                            Location.OfFile(path),
                            "This page was generated for a role or playbook that the project no longer has. Delete it."
                        )
                    );
                }
            }
        }

        return found;
    }

    private static bool IsGenerated(SourceText page, DocFormat format) =>
        format.MarkersIn(page.Path) is { } style
            ? page.Text.StartsWith(style.Begin, StringComparison.Ordinal)
                && page.Text.TrimEnd().EndsWith(style.End, StringComparison.Ordinal)
            : page.Text.Contains(PageFile.Signature, StringComparison.Ordinal);
}
