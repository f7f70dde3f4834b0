using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Work;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>That a source has a part of the answer to a question, and a stamp of that part.</summary>
internal sealed record Offer(Question Question, string Stamp);

/// <summary>Which questions a role or a file helps to answer. It is cached, so that only the sources of an answer need be parsed.</summary>
internal sealed record SourceScan(IReadOnlyList<Offer> Offers) : IProduct<SourceScan>
{
    public static SourceScan Read(BinaryReader reader) => new(reader.ReadList(data => new Offer(Question.Read(data), data.ReadString())));

    public void Write(BinaryWriter writer) =>
        writer.WriteList(
            Offers,
            offer =>
            {
                offer.Question.Write(writer);
                writer.Write(offer.Stamp);
            }
        );
}
