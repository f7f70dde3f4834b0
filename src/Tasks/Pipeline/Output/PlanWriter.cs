using AnsibleDoc.Pipeline.Work;

namespace AnsibleDoc.Pipeline.Output;

/// <summary>Puts a plan on the disk.</summary>
internal static class PlanWriter
{
    /// <summary>Writes what no error holds back, and returns the results as they stand afterwards.</summary>
    public static IReadOnlyList<WorkResult> Write(
        Project project,
        IReadOnlyList<WorkResult> planned,
        IReadOnlySet<string> heldRoles,
        bool dryRun
    )
    {
        var results = new ResultWriter(project.Context).Write([.. planned.Select(HoldBack)], dryRun);
        var written = results
            .SelectMany(result => result.Outputs)
            .Where(output => output.IsWritten)
            .Select(output => output.Path)
            .ToHashSet();
        return [.. results.Select(new FindingRelocation(project.Context, planned, written).Apply)];

        // A role held back by a wrong call is not cached: the called role may mend the error, with no change to this one.
        WorkResult HoldBack(WorkResult result) =>
            result.Changes.Count == 0 ? result
            : FindingFilter.HasError(project, result.Diagnostics) ? result.HeldBack()
            : result.Role is not null && heldRoles.Contains(result.Role.Name) ? result.HeldBack() with { IsCacheable = false }
            : result;
    }
}
