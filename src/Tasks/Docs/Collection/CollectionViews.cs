using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Prose;

namespace AnsibleDoc.Docs.Collection;

internal sealed record RoleRow(RoleSummary Role, string? Url, IEnumerable<string> Callers) : IView<RoleRow>
{
    public static MemberTable<RoleRow> Members { get; } =
        new()
        {
            ["name"] = row => row.Role.Name,
            ["description"] = row => RichText.Literal(row.Role.Description),
            ["url"] = row => row.Url,
            ["calls"] = row => row.Role.Calls,
            ["callers"] = row => row.Callers,
            ["variable_count"] = row => row.Role.Variables.Count(variable => variable.IsInput && !variable.Path.Contains('.')),
            ["undocumented"] = row => row.Role.Undocumented,
        };
}

internal sealed record PlaybookRow(PlaybookSummary Playbook, string Url) : IView<PlaybookRow>
{
    public static MemberTable<PlaybookRow> Members { get; } =
        new()
        {
            ["name"] = row => row.Playbook.Name,
            ["description"] = row => RichText.Of(row.Playbook.Description),
            ["url"] = row => row.Url,
            ["calls"] = row => row.Playbook.Calls,
        };
}

internal sealed record SharedTag(string Name, IReadOnlyList<string> Roles) : IView<SharedTag>
{
    public static MemberTable<SharedTag> Members { get; } = new() { ["name"] = tag => tag.Name, ["roles"] = tag => tag.Roles };
}
