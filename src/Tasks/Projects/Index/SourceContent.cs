using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects.Inventories;
using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Index;

/// <summary>What one source or one role adds to the project.</summary>
internal sealed class SourceContent(ProjectLayout layout)
{
    private ILookup<string, GivenValue>? valuesByName;
    private ILookup<string, Example>? examplesByName;
    private ILookup<string, RoleCall>? callsByRole;
    private ILookup<string, Passage>? passagesByName;
    private string? stamp;

    /// <summary>The role's name, if this is a role.</summary>
    public string? Role { get; init; }

    public bool IsTest { get; init; }

    /// <summary>Every text that it was made from. Roles and pages have none here.</summary>
    public IReadOnlyList<SourceText> Texts { get; init; } = [];

    public IReadOnlyList<Diagnostic> Diagnostics { get; init; } = [];

    /// <summary>Its values, examples aside.</summary>
    public IReadOnlyList<GivenValue> Values { get; init; } = [];

    public IReadOnlyList<Example> Examples { get; init; } = [];

    public IReadOnlyList<Passage> Passages { get; init; } = [];

    /// <summary>Its calls of roles. Those of a playbook include the task files of its plays.</summary>
    public IReadOnlyList<RoleCall> Calls { get; init; } = [];

    public Playbook? Playbook { get; init; }

    public Inventory? Inventory { get; init; }

    public VariableFile? VariableFile { get; init; }

    public IReadOnlyList<HiddenSource> Hidden { get; init; } = [];

    public bool HasTags { get; init; }

    /// <summary>The groups that its <c>group_by</c> and <c>add_host</c> tasks fill, with <c>*</c> for what a template gives.</summary>
    public IReadOnlyList<string> GroupsMade { get; init; } = [];

    /// <summary>The names by which it calls roles that are not in the project.</summary>
    public IEnumerable<string> OutsideRoles =>
        Calls.Where(call => !call.RoleName.IsTemplate && layout.Resolve(call) is null).Select(call => call.RoleName.Text);

    public IEnumerable<Topic> Topics =>
        Values
            .Select(value => value.Name)
            .Union(Examples.SelectMany(example => example.Names))
            .Select(name => new Topic(Role is null ? TopicKind.Value : TopicKind.RoleValue, name))
            .Concat(
                CallsByRole.Select(calls => calls.Key.Length == 0 ? new Topic(TopicKind.OpenCall) : new Topic(TopicKind.Call, calls.Key))
            )
            .Concat(PassagesByName.Select(passages => new Topic(TopicKind.Prose, passages.Key)))
            .Concat(ImportedPaths.Select(path => new Topic(TopicKind.Import, path)))
            .Concat(OwnTopics.OfType<Topic>());

    /// <summary>The calls whose role's name has parts that the call itself does not tell.</summary>
    public IEnumerable<RoleCall> OpenCalls => CallsByRole[""];

    private IEnumerable<string> ImportedPaths =>
        (Playbook?.Imports ?? [])
            .Select(import => import.Path)
            .OfType<string>()
            .Select(path => Paths.Relative(layout.Root, path))
            .Distinct();

    private Topic?[] OwnTopics =>
        [
            Playbook is { IsRunnable: true } ? new Topic(TopicKind.Playbook, Playbook.Path) : null,
            Playbook is { IsRunnable: true } ? new Topic(TopicKind.PlaybookFolder, Paths.FolderOf(Playbook.Path)) : null,
            Inventory is null ? null : new Topic(TopicKind.Inventory),
            VariableFile is null ? null : new Topic(TopicKind.VariableFile),
            Hidden.Count == 0 ? null : new Topic(TopicKind.Hidden),
            OutsideRoles.Any() ? new Topic(TopicKind.OutsideCall) : null,
            GroupsMade.Count == 0 ? null : new Topic(TopicKind.Grouping),
            Values.Any(value =>
                value is { Play: not null, Origin: ValueOrigin.PlayVars or ValueOrigin.VarsFile or ValueOrigin.IncludeVars }
            )
                ? new Topic(TopicKind.PlayVariables)
                : null,
            HasTags ? new Topic(TopicKind.Tags) : null,
            PlaysOutsideTests.Any(play => play.GathersFacts == true) ? new Topic(TopicKind.PlaysWithFacts) : null,
            PlaysOutsideTests.Any(play => play.GathersFacts != true) ? new Topic(TopicKind.PlaysWithoutFacts) : null,
        ];

    private IReadOnlyList<Play> PlaysOutsideTests => Playbook is { IsTest: false } ? Playbook.Plays : [];

    private ILookup<string, GivenValue> ValuesByName => valuesByName ??= Values.ToLookup(value => value.Name);

    private ILookup<string, Passage> PassagesByName => passagesByName ??= Passages.ToLookup(passage => passage.Name);

    private ILookup<string, RoleCall> CallsByRole =>
        callsByRole ??= Calls
            .SelectMany(CalleesOf, (call, callee) => new { call, callee })
            .ToLookup(link => link.callee, link => link.call);

    public IEnumerable<GivenValue> ValuesOf(string name) =>
        ValuesByName[name]
            .Concat(
                ExamplesOf(name)
                    .SelectMany(example => example.ValuesOf(name))
                    .Select(value =>
                        value with
                        {
                            Role = Role,
                            IsTest = IsTest,
                            Scope = Inventory?.Path ?? (VariableFile is { IsRead: true } file ? file.Scope : null),
                        }
                    )
            );

    public IEnumerable<Passage> ProseOf(string name) => PassagesByName[name];

    public IEnumerable<RoleCall> CallsOf(RoleFolder role) => CallsByRole[role.Name];

    /// <summary>
    /// A text that changes with what this says on a topic. For most sources that is their whole text. Roles are edited far more often,
    /// and pages are rewritten by the build, so their stamps cover only the values or calls in question, and not their places.
    /// </summary>
    public string StampOf(Topic topic) =>
        Texts.Count + Hidden.Count > 0 && topic.Kind != TopicKind.Prose ? stamp ??= Stamp.Of(DescribeWhole()) : Stamp.Of(Describe(topic));

    private IEnumerable<string> DescribeWhole() =>
        [
            .. Texts.Select(text => text.Text),
            .. Hidden.Select(hidden => Paths.Relative(layout.Root, hidden.Location.Path)),
            $"{Path.GetFileName(VariableFile?.HiddenBy)}",
        ];

    private IEnumerable<string> Describe(Topic topic) =>
        topic.Kind switch
        {
            TopicKind.RoleValue or TopicKind.Value => ValuesByName[topic.Name]
                .Select(Describe)
                .Concat(ExamplesOf(topic.Name).Select(example => example.Text)),
            TopicKind.Call or TopicKind.OpenCall => CallsByRole[topic.Name].SelectMany(Describe),
            TopicKind.Prose => ProseOf(topic.Name).Select(passage => passage.Stamp),
            TopicKind.OutsideCall => OutsideRoles,
            TopicKind.Grouping => GroupsMade,
            _ => [],
        };

    private static string Describe(GivenValue value) =>
        $"{(int)value.Origin} {Path.GetFileName(value.Key.Source?.Path)} {Describe(value.Value)}";

    private static IEnumerable<string> Describe(RoleCall call) =>
        call
            .Around.SelectMany(outer =>
                outer
                    .Task.Node.Entries.Where(entry => entry.Name is not ("block" or "rescue" or "always"))
                    .Select(entry => $"{(int)outer.Kind} {entry.Name} {Describe(entry.Value)}")
            )
            .Append($"{Path.GetFileName(call.Node.Source?.Path)} {Describe(call.Node)} {Describe(call.Caller.Collections)}");

    private static string Describe(YamlNode? node) =>
        node is null ? "" : $"{YamlValues.Canonical(node)} {node.HasScalar(scalar => scalar.IsUnsafe)}";

    private IEnumerable<Example> ExamplesOf(string name) =>
        (
            examplesByName ??= Examples
                .SelectMany(example => example.Names, (example, key) => new { example, key })
                .ToLookup(link => link.key, link => link.example)
        )[name];

    // The empty name stands for a role that cannot be told from here.
    private IEnumerable<string> CalleesOf(RoleCall call) =>
        layout
            .Search.Spell(call)
            .Select(name => layout.Search.Find(call, name)?.Name ?? (Wildcards.IsIn(name) ? "" : null))
            .OfType<string>()
            .Distinct();
}
