using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Calls;

/// <summary>
/// Ansible refuses an inline parameter that the spec does not list, and any at all on <c>include_role</c> or <c>import_role</c>.
/// </summary>
internal static class InlineParameters
{
    private static readonly string[] IncludeOptions =
    [
        "name",
        "role",
        "tasks_from",
        "vars_from",
        "defaults_from",
        "handlers_from",
        "apply",
        "public",
        "allow_duplicates",
        "rolespec_validate",
        "rescuable",
    ];

    public static void Check(CheckedCall subject, Findings findings)
    {
        if (subject.EntryPoint is null || subject.Options.IsOpaque)
        {
            return;
        }

        foreach (
            var parameter in subject.Call.Parameters.Entries.Where(parameter => subject.Options.FindByNameOrAlias(parameter.Name) is null)
        )
        {
            var hint = Spelling.DidYouMean(parameter.Name, subject.Options.Names);
            findings.Add(
                Codes.UnsupportedParameter,
                parameter.Key.Location,
                $"The spec of '{subject.Role.Name}' does not list '{parameter.Name}', so Ansible refuses it as an inline parameter.{hint} "
                    + RemedyFor(subject.Call, parameter.Name)
            );
        }
    }

    public static void CheckInclude(RoleCall call, Findings findings)
    {
        foreach (var option in call.Options.Entries.Where(option => !IncludeOptions.Contains(option.Name)))
        {
            findings.Add(
                Codes.UnsupportedParameter,
                option.Key.Location,
                $"{(call.Kind == CallKind.Include ? "include_role" : "import_role")} has no option "
                    + $"'{option.Name}'.{Spelling.DidYouMean(option.Name, IncludeOptions)} "
                    + "Values for the role go under the task's 'vars:'."
            );
        }
    }

    // ansible-galaxy reads these keys on a dependency, and would miss them under vars.
    private static string RemedyFor(RoleCall call, string key) =>
        call.Kind == CallKind.Dependency && key is "src" or "scm" or "version"
            ? "If it is for ansible-galaxy, move it to the role's entry in meta/requirements.yml; else add the option."
            : "Move it under 'vars:', or add the option.";
}
