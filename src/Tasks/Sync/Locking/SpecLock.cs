using AnsibleDoc.Specs;

namespace AnsibleDoc.Sync.Locking;

/// <summary>The lock as a build changes it. An item that the build never asks for is about something that has gone, and is left out.</summary>
/// <param name="recorded">What the file held; null if there is no lock.</param>
internal sealed class SpecLock(IReadOnlyDictionary<string, LockItem>? recorded)
{
    private readonly Dictionary<string, LockItem> items = [];
    private ILookup<string, LockItem>? beforeByPath;

    /// <summary>Whether no build of the role has finished yet, so that nothing in its files can be called new.</summary>
    public bool IsFirstBuild => Before.ContainsKey(LockFormat.FirstBuildKey);

    /// <summary>Whether it comes from version 1, and the spec has yet to be fitted once more.</summary>
    public bool AwaitsUpgrade => Before.ContainsKey(LockFormat.UpgradeKey);

    public IReadOnlyDictionary<string, LockItem> Before { get; } = recorded ?? BeforeFirstBuild();

    public IReadOnlyDictionary<string, LockItem> After => items;

    public LockItem EntryPoint(string name) => Item(LockFormat.EntryKey(name));

    public LockItem Option(string entryPoint, string name) => Item(LockFormat.OptionKey(entryPoint, name));

    public LockItem SubOption(LockItem parent, string name) => Item($"{parent.Key} {LockFormat.Escape(name)}");

    public LockItem Comment(string variable) => Item(LockFormat.CommentKey(variable));

    /// <summary>What the file held for the same option under every entry point, those that are gone included.</summary>
    public IEnumerable<LockItem> NamesakesBefore(LockItem option) =>
        (
            beforeByPath ??= Before
                .Values.Where(item => item.Key.StartsWith(LockFormat.OptionKind, StringComparison.Ordinal))
                .ToLookup(PathOf)
        )[PathOf(option)];

    /// <summary>Gives a new option the earlier defaults of its variable, which outlast any one entry point.</summary>
    public void InheritHistory(LockItem option)
    {
        foreach (var earlier in NamesakesBefore(option).SelectMany(namesake => namesake.List(LockFields.Was + SpecKeys.Default)).Reverse())
        {
            option.Remember(SpecKeys.Default, earlier);
        }
    }

    /// <summary>Keeps every item, for a build that skips a stage.</summary>
    public void KeepAll(bool isSpecFitted)
    {
        bool IsDone(string key) => key == LockFormat.FirstBuildKey || (key == LockFormat.UpgradeKey && isSpecFitted);
        foreach (var key in Before.Keys.Where(key => !IsDone(key)))
        {
            Item(key);
        }
    }

    private static Dictionary<string, LockItem> BeforeFirstBuild() =>
        new() { [LockFormat.FirstBuildKey] = new LockItem(LockFormat.FirstBuildKey) { ["state"] = "pending" } };

    private static string PathOf(LockItem option) => option.Key.Split(' ', 3)[2];

    private LockItem Item(string key)
    {
        if (!items.TryGetValue(key, out var item))
        {
            items[key] = item = Before.GetValueOrDefault(key)?.CopyAs(key) ?? new LockItem(key);
        }

        return item;
    }
}
