using AnsibleDoc.Pipeline.Planning;

namespace AnsibleDoc.Pipeline.Output;

/// <summary>The step from a plan to the disk.</summary>
internal static class Committer
{
    /// <summary>Writes what no error holds back, and returns the steps as they stand afterwards.</summary>
    public static IReadOnlyList<Step> Commit(Project project, IReadOnlyList<Step> planned, IReadOnlySet<string> heldRoles, bool dryRun)
    {
        var steps = new StepWriter(project.Context).Write([.. planned.Select(HoldBack)], dryRun);
        var written = steps.SelectMany(step => step.Outputs).Where(output => output.IsWritten).Select(output => output.Path).ToHashSet();
        return [.. steps.Select(new Relocation(planned, written).Apply)];

        // Another's error can go away with no change that this step depends on, so the step must then be planned again.
        Step HoldBack(Step step) =>
            step.Changes.Count == 0 ? step
            : Verdicts.HasError(project, step.Diagnostics) ? step.HeldBack()
            : step.Role is not null && heldRoles.Contains(step.Role.Name) ? step.HeldBack() with { IsCacheable = false }
            : step;
    }
}
