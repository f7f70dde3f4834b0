using AnsibleDoc.Diagnostics;
using AnsibleDoc.Release.Changes;
using AnsibleDoc.Release.Contracts;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Release.Comparing;

/// <summary>Finds what changed for users between two versions of a project. <paramref name="home"/> stands for the project as a whole.</summary>
internal sealed class CollectionComparison(CollectionContract before, CollectionContract after, Location home)
{
    /// <summary>The changes to the collection and to the roles that <paramref name="isCompared"/> picks, by role and then by name.</summary>
    public IReadOnlyList<Change> Find(Func<string, bool> isCompared)
    {
        var roles = before
            .Roles.Keys.Union(after.Roles.Keys)
            .Where(name => isCompared(name) && !RoleContract.IsPrivate(Path.GetFileName(name)));
        return
        [
            .. CompareName()
                .Concat(CompareAnsible("", before.RequiresAnsible, after.RequiresAnsible, ""))
                .Concat(roles.SelectMany(CompareRole))
                .DistinctBy(change => $"{change.Role} {change.Text.ToPlain()}")
                .OrderBy(change => change.Role, StringComparer.Ordinal)
                .ThenBy(change => change.Name, StringComparer.Ordinal),
        ];
    }

    private static IEnumerable<Change> CompareAnsible(string role, YamlNode? old, YamlNode? current, string impliedOperator)
    {
        Version? Least(YamlNode? value) => value?.AsText is { } text ? RequiredAnsible.Least(impliedOperator + text) : null;
        return Least(old) is { } was && Least(current) is { } now && now > was
            ? [new Change(Codes.AnsibleRaised, role, "", current!.Location, $"The least Ansible version rose from {was} to {now}.")]
            : [];
    }

    /// <summary>Whether most inputs of each role are in the other, under its own prefix.</summary>
    private static bool AreAlike(RoleContract old, RoleContract current)
    {
        static IEnumerable<string> Stems(RoleContract role) =>
            role.Inputs.Keys.Select(name => role.HasPrefix(name) ? name[role.Prefix.Length..] : name);
        return Math.Max(Stems(old).Intersect(Stems(current)).Count(), old.Inputs.Keys.Count(current.Inputs.ContainsKey)) * 2
            > Math.Max(old.Inputs.Count, current.Inputs.Count);
    }

    private IEnumerable<Change> CompareName() =>
        before.Layout.Collection is { } old && after.Layout.Collection is { } current && old.FullName != current.FullName
            ?
            [
                new Change(
                    Codes.RoleGone,
                    "",
                    "",
                    home,
                    $"The collection {old.FullName} is now {current.FullName}, so every role has another full name."
                ),
            ]
            : [];

    private IEnumerable<Change> CompareRole(string name) =>
        (before.Roles.GetValueOrDefault(name), after.Roles.GetValueOrDefault(name)) switch
        {
            ({ } old, { } current) =>
            [
                .. new RoleComparison(old, current).Find(),
                // Ansible enforces the collection's bound, and never a role's.
                .. after.RequiresAnsible is null ? CompareAnsible(name, old.MinAnsibleVersion, current.MinAnsibleVersion, ">=") : [],
            ],
            ({ } old, null) => [Gone(old)],
            (_, var current) => [new Change(Codes.InterfaceGrew, name, "", current!.Location, $"The role is new.")],
        };

    private Change Gone(RoleContract old) =>
        after.Roles.Values.Where(role => !before.Roles.ContainsKey(role.Name) && AreAlike(old, role)).ToList() is [var successor]
            ? new Change(Codes.RoleGone, old.Name, "", successor.Location, $"The role is gone; {successor.Name} takes its place.")
            : new Change(Codes.RoleGone, old.Name, "", home, $"The role is gone.");
}
