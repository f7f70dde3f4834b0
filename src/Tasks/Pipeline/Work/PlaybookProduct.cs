using AnsibleDoc.Docs.Collection;

namespace AnsibleDoc.Pipeline.Work;

/// <summary>What the collection's pages need of a documented playbook or spec file.</summary>
internal sealed record PlaybookProduct(Packed<PlaybookSummary> Summary) : IProduct<PlaybookProduct>
{
    public static PlaybookProduct Of(PlaybookSummary summary) => new(Packed.Of(summary.Write, PlaybookSummary.Read));

    public static PlaybookProduct Read(BinaryReader reader) => new(reader.ReadPacked(PlaybookSummary.Read)!);

    public void Write(BinaryWriter writer) => writer.WritePacked(Summary);
}
