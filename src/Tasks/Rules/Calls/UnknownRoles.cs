using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Calls;

/// <summary>
/// A full name in this collection must exist. A short name may be a role from elsewhere, so only a near miss is reported.
/// </summary>
internal static class UnknownRoles
{
    public static void Check(ProjectLayout layout, RoleCall call, Findings findings)
    {
        var name = call.RoleName.Text;
        if (call.RoleName.IsTemplate || (layout.Resolve(call) ?? layout.Resolve(name)) is not null)
        {
            return;
        }

        if (layout.NamesThisCollection(name))
        {
            var hint = Spelling.DidYouMean(name, layout.Roles.Select(role => role.FullName));
            findings.Add(
                Codes.UnknownRole,
                call.Location,
                $"This collection has no role '{name}'.{hint} Run -t:ListRoles to see the names."
            );
        }
        else if (Typos.Meant(name, layout.Roles.SelectMany(role => (string[])[role.Name, role.FullName])) is { } meant)
        {
            findings
                .AtMost(Severity.Warning)
                .Add(Codes.UnknownRole, call.Location, $"This project has no role '{name}'. Did you mean '{meant}'?");
        }
    }
}
