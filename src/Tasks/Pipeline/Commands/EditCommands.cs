using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Output;
using AnsibleDoc.Pipeline.Planning;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Projects;
using AnsibleDoc.Settings;
using AnsibleDoc.Sync;
using AnsibleDoc.Sync.Authoring;

namespace AnsibleDoc.Pipeline.Commands;

/// <summary>
/// The commands that edit specs for the user. The edit is merged and checked as in a build; the pages wait for the next one.
/// </summary>
internal static class EditCommands
{
    public static BuildReport ImportSpec(BuildContext context)
    {
        var project = new Project(context);
        var hasOnlyRoleFault = project.Diagnostics.All(found => !found.IsError || found.Code == Codes.NoRoles.Id);
        if (project.Layout.Roles.Count == 0 && hasOnlyRoleFault && project.Settings.IsSet(Properties.ImportOutput))
        {
            var result = SpecImport.RunWithoutRole(project.Layout, project.Settings, context.NewReader());
            return StarterCommands.Write(context, result.Files, result.Diagnostics);
        }

        if (project.IsBroken || project.Selected.Count == 1)
        {
            return Edit(project, SpecImport.Run);
        }

        var fault = Codes.BadSetting.At(
            context.Request.ProjectLocation,
            $"ImportSpec works on one role, and {project.Selected.Count} are selected. Name it with -p:{Properties.Roles.Name}=ROLE."
        );
        return Reporter.Report(context, new Outcome([fault], [], []));
    }

    public static BuildReport Interview(BuildContext context) =>
        Edit(new Project(context), role => SpecInterview.Run(role, context.Request.Input, context.Request.Output));

    private static BuildReport Edit(Project project, Func<AnalyzedRole, SyncResult> edit)
    {
        if (project.IsBroken)
        {
            return Reporter.Report(project.Context, Outcome.Of(project, []));
        }

        var (loaded, planned) = (LoadedProject.Open(project), new List<WorkResult<RoleProduct>>());
        bool WasCutShort() => planned.Exists(result => result.Diagnostics.Any(found => found.Code == Codes.InterviewCutShort.Id));
        foreach (var folder in project.Selected.TakeWhile(_ => !WasCutShort()))
        {
            // On a worker, so that Ctrl+C need not wait for an answer.
            planned.AddRange(
                Workers.Map([folder], role => WorkUnit.Of(role).Run(project.Context, () => Plan(role)), project.Context.Cancellation)
            );
        }

        var results = PlanWriter.Write(
            project,
            planned,
            WasCutShort() ? project.Selected.Select(role => role.Name).ToHashSet() : [],
            dryRun: false
        );
        var report = Reporter.Report(project.Context, Outcome.Of(project, results).Counting(planned));
        if (
            report.Files.Any(file => file is { IsWritten: true, Kind: GeneratedKind.Spec }) && project.Settings.Get(Properties.GenerateDocs)
        )
        {
            project.Context.Log.Text(Detail.Summary, "Run 'dotnet build' to bring the pages up to date.");
        }

        return report;

        WorkResult<RoleProduct> Plan(RoleFolder folder)
        {
            var role = SyncedRole.AsItStands(loaded, folder);
            var result = role.IsBroken ? role.Sync : edit(role.Analysis);

            // A spec that goes to another path is not the role's, so the role's checks say nothing of it.
            return result.Files.Any(file => file.Kind == GeneratedKind.Other)
                ? new WorkResult { Diagnostics = result.Diagnostics }
                    .Generating(result.Files, folder.Name)
                    .Producing(new RoleProduct(RoleCounts.Of(role.Analysis)))
                : RolePlanner.Check(role.After(result, alwaysReload: true), RolePages.None);
        }
    }
}
