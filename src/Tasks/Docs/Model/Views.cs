using AnsibleDoc.Analysis;
using AnsibleDoc.Docs.Prose;

namespace AnsibleDoc.Docs.Model;

/// <summary>A labelled line about a variable.</summary>
internal sealed record Fact(string Label, RichText Value) : IView<Fact>
{
    public static MemberTable<Fact> Members { get; } = new() { ["label"] = fact => fact.Label, ["value"] = fact => fact.Value };
}

/// <summary>A labelled block of YAML.</summary>
internal sealed record Listing(string Label, string Code) : IView<Listing>
{
    public static MemberTable<Listing> Members { get; } =
        new() { ["label"] = listing => listing.Label, ["code"] = listing => listing.Code };
}

internal sealed record OptionGroup(RichText? Title, IReadOnlyList<OptionModel> Options, bool IsFamily = false) : IView<OptionGroup>
{
    public static MemberTable<OptionGroup> Members { get; } =
        new()
        {
            ["title"] = group => group.Title,
            ["options"] = group => group.Options,
            ["is_family"] = group => group.IsFamily,
        };
}

internal sealed record TagModel(string Name, RichText? Description) : IView<TagModel>
{
    public static MemberTable<TagModel> Members { get; } = new() { ["name"] = tag => tag.Name, ["description"] = tag => tag.Description };
}

internal sealed record Platform(string Name, IReadOnlyList<string> Versions) : IView<Platform>
{
    public static MemberTable<Platform> Members { get; } =
        new() { ["name"] = platform => platform.Name, ["versions"] = platform => platform.Versions };
}

internal sealed record RetiredModel(RetiredName Retired) : IView<RetiredModel>
{
    public static MemberTable<RetiredModel> Members { get; } =
        new()
        {
            ["name"] = model => model.Retired.Name,
            ["successor"] = model => model.Retired.Successor,
            ["note"] = model => RichText.Of(model.Retired.Note),
        };
}
