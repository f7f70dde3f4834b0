using AnsibleDoc.Docs.Collection;
using AnsibleDoc.Rules;
using AnsibleDoc.Rules.Inventories;

namespace AnsibleDoc.Pipeline.Work;

/// <summary>What the summary and the project-wide work need of a role. A role that could not be read has its counts alone.</summary>
internal sealed record RoleProduct(RoleCounts Counts) : IProduct<RoleProduct>
{
    public Packed<RoleFacts>? Facts { get; init; }

    public Packed<InventoryFacts>? Inventory { get; init; }

    public Packed<RoleSummary>? Summary { get; init; }

    public static RoleProduct Of(RoleCounts counts, RoleFacts? facts, InventoryFacts? inventory, RoleSummary? summary) =>
        new(counts)
        {
            Facts = facts is null ? null : Packed.Of(facts.Write, RoleFacts.Read),
            Inventory = inventory is null ? null : Packed.Of(inventory.Write, InventoryFacts.Read),
            Summary = summary is null ? null : Packed.Of(summary.Write, RoleSummary.Read),
        };

    public static RoleProduct Read(BinaryReader reader) =>
        new(RoleCounts.Read(reader))
        {
            Facts = reader.ReadPacked(RoleFacts.Read),
            Inventory = reader.ReadPacked(InventoryFacts.Read),
            Summary = reader.ReadPacked(RoleSummary.Read),
        };

    public void Write(BinaryWriter writer)
    {
        Counts.Write(writer);
        writer.WritePacked(Facts);
        writer.WritePacked(Inventory);
        writer.WritePacked(Summary);
    }
}
