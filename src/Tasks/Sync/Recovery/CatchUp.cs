using AnsibleDoc.Diagnostics;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.Merge;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Recovery;

/// <summary>
/// Takes back the generated text that the lock does not know, because a merge or a restore left one of the two files behind the other.
/// Without this, such text would count as hand-written and stop following its sources.
/// </summary>
internal sealed class CatchUp(RecordedLock recorded, ArgumentSpec spec, FreshFields fresh, ICollection<Diagnostic> notices)
{
    private static readonly string[] OptionKeys = [SpecKeys.Description, .. LockFields.Constraints, SpecKeys.Default];

    public void Run()
    {
        var parts = Parts().ToList();
        if (recorded.HadConflict)
        {
            RememberDefaultsOfLostNames(parts);
        }

        var stale = parts.Where(part => part.Item is not null).SelectMany(StaleFields).ToList();
        var isSpecBehind = recorded.HadConflict || stale.Exists(field => field.WentBack && !LockFields.Constraints.Contains(field.Key));
        foreach (var field in stale.Where(field => field.Part.Item![LockFields.Agreed] is null || field.Key != SpecKeys.Default))
        {
            if (IsFresh(field) || IsLeftOver(field, isSpecBehind))
            {
                field.Part.Item!.Record(field.Key, field.Value);
            }
        }

        // Version 1 did not record what is hand-written, so a missing record there does not show that the lock is behind.
        foreach (var part in parts.Where(part => part.Item is null && !recorded.AwaitsUpgrade))
        {
            Adopt(part);
        }

        if (isSpecBehind)
        {
            ForgetMissing([.. parts.Select(part => part.Key)]);
        }
    }

    private static IEnumerable<StaleField> StaleFields(Part part)
    {
        var item = part.Item!;
        foreach (var key in part.Option is null ? EntryPointFields.Keys : OptionKeys)
        {
            var value = part.Written.Body[key];
            var isTracked = item.IsGenerated || item[key] is not null || (key == SpecKeys.Default && item[LockFields.Agreed] is not null);
            if (
                isTracked
                && !item.Follows(key, value)
                && !item.List(LockFields.Edited).Contains(key)
                && !IsSettledDefault(item, key, value)
            )
            {
                yield return new StaleField(part, key, value);
            }
        }
    }

    private static bool IsSettledDefault(LockItem item, string key, YamlNode? value) =>
        key == SpecKeys.Default && (item[LockFields.Agreed] is LockFields.Gone or LockFields.NeverAgreed || item.StandsFor(value));

    private IEnumerable<Part> Parts()
    {
        foreach (var entryPoint in spec.EntryPoints.Where(entryPoint => entryPoint.IsWellFormed()))
        {
            yield return PartOf(LockFormat.EntryKey(entryPoint.Name), entryPoint, null);
            foreach (var option in entryPoint.Options.Where(option => option.IsWellFormed()))
            {
                yield return PartOf(LockFormat.OptionKey(entryPoint.Name, option.Name), entryPoint, option);
            }
        }

        Part PartOf(string key, SpecEntryPoint entryPoint, SpecOption? option) =>
            new(key, recorded.Items.GetValueOrDefault(key), entryPoint, option);
    }

    // When one branch renames an option and the other changes its default, a merge may leave the new name with the other branch's value.
    // Only the record of the old name then shows that nobody typed it there.
    private void RememberDefaultsOfLostNames(List<Part> parts)
    {
        var present = parts.Select(part => part.Key).ToHashSet();
        var lost = recorded
            .Items.Values.Where(item => LockFormat.PartsOf(item.Key) is [LockFormat.OptionKind, _, _] && !present.Contains(item.Key))
            .ToList();
        foreach (var part in parts)
        {
            if (
                part is { Item: { } item, Option.Default: { } value }
                && !item.StandsFor(value)
                && lost.Exists(old => old.StandsFor(value) || old.Had(SpecKeys.Default, value))
            )
            {
                item.Remember(SpecKeys.Default, Fingerprints.Of(value));
            }
        }
    }

    private YamlMapping? FreshBody(Part part) =>
        part.Option is null ? fresh.OfEntryPoint(part.EntryPoint.Name) : fresh.OfOption(part.EntryPoint.Name, part.Option.Name);

    /// <summary>Whether the spec already says what the build would write, so that it is the lock that is behind.</summary>
    private bool IsFresh(StaleField field)
    {
        var mayBeOurs = field.Key switch
        {
            SpecKeys.Default => true,

            // Version 1 did not record which constraints were edited.
            var key when LockFields.Constraints.Contains(key) => !recorded.AwaitsUpgrade,

            // The build copied this text from the spec to the defaults, so that the two agree shows nothing.
            _ when field.Part.Option is { } option && recorded.Items.ContainsKey(LockFormat.CommentKey(option.Name)) => false,

            // An import takes a text over by dropping its fingerprint.
            var key => field.Part.Item![key] is not null,
        };
        return mayBeOurs && FreshBody(field.Part) is { } body && YamlValues.Equal(field.Value, body[field.Key]);
    }

    /// <summary>Whether the spec says what an earlier build wrote. A default that went back is left to the sync of the defaults.</summary>
    private bool IsLeftOver(StaleField field, bool isSpecBehind)
    {
        if (field.Value is null)
        {
            return isSpecBehind;
        }

        // Alone, an earlier type is as likely to be a hand edit.
        var isLeftOver = isSpecBehind && field.WentBack && field.Key != SpecKeys.Default;
        if (isLeftOver && !recorded.HadConflict && !LockFields.Constraints.Contains(field.Key))
        {
            notices.Add(
                Codes.SpecWentBack.At(
                    field.Part.Written.LocationOf(field.Key),
                    $"The {field.Key} of '{field.Part.Written.Name}' went back to a text that an earlier build wrote, as after a restore or a merge, "
                        + "so it follows the sources again. To keep a text of your own, word it differently."
                )
            );
        }

        return isLeftOver;
    }

    /// <summary>Records a part as the build's if it is just what the build would write.</summary>
    private void Adopt(Part part)
    {
        var fields = part.Written.Fields().Where(field => field.Name != (part.Option is null ? SpecKeys.Options : SpecKeys.VersionAdded));
        if (!YamlValues.Equal(new YamlMapping([.. fields]), FreshBody(part)))
        {
            return;
        }

        var item = recorded.Items[part.Key] = new LockItem(part.Key);
        item.Generate();
        foreach (var field in part.Written.Fields().Where(field => field.Name != SpecKeys.Options))
        {
            item.Record(field.Name, field.Value);
        }
    }

    // A spec that is behind lacks what was generated since, and nobody deleted that. A deletion that a build has seen has no fingerprints.
    private void ForgetMissing(HashSet<string> present)
    {
        foreach (var item in recorded.Items.Values.Where(item => item.IsGenerated && item.Fields.Count > 1 && !present.Contains(item.Key)))
        {
            item[LockFields.Origin] = null;
        }
    }

    /// <summary>An entry point or one of its options, with its record if it has one.</summary>
    private sealed record Part(string Key, LockItem? Item, SpecEntryPoint EntryPoint, SpecOption? Option)
    {
        public SpecItem Written => Option ?? (SpecItem)EntryPoint;
    }

    /// <summary>A key whose value, or absence, is not what the lock records.</summary>
    private sealed record StaleField(Part Part, string Key, YamlNode? Value)
    {
        public bool WentBack => Value is not null && Part.Item!.Had(Key, Value);
    }
}
