using AnsibleDoc.Analysis;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline;

/// <summary>What the summary and the project-wide stages need of a role.</summary>
internal sealed record RoleData(RoleCounts Counts)
{
    public static RoleCounts Count(RoleInterface role) =>
        new(role.Role.Name, role.EntryPoints.Count, role.EntryPoints.SelectMany(entryPoint => entryPoint.Inputs).Select(input => input.Name).Distinct().Count());

    /// <summary>The counts alone, which come first in the data.</summary>
    public static RoleCounts CountsOf(Step step) =>
        (step.Data.Length == 0 ? new RoleCounts(step.Role!.Name, 0, 0) : BinaryFormat.FromBytes(step.Data, RoleCounts.Read)) with { IsUpToDate = !step.IsFresh };

    public byte[] ToBytes() => BinaryFormat.ToBytes(Counts.Write);
}
