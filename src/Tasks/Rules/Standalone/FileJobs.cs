using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Standalone;

/// <summary>One thing outside the roles to check and document: a possible playbook, a spec file, or the two together.</summary>
/// <param name="Name">What it is called on its page.</param>
/// <param name="Type"><c>playbook</c>, <c>role</c> or <c>other</c>.</param>
/// <param name="PlaybookPath">The YAML file that may be a playbook, relative to the root.</param>
/// <param name="SpecPath">The spec file, absolute.</param>
internal sealed record FileJob(string Name, string Type, string? PlaybookPath, string? SpecPath)
{
    /// <summary>The name of its page, which no role and no other job has.</summary>
    public string PageName { get; init; } = Name;

    /// <summary>Whether the user named the file, so that it must exist and be a spec.</summary>
    public bool IsNamed { get; init; }

    public bool IsCheckOnly { get; init; }

    public string? Template { get; init; }

    public string? Extension { get; init; }

    public string? Schema { get; init; }

    public string? OutputDir { get; init; }

    /// <summary>A text that differs whenever the job does.</summary>
    public string Key =>
        string.Join('|', Name, Type, PlaybookPath, SpecPath, PageName, IsNamed, IsCheckOnly, Template, Extension, Schema, OutputDir);
}

/// <summary>Finds the jobs of a project from folder listings alone.</summary>
internal static class FileJobs
{
    public static IReadOnlyList<FileJob> Find(
        ProjectLayout layout,
        BuildSettings settings,
        FileReader reader,
        IEnumerable<(string Path, IReadOnlyDictionary<string, string> Metadata)> items,
        ICollection<Diagnostic> diagnostics
    )
    {
        var found = Discover(layout, settings, reader, diagnostics);
        var extra = new List<FileJob>();
        foreach (var (path, metadata) in items)
        {
            var index = found.FindIndex(job => job.SpecPath == path && !job.IsNamed);
            if (index >= 0)
            {
                found[index] = WithMetadata(found[index], new BuildSettings(settings.ProjectFolder, metadata), settings);
            }
            else
            {
                extra.Add(WithMetadata(OfSpec(path), new BuildSettings(settings.ProjectFolder, metadata), settings));
            }
        }

        if (settings.GetPath(Properties.ValidateFile) is { } named && !found.Concat(extra).Any(job => job.SpecPath == named))
        {
            // Of a file that is named for checking alone, the name need not tell the type.
            var job = OfSpec(named);
            extra.Add(
                WithDefaults(job with { Type = job.Type == "other" ? "role" : job.Type, IsNamed = true, IsCheckOnly = true }, settings)
            );
        }

        return [.. WithDistinctPages(found, layout), .. extra];
    }

    private static List<FileJob> Discover(
        ProjectLayout layout,
        BuildSettings settings,
        FileReader reader,
        ICollection<Diagnostic> diagnostics
    )
    {
        var jobs = PlaybookFinder
            .Candidates(layout, reader, diagnostics)
            .Where(path => !PlaybookFinder.IsTest(path))
            .Select(path => new FileJob(Path.GetFileNameWithoutExtension(path), "playbook", path, null))
            .ToList();
        var byStem = jobs.Index()
            .DistinctBy(pair => StemOf(pair.Item.PlaybookPath!))
            .ToDictionary(pair => StemOf(pair.Item.PlaybookPath!), pair => pair.Index);
        foreach (var path in PlaybookFinder.SpecFiles(layout, reader).Where(path => !PlaybookFinder.IsTest(path)))
        {
            var (job, folder) = (OfSpec(Paths.Absolute(layout.Root, path)), Paths.FolderOf(path));
            if (byStem.Remove(Paths.Join(Path.GetFileName(folder) == "meta" ? Paths.FolderOf(folder) : folder, job.Name), out var index))
            {
                jobs[index] = jobs[index] with { SpecPath = job.SpecPath };
            }
            else
            {
                jobs.Add(job);
            }
        }

        return [.. jobs.Select(job => WithDefaults(job, settings))];
    }

    private static string StemOf(string path) => Path.ChangeExtension(path, null);

    private static FileJob OfSpec(string path)
    {
        var (stem, folder) = (Path.GetFileNameWithoutExtension(path), Path.GetDirectoryName(path));
        return stem.EndsWith(".meta", StringComparison.Ordinal) ? new FileJob(stem[..^".meta".Length], "playbook", null, path)
            : stem == "argument_specs" && Path.GetFileName(folder) == "meta"
                ? new FileJob(Path.GetFileName(Path.GetDirectoryName(folder))!, "role", null, path)
            : new FileJob(stem, "other", null, path);
    }

    private static FileJob WithDefaults(FileJob job, BuildSettings settings) =>
        job with
        {
            Template = job.Template ?? (job.Type == "playbook" ? settings.GetPath(Properties.PlaybookTemplate) : null),
            Schema =
                job.Schema
                ?? job.Type switch
                {
                    "playbook" => settings.GetPath(Properties.PlaybookSchema),
                    "role" => settings.GetPath(Properties.SpecSchema),
                    _ => null,
                },
        };

    private static FileJob WithMetadata(FileJob job, BuildSettings metadata, BuildSettings settings)
    {
        string? Text(string name) => metadata.Values.GetValueOrDefault(name);
        string? PathOf(string name) => metadata.GetPath(Setting.Text(name, ""));
        var own = job with
        {
            Name = Text("Name") ?? job.Name,
            PageName = Text("Name") ?? job.Name,
            Type = Text("Type")?.ToLowerInvariant() ?? job.Type,
            IsNamed = true,
            Template = PathOf("Template"),
            Extension = Text("OutputExtension")?.Trim('.'),
            Schema = PathOf("Schema"),
            OutputDir = PathOf("OutputDir"),
        };
        return WithDefaults(own, settings);
    }

    // Pages share one folder with the roles' and the collection's, and playbooks in several folders may share a name.
    private static IEnumerable<FileJob> WithDistinctPages(List<FileJob> jobs, ProjectLayout layout)
    {
        var taken = layout
            .Roles.Select(role => role.Name.Replace('/', '.'))
            .Concat(["roles", "README"])
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var counts = jobs.CountBy(job => job.Name, StringComparer.OrdinalIgnoreCase).ToDictionary(StringComparer.OrdinalIgnoreCase);
        foreach (var job in jobs)
        {
            var name =
                counts[job.Name] == 1 || job.IsNamed
                    ? job.Name
                    : StemOf(job.PlaybookPath ?? Paths.Relative(layout.Root, job.SpecPath!)).Replace('/', '.');
            while (!taken.Add(name))
            {
                name += ".playbook";
            }

            yield return job with
            {
                PageName = name,
            };
        }
    }
}
