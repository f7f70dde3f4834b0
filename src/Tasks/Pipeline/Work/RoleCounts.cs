using AnsibleDoc.Analysis;

namespace AnsibleDoc.Pipeline.Work;

/// <summary>A role's line in the summary.</summary>
internal sealed record RoleCounts(string Name, int EntryPoints, int Variables, bool IsUpToDate = true)
{
    public Withheld Withheld { get; init; } = Withheld.Nothing;

    /// <summary>The inputs on the role's page that no author has described.</summary>
    public int Undescribed { get; init; }

    public static RoleCounts Of(AnalyzedRole role) =>
        new(
            role.Role.Name,
            role.EntryPoints.Count,
            role.EntryPoints.SelectMany(entryPoint => entryPoint.Inputs).Select(input => input.Name).Distinct().Count()
        );

    public static RoleCounts Of(WorkResult<RoleProduct> role) =>
        (role.Product?.Counts ?? new RoleCounts(role.Role!.Name, 0, 0)) with
        {
            IsUpToDate = !role.IsFresh,
        };

    public static RoleCounts Read(BinaryReader reader) =>
        new(reader.ReadString(), reader.ReadInt32(), reader.ReadInt32())
        {
            Withheld = Withheld.Read(reader),
            Undescribed = reader.ReadInt32(),
        };

    public void Write(BinaryWriter writer)
    {
        writer.Write(Name);
        writer.Write(EntryPoints);
        writer.Write(Variables);
        Withheld.Write(writer);
        writer.Write(Undescribed);
    }
}
