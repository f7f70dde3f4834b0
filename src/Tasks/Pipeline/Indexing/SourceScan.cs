using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Projects.Index;

namespace AnsibleDoc.Pipeline.Indexing;

/// <summary>That a source speaks of a topic, and a stamp of what it says.</summary>
internal sealed record Mention(Topic Topic, string Stamp);

/// <summary>The topics of a role or a file. They are cached, so that a question parses only the sources of its answer.</summary>
internal sealed record SourceScan(IReadOnlyList<Mention> Mentions) : IProduct<SourceScan>
{
    public static SourceScan Of(SourceContent content) =>
        new([.. content.Topics.Select(topic => new Mention(topic, content.StampOf(topic)))]);

    public static SourceScan Read(BinaryReader reader) =>
        new(reader.ReadList(data => new Mention(Question.ReadTopic(data), data.ReadString())));

    public void Write(BinaryWriter writer) =>
        writer.WriteList(
            Mentions,
            mention =>
            {
                Question.Write(writer, mention.Topic);
                writer.Write(mention.Stamp);
            }
        );
}
