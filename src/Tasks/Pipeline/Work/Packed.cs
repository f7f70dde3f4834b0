using AnsibleDoc.Files;

namespace AnsibleDoc.Pipeline.Work;

/// <summary>
/// A value in the form that the cache keeps, unpacked when it is first needed. A fresh value is unpacked from its bytes too,
/// so that a build with a cache cannot differ from one without.
/// </summary>
internal sealed class Packed<T>(ArraySegment<byte> bytes, Func<BinaryReader, T> read)
    where T : class
{
    public T Value => field ??= BinaryFormat.FromBytes(bytes, read);

    public string Stamp => field ??= Files.Stamp.Of(bytes);

    public ReadOnlySpan<byte> Bytes => bytes;
}

internal static class Packed
{
    public static Packed<T> Of<T>(Action<BinaryWriter> write, Func<BinaryReader, T> read)
        where T : class => new(BinaryFormat.ToBytes(write), read);

    public static void WritePacked<T>(this BinaryWriter writer, Packed<T>? packed)
        where T : class => writer.WriteBytes(packed is null ? [] : packed.Bytes);

    public static Packed<T>? ReadPacked<T>(this BinaryReader reader, Func<BinaryReader, T> read)
        where T : class => reader.ReadCountedBytes() is { Count: > 0 } bytes ? new(bytes, read) : null;
}
