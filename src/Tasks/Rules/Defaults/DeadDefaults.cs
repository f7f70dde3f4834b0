using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Rules.Checking;

namespace AnsibleDoc.Rules.Defaults;

/// <summary><c>vars/main</c> wins over the defaults, and over inventory and play variables too.</summary>
internal static class DeadDefaults
{
    public static void Check(Role role, Findings findings)
    {
        foreach (var winner in role.Vars.Definitions)
        {
            if (role.Defaults.Find(winner.Name) is { } dead)
            {
                findings.Add(
                    Codes.DeadDefault,
                    dead.Location,
                    $"'{dead.Name}' is also set at {winner.Location.RelativeTo(role.Project.Root)}, "
                        + "which wins over this default and over inventory. Remove one of the two.",
                    winner.Location
                );
            }
        }
    }
}
