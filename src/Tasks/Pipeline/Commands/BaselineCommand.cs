using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Pipeline.Output;
using AnsibleDoc.Pipeline.Planning;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Rules.Reports;
using AnsibleDoc.Settings;

namespace AnsibleDoc.Pipeline.Commands;

/// <summary>Records what a build would find as accepted, and writes nothing else.</summary>
internal static class BaselineCommand
{
    public static BuildReport Run(BuildContext context)
    {
        var project = new Project(context);
        if (project.IsBroken || !project.IsWhole)
        {
            var narrowed = Codes.BadSetting.At(
                context.Request.ProjectLocation,
                $"A baseline holds the findings of all roles. Run it without {Properties.Roles.Name}."
            );
            return Reporter.Report(context, Outcome.Of(project, project.IsBroken ? [] : [new WorkResult { Diagnostics = [narrowed] }]));
        }

        var plan = BuildPlan.Make(LoadedProject.Open(project), new TemplateEngine());
        var found = FindingFilter.Unsilenced(project, PlanWriter.Write(project, plan.Results, plan.Held, dryRun: true));

        // A role that cannot be built hides its other findings, which would then all count as new.
        List<Diagnostic> blocking = [.. found.Where(diagnostic => !Suppressions.CanBeSilenced(diagnostic))];
        if (blocking.Count > 0)
        {
            return Reporter.Report(context, new Outcome(blocking, [], []));
        }

        var file = FindingsBaseline.Record(found, project.Settings, project.Layout.Root, context.NewReader());
        var result = new ResultWriter(context).Write([new WorkResult().Generating([file])], dryRun: false)[0];
        if (result.Diagnostics.Count == 0)
        {
            context.Log.Text(
                Detail.Summary,
                $"{Reporter.Count(found.Count(finding => finding.Severity != Severity.Message), "finding")} recorded"
            );
        }

        return Reporter.Report(context, new Outcome(result.Diagnostics, result.Outputs, []));
    }
}
