using AnsibleDoc.Analysis;
using AnsibleDoc.Projects;
using AnsibleDoc.Specs;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline;

/// <summary>The commands that look at the project as it stands, and generate nothing.</summary>
internal static class InspectCommands
{
    public static BuildReport ListRoles(BuildContext context) => Show(context, role =>
    {
        var names = role.EntryPoints.Select(entryPoint => entryPoint.Name).Union(new ArgumentSpec(role.Role.SpecDocument).EntryPoints.Select(entryPoint => entryPoint.Name));
        return [$"{role.Role.Name} ({Paths.Relative(context.Root, role.Role.Directory)}): {string.Join(", ", names)}"];
    });

    public static BuildReport Explain(BuildContext context) => Show(context, _ => []);

    public static BuildReport ListAnnotations(BuildContext context) =>
        Show(context, role => AnnotationListing.Describe(role.Role.Name, role.Role.Annotations, role.Role.Settings, context.Root));

    private static BuildReport Show(BuildContext context, Func<RoleInterface, IEnumerable<string>> describe)
    {
        var project = new Project(context);
        if (!project.IsBroken)
        {
            var workspace = new Workspace(project);
            var calls = new CallIndex(workspace, new StepCache(project, null));
            foreach (var text in Workers.Map(project.Selected, role => string.Join('\n', describe(workspace.Analyze(role, calls.Into(role)))), context.Cancellation))
            {
                context.Log.Text(Detail.Summary, text);
            }
        }

        return Reporter.Report(context, Outcome.Of(project, []));
    }
}
