namespace AnsibleDoc.Files;

internal enum ObservationKind
{
    Content,
    Listing,
    Presence,

    /// <summary>Where a path ends once its links are followed.</summary>
    Target,
}

/// <summary>One look at the disk. A result holds for as long as each of its observations gives the same stamp.</summary>
internal sealed record Observation(ObservationKind Kind, string Path)
{
    public static Observation OfContent(string path) => new(ObservationKind.Content, path);

    public static Observation OfListing(string folder) => new(ObservationKind.Listing, folder);

    public static Observation OfPresence(string path) => new(ObservationKind.Presence, path);

    public static Observation OfTarget(string path) => new(ObservationKind.Target, path);

    public static Observation Read(BinaryReader reader) => new((ObservationKind)reader.ReadByte(), reader.ReadString());

    public void Write(BinaryWriter writer)
    {
        writer.Write((byte)Kind);
        writer.Write(Path);
    }

    // The generated members would have a comparer for the enum compiled at the start of every build.
    public bool Equals(Observation? other) => other is not null && Kind == other.Kind && Path == other.Path;

    public override int GetHashCode() => Path.GetHashCode(StringComparison.Ordinal) + (int)Kind;
}
