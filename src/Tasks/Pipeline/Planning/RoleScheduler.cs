using System.Diagnostics;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Projects;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>Plans the selected roles in parallel, taking from the cache those for which nothing changed.</summary>
internal sealed class RoleScheduler(LoadedProject onDisk, TemplateEngine engine)
{
    // A role's planned defaults come from its own spec, so they settle in two rounds; the rest is a margin.
    private const int MostRounds = 4;

    // A role's analysis takes twice the memory of its parsed files, so a very large project lets both go as it proceeds.
    private const int BatchSize = 250;

    private readonly Project project = onDisk.Project;
    private readonly Dictionary<string, WorkResult<RoleProduct>> results = [];

    /// <summary>The roles whose files must stay as they are, by name.</summary>
    public IReadOnlySet<string> Held { get; private set; } = new HashSet<string>();

    /// <summary>The project with the defaults that the roles are about to get.</summary>
    public LoadedProject Planned
    {
        get => field ?? onDisk;
        private set;
    }

    /// <summary>
    /// One result for each selected role. <paramref name="otherCalls"/> are the checks of their calls into roles that are not built.
    /// </summary>
    public IReadOnlyList<WorkResult<RoleProduct>> Run(IReadOnlyList<WorkResult> otherCalls)
    {
        Keep(Workers.Map(project.Selected, FindCached, project.Context.Cancellation).OfType<WorkResult<RoleProduct>>());

        var stale = project.Selected.Where(role => !results.ContainsKey(role.Name)).ToList();
        for (var round = 0; round == 0 || (stale.Count > 0 && round < MostRounds); round++)
        {
            Plan(Planned, stale);
            Held = FindHeld(otherCalls);

            // A role that uses another must see the defaults that the other is about to get, or a second build would change it.
            var moved = results
                .Keys.Where(name => !IsSame(DefaultsOf(name), Planned.Roles.PlannedFor(name)))
                .ToDictionary(name => name, DefaultsOf);
            Planned = Planned.With(moved);
            bool IsOutdated(WorkResult result) =>
                OthersUsedBy(result).Any(moved.ContainsKey) || result.Given != AnswersFor(result, Planned);
            stale = moved.Count == 0 ? [] : [.. project.Selected.Where(role => IsOutdated(results[role.Name]))];
        }

        Keep([.. stale.Select(role => RolePlanner.Unsettled(results[role.Name], role))]);
        var outputs = results.Values.SelectMany(result => result.Outputs).Select(output => output.Path).ToHashSet();
        var extras = new Dictionary<string, IReadOnlyList<Observation>>();
        return
        [
            .. project
                .Selected.Select(role => results[role.Name])
                .Select(result => result.IsFresh ? WithDependencies(result, outputs, extras) : result),
        ];
    }

    private static bool IsSame(IReadOnlyList<GeneratedFile> left, IReadOnlyList<GeneratedFile> right) =>
        left.Select(file => file.After.Text).SequenceEqual(right.Select(file => file.After.Text));

    private static IEnumerable<string> OthersUsedBy(WorkResult result) =>
        result.Dependencies.Roles.Where(name => name != result.Role!.Name);

    private static string AnswersFor(WorkResult result, LoadedProject loaded) =>
        loaded.Index.StampOf(result.Dependencies.Questions, result.Role);

    private WorkResult<RoleProduct>? FindCached(RoleFolder role) =>
        onDisk.Cache.Find<RoleProduct>(WorkUnit.Of(role), found => onDisk.Index.StampOf(found.Questions, role));

    private IReadOnlyList<GeneratedFile> DefaultsOf(string role) =>
        Held.Contains(role) ? [] : [.. results[role].Changes.Where(file => file.Kind == GeneratedKind.Defaults)];

    private void Keep(IEnumerable<WorkResult<RoleProduct>> planned)
    {
        foreach (var result in planned)
        {
            results[result.Role!.Name] = result;
        }
    }

    private void Plan(LoadedProject loaded, List<RoleFolder> roles)
    {
        var (done, clock) = (0, Stopwatch.StartNew());
        foreach (var batch in roles.Chunk(BatchSize))
        {
            Keep(Workers.Map(batch, PlanOne, project.Context.Cancellation));
            if (roles.Count > BatchSize)
            {
                loaded.Roles.Release(batch);
            }
        }

        WorkResult<RoleProduct> PlanOne(RoleFolder role)
        {
            var result = WorkUnit.Of(role).Run(project.Context, () => RolePlanner.Plan(loaded, role, engine));
            project.Context.WithLog(log =>
            {
                if (++done < roles.Count && clock.ElapsedMilliseconds >= 1000)
                {
                    log.Progress(done, roles.Count);
                    clock.Restart();
                }
            });
            return result with { Given = AnswersFor(result, loaded) };
        }
    }

    // A wrong call is an error of the role that makes it, never of the role that it calls.
    private HashSet<string> FindHeld(IReadOnlyList<WorkResult> otherCalls)
    {
        var held = results.Keys.Where(name => FindingFilter.HasError(project, results[name].Diagnostics)).ToHashSet();
        foreach (var callee in results.Values.Concat(otherCalls))
        {
            foreach (var error in callee.CallDiagnostics.Where(diagnostic => diagnostic.IsError))
            {
                if (project.OwnerOf(error.Location.Path) is { } caller && caller != callee.Role && FindingFilter.HasError(project, [error]))
                {
                    held.Add(caller.Name);
                }
            }
        }

        return held;
    }

    // Files outside a role, such as a shared vars file, are read through that role's reader even when another role's analysis wants them.
    // So a role depends on all such files of the roles that it uses.
    private WorkResult<RoleProduct> WithDependencies(
        WorkResult<RoleProduct> result,
        HashSet<string> outputs,
        Dictionary<string, IReadOnlyList<Observation>> extras
    )
    {
        var keys = onDisk.Cache.Keys;
        var observed = result.Dependencies.Files.Except(keys.SourcesOf(result.Role!));
        foreach (var name in OthersUsedBy(result))
        {
            if (!extras.TryGetValue(name, out var extra))
            {
                var beyondSources = onDisk.Roles.ObservedFor(name).Except(keys.SourcesOf(project.Layout.Named(name)!));
                extras[name] = extra = [.. beyondSources.Where(seen => !outputs.Contains(seen.Path))];
            }

            observed = observed.Union(extra);
        }

        return result with
        {
            Dependencies = result.Dependencies with { Files = [.. observed] },
        };
    }
}
