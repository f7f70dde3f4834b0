using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>
/// The result of one unit of work, such as a role or the collection's pages: what it found, what it wants written, and what it
/// depends on.
/// </summary>
internal sealed record Step
{
    // What the step is. The build sets these, whether the rest was computed or cached.
    public string Id { get; init; } = "";

    public RoleFolder? Role { get; init; }

    /// <summary>A stamp of what it was given besides files and settings, such as the calls into a role.</summary>
    public string Given { get; init; } = "";

    /// <summary>Whether its diagnostics are kept from the user in this run.</summary>
    public bool IsQuiet { get; init; }

    // What the cache keeps.

    /// <summary>The roles on whose every source file it depends, by name.</summary>
    public IReadOnlyList<string> RolesRead { get; init; } = [];

    /// <summary>What else it saw of the disk.</summary>
    public IReadOnlyList<string> Observed { get; init; } = [];

    /// <summary>An error among these holds back the step's files.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; init; } = [];

    /// <summary>What is wrong with the calls into a role, which is the callers' fault.</summary>
    public IReadOnlyList<Diagnostic> CallDiagnostics { get; init; } = [];

    public IReadOnlyList<OutputFile> Outputs { get; init; } = [];

    /// <summary>
    /// What later steps need of this one. They read it from these bytes even when it is fresh, so the cache cannot change their result.
    /// </summary>
    public byte[] Data { get; init; } = [];

    // What only a step computed in this run has.
    public bool IsFresh { get; init; }

    public bool IsCacheable { get; init; } = true;

    /// <summary>The files that differ from the disk, in the order in which to write them.</summary>
    public IReadOnlyList<GeneratedFile> Changes { get; init; } = [];

    /// <summary>The lock to put down before the other files, so that a crash between them is recoverable.</summary>
    public SourceText? PendingLock { get; init; }

    /// <summary>What a diff of the changes must not show. Only a command that prints diffs looks for it.</summary>
    public SecretWords? Secrets { get; init; }

    /// <summary>The files whose planned text, not the disk's, its diagnostics point into.</summary>
    public IReadOnlySet<string> SeenPlanned { get; init; } = new HashSet<string>();

    public IEnumerable<Diagnostic> AllDiagnostics => IsQuiet ? [] : Diagnostics.Concat(CallDiagnostics);

    /// <summary>
    /// Whether a file must be written. Line endings alone never count, since git changes them from one checkout to the next.
    /// </summary>
    public static bool Differs(GeneratedFile file) =>
        file.IsChanged && (file.Before is null || file.Before.Text.WithLineFeeds() != file.After.Text.WithLineFeeds());

    public static Step Read(BinaryReader reader) =>
        new()
        {
            RolesRead = reader.ReadTexts(),
            Observed = reader.ReadTexts(),
            Diagnostics = reader.ReadList(BinaryFormat.ReadDiagnostic),
            CallDiagnostics = reader.ReadList(BinaryFormat.ReadDiagnostic),
            Outputs = reader.ReadList(OutputFile.Read),
            Data = reader.ReadBytes(reader.ReadInt32()),
        };

    public void Write(BinaryWriter writer)
    {
        writer.WriteTexts(RolesRead);
        writer.WriteTexts(Observed);
        writer.WriteList(Diagnostics, writer.Write);
        writer.WriteList(CallDiagnostics, writer.Write);
        writer.WriteList(Outputs, output => output.Write(writer));
        writer.Write(Data.Length);
        writer.Write(Data);
    }

    public Step Generating(IReadOnlyList<GeneratedFile> files, string? role = null) =>
        this with
        {
            Outputs = [.. files.Select(file => new OutputFile(file.Path, file.Kind, role, false))],
            Changes = [.. files.Where(Differs)],
        };

    /// <summary>This step with nothing left to write.</summary>
    public Step HeldBack() =>
        this with
        {
            Outputs = [.. Outputs.ExceptBy(Changes.Where(file => file.Before is null).Select(file => file.Path), output => output.Path)],
            Changes = [],
        };
}
