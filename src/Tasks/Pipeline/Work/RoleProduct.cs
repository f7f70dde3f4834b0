using AnsibleDoc.Docs.Collection;
using AnsibleDoc.Rules;

namespace AnsibleDoc.Pipeline.Work;

/// <summary>What the summary and the project-wide work need of a role. A role that could not be read has its counts alone.</summary>
internal sealed record RoleProduct(RoleCounts Counts, Packed<RoleFacts>? Facts = null, Packed<RoleSummary>? Summary = null)
    : IProduct<RoleProduct>
{
    public static RoleProduct Of(RoleCounts counts, RoleFacts? facts, RoleSummary? summary) =>
        new(
            counts,
            facts is null ? null : Packed.Of(facts.Write, RoleFacts.Read),
            summary is null ? null : Packed.Of(summary.Write, RoleSummary.Read)
        );

    public static RoleProduct Read(BinaryReader reader) =>
        new(RoleCounts.Read(reader), reader.ReadPacked(RoleFacts.Read), reader.ReadPacked(RoleSummary.Read));

    public void Write(BinaryWriter writer)
    {
        Counts.Write(writer);
        writer.WritePacked(Facts);
        writer.WritePacked(Summary);
    }
}
