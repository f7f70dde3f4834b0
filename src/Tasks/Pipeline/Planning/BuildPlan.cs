using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Pipeline.Caching;
using AnsibleDoc.Settings;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>Everything that a build finds and would write. Making it touches no file.</summary>
/// <param name="Steps">All the steps, the roles' first.</param>
/// <param name="Roles">The selected roles' steps.</param>
/// <param name="Held">The roles whose files an error holds back, by name.</param>
internal sealed record BuildPlan(IReadOnlyList<Step> Steps, IReadOnlyList<Step> Roles, IReadOnlySet<string> Held)
{
    public static BuildPlan Make(Project project, StepCache cache, TemplateEngine engine)
    {
        var workspace = new Workspace(project);
        var calls = new CallIndex(workspace, cache);
        var others = new ProjectSteps(workspace, calls, cache);
        var otherCalls = others.CheckCallsIntoOthers();
        project.Context.Passed("found the calls");

        var stage = new RoleStage(workspace, calls, cache, engine);
        var roles = stage.Run(otherCalls);
        project.Context.Passed("planned the roles");

        var data = Workers.Map(roles, RoleData.Of, project.Context.Cancellation);
        var hasDocs = project.Settings.Get(Properties.GenerateDocs);
        var files = others.RunFileJobs(
            hasDocs ? engine : null,
            roles.Where(role => !stage.Held.Contains(role.Role!.Name)).SelectMany(role => role.Changes)
        );
        List<Step> steps = [.. roles, .. otherCalls, .. others.Sources, .. files, others.CheckAcrossRoles(roles, data)];
        if (hasDocs)
        {
            steps.Add(others.RenderCollection(engine, roles, data, files, stage.Held));
        }

        if (hasDocs && project.IsWhole)
        {
            steps.Add(others.FindLeftPages(steps));
        }

        project.Context.Passed("planned the rest");
        return new BuildPlan(steps, roles, stage.Held);
    }
}
