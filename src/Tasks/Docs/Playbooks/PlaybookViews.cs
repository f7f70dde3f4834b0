using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Prose;

namespace AnsibleDoc.Docs.Playbooks;

/// <summary>What a playbook's or a spec file's page says of one entry of its spec.</summary>
internal sealed record PlaybookEntry(string Name, string Anchor, RichText? ShortDescription, RichText? Description) : IView<PlaybookEntry>
{
    public static MemberTable<PlaybookEntry> Members { get; } =
        new()
        {
            ["name"] = entry => entry.Name,
            ["anchor"] = entry => entry.Anchor,
            ["short_description"] = entry => entry.ShortDescription,
            ["description"] = entry => entry.Description,
            ["introduction"] = entry => entry.Introduction,
            ["requirements"] = entry => entry.Requirements,
            ["version_added"] = entry => entry.VersionAdded,
            ["options"] = entry => entry.Options,
            ["conditions"] = entry => entry.Conditions,
            ["outputs"] = entry => entry.Outputs,
            ["locals"] = entry => entry.Locals,
        };

    public required IReadOnlyList<RichText> Introduction { get; init; }

    public required IEnumerable<RichText> Requirements { get; init; }

    public required string? VersionAdded { get; init; }

    public required IReadOnlyList<OptionModel> Options { get; init; }

    public required IEnumerable<RichText> Conditions { get; init; }

    public required IReadOnlyList<OptionModel> Outputs { get; init; }

    public required IReadOnlyList<OptionModel> Locals { get; init; }
}

internal sealed record PlaybookExample(ExampleModel Example, string Language) : IView<PlaybookExample>
{
    public static MemberTable<PlaybookExample> Members { get; } =
        new()
        {
            ["title"] = shown => shown.Example.Title,
            ["description"] = shown => shown.Example.Description,
            ["code"] = shown => shown.Example.Code,
            ["language"] = shown => shown.Language,
        };
}
