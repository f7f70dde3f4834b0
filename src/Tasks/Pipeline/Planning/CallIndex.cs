using System.Collections.Concurrent;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Caching;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Rules;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>
/// Who calls each role. The cache knows this for every role and playbook that has not changed, so a redone role loads only its own
/// callers.
/// </summary>
internal sealed class CallIndex
{
    private readonly Workspace workspace;
    private readonly ConcurrentDictionary<string, Lazy<LoadedPlaybook>> playbooks = [];
    private readonly ConcurrentDictionary<string, Lazy<ILookup<string, RoleCall>>> callsBySource = [];
    private readonly ILookup<string, Link> linksByCallee;

    public CallIndex(Workspace workspace, StepCache cache)
    {
        this.workspace = workspace;
        var (layout, context) = (workspace.Project.Layout, workspace.Project.Context);
        PlaybookPaths = PlaybookFinder.Candidates(layout, context.NewReader());
        RoleSteps = Workers.Map(
            layout.Roles,
            role => cache.Get($"calls from {role.Name}", "", Location.OfFile(role.Directory), () => Scan(role)) with { Role = role },
            context.Cancellation
        );
        PlaybookSteps = Workers.Map(
            PlaybookPaths,
            path => cache.Get($"playbook {path}", "", Location.OfFile(Paths.Absolute(layout.Root, path)), () => Scan(path)),
            context.Cancellation
        );
        var fromRoles = RoleSteps.SelectMany(step => LinksOf(step, step.Role, null));
        linksByCallee = fromRoles
            .Concat(PlaybookSteps.SelectMany((step, index) => LinksOf(step, null, PlaybookPaths[index])))
            .ToLookup(link => link.Callee);
    }

    /// <summary>The files that may be playbooks, relative to the root.</summary>
    public IReadOnlyList<string> PlaybookPaths { get; }

    public IReadOnlyList<Step> RoleSteps { get; }

    /// <summary>One for each of <see cref="PlaybookPaths"/>, with that file's own faults.</summary>
    public IReadOnlyList<Step> PlaybookSteps { get; }

    /// <summary>A stamp that changes when any call into the role does.</summary>
    public string StampOf(RoleFolder callee) => Stamp.Of(linksByCallee[callee.Name].Select(link => link.Stamp));

    public IEnumerable<RoleFolder> RolesCalling(RoleFolder callee) =>
        linksByCallee[callee.Name].Select(link => link.Role).OfType<RoleFolder>();

    public IReadOnlyList<RoleCall> Into(RoleFolder callee) =>
        [.. linksByCallee[callee.Name].SelectMany(link => CallsFrom(link.Role, link.Playbook)[callee.Name])];

    /// <summary>The playbook at one of <see cref="PlaybookPaths"/>; null if the file is something else.</summary>
    public Playbook? Playbook(string path) => Load(path).Playbook;

    private static IEnumerable<Link> LinksOf(Step step, RoleFolder? role, string? playbook) =>
        step.Data.Length == 0
            ? []
            : BinaryFormat.FromBytes(
                step.Data,
                data => data.ReadList(reader => new Link(reader.ReadString(), reader.ReadString(), role, playbook))
            );

    private static byte[] WriteLinks(ILookup<string, RoleCall> calls, Func<IEnumerable<RoleCall>, string> stampOf) =>
        BinaryFormat.ToBytes(writer =>
            writer.WriteList(
                [.. calls],
                callee =>
                {
                    writer.Write(callee.Key);
                    writer.Write(stampOf(callee));
                }
            )
        );

    private Step Scan(RoleFolder role) => new() { RolesRead = [role.Name], Data = WriteLinks(CallsFrom(role, null), CallStamp.Of) };

    private Step Scan(string path)
    {
        var loaded = Load(path);
        var found = loaded.Playbook is null ? [] : CallerChecks.Run(workspace.Project.Layout, loaded.Playbook);

        // A called role sees the whole play around its call, so any edit of the file counts.
        var stamp = Stamp.Of([path, .. loaded.Reader.Observed.Select(workspace.Project.Context.Disk.StampOf)]);
        return new Step
        {
            Observed = loaded.Reader.Observed,
            Diagnostics = [.. loaded.Diagnostics, .. found],
            Data = WriteLinks(CallsFrom(null, path), _ => stamp),
        };
    }

    private LoadedPlaybook Load(string path) =>
        playbooks
            .GetOrAdd(
                path,
                _ => new Lazy<LoadedPlaybook>(() =>
                {
                    var (reader, diagnostics) = (workspace.Project.Context.NewReader(), new List<Diagnostic>());
                    return new LoadedPlaybook(
                        PlaybookFinder.Load(workspace.Project.Layout, path, reader, diagnostics),
                        reader,
                        diagnostics
                    );
                })
            )
            .Value;

    private ILookup<string, RoleCall> CallsFrom(RoleFolder? role, string? playbook) =>
        callsBySource
            .GetOrAdd(
                role?.Directory ?? playbook!,
                _ => new Lazy<ILookup<string, RoleCall>>(() =>
                {
                    var calls = role is null ? Playbook(playbook!)?.Calls ?? [] : workspace.Load(role).Calls;
                    string CalleeOf(RoleCall call) => workspace.Project.Layout.Resolve(call.RoleName.Text)?.Name ?? "";
                    return calls.Where(call => CalleeOf(call).Length > 0).ToLookup(CalleeOf);
                })
            )
            .Value;

    private sealed record Link(string Callee, string Stamp, RoleFolder? Role, string? Playbook);

    private sealed record LoadedPlaybook(Playbook? Playbook, FileReader Reader, IReadOnlyList<Diagnostic> Diagnostics);
}
