using AnsibleDoc.Pipeline.Output;
using AnsibleDoc.Pipeline.Planning;
using AnsibleDoc.Pipeline.Work;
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
        var loaded = LoadedProject.Open(project);
        var others = new ProjectWork(loaded);
        var roles = Workers.Map(project.Selected, Check, project.Context.Cancellation);
        var called = new CalledRoles(loaded).Check();
        List<WorkResult> results =
        [
            .. roles,
            .. called,
            .. loaded.Index.Scans,
            .. others.CheckPlays(),
            .. others.CheckInventories([.. roles, .. called]),
            .. others.RunFileJobs(null, []),
            others.CheckAcrossRoles(roles),
        ];
        return Outcome.Of(project, results).Counting(roles);

        WorkResult<RoleProduct> Check(RoleFolder role) =>
            WorkUnit.Of(role).Run(project.Context, () => RolePlanner.Check(SyncedRole.AsItStands(loaded, role), RolePages.None));
    }
}
