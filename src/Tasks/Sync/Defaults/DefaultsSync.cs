using AnsibleDoc.Diagnostics;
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
    private readonly string source =
        context.Role.Settings.Get(Properties.DefaultsSource) is var chosen and not "Auto" ? chosen
        : context.Defaults.IsFromAarDoc ? "Spec"
        : "Auto";

    private bool SpecWins => source == "Spec";

    private bool DefaultsWin => source == "Defaults";

    public void UpdateDefaults()
    {
        foreach (var sites in DefaultSite.Collect(context).Where(sites => SpecWins || sites.Any(site => !site.IsGenerated)))
        {
            var change = new VariableChange(context, sites.Key);
            foreach (var place in sites.GroupBy(site => site.Place))
            {
                var (written, keys) = (place.Where(site => !site.IsGenerated).ToList(), place.First().Keys);
                if (change.Current(keys) is { } current)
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
    }

    public void UpdateSpec() => specUpdates.ForEach(update => update());

    private static bool Differ(List<DefaultSite> sites) => sites.Exists(site => !YamlValues.Equal(site.Value, sites[0].Value));

    private DefaultSite Winner(List<DefaultSite> sites) =>
        context.Role.Settings.Get(Properties.DefaultsWinner) == "Last" ? sites[^1] : sites[0];

    private void Settle(List<DefaultSite> written, List<DefaultSite> candidates, YamlNode current, VariableChange change)
    {
        var proposals =
            SpecWins ? [Winner(candidates)]
            : DefaultsWin ? []
            : written.FindAll(site => site.IsAgreed(current) && !site.IsAgreed(site.Value));
        var value = current;
        if (
            proposals is [var proposal, ..]
            && !Differ(proposals)
            && !YamlValues.Equal(proposal.Value, current)
            && change.TryReplace(proposal, current)
        )
        {
            value = proposal.Value;
        }

        foreach (var site in written)
        {
            var (specMoved, defaultsMoved) = (!site.IsAgreed(site.Value), !site.IsAgreed(current));
            if (YamlValues.Equal(site.Value, value) && !Secrets.HoldsVault(value))
            {
                site.Agree(value);
            }
            else if (DefaultsWin || (!SpecWins && !specMoved))
            {
                specUpdates.Add(() => Follow(site, value, change));
            }
            else if (!SpecWins && site.HasAgreed && defaultsMoved)
            {
                context.Report(
                    Codes.DefaultConflict,
                    site.Location,
                    $"The default of '{site.Option.Name}' was changed both at {context.Name(site.Location)} and at {context.Name(change.LocationOf(site.Keys))} since they last agreed. "
                        + $"Give both the same value, or build once with -p:{Properties.DefaultsSource.Name}=Defaults or =Spec."
                );
            }
            else
            {
                Disagree(site, value, written, change);
            }
        }
    }

    private void Follow(DefaultSite site, YamlNode value, VariableChange change)
    {
        var body =
            context.WritesSpec && !site.IsSecret
                ? site.Option.Path.Aggregate(context.Spec.EntryPoint(site.Option.EntryPoint), SpecFile.Option)
                : null;
        if (body is not null && SpecValues.AsDefault(value, body.ToNode(), !context.Spec.IsJson) is { } fitted)
        {
            body.Set(SpecKeys.Default, fitted);
            site.Agree(value);
            return;
        }

        if (!site.HasAgreed)
        {
            site.Record(LockItem.NeverAgreed);
        }

        var why = context.WritesSpec ? "that value cannot stand in this option" : $"{Properties.GenerateSpecs.Name} is false";
        context.Report(
            Codes.DefaultDisagrees,
            site.Location,
            $"The default of '{site.Option.Name}' differs from the one at {context.Name(change.LocationOf(site.Keys))}, and is not updated since {why}. Correct or remove this one."
        );
    }

    private void Disagree(DefaultSite site, YamlNode value, List<DefaultSite> written, VariableChange change)
    {
        if (!site.HasAgreed)
        {
            site.Record(LockItem.NeverAgreed);
            if (Paraphrase.Tells(site, value, context))
            {
                return;
            }
        }

        if (written.Find(other => !YamlValues.Equal(other.Value, site.Value)) is { } rival)
        {
            ReportRivals(site, rival);
        }
        else
        {
            context.Report(
                Codes.DefaultDisagrees,
                site.Location,
                $"The default of '{site.Option.Name}' differs from the one that Ansible applies, at {context.Name(change.LocationOf(site.Keys))}. "
                    + $"Give both the same value, or build once with -p:{Properties.DefaultsSource.Name}=Defaults or =Spec."
            );
        }
    }

    private void SettleSpecOnly(List<DefaultSite> written, VariableChange change)
    {
        var isMissing = context.Defaults.IsMissing;
        if (!SpecWins && written.Exists(site => site.Agreement == LockItem.Gone || (site.HasAgreed && !isMissing)))
        {
            foreach (var site in written)
            {
                site.Record(LockItem.Gone);
                context.Report(
                    Codes.DefaultLeftBehind,
                    site.Location,
                    $"'{site.Option.Name}' was removed from the defaults file, so this default no longer applies. Remove it too, or put the variable back."
                );
            }

            return;
        }

        // A default that is new and not added gets no record, so that it is still new next time.
        var isNew = !DefaultsWin && (SpecWins || isMissing || (context.Lock.Existed && written.Exists(site => site.Agreement is null)));
        var winner = Winner(written);
        written.ForEach(site => site.Record(isNew ? null : LockItem.NeverAgreed));
        written.FindAll(site => !YamlValues.Equal(site.Value, winner.Value)).ForEach(site => ReportRivals(site, winner));
        if (isNew && context.WritesDefaults && (SpecWins || !Differ(written)))
        {
            change.Add(winner, written);
        }
    }

    private void ReportRivals(DefaultSite site, DefaultSite rival) =>
        context.Report(
            Codes.EntryPointsDisagree,
            site.Location,
            $"'{site.Option.Name}' has another default in the entry point '{rival.Option.EntryPoint}', at {context.Name(rival.Location)}, and a role has only one. Give both the same value."
        );
}
