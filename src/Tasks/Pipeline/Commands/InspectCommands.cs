using AnsibleDoc.Analysis;
using AnsibleDoc.Docs.Playbooks;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Caching;
using AnsibleDoc.Pipeline.Output;
using AnsibleDoc.Pipeline.Planning;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Annotations;
using AnsibleDoc.Projects.Secrecy;
using AnsibleDoc.Specs;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Commands;

/// <summary>
/// The commands that describe the project as it stands. A file that cannot be read is reported after the description, which it may
/// have cut short.
/// </summary>
internal static class InspectCommands
{
    public static BuildReport ListRoles(BuildContext context) =>
        Show(
            context,
            role =>
            {
                var names = role
                    .EntryPoints.Select(entryPoint => entryPoint.Name)
                    .Union(new ArgumentSpec(role.Role.SpecDocument).EntryPoints.Select(entryPoint => entryPoint.Name));
                return [$"{role.Role.Name} ({Paths.Relative(context.Root, role.Role.Directory)}): {string.Join(", ", names)}"];
            }
        );

    public static BuildReport Explain(BuildContext context) => Show(context, Explanation.Describe);

    public static BuildReport ListAnnotations(BuildContext context) =>
        Show(
            context,
            role =>
                AnnotationListing.Describe(
                    role.Role.Name,
                    role.Role.Annotations,
                    role.Role.Settings,
                    context.Root,
                    RoleSecrets.Of(role.Role).Guards
                ),
            project =>
                project.FileJobs.SelectMany(job => FileDocs.ListAnnotations(job, project.Layout, project.Settings, context.NewReader()))
        );

    private static BuildReport Show(
        BuildContext context,
        Func<AnalyzedRole, IEnumerable<string>> describe,
        Func<Project, IEnumerable<string>>? describeRest = null
    )
    {
        var project = new Project(context);
        if (project.IsBroken)
        {
            return Reporter.Report(context, Outcome.Of(project, []));
        }

        var (cache, workspace) = (new StepCache(project, null), new Workspace(project));
        var calls = new CallIndex(workspace, cache);
        var steps = Workers.Map(project.Selected, role => cache.Compute(role, () => Describe(role)), context.Cancellation);
        var texts = steps
            .Where(step => step.Data.Length > 0)
            .Select(step => BinaryFormat.FromBytes(step.Data, reader => reader.ReadString()));
        foreach (var text in texts.Append(string.Join('\n', describeRest?.Invoke(project) ?? [])).Where(text => text.Length > 0))
        {
            context.Log.Text(Detail.Summary, text);
        }

        return Reporter.Report(context, Outcome.Of(project, steps));

        Step Describe(RoleFolder role) =>
            new()
            {
                Data = BinaryFormat.ToBytes(writer => writer.Write(string.Join('\n', describe(workspace.Analyze(role, calls.Into(role)))))),
                Diagnostics = [.. workspace.LoadFaults(role).Where(fault => fault.IsError)],
            };
    }
}
