using System.Text;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;

namespace AnsibleDoc.Files;

/// <summary>The pieces from which records are written to the cache and read back, without reflection.</summary>
internal static class BinaryFormat
{
    public static byte[] ToBytes(Action<BinaryWriter> write)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream, Encoding.UTF8);
        write(writer);
        return stream.ToArray();
    }

    public static T FromBytes<T>(ArraySegment<byte> bytes, Func<BinaryReader, T> read)
    {
        using var reader = new BinaryReader(
            new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false, publiclyVisible: true)
        );
        return read(reader);
    }

    public static void WriteList<T>(this BinaryWriter writer, IReadOnlyCollection<T> items, Action<T> writeItem)
    {
        writer.Write(items.Count);
        foreach (var item in items)
        {
            writeItem(item);
        }
    }

    public static IReadOnlyList<T> ReadList<T>(this BinaryReader reader, Func<BinaryReader, T> readItem)
    {
        var items = new T[reader.ReadInt32()];
        for (var index = 0; index < items.Length; index++)
        {
            items[index] = readItem(reader);
        }

        return items;
    }

    public static void WriteTexts(this BinaryWriter writer, IReadOnlyCollection<string> texts) => writer.WriteList(texts, writer.Write);

    public static IReadOnlyList<string> ReadTexts(this BinaryReader reader) => reader.ReadList(source => source.ReadString());

    public static void WriteBytes(this BinaryWriter writer, ReadOnlySpan<byte> bytes)
    {
        writer.Write(bytes.Length);
        writer.Write(bytes);
    }

    /// <summary>A slice of what <see cref="FromBytes"/> is reading. The cache is megabytes long, so it is not copied.</summary>
    public static ArraySegment<byte> ReadCountedBytes(this BinaryReader reader)
    {
        var (count, stream) = (reader.ReadInt32(), (MemoryStream)reader.BaseStream);
        _ = stream.TryGetBuffer(out var whole);
        var slice = whole.Slice((int)stream.Position, count);
        stream.Position += count;
        return slice;
    }

    public static void WriteOptional(this BinaryWriter writer, string? text)
    {
        writer.Write(text is not null);
        writer.Write(text ?? "");
    }

    public static string? ReadOptional(this BinaryReader reader)
    {
        var (isPresent, text) = (reader.ReadBoolean(), reader.ReadString());
        return isPresent ? text : null;
    }

    public static void Write(this BinaryWriter writer, Location location)
    {
        writer.Write(location.Path);
        writer.Write(location.Line);
        writer.Write(location.Column);
        writer.Write(location.EndLine);
        writer.Write(location.EndColumn);
    }

    public static Location ReadLocation(this BinaryReader reader) =>
        new(reader.ReadString(), reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32());

    public static void Write(this BinaryWriter writer, Diagnostic diagnostic)
    {
        writer.Write(diagnostic.Code);
        writer.Write((int)diagnostic.Severity);
        writer.Write(diagnostic.Location);
        writer.Write(diagnostic.Message);
        writer.WriteList(diagnostic.Related, writer.Write);
    }

    public static Diagnostic ReadDiagnostic(this BinaryReader reader) =>
        new(reader.ReadString(), (Severity)reader.ReadInt32(), reader.ReadLocation(), reader.ReadString())
        {
            Related = reader.ReadList(ReadLocation),
        };
}
