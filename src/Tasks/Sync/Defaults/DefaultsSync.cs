using AnsibleDoc.Settings;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Defaults;

/// <summary>
/// Settles each hand-written <c>default</c> with the defaults file, by what changed since the two last agreed.
/// The defaults are planned first, since generated fields follow them; hand-written defaults last, since they must fit those fields.
/// </summary>
internal sealed class DefaultsSync(SyncContext context)
{
    private readonly List<Action> specUpdates = [];
    private readonly DefaultFindings findings = new(context);

    public void UpdateDefaults()
    {
        foreach (var sites in new DefaultSites(context).Collect().Where(sites => context.SpecWins || sites.Any(site => !site.IsGenerated)))
        {
            var change = new VariableChange(context, sites.Key, findings);
            foreach (var place in sites.GroupBy(site => site.Place))
            {
                var (written, keys) = (place.Where(site => !site.IsGenerated).ToList(), place.First().Keys);
                if (change.EntryAt(keys) is { } current)
                {
                    Settle(written, written.Count == 0 ? [.. place] : written, current, change);
                }
                else if (written.Count > 0 && change.HasRoomFor(keys))
                {
                    SettleSpecOnly(written, change);
                }
            }

            change.Plan();
        }

        findings.AnnounceAdditions();
    }

    public void UpdateSpec() => specUpdates.ForEach(update => update());

    private static bool Differ(List<DefaultSite> sites) => sites.Exists(site => !YamlValues.Equal(site.Value, sites[0].Value));

    private DefaultSite Winner(List<DefaultSite> sites) =>
        context.Role.Settings.Get(Properties.DefaultsWinner) == "Last" ? sites[^1] : sites[0];

    /// <summary>The default of the spec that asks for another value in the defaults file; null if none does, or they ask for several.</summary>
    private DefaultSite? Proposal(List<DefaultSite> written, List<DefaultSite> candidates, YamlNode current)
    {
        var edited =
            context.SpecWins ? [Winner(candidates)]
            : context.DefaultsWin ? []
            : written.FindAll(site => site.IsAgreed(current) && !site.IsUnchanged && !site.WentBack);
        edited.RemoveAll(site => YamlValues.Equal(site.Value, current) || Paraphrase.Tells(site, current, context));
        return edited.Count == 0 || Differ(edited) ? null : edited[0];
    }

    private void Settle(List<DefaultSite> written, List<DefaultSite> candidates, YamlEntry current, VariableChange change)
    {
        var proposal = Proposal(written, candidates, current.Value);
        var replacement = proposal is null ? null : change.Replace(proposal, current);
        var value = replacement ?? current.Value;
        foreach (var site in written)
        {
            var isApplied = replacement is not null && YamlValues.Equal(site.Value, proposal!.Value);
            if (isApplied || Agrees(site, value))
            {
                site.Agree(value);
            }
            else if (context.DefaultsWin || (!context.SpecWins && (site.IsUnchanged || site.WentBack)))
            {
                Follow(site, value, current);
            }
            else if (!context.SpecWins && site.HasAgreed && !site.IsAgreed(current.Value))
            {
                findings.Conflict(site, current);
            }
            else if (!change.IsRefused(site))
            {
                Disagree(site, value, written, current);
            }
        }
    }

    private bool Agrees(DefaultSite site, YamlNode value)
    {
        if (Secrets.HoldsVault(value))
        {
            return false;
        }

        // Other words count only as an edit of the spec. An edit of the defaults, such as 80 to "80", is followed to the letter.
        var mayBeReworded = !context.DefaultsWin && site.HasAgreed && (site.IsAgreed(value) || !(site.IsUnchanged || site.WentBack));
        return YamlValues.Equal(site.Value, value) || (mayBeReworded && Paraphrase.Tells(site, value, context));
    }

    private void Follow(DefaultSite site, YamlNode value, YamlEntry current)
    {
        var wentBack = site.WentBack && !context.DefaultsWin;
        if (wentBack && context.WritesSpec && site.TryHandBack())
        {
            findings.WentBack(site, value, current);
            return;
        }

        specUpdates.Add(() =>
        {
            if (!TryUpdate(site, value))
            {
                findings.NotUpdated(site, value, current);
            }
            else if (wentBack)
            {
                findings.WentBack(site, value, current);
            }
        });
    }

    private bool TryUpdate(DefaultSite site, YamlNode value)
    {
        var body =
            context.WritesSpec && !site.IsSecret
                ? site.Option.Path.Aggregate(context.Spec.EntryPoint(site.Option.EntryPoint), SpecFile.Option)
                : null;
        if (body is not null && SpecValues.AsDefault(value, body.ToNode(), !context.Spec.IsJson) is { } fitted)
        {
            body.Set(SpecKeys.Default, fitted);
            site.Agree(value, inSpec: fitted);
            return true;
        }

        if (!site.HasAgreed)
        {
            site.Record(LockFields.NeverAgreed);
        }

        return false;
    }

    private void Disagree(DefaultSite site, YamlNode value, List<DefaultSite> written, YamlEntry current)
    {
        if (!site.HasAgreed)
        {
            site.Record(LockFields.NeverAgreed);
            if (Paraphrase.Tells(site, value, context))
            {
                return;
            }
        }

        if (written.Find(other => !YamlValues.Equal(other.Value, site.Value)) is { } rival)
        {
            findings.Rivals(site, rival);
        }
        else
        {
            findings.Disagreement(site, value, current);
        }
    }

    private void SettleSpecOnly(List<DefaultSite> written, VariableChange change)
    {
        var records = written.Select(site => site.Option.Item).Concat(context.Lock.NamesakesBefore(written[0].Option.Item)).ToList();
        if (!context.SpecWins && records.Exists(WasInDefaults))
        {
            written.ForEach(site => site.RecordGone());
            written.ForEach(findings.LeftBehind);
            return;
        }

        // A default that is new and not added gets no record, so that it is still new next time.
        var isKnown = records.Exists(item => item[LockFields.Agreed] is not null);
        var isNew = context.SpecWins || (!context.DefaultsWin && !isKnown && (context.Defaults.IsMissing || !context.Lock.IsFirstBuild));
        var winner = Winner(written);
        written.ForEach(site => site.Record(isNew ? null : LockFields.NeverAgreed));
        written.FindAll(site => !YamlValues.Equal(site.Value, winner.Value)).ForEach(site => findings.Rivals(site, winner));
        if (isNew && context.WritesDefaults && (context.SpecWins || (!Differ(written) && IsRead(winner.Keys[0]))))
        {
            change.Add(winner, written);
        }
    }

    private static bool WasInDefaults(LockItem item) =>
        item[LockFields.Agreed] is not (null or LockFields.NeverAgreed)
        || item[SpecKeys.Default] is not null
        || item[LockFields.Was + SpecKeys.Default] is not null;

    // A role without tasks is one whose spec comes first, or one that lends its defaults to others.
    private bool IsRead(string name) =>
        !context.Role.HasTasks || context.Analysis.Variables.GetValueOrDefault(name) is { Reads.Count: > 0 };
}
