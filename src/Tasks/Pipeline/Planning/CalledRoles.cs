using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>
/// Checks how the project uses the roles that this build does not write: installed ones, and its own that are not selected.
/// Their specs count as they stand, and their own faults are not reported.
/// </summary>
internal sealed class CalledRoles(LoadedProject loaded)
{
    private readonly Project project = loaded.Project;
    private readonly HashSet<RoleFolder> selected = [.. loaded.Project.Selected];

    public IReadOnlyList<WorkResult<RoleProduct>> Check()
    {
        List<RoleFolder> callees = [.. project.Layout.Roles.Concat(project.Layout.Installed).Where(IsCalled)];

        // A project that is only an inventory has no plays to say which of the installed roles it is for.
        if (callees.Count == 0 && project.Layout.Roles.Count == 0)
        {
            callees.AddRange(project.Layout.Installed);
        }

        return Workers.Map(callees, Get, project.Context.Cancellation);
    }

    private bool IsCalled(RoleFolder role) =>
        !selected.Contains(role)
        && (IsCheckedEverywhere(role) ? loaded.Index.Has(new Topic(TopicKind.Call, role.Name)) : CallersOf(role).Any());

    private bool IsCheckedEverywhere(RoleFolder role) => role.IsInstalled && project.IsWhole;

    private IEnumerable<RoleFolder> CallersOf(RoleFolder role) => loaded.Index.RolesCalling(role).Where(selected.Contains);

    private WorkResult<RoleProduct> Get(RoleFolder callee)
    {
        var given = Stamp.Of([IsCheckedEverywhere(callee) ? "everywhere" : "", .. CallersOf(callee).Select(caller => caller.Name)]);
        return loaded.Get(WorkUnit.Of(callee, "calls into") with { Role = null }, given, () => CheckUses(callee));
    }

    private WorkResult<RoleProduct> CheckUses(RoleFolder callee)
    {
        var result = RolePlanner.Check(SyncedRole.AsItStands(loaded, callee), RolePages.None);
        bool IsOurs(Diagnostic found) =>
            project.OwnerOf(found.Location.Path) is { } caller
                ? selected.Contains(caller)
                : IsCheckedEverywhere(callee) && !Paths.IsInside(callee.Directory, found.Location.Path);
        return result with
        {
            Diagnostics = [],
            CallDiagnostics = [.. result.CallDiagnostics.Where(IsOurs)],
            ValueDiagnostics = [.. result.ValueDiagnostics.Where(IsOurs)],
        };
    }
}
