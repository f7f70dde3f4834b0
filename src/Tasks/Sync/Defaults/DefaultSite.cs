using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Defaults;

/// <summary>A <c>default</c> in the spec, and what the lock knows of it.</summary>
/// <param name="Trail">The top-level option, and each sub-option down to the one that has the default.</param>
/// <param name="Keys">Where its value belongs in the defaults: a variable, then keys below it.</param>
/// <param name="IsSecret">Whether its value must stay out of the lock and of messages.</param>
internal sealed record DefaultSite(IReadOnlyList<ListedOption> Trail, IReadOnlyList<string> Keys, bool IsSecret)
{
    public ListedOption Option => Trail[^1];

    public YamlNode Value => Option.Spec.Default!;

    public Location Location => Option.Spec.LocationOf(SpecKeys.Default);

    public bool IsGenerated => Option.IsGenerated(SpecKeys.Default);

    /// <summary>The same for every entry point's default for one value.</summary>
    public string Place => string.Join('\0', Keys);

    /// <summary>What the lock says: a fingerprint of the value that both sides last had, one of its two words, or null for a default that is new.</summary>
    public string? Agreement => Item[LockFields.Agreed] ?? Item[SpecKeys.Default];

    public bool HasAgreed => Agreement is not (null or LockFields.NeverAgreed or LockFields.Gone);

    /// <summary>Whether the spec says what it said when the two sides last agreed.</summary>
    public bool IsUnchanged => IsAgreed(Value) || (HasAgreed && Item.Owns(LockFields.Worded, Value));

    /// <summary>Whether the spec has a value that was replaced since, which is what a restore, a revert or a merge leaves.</summary>
    public bool WentBack => HasAgreed && !IsUnchanged && Item.Had(SpecKeys.Default, Value);

    private LockItem Item => Option.Item;

    /// <summary>Whether a value is the one that the defaults file had when the two sides last agreed.</summary>
    public bool IsAgreed(YamlNode value) => HasAgreed && Item.Matches(Agreement, value);

    /// <summary>Records that the spec's default stands for this value of the defaults file.</summary>
    public void Agree(YamlNode value) => Agree(value, Value);

    public void Agree(YamlNode value, YamlNode inSpec)
    {
        Record(IsSecret ? LockFields.NeverAgreed : Fingerprints.Of(value));
        Item[LockFields.Worded] = IsSecret || YamlValues.Equal(value, inSpec) ? null : Fingerprints.Of(inSpec);
        Item.Remember(SpecKeys.Default, null, current: Item[LockFields.Worded]);
    }

    /// <summary>From here on the default is hand-written, whoever wrote it first.</summary>
    public void Record(string? agreement)
    {
        Item.Remember(SpecKeys.Default, Item[LockFields.Worded]);
        Item.Remember(SpecKeys.Default, HasAgreed ? Agreement : null, current: agreement);
        (Item[SpecKeys.Default], Item[LockFields.Worded], Item[LockFields.Unapplied]) = (null, null, null);
        Item[LockFields.Agreed] = agreement;
        if (IsSecret)
        {
            Item.ForgetDefaults();
        }
    }

    /// <summary>Records that the variable has left the defaults file.</summary>
    public void RecordGone()
    {
        Record(LockFields.Gone);
        if (Item.Had(SpecKeys.Default, Value))
        {
            Item.Remember(SpecKeys.Default, Fingerprints.Of(Value));
        }
        else if (!IsSecret)
        {
            Item[LockFields.Unapplied] = Fingerprints.Of(Value);
        }
    }

    /// <summary>Hands a default that was generated back to the merge, which then updates it. False if it was hand-written.</summary>
    public bool TryHandBack()
    {
        var wasGenerated = Item[LockFields.Agreed] is null && Item.IsGenerated;
        if (wasGenerated)
        {
            Item.Record(SpecKeys.Default, Value);
        }

        return wasGenerated;
    }
}
