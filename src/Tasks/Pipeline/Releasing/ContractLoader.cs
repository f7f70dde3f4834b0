using System.Collections.Concurrent;
using AnsibleDoc.Analysis.Inference;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Release.Contracts;
using AnsibleDoc.Settings;

namespace AnsibleDoc.Pipeline.Releasing;

/// <summary>
/// Analyses one version as a stranger sees it, with no plays or inventories, so that a changed test or example is no change.
/// Both versions get today's settings, so that a changed project file is none either.
/// </summary>
internal static class ContractLoader
{
    /// <summary>Roles from elsewhere are seldom committed, so only one of the versions would be seen with them.</summary>
    public static ProjectLayout WithoutInstalled(ProjectLayout layout) =>
        new(layout.Root, layout.Kind, layout.Collection, layout.Roles) { Config = layout.Config, Exclusions = layout.Exclusions };

    public static ProjectLayout FindBaseline(Project project, Baseline baseline)
    {
        // A standalone role is named after its folder, which is not the baseline's.
        var name = project.Layout.Kind == ProjectKind.StandaloneRole ? project.Layout.Roles[0].Name : "";
        var settings = project.Settings.OverriddenBy([new(Properties.Root.Name, baseline.Root), new(Properties.RoleName.Name, name)]);
        var layout = ProjectFinder.Find(settings, project.Context.NewReader(), []);
        return layout.Roles.Count > 0
            ? WithoutInstalled(layout)
            : throw new BaselineException(
                $"The baseline '{baseline.Name}' has no roles. Name a version that has them where this project does."
            );
    }

    /// <summary>The errors that keep a role from being seen in full go to <paramref name="faults"/>.</summary>
    public static CollectionContract Load(Project project, ProjectLayout layout, List<Diagnostic> faults)
    {
        var context = project.Context;
        var loaded = new ConcurrentDictionary<RoleFolder, Lazy<Role>>();
        var analyzer = new ProjectAnalyzer(layout, folder => loaded.GetOrAdd(folder, _ => new Lazy<Role>(() => Read(folder))).Value);
        var roles = Workers.Map(layout.Roles, folder => analyzer.Analyze(folder, ProjectView.Empty(layout)), context.Cancellation);
        faults.AddRange(roles.SelectMany(role => role.Role.Diagnostics).Where(fault => fault.IsError));
        return new CollectionContract(layout, roles, context.NewReader());

        Role Read(RoleFolder folder)
        {
            var reader = context.NewReader();
            var settings = project.Layout.Resolve(folder.Name) is { } today ? project.SettingsOf(today, reader, []) : project.Settings;
            return new Role(layout, folder, settings, reader);
        }
    }
}
