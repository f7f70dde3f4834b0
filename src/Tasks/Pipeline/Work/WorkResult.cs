using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Work;

/// <summary>
/// The result of one unit of work, such as a role or the collection's pages: what it found, what it wants written, and what it
/// depends on.
/// </summary>
internal record WorkResult
{
    // What the work is. The build sets these, whether the rest was computed or cached.
    public string Id { get; init; } = "";

    public RoleFolder? Role { get; init; }

    /// <summary>A stamp of what it was handed besides files and settings: earlier results, or the answers to its questions.</summary>
    public string Given { get; init; } = "";

    /// <summary>Whether its diagnostics are kept from the user in this run.</summary>
    public bool IsQuiet { get; init; }

    // What the cache keeps.
    public Dependencies Dependencies { get; init; } = Dependencies.None;

    /// <summary>An error among these holds back the result's files.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; init; } = [];

    /// <summary>What is wrong with the calls into a role, which is the callers' fault.</summary>
    public IReadOnlyList<Diagnostic> CallDiagnostics { get; init; } = [];

    /// <summary>What is wrong with the values that inventories and variable files give a role. It holds back no files.</summary>
    public IReadOnlyList<Diagnostic> ValueDiagnostics { get; init; } = [];

    public IReadOnlyList<OutputFile> Outputs { get; init; } = [];

    // What only a result computed in this run has.
    public bool IsFresh { get; init; }

    public bool IsCacheable { get; init; } = true;

    /// <summary>The files that differ from the disk, in the order in which to write them.</summary>
    public IReadOnlyList<GeneratedFile> Changes { get; init; } = [];

    /// <summary>Findings that announce one of <see cref="Changes"/>. They are said by the build that makes it, and never again.</summary>
    public IReadOnlyList<Diagnostic> Notices { get; init; } = [];

    /// <summary>The lock to put down before the other files, so that a crash between them is recoverable.</summary>
    public SourceText? PendingLock { get; init; }

    /// <summary>What a diff of the changes must not show. Only a command that prints diffs looks for it.</summary>
    public SecretWords? Secrets { get; init; }

    /// <summary>The files whose planned text, not the disk's, its diagnostics point into.</summary>
    public IReadOnlySet<string> SeenPlanned { get; init; } = new HashSet<string>();

    public IEnumerable<Diagnostic> AllDiagnostics => IsQuiet ? [] : [.. Diagnostics, .. CallDiagnostics, .. ValueDiagnostics, .. Notices];

    public static WorkResult Read(BinaryReader reader) =>
        new()
        {
            Dependencies = Dependencies.Read(reader),
            Diagnostics = reader.ReadList(BinaryFormat.ReadDiagnostic),
            CallDiagnostics = reader.ReadList(BinaryFormat.ReadDiagnostic),
            ValueDiagnostics = reader.ReadList(BinaryFormat.ReadDiagnostic),
            Outputs = reader.ReadList(OutputFile.Read),
        };

    public virtual void Write(BinaryWriter writer)
    {
        Dependencies.Write(writer);
        writer.WriteList(Diagnostics, writer.Write);
        writer.WriteList(CallDiagnostics, writer.Write);
        writer.WriteList(ValueDiagnostics, writer.Write);
        writer.WriteList(Outputs, output => output.Write(writer));
    }

    /// <summary>This result with the files that it wants. One that stands for a symbolic link is left alone, with a warning.</summary>
    public WorkResult Generating(IReadOnlyList<GeneratedFile> files, string? role = null)
    {
        var changed = files.Where(Differs).ToList();
        return this with
        {
            Outputs = [.. files.Select(file => new OutputFile(file.Path, file.Kind, role, false))],
            Changes = [.. changed.Where(file => !IsLinkAsText(file))],
            Diagnostics = [.. Diagnostics, .. changed.Where(IsLinkAsText).Select(LinkWarning)],
        };
    }

    public WorkResult<T> Producing<T>(T? product)
        where T : class, IProduct<T> => new(this, product);

    /// <summary>This result with nothing left to write.</summary>
    public WorkResult HeldBack() =>
        this with
        {
            Outputs = [.. Outputs.ExceptBy(Changes.Where(file => file.Before is null).Select(file => file.Path), output => output.Path)],
            Changes = [],
            Notices = [],
        };

    private static bool IsLinkAsText(GeneratedFile file) => file.Before is { } before && LinkText.Matches(before.Text);

    private static Diagnostic LinkWarning(GeneratedFile file) =>
        Codes.LinkAsText.At(
            Location.OfFile(file.Path),
            "This file holds only a path, as a symbolic link does when git checks it out as text, so it is left alone. "
                + "Check it out again with core.symlinks=true, or empty it to make it an ordinary file."
        );

    // Line endings alone never count, since git changes them from one checkout to the next.
    private static bool Differs(GeneratedFile file) =>
        file.IsChanged && (file.Before is null || file.Before.Text.WithLineFeeds() != file.After.Text.WithLineFeeds());
}

/// <summary>A result that later work builds on.</summary>
internal sealed record WorkResult<T> : WorkResult
    where T : class, IProduct<T>
{
    public WorkResult(WorkResult result, T? product)
        : base(result) => Product = product;

    /// <summary>Null if there was nothing to produce, or the work failed.</summary>
    public T? Product { get; }

    public static new WorkResult<T> Read(BinaryReader reader) => new(WorkResult.Read(reader), reader.ReadBoolean() ? T.Read(reader) : null);

    public override void Write(BinaryWriter writer)
    {
        base.Write(writer);
        writer.Write(Product is not null);
        Product?.Write(writer);
    }
}
