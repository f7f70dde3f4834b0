using AnsibleDoc.Files;

namespace AnsibleDoc.Pipeline.Caching;

/// <summary>The cache's file of results. <c>Watch</c> keeps one of these for all its builds, and so reads and unpacks the file once.</summary>
internal sealed class StoredResults
{
    private const string FileName = "results";

    private IReadOnlyList<CacheEntry>? entries;

    public bool IsInMemory => entries is not null;

    public IReadOnlyList<CacheEntry> Load(CacheFolder folder) =>
        entries ??= folder.Read(FileName, file => file.ReadList(CacheEntry.Read)) ?? [];

    public void Save(CacheFolder folder, IReadOnlyList<CacheEntry> newEntries)
    {
        entries = newEntries;
        folder.Write(FileName, writer => writer.WriteList(newEntries, entry => entry.Write(writer)));
    }
}
