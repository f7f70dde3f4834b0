using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Collection;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Peers;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Annotations;
using AnsibleDoc.Rules.Standalone;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Playbooks;

/// <summary><paramref name="Summary"/> is for the collection's page; null if the file has no place there.</summary>
internal sealed record FileResult(IReadOnlyList<GeneratedFile> Files, IReadOnlyList<Diagnostic> Diagnostics, PlaybookSummary? Summary)
    : DocsResult(Files, Diagnostics);

/// <summary>Checks and documents what stands outside the roles: playbooks, their specs, and the files that the user names.</summary>
internal static class FileDocs
{
    /// <summary>Without an <paramref name="engine"/> the files are only checked.</summary>
    public static FileResult Run(
        FileJob job,
        Playbook? playbook,
        ProjectLayout layout,
        BuildSettings settings,
        FileReader reader,
        TemplateEngine? engine
    )
    {
        var file = new CheckedFile(job, playbook, layout, settings, reader);
        var diagnostics = file.Diagnostics.ToList();
        if (
            engine is null
            || job.IsCheckOnly
            || (file.Spec is null && file.Playbook?.IsRunnable != true && file.Annotations.All.Count == 0)
        )
        {
            return new FileResult([], diagnostics, null);
        }

        var (model, files, pages) = (new PlaybookModel(file), new List<GeneratedFile>(), new Dictionary<DocFormat, string>());
        var isSound = !diagnostics.Exists(diagnostic => diagnostic.IsError);
        foreach (var (extension, template) in PagesOf(file, hasFault: !isSound))
        {
            var format = DocFormats.Named(extension);
            var home = Path.GetDirectoryName(job.SpecPath ?? Paths.Absolute(layout.Root, job.PlaybookPath!))!;
            var page = new Page(layout, settings, reader, PathOf(file, extension), format, home)
            {
                Anchors = model.Anchors,
                Secrets = model.Secrets,
            };
            pages[format] = page.RelativePath;
            if (isSound && Render(engine, page, template, file, model, diagnostics) is { } generated)
            {
                files.Add(generated);
            }
        }

        var calls = model.Roles.Select(name => layout.Resolve(name)?.Name).OfType<string>().Distinct().ToList();
        var path = job.PlaybookPath ?? Paths.Relative(layout.Root, job.SpecPath!);
        return new FileResult(
            files,
            [.. diagnostics.Distinct()],
            job.Type == "playbook" ? new(job.PageName, path, model.ShortDescription, pages, calls, model.Notes) : null
        );
    }

    public static IReadOnlyList<string> ListAnnotations(FileJob job, ProjectLayout layout, BuildSettings settings, FileReader reader) =>
        job.PlaybookPath is { } path
        && new CheckedFile(job, PlaybookFinder.Load(layout, path, reader, []), layout, settings, reader) is var file
            ? AnnotationListing.Describe(path, file.Annotations, settings, layout.Root, Secrets.OfSpecFile(file.Spec?.Root).Guards)
            : [];

    /// <summary>The extensions of a file's pages, each with the user's template if it has one.</summary>
    private static IEnumerable<(string Extension, string? Template)> PagesOf(CheckedFile file, bool hasFault)
    {
        var (job, formats) = (file.Job, file.Settings.Get(Properties.DocsFormat));
        var own = job.Template is null
            ? null
            : job.Extension ?? (PagePaths.FormatOfTemplate(file.Settings) ?? DocFormat.Markdown).Extension();

        // A to-do or an author's name alone makes no page.
        var hasContent =
            file.Spec is not null
            || (hasFault && job.SpecPath is not null)
            || file.Annotations.All.Any(note => note.Kind is not ("todo" or "meta") || note is { Kind: "meta", Key: "description" });
        IEnumerable<string> builtIn = job.Type == "other" || (job.Template is not null && job.Extension is not null) ? [] : formats;
        return hasContent
            ? builtIn.Append(own).OfType<string>().Distinct().Select(format => (format, format == own ? job.Template : null))
            : [];
    }

    private static string PathOf(CheckedFile file, string extension)
    {
        var format = DocFormats.Named(extension);
        var isRenamed = file.Job is { Template: null, Extension: not null } && format == PagePaths.FormatOfTemplate(file.Settings);
        var usual = PagePaths.InDocsFolder(file.Layout, file.Settings, file.Job.PageName, format);
        var name = Path.ChangeExtension(usual, isRenamed ? file.Job.Extension : extension);
        return file.Job.OutputDir is { } folder ? Path.Combine(folder, Path.GetFileName(name)) : name;
    }

    private static GeneratedFile? Render(
        TemplateEngine engine,
        Page page,
        string? template,
        CheckedFile file,
        PlaybookModel model,
        List<Diagnostic> diagnostics
    )
    {
        var job = file.Job;
        if (page.Path == job.SpecPath || page.Path == job.Schema || page.Path == template)
        {
            diagnostics.Add(
                Codes.BadSpecFileItem.At(
                    Location.OfFile(page.Path),
                    "A page would overwrite this file. Give its item another OutputDir, Name or OutputExtension."
                )
            );
            return null;
        }

        if (template is not null)
        {
            return new OwnTemplate(engine, page, model.TopNames, diagnostics) { BuiltIn = "playbook" }.Write(TemplateSource.File(template));
        }

        var names = model.TopNames();
        return page.Format == DocFormat.Json
            ? PageFile.WriteJson(
                page,
                new TemplateMap { ["playbook"] = names["playbook"], ["annotations"] = names["annotations"] },
                diagnostics
            )
            : PageFile.Write(page, engine.Render(page, TemplateSource.Section("playbook"), names, diagnostics), diagnostics);
    }
}
