using AnsibleDoc.Analysis.Descriptions;
using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Analysis.Names;
using AnsibleDoc.Analysis.Safety;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;

namespace AnsibleDoc.Analysis.Inference;

/// <summary>Analyses the roles of one project. It is safe to use from several threads.</summary>
internal sealed class ProjectAnalyzer(ProjectLayout layout, Func<RoleFolder, Role> load)
{
    private readonly RoleGraph graph = new(layout, load);

    /// <summary>A role's interface, given every call of it in the project.</summary>
    public AnalyzedRole Analyze(RoleFolder folder, IReadOnlyList<RoleCall> incomingCalls)
    {
        var flow = graph.FlowOf(folder);
        var runs = EntryPointFinder.Find(flow, AcceptedCalls.Of(flow.Role, incomingCalls));
        foreach (var run in runs)
        {
            LazyClosure.Complete(run.Summary, flow.Lazy);
        }

        LazyClosure.AddUnused(runs[0].Summary, runs, flow.Lazy);
        var classifier = new NameClassifier(flow, runs);
        var descriptions = new DescriptionFinder(flow);
        var variables = new VariableBuilder(flow, runs, classifier, descriptions).BuildAll();
        var builder = new EntryPointBuilder(flow, variables, descriptions, new CallSafety(flow, classifier.Consulted));
        var entryPoints = runs.Select(builder.Build).ToList();
        if (!incomingCalls.Any(call => call.Caller.Role is not null))
        {
            graph.Forget(folder);
        }

        var used = classifier.Consulted.Where(other => other != folder).OrderBy(other => other.Name, StringComparer.Ordinal).ToList();
        var found = new RoleInterface(entryPoints, variables)
        {
            MayReadAnyName =
                flow.Facts.MayReadAnyName || graph.ReachableFrom(folder).Any(callee => graph.FlowOf(callee).Facts.MayReadAnyName),
            ComputedOutputs = flow.Facts.ComputedOutputs,
            NamesInBrokenFiles = BrokenFileScan.NamesIn(flow),
        };
        return new AnalyzedRole(flow.Role, found, used, [.. flow.Facts.Diagnostics.Concat(builder.Diagnostics).Distinct()]);
    }
}
