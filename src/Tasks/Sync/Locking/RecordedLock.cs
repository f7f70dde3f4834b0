using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Specs;
using AnsibleDoc.Text;

namespace AnsibleDoc.Sync.Locking;

/// <summary>What a lock file says, with one record for each key, whatever a crash or a merge left in it.</summary>
/// <param name="Items">The records by key.</param>
/// <param name="HadConflict">Whether the file has conflict markers.</param>
internal sealed record RecordedLock(Dictionary<string, LockItem> Items, bool HadConflict)
{
    public bool AwaitsUpgrade => Items.ContainsKey(LockFormat.UpgradeKey);

    /// <summary>Null if the text is no lock that this version can read, which is reported.</summary>
    public static RecordedLock? Read(SourceText source, Role role, ArgumentSpec spec, ICollection<Diagnostic> diagnostics)
    {
        var (sides, evidence) = (new List<List<LockItem>>(), new RoleEvidence(role, spec));
        foreach (var lines in ConflictSides.Of(source))
        {
            if (LockReader.Read(source, lines, diagnostics) is not { } side)
            {
                return null;
            }

            side.ForEach(item => PendingLock.Settle(item, evidence));
            sides.Add(side);
        }

        var items = new Dictionary<string, LockItem>();
        foreach (var same in sides.SelectMany(side => side).GroupBy(item => item.Key))
        {
            List<LockItem> rivals = [.. same];
            items[same.Key] = rivals.Count == 1 ? rivals[0] : RivalRecords.Merge(rivals, evidence);
        }

        var recorded = new RecordedLock(items, HadConflict: sides.Count > 1);
        if (recorded.AwaitsUpgrade)
        {
            recorded.UpgradeFingerprints(evidence);
        }

        return recorded;
    }

    // A fingerprint of a value that is no longer in the spec cannot be made anew. It stays, and still matches that value.
    private void UpgradeFingerprints(RoleEvidence evidence)
    {
        foreach (var item in Items.Values)
        {
            var body = evidence.BodyOf(item);
            foreach (var field in item.Fields.Keys.ToArray())
            {
                if (body?[field == LockFields.Agreed ? SpecKeys.Default : field] is { } value && item.Owns(field, value))
                {
                    item[field] = Fingerprints.Of(value);
                }
            }
        }
    }
}
