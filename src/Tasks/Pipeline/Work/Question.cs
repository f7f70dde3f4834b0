using AnsibleDoc.Projects.Index;

namespace AnsibleDoc.Pipeline.Work;

/// <summary>Something that a piece of work asked about the rest of the project. The work is redone when the answer changes.</summary>
/// <param name="Topic">What it asked about.</param>
/// <param name="IsYesOrNo">Whether it asked only if anything speaks of the topic, and not what.</param>
internal sealed record Question(Topic Topic, bool IsYesOrNo = false)
{
    public static Question Read(BinaryReader reader) => new(ReadTopic(reader), reader.ReadBoolean());

    public static Topic ReadTopic(BinaryReader reader) => new((TopicKind)reader.ReadByte(), reader.ReadString());

    public static void Write(BinaryWriter writer, Topic topic)
    {
        writer.Write((byte)topic.Kind);
        writer.Write(topic.Name);
    }

    public void Write(BinaryWriter writer)
    {
        Write(writer, Topic);
        writer.Write(IsYesOrNo);
    }
}
