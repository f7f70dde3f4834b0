using AnsibleDoc.Docs;
using AnsibleDoc.Docs.Collection;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Playbooks;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Rules;
using AnsibleDoc.Rules.Inventories;
using AnsibleDoc.Rules.Standalone;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>The work that belongs to no selected role.</summary>
internal sealed class ProjectWork(LoadedProject loaded)
{
    private readonly Project project = loaded.Project;

    /// <summary>The checks of each playbook that need the rest of the project. They are no matter for a build of some roles.</summary>
    public IReadOnlyList<WorkResult> CheckPlays()
    {
        var topics = project.IsWhole ? loaded.Index.TopicsOf(TopicKind.Playbook) : [];
        return Workers.Map([.. topics.Where(topic => !PlaybookFinder.IsTest(topic.Name))], Check, project.Context.Cancellation);

        WorkResult Check(Topic playbook) =>
            loaded.Get(
                new WorkUnit($"plays of {playbook.Name}", Location.OfFile(Paths.Absolute(project.Layout.Root, playbook.Name))),
                "",
                (index, reader) =>
                {
                    var view = new ProjectView(project.Layout, index);
                    return new WorkResult { Diagnostics = PlayChecks.Run(index.About(playbook)[0].Playbook!, view, reader) };
                }
            );
    }

    /// <summary>The checks of inventories and variable files that need all roles, installed ones too.</summary>
    public IReadOnlyList<WorkResult> CheckInventories(IReadOnlyList<WorkResult<RoleProduct>> roles)
    {
        TopicKind[] subjects = [TopicKind.Inventory, TopicKind.VariableFile, TopicKind.PlayVariables];
        if (!project.IsWhole || !Array.Exists(subjects, kind => loaded.Index.Has(new Topic(kind))))
        {
            return [];
        }

        var facts = roles.Select(role => role.Product?.Inventory).OfType<Packed<InventoryFacts>>().ToList();
        var result = loaded.Get(
            new WorkUnit("checks of inventories", project.Context.Request.ProjectLocation),
            StampOf(facts),
            (index, reader) =>
                new WorkResult { Diagnostics = InventoryChecks.ForProject(new ProjectView(project.Layout, index), Unpack(facts), reader) }
        );
        return [AsSeenBy(roles, result)];
    }

    public WorkResult CheckAcrossRoles(IReadOnlyList<WorkResult<RoleProduct>> roles)
    {
        var facts = roles.Select(role => role.Product?.Facts).OfType<Packed<RoleFacts>>().ToList();
        var result = Get("checks across roles", StampOf(facts), reader => new WorkResult
        {
            Diagnostics = ProjectChecks.Run(project.Layout, Unpack(facts), reader),
        });
        return AsSeenBy(roles, result);
    }

    /// <summary>
    /// Checks the playbooks and spec files and, given an engine, documents them. One that this build rewrites is seen as
    /// <paramref name="planned"/>.
    /// </summary>
    public IReadOnlyList<WorkResult<PlaybookProduct>> RunFileJobs(TemplateEngine? engine, IEnumerable<GeneratedFile> planned)
    {
        var plannedByPath = planned.ToLookup(file => file.Path);
        return Workers.Map(project.FileJobs, Get, project.Context.Cancellation);

        WorkResult<PlaybookProduct> Get(FileJob job)
        {
            var path = job.SpecPath ?? Paths.Absolute(project.Layout.Root, job.PlaybookPath!);
            var unit = new WorkUnit($"file {job.Key}", Location.OfFile(path));
            List<GeneratedFile> overlay = [.. plannedByPath[path].Take(1)];
            WorkResult<PlaybookProduct> Run() => RunFileJob(job, engine, overlay);
            return overlay.Count == 0 ? loaded.Cache.Get(unit, Run) : unit.Run(project.Context, Run);
        }
    }

    /// <summary>
    /// The collection's pages. A build of some roles does not know the others, and writes only the site's style and script.
    /// </summary>
    public WorkResult RenderCollection(
        TemplateEngine engine,
        IReadOnlyList<WorkResult<RoleProduct>> roles,
        IReadOnlyList<WorkResult<PlaybookProduct>> files,
        IReadOnlySet<string> held
    )
    {
        var built = roles.Where(role => !held.Contains(role.Role!.Name));
        var summaries = built.Select(role => role.Product?.Summary).OfType<Packed<RoleSummary>>().ToList();
        var playbooks = files.Select(file => file.Product?.Summary).OfType<Packed<PlaybookSummary>>().ToList();
        return project.IsWhole
            ? Get("collection pages", Stamp.Of([StampOf(summaries), StampOf(playbooks), .. held.Order(StringComparer.Ordinal)]), Render)
            : Get("site files", "", Render);

        WorkResult Render(FileReader reader)
        {
            var listed = project.IsWhole ? Unpack(summaries) : null;
            var docs = CollectionDocs.Render(engine, project.Layout, project.Settings, reader, listed, Unpack(playbooks));
            var result = new WorkResult { Diagnostics = docs.Diagnostics }.Generating(docs.Files);

            // A role with an error must not drop out of pages that list it. A page that is missing is better written without it.
            var isIncomplete = held.Count > 0 && project.IsWhole;
            return isIncomplete ? result with { Changes = [.. result.Changes.Where(file => file.Before is null)] } : result;
        }
    }

    public WorkResult FindLeftPages(IEnumerable<WorkResult> results)
    {
        var outputs = results
            .SelectMany(result => result.Outputs)
            .Where(file => file.Kind == GeneratedKind.Docs)
            .Select(file => file.Path)
            .ToList();
        return Get("left pages", Stamp.Of([.. outputs, .. project.FileJobs.Select(job => job.PageName)]), reader => new WorkResult
        {
            Diagnostics = LeftPages.Find(project.Layout, project.Settings, reader, project.FileJobs, outputs.ToHashSet()),
        });
    }

    // The places in the roles' facts are those in the planned files that each role saw.
    private static WorkResult AsSeenBy(IEnumerable<WorkResult> roles, WorkResult result) =>
        result with
        {
            SeenPlanned = roles.SelectMany(role => role.SeenPlanned).ToHashSet(),
        };

    private static string StampOf<T>(List<Packed<T>> values)
        where T : class => Stamp.Of(values.Select(value => value.Stamp));

    private T[] Unpack<T>(List<Packed<T>> values)
        where T : class => Workers.Map(values, value => value.Value, project.Context.Cancellation);

    private WorkResult<PlaybookProduct> RunFileJob(FileJob job, TemplateEngine? engine, List<GeneratedFile> overlay)
    {
        var reader = project.Context.NewReader(overlay);
        var source = job.PlaybookPath is { } path
            ? loaded.Roles.Sources.Load(new ProjectSource(SourceKind.Yaml, Paths.Absolute(project.Layout.Root, path)))
            : null;
        var docs = FileDocs.Run(job, source?.Content.Playbook, project.Layout, project.Settings, reader, engine);
        var result = new WorkResult
        {
            Diagnostics = docs.Diagnostics,
            Dependencies = new Dependencies { Files = [.. reader.Observed.Union(source?.Reader.Observed ?? [])] },
            SeenPlanned = overlay.Select(file => file.Path).ToHashSet(),
        };
        if (project.Context.Request.IsDryRun && job.SpecPath is not null && reader.Read(job.SpecPath, []) is { } spec)
        {
            result = result with { Secrets = new SecretWords() };
            result.Secrets.AddSpecFile(YamlReader.Read(spec).Root);
        }

        return result.Generating(docs.Files).Producing(docs.Summary is null ? null : PlaybookProduct.Of(docs.Summary));
    }

    private WorkResult Get(string id, string given, Func<FileReader, WorkResult> work) =>
        loaded.Get(new WorkUnit(id, project.Context.Request.ProjectLocation), given, (_, reader) => work(reader));
}
