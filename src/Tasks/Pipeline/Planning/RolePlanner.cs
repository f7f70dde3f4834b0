using AnsibleDoc.Projects;
using AnsibleDoc.Specs;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline;

/// <summary>The stages of one role, in order: load, analyse, merge the spec, check, document.</summary>
internal static class RolePlanner
{
    public static Step Plan(Workspace workspace, RoleFolder folder, IReadOnlyList<RoleCall> calls)
    {
        var role = SyncedRole.AsItStands(workspace, folder, calls);
        if (!role.IsBroken)
        {
            role = role.After(SpecSync.Run(role.Analysis), calls, alwaysReload: false);
        }

        return Finish(role, Check(role, calls), []);
    }

    /// <summary>The step for a role whose spec is final: its checks, and its spec, lock and defaults.</summary>
    public static Step Check(SyncedRole role, IReadOnlyList<RoleCall> calls)
    {
        var (analysis, folder) = (role.Analysis, role.Analysis.Role.Folder);
        return new Step
        {
            RolesRead = [folder.Name, .. analysis.UsedRoles.Select(used => used.Name).Where(name => name != folder.Name)],
            Diagnostics = [.. role.Workspace.LoadFaults(folder), .. analysis.Role.Annotations.Diagnostics, .. analysis.Diagnostics, .. role.Sync.Diagnostics],
            Data = new RoleData(RoleData.Count(analysis)).ToBytes(),
        };
    }

    public static Step Finish(SyncedRole role, Step step, IReadOnlyList<GeneratedFile> pages)
    {
        var planned = role.Sync.Files.Where(file => file.IsChanged).Concat(step.RolesRead.Skip(1).SelectMany(role.Workspace.PlannedFor));
        return step.Generating([.. role.Sync.Files, .. pages], role.Analysis.Role.Name) with
        {
            Observed = [.. role.Observed, .. role.Analysis.Role.Reader.Observed],
            PendingLock = role.Sync.PendingLock?.After,
            SeenPlanned = [.. planned.Select(file => file.Path)],
        };
    }
}
