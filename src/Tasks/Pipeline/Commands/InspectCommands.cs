using System.Collections.Concurrent;
using AnsibleDoc.Analysis;
using AnsibleDoc.Docs.Playbooks;
using AnsibleDoc.Pipeline.Output;
using AnsibleDoc.Pipeline.Planning;
using AnsibleDoc.Pipeline.Work;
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

    public static BuildReport Explain(BuildContext context) =>
        ExplainHost.IsAskedFor(context.Request.Settings) ? ExplainHost.Run(context) : Show(context, Explanation.Describe);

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

        var (loaded, byRole) = (LoadedProject.Open(project), new ConcurrentDictionary<RoleFolder, string>());
        var results = Workers.Map(project.Selected, role => WorkUnit.Of(role).Run(context, () => Describe(role)), context.Cancellation);
        var texts = project.Selected.Select(role => byRole.GetValueOrDefault(role, ""));
        foreach (var text in texts.Append(string.Join('\n', describeRest?.Invoke(project) ?? [])).Where(text => text.Length > 0))
        {
            context.Log.Text(Detail.Summary, text);
        }

        return Reporter.Report(context, Outcome.Of(project, results));

        WorkResult Describe(RoleFolder role)
        {
            byRole[role] = string.Join('\n', describe(loaded.Analyze(role)));
            return new WorkResult { Diagnostics = [.. loaded.Roles.LoadFaults(role).Where(fault => fault.IsError)] };
        }
    }
}
