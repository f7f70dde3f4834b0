namespace AnsibleDoc.Sync.Locking;

/// <summary>The lock as a build changes it. An item that the build never asks for is about something that has gone, and is left out.</summary>
/// <param name="recorded">What the file held; null if there is no lock.</param>
internal sealed class SpecLock(IReadOnlyDictionary<string, LockItem>? recorded)
{
    private readonly Dictionary<string, LockItem> items = [];

    public bool Existed => recorded is not null;

    public IReadOnlyDictionary<string, LockItem> Before { get; } = recorded ?? new Dictionary<string, LockItem>();

    public IReadOnlyDictionary<string, LockItem> After => items;

    public LockItem EntryPoint(string name) => Item(LockFormat.EntryKey(name));

    public LockItem Option(string entryPoint, string name) => Item(LockFormat.OptionKey(entryPoint, name));

    public LockItem SubOption(LockItem parent, string name) => Item($"{parent.Key} {LockFormat.Escape(name)}");

    public LockItem Comment(string variable) => Item($"{LockFormat.CommentKind} {LockFormat.Escape(variable)}");

    /// <summary>Keeps every item, for a build that skips a stage.</summary>
    public void KeepAll()
    {
        foreach (var key in Before.Keys)
        {
            Item(key);
        }
    }

    private LockItem Item(string key)
    {
        if (!items.TryGetValue(key, out var item))
        {
            items[key] = item = new LockItem(key);
            foreach (var (field, value) in Before.GetValueOrDefault(key)?.Fields ?? [])
            {
                item[field] = value;
            }
        }

        return item;
    }
}
