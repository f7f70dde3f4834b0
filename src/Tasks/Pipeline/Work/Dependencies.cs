using AnsibleDoc.Files;

namespace AnsibleDoc.Pipeline.Work;

/// <summary>What a result rests on, besides the project's settings and layout.</summary>
internal sealed record Dependencies
{
    public static readonly Dependencies None = new();

    /// <summary>The roles on whose every source file it rests, by name.</summary>
    public IReadOnlyList<string> Roles { get; init; } = [];

    /// <summary>What else it saw of the disk.</summary>
    public IReadOnlyList<Observation> Files { get; init; } = [];

    /// <summary>What it asked about the rest of the project.</summary>
    public IReadOnlyList<Question> Questions { get; init; } = [];

    public static Dependencies On(FileReader reader) => new() { Files = reader.Observed };

    public static Dependencies Read(BinaryReader reader) =>
        new()
        {
            Roles = reader.ReadTexts(),
            Files = reader.ReadList(Observation.Read),
            Questions = reader.ReadList(Question.Read),
        };

    public void Write(BinaryWriter writer)
    {
        writer.WriteTexts(Roles);
        writer.WriteList(Files, file => file.Write(writer));
        writer.WriteList(Questions, question => question.Write(writer));
    }
}
