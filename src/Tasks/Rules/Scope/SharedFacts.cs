using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Rules.Reports;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Scope;

/// <summary>A fact outlives its role, so where two roles set one name, the later overwrites what the earlier left.</summary>
internal static class SharedFacts
{
    public static IReadOnlyList<Evidence> InRole(AnalyzedRole role)
    {
        if (!Suppressions.IsReported(Codes.SharedFact, role.Role.Settings))
        {
            return [];
        }

        return
        [
            .. from variable in role.Variables.Values
            let own = variable.Assignments.FirstOrDefault(IsOwnFact)
            where own is not null
            select new Evidence(variable.Name, own.Location),
        ];

        bool IsOwnFact(Assignment set) => set.Kind == AssignmentKind.SetFact && Paths.IsInside(role.Role.Directory, set.Location.Path);
    }

    public static void Check(IEnumerable<Evidence> facts, string root, Findings findings)
    {
        var first = new Dictionary<string, Location>();
        foreach (var fact in facts)
        {
            if (!first.TryAdd(fact.Text, fact.Location))
            {
                findings.Add(
                    Codes.SharedFact,
                    fact.Location,
                    $"Another role sets '{fact.Text}' too, at {first[fact.Text].RelativeTo(root)}, "
                        + "and the later one overwrites the other. Start the name with this role's.",
                    first[fact.Text]
                );
            }
        }
    }
}
