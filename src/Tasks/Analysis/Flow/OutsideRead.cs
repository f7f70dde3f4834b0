using AnsibleDoc.Jinja.Reads;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>How much a read asks of the caller, and between equals how much it tells a reader. The least comes first.</summary>
internal enum ReadRank
{
    AfterItMayBeSet,
    AllowsAbsence,
    HasFallback,
    Guarded,
    UnderKnownCondition,
    CertainThroughValue,
    Certain,
}

/// <summary>The most demanding read of a name that some tasks make before they are sure to have set it.</summary>
/// <param name="Site">That read.</param>
/// <param name="Usage">How all the reads use the value.</param>
/// <param name="Guard">Why it may not happen; null if it happens on every path.</param>
/// <param name="SurvivesAbsence">Whether the read works when the name is undefined.</param>
internal sealed record OutsideRead(ReadSite Site, Usage Usage, Guard? Guard, bool SurvivesAbsence)
{
    public string Name { get; } = Site.Read.Name;

    /// <summary>Whether it comes before anything that may set the name, so that the value can only be the caller's.</summary>
    public bool IsEarly { get; init; } = true;

    /// <summary>The default or var through which the name is read, if it is not read directly.</summary>
    public string? Via { get; init; }

    /// <summary>Whether the name becomes the whole of the value that is being read, so that the use of that value is its own.</summary>
    public bool IsResult { get; init; } = Site.Read.Demand.IsResult;

    /// <summary>An unlikely way in which the name may have been defined before this read. It bars <c>required</c>, but not saying so on a page.</summary>
    public Guard? Doubt { get; init; }

    public bool IsAsserted { get; init; }

    /// <summary>Whether the name is also needed under some other guard than this one.</summary>
    public bool IsOneOfSeveral { get; init; }

    public bool IsCertain => IsEarly && Guard is null && !SurvivesAbsence;

    /// <summary>Of two reads of one name, the one of higher rank is kept.</summary>
    public ReadRank Rank =>
        this switch
        {
            { IsEarly: false } => ReadRank.AfterItMayBeSet,
            { SurvivesAbsence: true, Site.Read.Demand.Fallback: null } => ReadRank.AllowsAbsence,
            { SurvivesAbsence: true } => ReadRank.HasFallback,
            { Guard: { When: null } } => ReadRank.Guarded,
            { Guard: not null } => ReadRank.UnderKnownCondition,
            { Via: not null } => ReadRank.CertainThroughValue,
            _ => ReadRank.Certain,
        };

    private bool IsUsedAsItIs =>
        Via is null && Guard != Guard.Harmless && Site.Read.Demand is { Usage.Kinds: Use.None, MayBeUndefined: false };

    public OutsideRead Under(Guard? guard)
    {
        if (guard is null)
        {
            return this;
        }

        var isProven = guard.Proves is { } proven && Proofs.Covers(proven, Name);
        var takesGuard = Guard is null || (Guard.When is null && guard.When is not null);
        if (!isProven && !takesGuard)
        {
            return this;
        }

        return this with
        {
            Guard = takesGuard ? guard : Guard,
            SurvivesAbsence = SurvivesAbsence || isProven,
            Usage = isProven && IsUsedAsItIs && Proofs.ShowsTrue(guard.Proves!, Name) ? Usage.And(Usage.As(Use.PrintedIfTrue)) : Usage,
        };
    }

    /// <summary>This read as it happens when another read, of the value that holds it, takes place.</summary>
    public OutsideRead Through(OutsideRead outer)
    {
        var passed = this with
        {
            Usage = IsResult ? Usage.And(outer.Usage) : Usage,
            IsResult = IsResult && outer.IsResult,
            Doubt = Doubt ?? outer.Doubt,
        };
        return passed.Under(outer.Guard ?? (outer.SurvivesAbsence || !outer.IsEarly ? Guard.Harmless : null));
    }
}
