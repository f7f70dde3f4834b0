using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>Follows the templates that tasks render, and those that they include.</summary>
internal sealed class TemplateReader(RoleFlow flow)
{
    private readonly Dictionary<Rendering, FlowSummary> summaries = [];
    private readonly HashSet<string> rendered = [];

    /// <summary>What a <c>template</c> task's source reads.</summary>
    public FlowSummary OfTask(AnsibleTask task, YamlScalar source, TaskPlace place)
    {
        var delimiters = task.Arguments.Entries.Aggregate(
            Delimiters.Standard,
            (current, entry) => current.With(entry.Name, entry.Value.AsText)
        );
        var summary = flow.NewSummary();
        Add(summary, flow.Search.Templates(source, place), place, delimiters, null, null);
        return flow.Lazy.Expand(summary);
    }

    /// <summary>What this role's templates read when a role that it calls renders them.</summary>
    public FlowSummary ForCallee(IEnumerable<string> patterns, TaskPlace place)
    {
        var summary = flow.NewSummary();
        Add(summary, flow.Search.Templates([.. patterns], place, null), place, Delimiters.Standard, null, Guard.SomeFiles);
        return flow.Lazy.Expand(summary);
    }

    public void AddUse(FlowSummary summary, JinjaSource source, TemplateUse use, TaskPlace place, Delimiters? delimiters, string? folder)
    {
        var inner = flow.NewSummary();
        var match = flow.Search.Templates(flow.Statics.SpellFile(use.Name, source.Scan, place.Scope), place, folder);
        Add(inner, match, place, delimiters ?? Delimiters.Standard, folder, use.AlwaysRenders ? null : Guard.SomeFiles);
        foreach (var local in use.Locals)
        {
            if (inner.Take(local) is { } bound)
            {
                flow.Facts.BoundReads.Add(bound.Site);
                flow.Facts.Of(local).BoundAt ??= source.Locate(use.Name);
            }
        }

        if (use.SeesVariables)
        {
            summary.Then(inner);
        }
    }

    /// <summary>A template that no task renders gives no inputs, but a default that it reads is not called unused.</summary>
    public void NoteUnrendered()
    {
        foreach (var path in flow.Role.Files.Under("templates").Where(path => !rendered.Contains(path)))
        {
            if (flow.Role.Reader.Read(flow.Role.PathOf(path), [], skipBinary: true) is { } file)
            {
                flow.Values.SitesOf(new JinjaSource(JinjaScanner.Template(file.Text), null, file), reportsFaults: false);
            }
        }
    }

    private void Add(FlowSummary summary, FileMatch match, TaskPlace place, Delimiters delimiters, string? folder, Guard? guard)
    {
        var renderings = match.Files.Select(path => new Rendering(path, delimiters, folder ?? Paths.FolderOf(path)));
        summary.ThenOneOf(
            [.. renderings.Select(rendering => SummaryOf(rendering, place, match.IsGuess))],
            guard ?? (match.IsCertain ? null : Guard.SomeFiles)
        );
        foreach (var pattern in match.Unresolved)
        {
            summary.MissTemplate(pattern);
        }
    }

    private FlowSummary SummaryOf(Rendering rendering, TaskPlace place, bool isGuess)
    {
        if (summaries.TryGetValue(rendering, out var summary))
        {
            return summary;
        }

        summaries[rendering] = flow.NewSummary();
        rendered.Add(rendering.Path);
        summary = flow.NewSummary();
        if (flow.Role.Reader.Read(flow.Role.PathOf(rendering.Path), flow.Facts.Diagnostics, skipBinary: true) is not { } file)
        {
            return summary;
        }

        flow.Facts.MayReadAnyName |= YamlReader.IsVault(file);
        var source = new JinjaSource(JinjaScanner.Template(file.Text, rendering.Delimiters), null, file);

        // A file that only a wildcard reached may be no Jinja at all.
        if (isGuess && source.Scan.Faults.Count > 0 && !rendering.Path.EndsWith(".j2", StringComparison.Ordinal))
        {
            flow.Values.SitesOf(source, reportsFaults: false);
            summaries.Remove(rendering);
            return summary;
        }

        return summaries[rendering] = StackGuard.Run(() =>
        {
            flow.Values.Add(
                summary,
                source,
                place with
                {
                    Scope = StaticScope.Empty,
                },
                keepsResult: false,
                rendering.Delimiters.AfterHeader(file.Text, out _),
                rendering.Folder
            );
            return summary;
        });
    }

    /// <summary>A template, with the delimiters in force and the folder of the outermost template, which its includes search.</summary>
    private sealed record Rendering(string Path, Delimiters Delimiters, string Folder);
}
