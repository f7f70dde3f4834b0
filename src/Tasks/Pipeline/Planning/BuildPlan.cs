using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Settings;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>Everything that a build finds and would write. Making it touches no file.</summary>
/// <param name="Results">All the results, the roles' first.</param>
/// <param name="Roles">The selected roles' results.</param>
/// <param name="Held">The roles whose files an error holds back, by name.</param>
internal sealed record BuildPlan(IReadOnlyList<WorkResult> Results, IReadOnlyList<WorkResult<RoleProduct>> Roles, IReadOnlySet<string> Held)
{
    public static BuildPlan Make(LoadedProject loaded, TemplateEngine engine)
    {
        var project = loaded.Project;
        var otherCalls = new CalledRoles(loaded).Check();
        project.Context.Passed("found the calls");

        var scheduler = new RoleScheduler(loaded, engine);
        var roles = scheduler.Run(otherCalls);
        project.Context.Passed("planned the roles");

        var others = new ProjectWork(scheduler.Planned);
        var hasDocs = project.Settings.Get(Properties.GenerateDocs);
        var planned = roles.Where(role => !scheduler.Held.Contains(role.Role!.Name)).SelectMany(role => role.Changes);
        var inventories = Workers.Begin(() => others.CheckInventories([.. roles, .. otherCalls]));
        var acrossRoles = Workers.Begin(() => others.CheckAcrossRoles(roles));
        var files = others.RunFileJobs(hasDocs ? engine : null, planned);

        // A project that only has an inventory for installed roles has nothing to list.
        var hasPages = project.Layout.Roles.Count > 0 || project.Layout.Installed.Count == 0 || files.Any(file => file.Product is not null);
        List<WorkResult> pages = hasDocs && hasPages ? [others.RenderCollection(engine, roles, files, scheduler.Held)] : [];
        List<WorkResult> results =
        [
            .. roles,
            .. otherCalls,
            .. scheduler.Planned.Index.Scans,
            .. others.CheckPlays(),
            .. inventories(),
            .. files,
            acrossRoles(),
            .. pages,
        ];

        if (hasDocs && project.IsWhole)
        {
            results.Add(others.FindLeftPages(results));
        }

        project.Context.Passed("planned the rest");
        return new BuildPlan(results, roles, scheduler.Held);
    }
}
