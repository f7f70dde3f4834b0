using AnsibleDoc.Projects;
using AnsibleDoc.Rules;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline;

/// <summary>The steps that belong to no selected role.</summary>
internal sealed class ProjectSteps(Workspace workspace, CallIndex calls, StepCache cache)
{
    private readonly Project project = workspace.Project;

    /// <summary>The search for calls. What is wrong in a playbook is no matter for a build of some roles.</summary>
    public IEnumerable<Step> Sources => calls.RoleSteps.Concat(calls.PlaybookSteps.Select(step => step with { IsQuiet = !project.IsWhole }));

    /// <summary>Checks the calls that selected roles make into the others. Those are not written, so their specs count as they stand.</summary>
    public IReadOnlyList<Step> CheckCallsIntoOthers()
    {
        var selected = project.Selected.ToHashSet();
        List<RoleFolder> callees = [.. project.Layout.Roles.Where(role => !selected.Contains(role) && calls.RolesCalling(role).Any(selected.Contains))];
        return Workers.Map(callees, Get, project.Context.Cancellation);

        Step Get(RoleFolder callee)
        {
            var given = Stamp.Of([calls.StampOf(callee), .. calls.RolesCalling(callee).Where(selected.Contains).Select(caller => caller.Name)]);
            return cache.Get($"calls into {callee.Name}", given, Location.OfFile(callee.Directory), () =>
            {
                var step = RolePlanner.Check(SyncedRole.AsItStands(workspace, callee, calls.Into(callee)), Pages.None);
                var ours = step.CallDiagnostics.Where(found => project.OwnerOf(found.Location.Path) is { } caller && selected.Contains(caller));
                return step with { Diagnostics = [], CallDiagnostics = [.. ours], Data = [] };
            });
        }
    }

    public Step CheckAcrossRoles(IReadOnlyList<Step> roles, IReadOnlyList<RoleData> data)
    {
        var step = Get("checks across roles", roles, reader => new Step
        {
            Diagnostics = ProjectChecks.Run(project.Layout, [.. data.Select(role => role.Facts).OfType<RoleFacts>()], reader),
        });

        // The places in the facts are those that each role's own step saw.
        return step with { SeenPlanned = roles.SelectMany(role => role.SeenPlanned).ToHashSet() };
    }

    private Step Get(string id, IReadOnlyList<Step> inputs, Func<FileReader, Step> compute) =>
        cache.Get(id, Stamp.Of(inputs.Select(input => Stamp.Of(input.Data))), project.Context.Request.ProjectLocation, () =>
        {
            var reader = project.Context.NewReader();
            return compute(reader) with { Observed = reader.Observed };
        });
}
