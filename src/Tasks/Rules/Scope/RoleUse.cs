using AnsibleDoc.Analysis;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Scope;

/// <summary>What the search for leaking values needs of a call, small enough to cache.</summary>
/// <param name="Role">The role's name in the project, or as written if it is from elsewhere.</param>
/// <param name="Location">The call.</param>
/// <param name="Play">The play that makes it, if one does.</param>
/// <param name="Leaks">The names under the <c>vars:</c> of a <c>roles:</c> or <c>dependencies:</c> entry, which the whole play sees.</param>
/// <param name="Passed">Every name that the call gives.</param>
internal sealed record RoleUse(string Role, Location Location, Location Play, IReadOnlyList<Evidence> Leaks, IReadOnlyList<string> Passed)
{
    public static RoleUse Of(ProjectLayout layout, RoleCall call) =>
        new(
            layout.Resolve(call)?.Name ?? call.RoleName.Text,
            call.Location,
            call.Caller.Play?.Location ?? Location.None,
            [
                .. (call.Kind is CallKind.PlayRole or CallKind.Dependency ? call.Vars : YamlMapping.Empty).Entries.Select(
                    entry => new Evidence(entry.Name, entry.Key.Location)
                ),
            ],
            [.. call.Vars.Entries.Concat(call.Parameters.Entries).Select(entry => entry.Name)]
        );
}
