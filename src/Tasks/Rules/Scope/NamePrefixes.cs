using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Rules.Reports;

namespace AnsibleDoc.Rules.Scope;

/// <summary>All roles of a play share one scope, so a name without the role's prefix can collide with another role's.</summary>
internal static class NamePrefixes
{
    public static void Check(AnalyzedRole role, Findings findings)
    {
        if (!Suppressions.IsReported(Codes.MissingPrefix, role.Role.Settings))
        {
            return;
        }

        var prefix = AnsibleNames.PrefixOf(role.Role.Name);
        foreach (
            var variable in role.Variables.Values.Where(variable =>
                variable.Class is not (VariableClass.Ansible or VariableClass.OtherRole)
            )
        )
        {
            var assignment = variable.Assignments.FirstOrDefault(assignment => assignment.Kind != AssignmentKind.IncludeVars);
            if (
                (variable.Class == VariableClass.Input || assignment is not null)
                && !$"{variable.Name.TrimStart('_')}_".StartsWith(prefix.TrimStart('_'), StringComparison.Ordinal)
            )
            {
                var kind =
                    variable.Class == VariableClass.Input ? "input"
                    : assignment!.Kind == AssignmentKind.Register ? "register"
                    : "fact";
                findings.Add(
                    Codes.MissingPrefix,
                    variable.Default?.Location ?? assignment?.Location ?? variable.Reason.Location,
                    $"The {kind} '{variable.Name}' can collide with a name of another role. Start it with '{prefix}'."
                );
            }
        }
    }
}
