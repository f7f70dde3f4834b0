using AnsibleDoc.Docs;
using AnsibleDoc.Docs.Collection;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Playbooks;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Caching;
using AnsibleDoc.Projects;
using AnsibleDoc.Rules;
using AnsibleDoc.Rules.Standalone;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>The steps that belong to no selected role.</summary>
internal sealed class ProjectSteps(Workspace workspace, CallIndex calls, StepCache cache)
{
    private readonly Project project = workspace.Project;

    /// <summary>The search for calls. What is wrong in a playbook is no matter for a build of some roles.</summary>
    public IEnumerable<Step> Sources =>
        calls.RoleSteps.Concat(calls.PlaybookSteps.Select(step => step with { IsQuiet = !project.IsWhole }));

    /// <summary>
    /// Checks the calls that selected roles make into the others. Those are not written, so their specs count as they stand.
    /// </summary>
    public IReadOnlyList<Step> CheckCallsIntoOthers()
    {
        var selected = project.Selected.ToHashSet();
        List<RoleFolder> callees =
        [
            .. project.Layout.Roles.Where(role => !selected.Contains(role) && calls.RolesCalling(role).Any(selected.Contains)),
        ];
        return Workers.Map(callees, Get, project.Context.Cancellation);

        Step Get(RoleFolder callee)
        {
            var given = Stamp.Of([
                calls.StampOf(callee),
                .. calls.RolesCalling(callee).Where(selected.Contains).Select(caller => caller.Name),
            ]);
            return cache.Get(
                $"calls into {callee.Name}",
                given,
                Location.OfFile(callee.Directory),
                () =>
                {
                    var step = RolePlanner.Check(SyncedRole.AsItStands(workspace, callee, calls.Into(callee)), Pages.None);
                    var ours = step.CallDiagnostics.Where(found =>
                        project.OwnerOf(found.Location.Path) is { } caller && selected.Contains(caller)
                    );
                    return step with { Diagnostics = [], CallDiagnostics = [.. ours], Data = [] };
                }
            );
        }
    }

    public Step CheckAcrossRoles(IReadOnlyList<Step> roles, IReadOnlyList<RoleData> data)
    {
        var step = Get(
            "checks across roles",
            StampOf(roles),
            reader => new Step
            {
                Diagnostics = ProjectChecks.Run(project.Layout, [.. data.Select(role => role.Facts).OfType<RoleFacts>()], reader),
            }
        );

        // The places in the facts are those that each role's own step saw.
        return step with
        {
            SeenPlanned = roles.SelectMany(role => role.SeenPlanned).ToHashSet(),
        };
    }

    /// <summary>
    /// Checks the playbooks and spec files and, given an engine, documents them. One that this build rewrites is seen as
    /// <paramref name="planned"/>.
    /// </summary>
    public IReadOnlyList<Step> RunFileJobs(TemplateEngine? engine, IEnumerable<GeneratedFile> planned)
    {
        var plannedByPath = planned.ToLookup(file => file.Path);
        return Workers.Map(project.FileJobs, Get, project.Context.Cancellation);

        Step Get(FileJob job)
        {
            var (id, subject) = (
                $"file {job.Key}",
                Location.OfFile(job.SpecPath ?? Paths.Absolute(project.Layout.Root, job.PlaybookPath!))
            );
            List<GeneratedFile> overlay = [.. plannedByPath[subject.Path].Take(1)];
            return overlay.Count == 0 ? cache.Get(id, "", subject, Run) : cache.Compute(id, "", subject, Run);

            Step Run()
            {
                var reader = project.Context.NewReader(overlay);
                var playbook = job.PlaybookPath is { } path ? calls.Playbook(path) : null;
                var result = FileDocs.Run(job, playbook, project.Layout, project.Settings, reader, engine);
                var step = new Step
                {
                    Diagnostics = result.Diagnostics,
                    Data = result.Summary is null ? [] : BinaryFormat.ToBytes(result.Summary.Write),
                    Observed = reader.Observed,
                    SeenPlanned = overlay.Select(file => file.Path).ToHashSet(),
                };
                if (project.Context.Request.IsDryRun && job.SpecPath is not null && reader.Read(job.SpecPath, []) is { } spec)
                {
                    step = step with { Secrets = new SecretWords() };
                    step.Secrets.AddSpecFile(YamlReader.Read(spec).Root);
                }

                return step.Generating(result.Files);
            }
        }
    }

    /// <summary>
    /// The collection's pages. A build of some roles does not know the others, and writes only the site's style and script.
    /// </summary>
    public Step RenderCollection(
        TemplateEngine engine,
        IReadOnlyList<Step> roles,
        IReadOnlyList<RoleData> data,
        IReadOnlyList<Step> files,
        IReadOnlySet<string> held
    )
    {
        var given = project.IsWhole ? Stamp.Of([StampOf(roles), StampOf(files), .. held.Order(StringComparer.Ordinal)]) : "";
        return Get(
            project.IsWhole ? "collection pages" : "site files",
            given,
            reader =>
            {
                List<RoleSummary> summaries =
                [
                    .. data.Select(role => role.Summary).OfType<RoleSummary>().Where(role => !held.Contains(role.Name)),
                ];
                List<PlaybookSummary> playbooks =
                [
                    .. files.Where(file => file.Data.Length > 0).Select(file => BinaryFormat.FromBytes(file.Data, PlaybookSummary.Read)),
                ];
                var docs = CollectionDocs.Render(
                    engine,
                    project.Layout,
                    project.Settings,
                    reader,
                    project.IsWhole ? summaries : null,
                    playbooks
                );
                var step = new Step { Diagnostics = docs.Diagnostics }.Generating(docs.Files);

                // A role with an error must not drop out of pages that list it. A page that is missing is better written without it.
                return held.Count == 0 || !project.IsWhole
                    ? step
                    : step with
                    {
                        Changes = [.. step.Changes.Where(file => file.Before is null)],
                    };
            }
        );
    }

    public Step FindLeftPages(IEnumerable<Step> steps)
    {
        var outputs = steps
            .SelectMany(step => step.Outputs)
            .Where(file => file.Kind == GeneratedKind.Docs)
            .Select(file => file.Path)
            .ToList();
        return Get(
            "left pages",
            Stamp.Of([.. outputs, .. project.FileJobs.Select(job => job.PageName)]),
            reader => new Step
            {
                Diagnostics = LeftPages.Find(project.Layout, project.Settings, reader, project.FileJobs, outputs.ToHashSet()),
            }
        );
    }

    private static string StampOf(IReadOnlyList<Step> steps) => Stamp.Of(steps.Select(step => Stamp.Of(step.Data)));

    private Step Get(string id, string given, Func<FileReader, Step> compute) =>
        cache.Get(
            id,
            given,
            project.Context.Request.ProjectLocation,
            () =>
            {
                var reader = project.Context.NewReader();
                return compute(reader) with { Observed = reader.Observed };
            }
        );
}
