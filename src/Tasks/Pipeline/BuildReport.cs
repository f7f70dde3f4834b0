using AnsibleDoc.Files;

namespace AnsibleDoc.Pipeline;

/// <summary>A file that the build generates, whether or not this run had to write it.</summary>
internal sealed record OutputFile(string Path, GeneratedKind Kind, string? Role, bool IsWritten)
{
    public static OutputFile Read(BinaryReader reader) =>
        new(reader.ReadString(), (GeneratedKind)reader.ReadInt32(), reader.ReadOptional(), false);

    public void Write(BinaryWriter writer)
    {
        writer.Write(Path);
        writer.Write((int)Kind);
        writer.WriteOptional(Role);
    }
}

/// <summary>How a run ended. Its diagnostics went to the log.</summary>
internal sealed record BuildReport(bool Succeeded, IReadOnlyList<OutputFile> Files)
{
    public int Roles { get; init; }

    public int EntryPoints { get; init; }

    public int Variables { get; init; }

    /// <summary>The roles whose result came from the cache.</summary>
    public int RolesUpToDate { get; init; }
}
