using AnsibleDoc.Projects;

namespace AnsibleDoc.Pipeline;

/// <summary>The stages of one role, in order.</summary>
internal static class RolePlanner
{
    public static Step Plan(Workspace workspace, RoleFolder folder, IReadOnlyList<RoleCall> calls)
    {
        var role = workspace.Analyze(folder, calls);
        return new Step
        {
            RolesRead = [folder.Name, .. role.UsedRoles.Select(used => used.Name)],
            Observed = role.Role.Reader.Observed,
            Diagnostics = [.. role.Role.Diagnostics, .. role.Role.Annotations.Diagnostics, .. role.Diagnostics],
            Data = new RoleData(RoleData.Count(role)).ToBytes(),
        };
    }
}
