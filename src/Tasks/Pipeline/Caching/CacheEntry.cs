using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Work;

namespace AnsibleDoc.Pipeline.Caching;

/// <summary>One result as the cache keeps it, with the key under which it holds. Only its unit knows which type of result it is.</summary>
internal sealed class CacheEntry(string id, string key, ArraySegment<byte> bytes)
{
    private WorkResult? unpacked;

    public string Id => id;

    public string Key => key;

    public static CacheEntry Read(BinaryReader reader) => new(reader.ReadString(), reader.ReadString(), reader.ReadCountedBytes());

    public WorkResult Unpack(Func<BinaryReader, WorkResult> read) => unpacked ??= BinaryFormat.FromBytes(bytes, read);

    public void Write(BinaryWriter writer)
    {
        writer.Write(id);
        writer.Write(key);
        writer.WriteBytes(bytes);
    }
}
