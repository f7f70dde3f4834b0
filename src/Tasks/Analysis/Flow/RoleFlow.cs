using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Text;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>The data flow of one role, whoever calls it. It is complete once built, and only read after that.</summary>
internal sealed class RoleFlow
{
    private readonly Dictionary<string, FlowSummary> summaries = [];

    public RoleFlow(Role role, RoleGraph graph)
    {
        (Role, Graph) = (role, graph);
        Prefix = AnsibleNames.PrefixOf(role.Name);
        Jinja = new JinjaCache();
        Lazy = new LazyValues(this);
        Statics = new StaticValues(role, Jinja, Lazy.ValuesOf);
        Search = new FileSearch(role, Statics);
        Values = new ValueReader(this);
        Templates = new TemplateReader(this);
        Start = NewSummary();
        if (role.Defaults.Documents.Concat(role.Vars.Documents).Any(document => document.IsVault))
        {
            Start.AfterAny = new Guard("after an encrypted file that may define it");
        }

        var calls = new CallWalker(this, new TaskPlace("meta/main.yml", StaticScope.Empty));
        foreach (var dependency in role.Dependencies)
        {
            Start.Then(calls.WalkDependency(dependency));
        }

        // Starting with main lets the other files see the variables files that it loads.
        var main = role.Files.Find("tasks");
        foreach (var file in role.TaskFiles.OrderBy(file => file.Path != main))
        {
            SummaryOf(file.Path);
        }

        Handlers = new HandlerSet(this);
        Lazy.ReadAll();
        Templates.NoteUnrendered();
        Facts.MayReadAnyName |= role.Diagnostics.Any(diagnostic => diagnostic.IsError || diagnostic.Code == Codes.VaultSkipped.Id);
    }

    public Role Role { get; }

    public RoleGraph Graph { get; }

    /// <summary>What the role's own names conventionally start with.</summary>
    public string Prefix { get; }

    public FlowFacts Facts { get; } = new();

    public JinjaCache Jinja { get; }

    public LazyValues Lazy { get; }

    public StaticValues Statics { get; }

    public FileSearch Search { get; }

    public ValueReader Values { get; }

    public TemplateReader Templates { get; }

    public HandlerSet Handlers { get; }

    /// <summary>What happens before any entry point's tasks: the dependencies.</summary>
    public FlowSummary Start { get; }

    /// <summary>This flow, and those of the roles that it calls at any distance.</summary>
    public IEnumerable<RoleFlow> WithCallees() =>
        Graph.ReachableFrom(Role.Folder).Where(folder => folder != Role.Folder).Select(Graph.FlowOf).Prepend(this);

    public FlowSummary NewSummary() => new(Prefix);

    /// <summary>A task file's summary. A file that includes itself meets an empty one: the inner run can need nothing new.</summary>
    public FlowSummary SummaryOf(string path)
    {
        if (!summaries.TryGetValue(path, out var summary))
        {
            summaries[path] = NewSummary();
            summaries[path] = summary = StackGuard.Run(() => Walk(path));
        }

        return summary;
    }

    /// <summary>All that an entry point does, from the dependencies to the handlers that it may notify.</summary>
    public FlowSummary Run(string? taskFile, bool allHandlers = false)
    {
        var summary = NewSummary().Then(Start);
        if (taskFile is not null && summaries.TryGetValue(taskFile, out var tasks))
        {
            summary.Then(tasks);
        }

        Handlers.AddTo(summary, allHandlers);
        return summary;
    }

    private FlowSummary Walk(string path)
    {
        if (Role.Tasks(path) is { Document: { IsBroken: false, IsVault: false } } file)
        {
            return new TaskWalker(this, new TaskPlace(path, StaticScope.Empty)).Walk(file.Tasks);
        }

        var unknown = NewSummary();
        unknown.AfterAny = new Guard("after a file that cannot be read");
        return unknown;
    }
}
