using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.Merge;

namespace AnsibleDoc.Sync.Recovery;

/// <summary>Records what is a person's in a merged spec, so that <see cref="CatchUp"/> never takes it for the build's.</summary>
internal static class HandEdits
{
    private static readonly string[] OptionKeys = [SpecKeys.Description, .. LockFields.Constraints, SpecKeys.Default];

    public static void Record(ArgumentSpec merged, SpecLock state)
    {
        foreach (var entryPoint in merged.EntryPoints.Where(entryPoint => entryPoint.IsWellFormed() && entryPoint.Fields().Count > 0))
        {
            Record(entryPoint, state.EntryPoint(entryPoint.Name), EntryPointFields.Keys);
            foreach (var option in entryPoint.Options.Where(option => option.IsWellFormed()))
            {
                Record(option, state.Option(entryPoint.Name, option.Name), OptionKeys);
            }
        }
    }

    // An edited description is not recorded: that would change the lock for a matter of words, and cause needless conflicts in it.
    private static void Record(SpecItem written, LockItem item, IReadOnlyList<string> keys)
    {
        item[LockFields.Origin] ??= LockFields.ByHand;
        item[LockFields.Edited] = null;
        foreach (var key in keys)
        {
            var isEdited = written.Body[key] is { } value
                ? item.IsGenerated && LockFields.Constraints.Contains(key) && !item.Owns(key, value)
                : item[key] is not null;
            if (isEdited)
            {
                item.SetList(LockFields.Edited, [.. item.List(LockFields.Edited), key]);
            }
        }
    }
}
