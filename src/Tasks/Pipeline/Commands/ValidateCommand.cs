using AnsibleDoc.Pipeline.Caching;
using AnsibleDoc.Pipeline.Output;
using AnsibleDoc.Pipeline.Planning;
using AnsibleDoc.Projects;

namespace AnsibleDoc.Pipeline.Commands;

/// <summary>Runs every check on the specs as they stand, and generates nothing.</summary>
internal static class ValidateCommand
{
    public static BuildReport Run(BuildContext context)
    {
        var project = new Project(context);
        return Reporter.Report(context, SarifReport.Write(context, project.IsBroken ? Outcome.Of(project, []) : Validate(project)));
    }

    private static Outcome Validate(Project project)
    {
        var (cache, workspace) = (new StepCache(project, null), new Workspace(project));
        var calls = new CallIndex(workspace, cache);
        var others = new ProjectSteps(workspace, calls, cache);
        var roles = Workers.Map(project.Selected, Check, project.Context.Cancellation);
        var across = others.CheckAcrossRoles(roles, [.. roles.Select(RoleData.Of)]);
        return Outcome
            .Of(project, [.. roles, .. others.CheckCallsIntoOthers(), .. others.Sources, .. others.RunFileJobs(null, []), across])
            .Counting(roles);

        Step Check(RoleFolder role) =>
            cache.Compute(role, () => RolePlanner.Check(SyncedRole.AsItStands(workspace, role, calls.Into(role)), Pages.None));
    }
}
