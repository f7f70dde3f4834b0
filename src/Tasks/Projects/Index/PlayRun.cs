using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Index;

/// <summary>A play as one playbook runs it.</summary>
/// <param name="Play">The play.</param>
/// <param name="Imports">The <c>import_playbook</c> entries that lead to it, outermost first.</param>
/// <param name="Earlier">The plays that the same playbook runs before it.</param>
internal sealed record PlayRun(Play Play, IReadOnlyList<YamlMapping> Imports, IReadOnlyList<PlayRun> Earlier)
{
    /// <summary>Whether this run starts at a playbook that another imports, and which may never be run alone.</summary>
    public bool StartsMidway { get; init; }

    /// <summary>The play's <c>vars</c>. Those of its imports win over them.</summary>
    public YamlMapping Vars => VarsKeyword.Merge(Imports.Reverse().Select(VarsKeyword.Of).Prepend(Play.Vars));

    /// <summary>The tags of the play and of its imports, which all its tasks and roles inherit.</summary>
    public IReadOnlyList<string> Tags => [.. Imports.SelectMany(TagSelection.TagsOn).Union(Play.Tags)];

    /// <summary>The <c>when</c> of its imports, which all its tasks and roles inherit.</summary>
    public IReadOnlyList<YamlNode> Conditions => [.. Imports.SelectMany(import => import["when"]?.AsList ?? [])];

    /// <summary>Whether a selection of tags runs a step, and every <c>include_tasks</c> around it.</summary>
    public bool Selects(PlayStep step, TagSelection selection)
    {
        bool Runs(YamlNode node, IEnumerable<Enclosure> around) => selection.Selects([.. Tags, .. Enclosure.TagsOf(node, around)]);
        return Runs(step.Node, step.Around)
            && step.Around.Select((outer, depth) => outer.Kind != EnclosureKind.Include || Runs(outer.Task.Node, step.Around.Take(depth)))
                .All(runs => runs);
    }
}
