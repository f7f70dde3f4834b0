using System.Collections.Concurrent;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Rules;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Indexing;

/// <summary>What a source holds, and the reader that saw it.</summary>
internal sealed record LoadedSource(SourceContent Content, FileReader Reader);

/// <summary>The project's playbooks, inventories, variable files and pages, each read once and only when asked for.</summary>
internal sealed class LoadedSources(Project project)
{
    private readonly ConcurrentDictionary<string, Lazy<LoadedSource>> loaded = [];

    public SourceReader Reader { get; } = new(project.Layout);

    public WorkUnit UnitOf(ProjectSource source) => new(IdOf(source), Location.OfFile(source.Path));

    public LoadedSource Load(ProjectSource source) => loaded.GetOrAdd(IdOf(source), _ => new Lazy<LoadedSource>(() => Read(source))).Value;

    /// <summary>A source's topics, and what is wrong with it by itself.</summary>
    public WorkResult<SourceScan> Scan(ProjectSource source)
    {
        var (content, reader) = Load(source);
        var found = content.Playbook is { } playbook ? CallerChecks.Run(project.Layout, playbook, reader) : [];
        var result = new WorkResult { Dependencies = Dependencies.On(reader), Diagnostics = [.. content.Diagnostics, .. found] };
        return result.Producing(SourceScan.Of(content));
    }

    private string IdOf(ProjectSource source) => $"source {Paths.Relative(project.Layout.Root, source.Path)} ({(int)source.Kind})";

    private LoadedSource Read(ProjectSource source)
    {
        project.Context.Say(Detail.Trace, () => $"{Paths.Relative(project.Layout.Root, source.Path)}: loading");
        var reader = project.Context.NewReader();
        return new LoadedSource(Reader.Read(source, reader), reader);
    }
}
