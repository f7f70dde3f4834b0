using AnsibleDoc.Diagnostics;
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

    /// <summary>
    /// The files that some findings lie in or cite. The index overlooks a value or call in a role that only moves, and these are the
    /// files in which a move does change a finding.
    /// </summary>
    public static IEnumerable<Observation> FilesCitedBy(IEnumerable<Diagnostic> findings) =>
        findings
            .SelectMany(found => found.Related.Prepend(found.Location))
            .Where(place => place.Line > 0 && place.Path.Length > 0)
            .Select(place => place.Path)
            .Distinct()
            .Select(Observation.OfContent);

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
