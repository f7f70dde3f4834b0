using AnsibleDoc.Analysis;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Caching;
using AnsibleDoc.Pipeline.Indexing;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>The project's roles and sources, read as they are needed. Every command that analyses roles starts here.</summary>
internal sealed record LoadedProject(WorkCache Cache, LoadedRoles Roles, ProjectIndex Index)
{
    public Project Project => Roles.Project;

    public BuildContext Context => Project.Context;

    /// <summary>The project as it is on disk. Without a cache, every role and source is parsed for its topics.</summary>
    public static LoadedProject Open(Project project, WorkCache? cache = null)
    {
        cache ??= new WorkCache(project, []);
        var roles = new LoadedRoles(project);
        return new LoadedProject(cache, roles, ProjectIndex.Of(roles, cache));
    }

    /// <summary>A role's interface, judged against the rest of the project. It is safe to ask from several threads.</summary>
    public AnalyzedRole Analyze(RoleFolder role) => Roles.Analyze(role, NewView());

    /// <summary>A view for one thread. Work that is cached gives a set, which collects its questions.</summary>
    public ProjectView NewView(HashSet<Question>? asked = null) =>
        new(Project.Layout, asked is null ? Index : new TrackedIndex(Index, asked));

    /// <summary>The project with other planned files in place for some roles, by name.</summary>
    public LoadedProject With(IReadOnlyDictionary<string, IReadOnlyList<GeneratedFile>> planned)
    {
        var roles = Roles.With(planned);
        return new LoadedProject(Cache, roles, Index.With(roles, planned.Keys));
    }

    public LoadedProject With(RoleFolder role, IReadOnlyList<GeneratedFile> planned) =>
        With(new Dictionary<string, IReadOnlyList<GeneratedFile>> { [role.Name] = planned });

    /// <summary>The cached result of work that asks the index, or else a fresh one. <paramref name="given"/> stamps its other inputs.</summary>
    public WorkResult<T> Get<T>(WorkUnit unit, string given, Func<WorkResult<T>> work)
        where T : class, IProduct<T> => Cache.Get(unit, found => Stamp.Of([given, Index.StampOf(found.Questions)]), work);

    /// <summary>The same for work that produces nothing, and sees the project only through the index and the reader.</summary>
    public WorkResult Get(WorkUnit unit, string given, Func<IProjectIndex, FileReader, WorkResult> work) =>
        Cache.Get(
            unit,
            found => Stamp.Of([given, Index.StampOf(found.Questions)]),
            () =>
            {
                var (asked, reader) = (new HashSet<Question>(), Context.NewReader());
                var result = work(new TrackedIndex(Index, asked), reader);
                var cited = asked.Count == 0 ? [] : Dependencies.FilesCitedBy(result.Diagnostics);
                return result with
                {
                    Dependencies = new Dependencies { Files = [.. reader.Observed.Union(cited)], Questions = [.. asked] },
                };
            }
        );
}
