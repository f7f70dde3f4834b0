using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs;

/// <summary>One rule that ties options together. <paramref name="Node"/> is the rule as written.</summary>
internal abstract record Condition(YamlNode Node, IReadOnlyList<string> Names)
{
    /// <summary>Every option that it names, the one that sets it off included.</summary>
    public virtual IEnumerable<string> Mentioned => Names;
}

/// <summary>A group of <c>mutually_exclusive</c>, <c>required_together</c> or <c>required_one_of</c>.</summary>
internal sealed record NameGroup(YamlNode Node, IReadOnlyList<string> Names) : Condition(Node, Names);

/// <summary>When <paramref name="Option"/> has <paramref name="Value"/>, all the names are needed, or any one if <paramref name="OneWillDo"/>.</summary>
internal sealed record RequiredIf(YamlNode Node, string Option, YamlNode Value, IReadOnlyList<string> Names, bool OneWillDo)
    : Condition(Node, Names)
{
    public override IEnumerable<string> Mentioned => Names.Prepend(Option);

    /// <summary>Where each name that it mentions is written.</summary>
    public IReadOnlyList<YamlNode> NameNodes => [Node.AsList[0], .. Node.AsList[2].AsList];

    /// <summary>Whether it is longer than the four items that Ansible unpacks.</summary>
    public bool HasExtraItems => Node.AsList.Count > 4;
}

/// <summary>When <paramref name="Option"/> has a value, all the names need one.</summary>
internal sealed record RequiredBy(YamlNode Node, string Option, IReadOnlyList<string> Names) : Condition(Node, Names)
{
    public override IEnumerable<string> Mentioned => Names.Prepend(Option);
}

/// <summary>The well-formed conditions of an entry point or an option.</summary>
internal sealed record SpecConditions(
    IReadOnlyList<NameGroup> MutuallyExclusive,
    IReadOnlyList<NameGroup> RequiredTogether,
    IReadOnlyList<NameGroup> RequiredOneOf,
    IReadOnlyList<RequiredIf> RequiredIf,
    IReadOnlyList<RequiredBy> RequiredBy
)
{
    private static readonly SpecConditions None = new([], [], [], [], []);

    public IEnumerable<Condition> All => [.. MutuallyExclusive, .. RequiredTogether, .. RequiredOneOf, .. RequiredIf, .. RequiredBy];

    public static SpecConditions Read(YamlNode owner)
    {
        if (SpecKeys.Conditions.All(key => owner[key] is null))
        {
            return None;
        }

        var byOption = (owner[SpecKeys.RequiredBy] as YamlMapping)?.Entries ?? [];
        return new(
            Groups(owner, SpecKeys.MutuallyExclusive),
            Groups(owner, SpecKeys.RequiredTogether),
            Groups(owner, SpecKeys.RequiredOneOf),
            [.. Rules(owner, SpecKeys.RequiredIf).Select(ReadRequiredIf).OfType<RequiredIf>()],
            [.. byOption.Select(rule => new RequiredBy(rule.Value, rule.Name, NamesIn(rule.Value)))]
        );
    }

    /// <summary>Reads <c>[name, value, [names]]</c>, with an optional fourth item; null for any other shape.</summary>
    public static RequiredIf? ReadRequiredIf(YamlNode rule) =>
        rule is YamlSequence { Items: [{ AsText: { } option }, var value, YamlSequence needed, ..] items }
            ? new RequiredIf(rule, option, value, NamesIn(needed), OneWillDo: items.Count > 3 && YamlValues.IsTruthy(items[3]))
            : null;

    private static List<NameGroup> Groups(YamlNode owner, string key) =>
        [.. Rules(owner, key).Select(rule => new NameGroup(rule, NamesIn(rule)))];

    private static IEnumerable<YamlSequence> Rules(YamlNode owner, string key) =>
        (owner[key] as YamlSequence)?.Items.OfType<YamlSequence>() ?? [];

    private static List<string> NamesIn(YamlNode group) => [.. group.AsList.Select(item => item.AsText).OfType<string>().Distinct()];
}
