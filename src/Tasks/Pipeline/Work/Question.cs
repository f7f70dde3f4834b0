namespace AnsibleDoc.Pipeline.Work;

internal enum QuestionKind
{
    /// <summary>The calls of the role with this name.</summary>
    Calls,
}

/// <summary>Something that the work on one role asked about the rest of the project. The role is redone when the answer changes.</summary>
internal sealed record Question(QuestionKind Kind, string Subject)
{
    public static Question Read(BinaryReader reader) => new((QuestionKind)reader.ReadByte(), reader.ReadString());

    public void Write(BinaryWriter writer)
    {
        writer.Write((byte)Kind);
        writer.Write(Subject);
    }

    // The generated members would have a comparer for the enum compiled at the start of every build.
    public bool Equals(Question? other) => other is not null && Kind == other.Kind && Subject == other.Subject;

    public override int GetHashCode() => Subject.GetHashCode(StringComparison.Ordinal) + (int)Kind;
}
