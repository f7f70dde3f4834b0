using AnsibleDoc.Specs;

namespace AnsibleDoc.Sync.Locking;

/// <summary>
/// The lock that stands while a role's files are being replaced. Each field that is about to change has both values, so the next build
/// can see from the files which one is true, even if they were edited after the crash.
/// </summary>
internal static class PendingLock
{
    public static IEnumerable<LockItem> Between(IReadOnlyDictionary<string, LockItem> before, IReadOnlyDictionary<string, LockItem> after)
    {
        foreach (var key in before.Keys.Union(after.Keys))
        {
            var (pending, old, next) = (new LockItem(key), before.GetValueOrDefault(key), after.GetValueOrDefault(key));
            var standsUntilTheEnd = key is LockFormat.UpgradeKey or LockFormat.FirstBuildKey;
            foreach (var field in (old?.Fields.Keys.AsEnumerable() ?? []).Union(next?.Fields.Keys.AsEnumerable() ?? []))
            {
                pending[field] = standsUntilTheEnd ? old?[field] : Both(field, old?[field], next?[field]);
            }

            // A generated default that a person took over stays theirs, and agrees as it did.
            pending[LockFields.Agreed] ??= next?[LockFields.Agreed] is null ? null : old?[SpecKeys.Default];
            yield return pending;
        }
    }

    /// <summary>Leaves each field of a record that was read with the one value that the role's files bear out.</summary>
    public static void Settle(LockItem item, RoleEvidence evidence)
    {
        foreach (var (field, both) in item.Fields.Where(field => field.Value.Contains(LockFormat.Arrow)).ToList())
        {
            var values = Array.ConvertAll(both.Split(LockFormat.Arrow), value => value == "" ? null : value);
            item[field] = values[0];
            if (evidence.BearsOut(item, field, values[1]))
            {
                item.Replace(field, values[1]);
            }
        }
    }

    // A note such as an agreement spans two files, so it is recorded only once both are written. Until then the old one leads to the same edits again.
    private static string? Both(string field, string? old, string? next) =>
        old == next ? old
        : !LockFields.IsNote(field) ? $"{old}{LockFormat.Arrow}{next}"
        : next is LockFields.NeverAgreed or LockFields.Gone ? next
        : old;
}
