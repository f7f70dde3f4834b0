using AnsibleDoc.Analysis.Descriptions;
using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Analysis.Names;
using AnsibleDoc.Analysis.Runs;
using AnsibleDoc.Analysis.Safety;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Tasks;

namespace AnsibleDoc.Analysis.Inference;

/// <summary>Analyses the roles of one project. It is safe to use from several threads.</summary>
internal sealed class ProjectAnalyzer(ProjectLayout layout, Func<RoleFolder, Role> load)
{
    private readonly RoleGraph graph = new(layout, load);

    /// <summary>A role's interface, given what the rest of the project does with it.</summary>
    /// <param name="folder">The role.</param>
    /// <param name="view">The project.</param>
    /// <param name="fitsAgain">Whether to fit the options that the spec already has to the project's values once more.</param>
    public AnalyzedRole Analyze(RoleFolder folder, ProjectView view, bool fitsAgain = false)
    {
        var flow = graph.FlowOf(folder);
        var uses = new RoleUses(flow.Role, view);
        var runs = RunsOf(flow, fitsAgain ? uses.Calls : AcceptedCalls.Of(flow.Role, uses.Calls));
        var values = new KnownValues(flow, uses, view);
        var context = new RoleContext(
            flow,
            values,
            runs.ConvertAll(run => new EntryContext(flow, run, new EntryUses(flow, run, uses, view), values)),
            fitsAgain
        );

        var retired = new RetiredNames(flow);
        var descriptions = new DescriptionFinder(flow, view.ProseOf);
        var classifier = new NameClassifier(flow, runs, retired, descriptions.DeclaredOutputs);
        var variables = new VariableBuilder(context, classifier, descriptions).BuildAll();
        var builder = new EntryPointBuilder(context, variables, descriptions);
        var found = new RoleInterface([.. context.Entries.Select(builder.Build)], variables)
        {
            MayReadAnyName = flow.WithCallees().Any(role => role.Facts.MayReadAnyName),
            ComputedOutputs = flow.Facts.ComputedOutputs,
            NamesInBrokenFiles = BrokenFileScan.NamesIn(flow),
            Retired = retired.All,
            InputPatterns =
            [
                .. flow
                    .Facts.NamePatterns.Where(pattern => !retired.IsRefusing(pattern.Source))
                    .DistinctBy(pattern => pattern.Text)
                    .Select(pattern => new Evidence(pattern.Text, pattern.Source.Locate(pattern.At))),
            ],
        };
        if (uses.Callers.Count == 0)
        {
            graph.Forget(folder);
        }

        var used = classifier
            .Consulted.Union(values.Reach.Consulted)
            .Where(other => other != folder)
            .OrderBy(other => other.Name, StringComparer.Ordinal);
        return new AnalyzedRole(flow.Role, found, [.. used], [.. flow.Facts.Diagnostics.Concat(builder.Diagnostics).Distinct()]);
    }

    private static List<EntryRun> RunsOf(RoleFlow flow, IReadOnlyList<RoleCall> calls)
    {
        var runs = new EntryPointFinder(flow, calls).Find();
        foreach (var run in runs)
        {
            LazyClosure.Complete(run.Summary, flow.Lazy);
        }

        if (runs is [{ Name: "main" } main, ..])
        {
            LazyClosure.AddUnused(main.Summary, runs, flow.Lazy);
        }

        return runs;
    }
}
