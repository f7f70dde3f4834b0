using System.Diagnostics;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Caching;
using AnsibleDoc.Pipeline.Output;
using AnsibleDoc.Projects;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>Plans the selected roles in parallel, taking from the cache those for which nothing changed.</summary>
internal sealed class RoleStage(Workspace onDisk, CallIndex calls, StepCache cache, TemplateEngine engine)
{
    // A role's planned defaults come from its own spec, so they settle in two rounds; the rest is a margin.
    private const int MostRounds = 4;

    // A role's analysis takes twice the memory of its parsed files, so a very large project lets both go as it proceeds.
    private const int BatchSize = 250;

    private readonly Project project = onDisk.Project;
    private readonly Dictionary<string, Step> steps = [];

    /// <summary>The roles whose files must stay as they are, by name.</summary>
    public IReadOnlySet<string> Held { get; private set; } = new HashSet<string>();

    /// <summary>
    /// One step for each selected role. <paramref name="otherCalls"/> are the checks of their calls into roles that are not built.
    /// </summary>
    public IReadOnlyList<Step> Run(IReadOnlyList<Step> otherCalls)
    {
        Keep(Workers.Map(project.Selected, role => cache.Find(role, calls.StampOf(role)), project.Context.Cancellation).OfType<Step>());

        var workspace = onDisk;
        var stale = project.Selected.Where(role => !steps.ContainsKey(role.Name)).ToList();
        for (var round = 0; round == 0 || (stale.Count > 0 && round < MostRounds); round++)
        {
            Plan(workspace, stale);
            Held = FindHeld(otherCalls);

            // A role that uses another must see the defaults that the other is about to get, or a second build would change it.
            var moved = steps
                .Keys.Where(name => !IsSame(DefaultsOf(name), workspace.PlannedFor(name)))
                .ToDictionary(name => name, DefaultsOf);
            stale =
            [
                .. project.Selected.Where(role => steps[role.Name].RolesRead.Any(name => name != role.Name && moved.ContainsKey(name))),
            ];
            workspace = workspace.With(moved);
        }

        var outputs = steps.Values.SelectMany(step => step.Outputs).Select(output => output.Path).ToHashSet();
        var extras = new Dictionary<string, IReadOnlyList<string>>();
        return
        [
            .. project
                .Selected.Select(role => steps[role.Name])
                .Select(step => step.IsFresh ? WithDependencies(step, outputs, extras) : step),
        ];
    }

    private static bool IsSame(IReadOnlyList<GeneratedFile> left, IReadOnlyList<GeneratedFile> right) =>
        left.Select(file => file.After.Text).SequenceEqual(right.Select(file => file.After.Text));

    private IReadOnlyList<GeneratedFile> DefaultsOf(string role) =>
        Held.Contains(role) ? [] : [.. steps[role].Changes.Where(file => file.Kind == GeneratedKind.Defaults)];

    private void Keep(IEnumerable<Step> planned)
    {
        foreach (var step in planned)
        {
            steps[step.Role!.Name] = step;
        }
    }

    private void Plan(Workspace workspace, List<RoleFolder> roles)
    {
        var (done, clock) = (0, Stopwatch.StartNew());
        foreach (var batch in roles.Chunk(BatchSize))
        {
            Keep(Workers.Map(batch, PlanOne, project.Context.Cancellation));
            if (roles.Count > BatchSize)
            {
                workspace.Release(batch);
            }
        }

        Step PlanOne(RoleFolder role)
        {
            var step = cache.Compute(role, () => RolePlanner.Plan(workspace, role, calls.Into(role), engine), calls.StampOf(role));
            project.Context.WithLog(log =>
            {
                if (++done < roles.Count && clock.ElapsedMilliseconds >= 1000)
                {
                    log.Progress(done, roles.Count);
                    clock.Restart();
                }
            });
            return step;
        }
    }

    // A wrong call is an error of the role that makes it, never of the role that it calls.
    private HashSet<string> FindHeld(IReadOnlyList<Step> otherCalls)
    {
        var held = steps.Keys.Where(name => Verdicts.HasError(project, steps[name].Diagnostics)).ToHashSet();
        foreach (var callee in steps.Values.Concat(otherCalls))
        {
            foreach (var error in callee.CallDiagnostics.Where(diagnostic => diagnostic.IsError))
            {
                if (project.OwnerOf(error.Location.Path) is { } caller && caller != callee.Role && Verdicts.HasError(project, [error]))
                {
                    held.Add(caller.Name);
                }
            }
        }

        return held;
    }

    // A used role reads for its users through its own reader, so what that reader saw beyond the role's sources counts for them too.
    private Step WithDependencies(Step step, HashSet<string> outputs, Dictionary<string, IReadOnlyList<string>> extras)
    {
        var observed = step.Observed.Except(cache.Keys.SourcesOf(step.Role!));
        foreach (var name in step.RolesRead.Where(name => name != step.Role!.Name))
        {
            if (!extras.TryGetValue(name, out var extra))
            {
                var used = project.Layout.Resolve(name)!;
                extras[name] = extra = [
                    .. onDisk
                        .ObservedFor(name)
                        .Except(cache.Keys.SourcesOf(used))
                        .Where(seen => !outputs.Contains(DiskSnapshot.PathOf(seen))),
                ];
            }

            observed = observed.Union(extra);
        }

        return step with
        {
            Observed = [.. observed],
        };
    }
}
