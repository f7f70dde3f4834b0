using System.Collections.Concurrent;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Caching;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Rules;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>
/// Who calls each role. The cache knows this for every role and playbook that has not changed, so a redone role loads only its own
/// callers.
/// </summary>
internal sealed class ProjectIndex
{
    private readonly LoadedRoles roles;
    private readonly ConcurrentDictionary<string, Lazy<LoadedPlaybook>> playbooks = [];
    private readonly ConcurrentDictionary<string, Lazy<ILookup<string, RoleCall>>> callsBySource = [];
    private readonly ILookup<Question, Link> links;

    public ProjectIndex(LoadedRoles roles, WorkCache cache)
    {
        this.roles = roles;
        var (layout, context) = (roles.Project.Layout, roles.Project.Context);
        var paths = PlaybookFinder.Candidates(layout, context.NewReader());
        RoleScans = Workers.Map(
            layout.Roles,
            role => cache.Get(WorkUnit.Of(role, "calls from"), "", () => Scan(role)),
            context.Cancellation
        );
        PlaybookScans = Workers.Map(
            paths,
            path => cache.Get(new WorkUnit($"playbook {path}", Location.OfFile(Paths.Absolute(layout.Root, path))), "", () => Scan(path)),
            context.Cancellation
        );
        links = RoleScans
            .SelectMany(scan => LinksOf(scan, null))
            .Concat(PlaybookScans.SelectMany((scan, index) => LinksOf(scan, paths[index])))
            .ToLookup(link => link.Offer.Question);
    }

    public IReadOnlyList<WorkResult<SourceScan>> RoleScans { get; }

    /// <summary>One for each file that may be a playbook, with that file's own faults.</summary>
    public IReadOnlyList<WorkResult<SourceScan>> PlaybookScans { get; }

    /// <summary>A stamp that changes when the answer to any of the questions does.</summary>
    public string StampOf(IEnumerable<Question> questions) =>
        Stamp.Of(questions.SelectMany(question => links[question].Select(link => link.Offer.Stamp).Append("")));

    public IEnumerable<RoleFolder> RolesCalling(RoleFolder callee) => LinksTo(callee).Select(link => link.Role).OfType<RoleFolder>();

    public IReadOnlyList<RoleCall> CallsInto(RoleFolder callee) =>
        [.. LinksTo(callee).SelectMany(link => CallsFrom(link.Role, link.Playbook)[callee.Name])];

    /// <summary>The playbook at a path relative to the root; null if the file is something else.</summary>
    public Playbook? Playbook(string path) => Load(path).Playbook;

    private static IEnumerable<Link> LinksOf(WorkResult<SourceScan> scan, string? playbook) =>
        (scan.Product?.Offers ?? []).Select(offer => new Link(offer, scan.Role, playbook));

    private static SourceScan Offering(ILookup<string, RoleCall> calls, Func<IEnumerable<RoleCall>, string> stampOf) =>
        new([.. calls.Select(callee => new Offer(new Question(QuestionKind.Calls, callee.Key), stampOf(callee)))]);

    private IEnumerable<Link> LinksTo(RoleFolder callee) => links[new Question(QuestionKind.Calls, callee.Name)];

    private WorkResult<SourceScan> Scan(RoleFolder role) =>
        new WorkResult { Dependencies = new() { Roles = [role.Name] } }.Producing(Offering(CallsFrom(role, null), CallStamp.Of));

    private WorkResult<SourceScan> Scan(string path)
    {
        var loaded = Load(path);
        var found = loaded.Playbook is null ? [] : CallerChecks.Run(roles.Project.Layout, loaded.Playbook);

        // A called role sees the whole play around its call, so any edit of the file counts.
        var stamp = Stamp.Of([path, .. loaded.Reader.Observed.Select(roles.Project.Context.Disk.StampOf)]);
        var result = new WorkResult { Dependencies = Dependencies.On(loaded.Reader), Diagnostics = [.. loaded.Diagnostics, .. found] };
        return result.Producing(Offering(CallsFrom(null, path), _ => stamp));
    }

    private LoadedPlaybook Load(string path) =>
        playbooks
            .GetOrAdd(
                path,
                _ => new Lazy<LoadedPlaybook>(() =>
                {
                    var (reader, diagnostics) = (roles.Project.Context.NewReader(), new List<Diagnostic>());
                    return new LoadedPlaybook(PlaybookFinder.Load(roles.Project.Layout, path, reader, diagnostics), reader, diagnostics);
                })
            )
            .Value;

    private ILookup<string, RoleCall> CallsFrom(RoleFolder? role, string? playbook) =>
        callsBySource
            .GetOrAdd(
                role?.Directory ?? playbook!,
                _ => new Lazy<ILookup<string, RoleCall>>(() =>
                {
                    var calls = role is null ? Playbook(playbook!)?.Calls ?? [] : roles.Load(role).Calls;
                    string CalleeOf(RoleCall call) => roles.Project.Layout.Resolve(call.RoleName.Text)?.Name ?? "";
                    return calls.Where(call => CalleeOf(call).Length > 0).ToLookup(CalleeOf);
                })
            )
            .Value;

    private sealed record Link(Offer Offer, RoleFolder? Role, string? Playbook);

    private sealed record LoadedPlaybook(Playbook? Playbook, FileReader Reader, IReadOnlyList<Diagnostic> Diagnostics);
}
