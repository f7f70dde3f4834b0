using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Caching;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;

namespace AnsibleDoc.Pipeline.Indexing;

/// <summary>
/// Which roles and sources speak of each topic. The cache knows this for all that have not changed, so a redone role parses only those
/// that it asks about.
/// </summary>
internal sealed class ProjectIndex : IProjectIndex
{
    private readonly LoadedRoles roles;
    private readonly WorkCache cache;

    // The roles, then the sources. A link names one by its position here.
    private readonly WorkResult<SourceScan>[] scans;
    private readonly Dictionary<Topic, List<Link>> links = [];

    // An index with planned defaults holds only the links of the roles that it scanned again, and takes the rest from the one under it.
    private readonly ProjectIndex? under;

    private ProjectIndex(LoadedRoles roles, WorkCache cache, WorkResult<SourceScan>[] scans, ProjectIndex? under)
    {
        (this.roles, this.cache, this.scans, this.under) = (roles, cache, scans, under);
        for (var position = 0; position < scans.Length; position++)
        {
            foreach (var mention in IsOwn(position) ? scans[position].Product?.Mentions ?? [] : [])
            {
                if (!links.TryGetValue(mention.Topic, out var known))
                {
                    links[mention.Topic] = known = new List<Link>(1);
                }

                known.Add(new Link(position, mention.Stamp));
            }
        }
    }

    /// <summary>One for each of the project's own roles, then one for each source, with that source's faults.</summary>
    public IReadOnlyList<WorkResult<SourceScan>> Scans => scans;

    private Project Project => roles.Project;

    public static ProjectIndex Of(LoadedRoles roles, WorkCache cache)
    {
        var (project, sources) = (roles.Project, roles.Sources);
        var ofRoles = Workers.Map(
            project.Layout.Roles,
            role => cache.Get(UnitOf(role), () => ScanChanged(role, roles, cache)),
            project.Context.Cancellation
        );
        var ofSources = Workers.Map(
            project.Sources,
            source => cache.Get(sources.UnitOf(source), () => sources.Scan(source)) with { IsQuiet = !project.IsWhole },
            project.Context.Cancellation
        );
        return new ProjectIndex(roles, cache, [.. ofRoles, .. ofSources], null);
    }

    /// <summary>The index of roles that have other planned files. Of those files, only the defaults give values.</summary>
    public ProjectIndex With(LoadedRoles planned, IEnumerable<string> names)
    {
        var changed = names.Where(name => !planned.PlannedDefaults(name).SequenceEqual(roles.PlannedDefaults(name))).ToHashSet();
        WorkResult<SourceScan> Again(WorkResult<SourceScan> scan) =>
            scan.Role is { } role && changed.Contains(role.Name)
                ? UnitOf(role).Run(Project.Context, () => Scan(role, planned, cache))
                : scan;
        return changed.Count == 0 ? this : new ProjectIndex(planned, cache, Array.ConvertAll(scans, Again), this);
    }

    public IReadOnlyList<SourceContent> About(Topic topic) => LinksTo(topic).ConvertAll(link => ContentAt(link.Position));

    public bool Has(Topic topic) => LinksTo(topic).Count > 0;

    /// <summary>The topics of one kind that the sources speak of, in their order.</summary>
    public IEnumerable<Topic> TopicsOf(TopicKind kind) =>
        scans
            .Skip(Project.Layout.Roles.Count)
            .SelectMany(scan => scan.Product?.Mentions ?? [])
            .Select(mention => mention.Topic)
            .Where(topic => topic.Kind == kind)
            .Distinct();

    /// <summary>The roles whose calls name a role.</summary>
    public IEnumerable<RoleFolder> RolesCalling(RoleFolder callee) =>
        LinksTo(new Topic(TopicKind.Call, callee.Name)).Select(link => scans[link.Position].Role).OfType<RoleFolder>();

    /// <summary>
    /// A stamp that changes when an answer does. What the asking role says itself is left out: it depends on its own files anyway,
    /// and the build may be about to change them.
    /// </summary>
    public string StampOf(IReadOnlyList<Question> questions, RoleFolder? asker = null)
    {
        var parts = new List<string>();
        foreach (var question in questions)
        {
            var found = LinksTo(question.Topic);
            foreach (var link in found)
            {
                if (!question.IsYesOrNo && scans[link.Position] is var scan && (asker is null || scan.Role?.Name != asker.Name))
                {
                    parts.Add(scan.Id);
                    parts.Add(link.Stamp);
                }
            }

            parts.Add(question.IsYesOrNo && found.Count > 0 ? "yes" : "");
        }

        return Stamp.Of(parts);
    }

    private static WorkUnit UnitOf(RoleFolder role) => WorkUnit.Of(role, "topics of");

    // An edit leaves the other cores idle. The role's spec, its largest file, is sure to be needed next.
    private static WorkResult<SourceScan> ScanChanged(RoleFolder folder, LoadedRoles roles, WorkCache cache)
    {
        if (cache.Knows(UnitOf(folder)) && roles.Load(folder) is { Files.Spec: { } spec } role)
        {
            _ = Workers.Begin(() => role.Document(spec));
        }

        return Scan(folder, roles, cache);
    }

    private static WorkResult<SourceScan> Scan(RoleFolder role, LoadedRoles roles, WorkCache cache)
    {
        var scan = SourceScan.Of(roles.ContentOf(role));
        var planned = roles.PlannedDefaults(role.Name).Select(file => file.Path).ToHashSet();
        var dependencies = new Dependencies
        {
            Roles = [role.Name],
            Files = [.. roles.Load(role).Reader.Observed.Except(cache.Keys.SourcesOf(role))],
        };
        return new WorkResult { Dependencies = dependencies, SeenPlanned = planned }.Producing(scan);
    }

    private bool IsOwn(int position) => under is null || !ReferenceEquals(scans[position], under.scans[position]);

    private List<Link> LinksTo(Topic topic)
    {
        var own = links.GetValueOrDefault(topic) ?? [];
        return under is null
            ? own
            : [.. under.LinksTo(topic).Where(link => !IsOwn(link.Position)).Concat(own).OrderBy(link => link.Position)];
    }

    private SourceContent ContentAt(int position) =>
        scans[position].Role is { } role
            ? roles.ContentOf(role)
            : roles.Sources.Load(Project.Sources[position - Project.Layout.Roles.Count]).Content;

    private sealed record Link(int Position, string Stamp);
}
