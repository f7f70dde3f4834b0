using AnsibleDoc.Analysis.Runs;
using AnsibleDoc.Projects.Variables;

namespace AnsibleDoc.Analysis.Safety;

/// <summary>Where a value stands, which decides the names that it can count on.</summary>
/// <param name="Given">The project's value; null for one of the role's own, or for a keyword.</param>
/// <param name="Uses">The uses in which it is in force. The role's own values have none: they must work for anybody.</param>
internal sealed record ValuePlace(GivenValue? Given, IReadOnlyList<RoleUse> Uses)
{
    public static readonly ValuePlace Own = new(null, []);

    /// <summary>The paths that conditions have shown to exist.</summary>
    public IReadOnlyList<string> Proven { get; init; } = [];

    public static ValuePlace In(RoleUse use) => new(null, [use]);

    public static ValuePlace Of(GivenValue value, IReadOnlyList<RoleUse> uses)
    {
        var reaching = uses.Where(use => value.Call is { } call ? use.Has(call) : value.Play is null || use.IsIn(value.Play.Node)).ToList();

        // What a calling role gives must also work for somebody who has only that role.
        var alone = (reaching.Count > 0 ? reaching : uses).Select(use =>
            value.Role is { } caller && use.Callers.Contains(caller) ? use.From(caller) : use
        );
        return new ValuePlace(value, [.. alone]);
    }
}
