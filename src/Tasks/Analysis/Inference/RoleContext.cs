using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Analysis.Names;
using AnsibleDoc.Analysis.Runs;
using AnsibleDoc.Analysis.Safety;

namespace AnsibleDoc.Analysis.Inference;

/// <summary>One role's flow, set among the runs and the values of its project.</summary>
/// <param name="Flow">The role.</param>
/// <param name="Values">What the project gives its names.</param>
/// <param name="Entries">Its entry points, <c>main</c> first.</param>
/// <param name="FitsAgain">Whether values that the present spec refuses count as evidence, as they do for a new option.</param>
internal sealed record RoleContext(RoleFlow Flow, KnownValues Values, IReadOnlyList<EntryContext> Entries, bool FitsAgain);

/// <summary>One entry point, with the runs that reach it.</summary>
internal sealed class EntryContext
{
    public EntryContext(RoleFlow flow, EntryRun run, EntryUses uses, KnownValues values)
    {
        (Run, Uses) = (run, uses);
        Hazards = new HazardFinder(flow, run, uses, values);
        ChangesRun = new RunHazards(flow.Role, uses, Hazards).Find(run);
    }

    public EntryRun Run { get; }

    public EntryUses Uses { get; }

    public HazardFinder Hazards { get; }

    public RunHazard? ChangesRun { get; }
}
