using AnsibleDoc.Specs;

namespace AnsibleDoc.Sync.Locking;

/// <summary>Makes one record of those that two branches wrote for the same thing, by what the merged files hold.</summary>
internal static class RivalRecords
{
    public static LockItem Merge(IReadOnlyList<LockItem> rivals, RoleEvidence evidence)
    {
        var merged = new LockItem(rivals[0].Key);
        var fields = rivals.SelectMany(rival => rival.Fields.Keys).Distinct().ToList();
        foreach (var field in fields.Where(field => field == LockFields.Edited || LockFields.IsHistory(field)))
        {
            merged.SetList(field, rivals.SelectMany(rival => rival.List(field)).Distinct());
        }

        foreach (var field in fields.Where(field => merged[field] is null))
        {
            var values = rivals.Select(rival => rival[field]).Distinct().ToList();
            merged[field] = Choose(merged, field, values, evidence);

            // The other side's value counts as an earlier one, so that a spec from that side never changes the defaults.
            var key = field is LockFields.Agreed or LockFields.Worded ? SpecKeys.Default : field;
            foreach (
                var other in values.Where(value => LockFields.HasHistory(key) && value is not (LockFields.NeverAgreed or LockFields.Gone))
            )
            {
                merged.Remember(key, other, merged[field]);
            }
        }

        // A default that is hand-written on either side is hand-written.
        if (merged[LockFields.Agreed] is not null)
        {
            merged.Replace(SpecKeys.Default, null);
        }

        return merged;
    }

    private static string? Choose(LockItem item, string field, List<string?> values, RoleEvidence evidence)
    {
        if (Array.Find([LockFields.ByHand, LockFields.Gone, LockFields.Kept], values.Contains) is { } cautious)
        {
            return cautious;
        }

        var borneOut = field == LockFields.Prose ? -1 : values.FindIndex(value => evidence.BearsOut(item, field, value));
        return borneOut >= 0 ? values[borneOut] : values.Find(value => value is not null);
    }
}
