using AnsibleDoc.Analysis;
using AnsibleDoc.Docs.Collection;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Output;
using AnsibleDoc.Rules;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>What the summary and the project-wide stages need of a role. A role that could not be read has its counts alone.</summary>
internal sealed record RoleData(RoleCounts Counts, RoleFacts? Facts = null, RoleSummary? Summary = null)
{
    public static RoleCounts Count(AnalyzedRole role) =>
        new(
            role.Role.Name,
            role.EntryPoints.Count,
            role.EntryPoints.SelectMany(entryPoint => entryPoint.Inputs).Select(input => input.Name).Distinct().Count()
        );

    /// <summary>The counts, without the cost of reading the rest.</summary>
    public static RoleCounts CountsOf(Step step) =>
        (step.Data.Length == 0 ? new RoleCounts(step.Role!.Name, 0, 0) : BinaryFormat.FromBytes(step.Data, RoleCounts.Read)) with
        {
            IsUpToDate = !step.IsFresh,
        };

    public static RoleData Of(Step step) =>
        step.Data.Length == 0
            ? new RoleData(CountsOf(step))
            : BinaryFormat.FromBytes(
                step.Data,
                reader => new RoleData(
                    RoleCounts.Read(reader),
                    reader.ReadBoolean() ? RoleFacts.Read(reader) : null,
                    reader.ReadBoolean() ? RoleSummary.Read(reader) : null
                )
            );

    public byte[] ToBytes() =>
        BinaryFormat.ToBytes(writer =>
        {
            Counts.Write(writer);
            writer.Write(Facts is not null);
            Facts?.Write(writer);
            writer.Write(Summary is not null);
            Summary?.Write(writer);
        });
}
