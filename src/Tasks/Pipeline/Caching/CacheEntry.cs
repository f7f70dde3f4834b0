using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Work;

namespace AnsibleDoc.Pipeline.Caching;

/// <summary>One result as the cache keeps it, with the key under which it holds. Only its unit knows which type of result it is.</summary>
internal sealed record CacheEntry(string Id, string Key, byte[] Bytes)
{
    private const string FileName = "results";

    public static IReadOnlyList<CacheEntry> Load(CacheFolder folder) =>
        folder.Read(
            FileName,
            file => file.ReadList(reader => new CacheEntry(reader.ReadString(), reader.ReadString(), reader.ReadCountedBytes()))
        ) ?? [];

    public static void Save(CacheFolder folder, IReadOnlyList<CacheEntry> entries) =>
        folder.Write(FileName, writer => writer.WriteList(entries, entry => entry.Write(writer)));

    public WorkResult Unpack(Func<BinaryReader, WorkResult> read) => BinaryFormat.FromBytes(Bytes, read);

    private void Write(BinaryWriter writer)
    {
        writer.Write(Id);
        writer.Write(Key);
        writer.WriteBytes(Bytes);
    }
}
