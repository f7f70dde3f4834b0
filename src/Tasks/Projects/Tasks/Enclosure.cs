using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Tasks;

internal enum EnclosureKind
{
    Block,
    Rescue,
    Always,

    /// <summary><c>import_tasks</c>, whose keywords go to every task in the file.</summary>
    Import,

    /// <summary><c>include_tasks</c>, whose keywords decide only whether the file is read. Those under <c>apply</c> go to its tasks.</summary>
    Include,
}

/// <summary>A block or an include that a task stands in.</summary>
internal sealed record Enclosure(EnclosureKind Kind, AnsibleTask Task)
{
    /// <summary>The tags that the tasks inside inherit.</summary>
    public IEnumerable<string> InheritedTags => TagSelection.TagsOn(Kind == EnclosureKind.Include ? Task.Arguments["apply"] : Task.Node);

    /// <summary>The tags of a task or a role entry, with those that it inherits from the enclosures around it.</summary>
    public static IReadOnlyList<string> TagsOf(YamlNode node, IEnumerable<Enclosure> around) =>
        [.. around.SelectMany(outer => outer.InheritedTags).Concat(TagSelection.TagsOn(node)).Distinct()];

    /// <summary>Every <c>when</c> that must hold for a task or a role entry to run, outermost first.</summary>
    public static IReadOnlyList<YamlNode> ConditionsOf(YamlNode node, IEnumerable<Enclosure> around) =>
        [
            .. around
                .SelectMany(outer => (YamlNode?[])[outer.Task.Node, outer.Task.Arguments["apply"]])
                .Append(node)
                .SelectMany(holder => holder?["when"]?.AsList ?? []),
        ];

    /// <summary>The three parts of a block, each with the enclosure that its tasks stand in.</summary>
    public static IEnumerable<(Enclosure Enclosure, IReadOnlyList<AnsibleTask> Tasks)> PartsOf(AnsibleTask block) =>
        [
            (new(EnclosureKind.Block, block), block.Block),
            (new(EnclosureKind.Rescue, block), block.Rescue),
            (new(EnclosureKind.Always, block), block.Always),
        ];
}
