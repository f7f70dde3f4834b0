using AnsibleDoc.Files;
using AnsibleDoc.Projects.Inventories;
using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Index;

/// <summary>The rest of the project as one piece of work sees it. Every answer comes through the index, which so learns what the work depends on.</summary>
internal sealed class ProjectView(ProjectLayout layout, IProjectIndex index)
{
    private readonly Dictionary<string, IReadOnlyList<RoleCall>> callsByRole = [];
    private readonly Dictionary<string, IReadOnlyList<GivenValue>> valuesByName = [];
    private IReadOnlyList<Inventory>? inventories;
    private PlayRuns? runs;

    public ProjectLayout Layout { get; } = layout;

    public IReadOnlyList<Inventory> Inventories => inventories ??= [.. About(TopicKind.Inventory).Select(content => content.Inventory!)];

    /// <summary>The sources that are inventories or lie under <c>group_vars</c> or <c>host_vars</c>.</summary>
    public IReadOnlyList<SourceContent> InventorySources => [.. About(TopicKind.Inventory), .. About(TopicKind.VariableFile)];

    public IReadOnlyList<SourceContent> PlaybooksWithVariables => About(TopicKind.PlayVariables);

    /// <summary>The names by which roles are called that are neither the project's nor installed in it.</summary>
    public IEnumerable<string> OutsideRoles => About(TopicKind.OutsideCall).SelectMany(content => content.OutsideRoles);

    public IReadOnlyList<HiddenSource> Hidden => [.. About(TopicKind.Hidden).SelectMany(content => content.Hidden)];

    /// <summary>Whether any role, or any play outside the tests, has a tag.</summary>
    public bool HasTags => index.Has(new Topic(TopicKind.Tags));

    /// <summary>Whether there are plays outside the tests, and none of them is sure to gather facts.</summary>
    public bool GoesWithoutFacts => index.Has(new Topic(TopicKind.PlaysWithoutFacts)) && !index.Has(new Topic(TopicKind.PlaysWithFacts));

    private PlayRuns Runs => runs ??= new PlayRuns(Layout, index);

    /// <summary>What somebody sees who has only the role: no values, no calls and no plays.</summary>
    public static ProjectView Empty(ProjectLayout layout) => new(layout, new EagerIndex([]));

    /// <summary>Reads every role and source now.</summary>
    public static ProjectView Whole(ProjectLayout layout, BuildSettings settings, FileReader reader) =>
        new(layout, EagerIndex.Of(layout, layout.Roles.Select(folder => new Role(layout, folder, settings, reader)), reader));

    /// <summary>Every value that the project gives a name.</summary>
    public IReadOnlyList<GivenValue> ValuesOf(string name) =>
        [.. About(TopicKind.RoleValue, name).SelectMany(content => content.ValuesOf(name)), .. ValuesOutsideRoles(name)];

    /// <summary>The values that inventories, plays and examples give a name. No role is loaded for them.</summary>
    public IReadOnlyList<GivenValue> ValuesOutsideRoles(string name) =>
        valuesByName.TryGetValue(name, out var values)
            ? values
            : valuesByName[name] = WithoutUnplacedCopies(
                About(TopicKind.Value, name).SelectMany(content => content.ValuesOf(name)).ToList()
            );

    /// <summary>What the project's pages, and the comments in its inventories, say of a name.</summary>
    public IReadOnlyList<Passage> ProseOf(string name) => [.. About(TopicKind.Prose, name).SelectMany(content => content.ProseOf(name))];

    /// <summary>Every call of a role. One in a file of tasks comes once for each play that includes the file, or once with no play.</summary>
    public IReadOnlyList<RoleCall> CallsInto(RoleFolder role)
    {
        if (!callsByRole.TryGetValue(role.Name, out var calls))
        {
            var named = About(TopicKind.Call, role.Name).SelectMany(content => content.CallsOf(role));
            var spelled = OpenCalls().Where(call => SpellFromValues(call).Any(name => Layout.Search.Find(call, name) == role));
            calls = callsByRole[role.Name] = WithoutUnplacedCalls([.. named, .. spelled]);
        }

        return calls;
    }

    /// <summary>The calls whose role's name is a template that may give this role, though no value in the project does.</summary>
    public IReadOnlyList<RoleCall> CallsThatMayReach(RoleFolder role) =>
        WithoutUnplacedCalls([
            .. OpenCalls().Where(call => SpellFromValues(call).Where(Wildcards.IsIn).SelectMany(Layout.Search.Matching).Contains(role)),
        ]);

    /// <summary>The runs of the play that makes a call; none for a call in a role.</summary>
    public IReadOnlyList<PlayRun> RunsOf(RoleCall call) => call.Caller.Play is { } play ? Runs.Of(play) : [];

    /// <summary>The ways in which the project's playbooks run a play.</summary>
    public IReadOnlyList<PlayRun> RunsOf(Play play) => Runs.Of(play.Node);

    /// <summary>The runs of every play that calls a role, itself or through other roles.</summary>
    public IReadOnlyList<PlayRun> PlaysRunning(RoleFolder role)
    {
        var (roles, plays) = (new List<RoleFolder> { role }, new List<YamlMapping>());
        var seen = new HashSet<string> { role.Name };
        for (var next = 0; next < roles.Count; next++)
        {
            var callers = CallsInto(roles[next]).Select(call => call.Caller).ToList();
            plays.AddRange(callers.Select(caller => caller.Play).OfType<YamlMapping>());
            roles.AddRange(
                callers.Select(caller => caller.Role).OfType<string>().Where(seen.Add).Select(Layout.Named).OfType<RoleFolder>()
            );
        }

        return [.. plays.Distinct().SelectMany(Runs.Of)];
    }

    /// <summary>Whether a <c>group_by</c> or an <c>add_host</c> anywhere may put hosts into a group.</summary>
    public bool MayMakeGroup(string name) => About(TopicKind.Grouping).Any(content => Wildcards.MatchAny(content.GroupsMade, name));

    public bool HasPlaybookIn(string folder) =>
        index.Has(new Topic(TopicKind.PlaybookFolder, Paths.Join("", Paths.Relative(Layout.Root, folder))));

    /// <summary>Whether the play itself, or each inventory that it is run with, is certain to give a name to every one of its hosts.</summary>
    public bool IsGivenToAll(string name, Play play) => new HostCoverage(this, name, play).IsComplete();

    // A file that a play loads is also a source of its own, which cannot know that it is loaded.
    private static List<GivenValue> WithoutUnplacedCopies(List<GivenValue> values)
    {
        static bool IsPlaced(GivenValue value) => value.Play is not null || value.IsFromInventory;
        if (values.TrueForAll(IsPlaced) || !values.Exists(IsPlaced))
        {
            return values;
        }

        var placed = values.Where(IsPlaced).Select(value => value.Location).ToHashSet();
        return values.FindAll(value => IsPlaced(value) || !placed.Contains(value.Location));
    }

    private static List<RoleCall> WithoutUnplacedCalls(List<RoleCall> calls)
    {
        var inPlays = calls.Where(call => call.Caller.Play is not null).Select(call => call.Location).ToHashSet();
        return
        [
            .. calls
                .Distinct<RoleCall>(ReferenceEqualityComparer.Instance)
                .Where(call => call.Caller.Play is not null || !inPlays.Contains(call.Location)),
        ];
    }

    private IEnumerable<RoleCall> OpenCalls() => About(TopicKind.OpenCall).SelectMany(content => content.OpenCalls);

    private IReadOnlyList<string> SpellFromValues(RoleCall call) =>
        Layout.Search.Spell(call, name => ValuesOf(name).Where(value => !value.IsSoft).Select(value => value.Value).OfType<YamlNode>());

    private IReadOnlyList<SourceContent> About(TopicKind kind, string name = "") => index.About(new Topic(kind, name));
}
