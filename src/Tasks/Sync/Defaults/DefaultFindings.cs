using AnsibleDoc.Diagnostics;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Defaults;

/// <summary>What the build says about defaults. In each method, <c>current</c> is the value's entry in the defaults file as it stands.</summary>
internal sealed class DefaultFindings(SyncContext context)
{
    private readonly List<Addition> additions = [];

    private static string WaysToAgree =>
        $"Give both the same value, or build once with -p:{Properties.DefaultsSource.Name}=Defaults or =Spec.";

    public void Changed(DefaultSite site, YamlEntry current, YamlNode value) =>
        context.Notify(
            Codes.DefaultChanged,
            current.Key.Location,
            $"The build changes the default of '{NameOf(site)}' from {Show(site, current.Value)} to {Show(site, value)}, as the spec has it at {context.Name(site.Location)}. "
                + $"Servers get the new value. To go back, {WayBack(site, current)}.",
            site.Location
        );

    public void Added(DefaultSite site, YamlNode value) => additions.Add(new Addition(site, value));

    /// <summary>Gives one warning for all the additions, of which a role whose spec came first has many.</summary>
    public void AnnounceAdditions()
    {
        if (additions is [var first, ..])
        {
            var values = string.Join(
                ", ",
                additions.Select(addition => $"'{NameOf(addition.Site)}' as {Show(addition.Site, addition.Value)}")
            );
            var them = additions.Count == 1 ? "it" : "them";
            context.Notify(
                Codes.DefaultChanged,
                first.Site.Location,
                $"The build adds to the defaults what only the spec had: {values}. Servers get {them} from now on. To go back, remove {them} from both files."
            );
        }
    }

    public void WentBack(DefaultSite site, YamlNode value, YamlEntry current) =>
        context.Notify(
            Codes.SpecWentBack,
            site.Location,
            $"The default of '{site.Option.Name}' went back to {Show(site, site.Value)} here, as after a restore or a merge. The defaults keep {Show(site, value)}, "
                + $"and the spec follows them. If you mean {Show(site, site.Value)}, set it at {context.Name(current.Key.Location)}.",
            current.Key.Location
        );

    public void Conflict(DefaultSite site, YamlEntry current) =>
        context.Report(
            Codes.DefaultConflict,
            site.Location,
            $"Since the two last agreed, the default of '{site.Option.Name}' was changed both to {Show(site, site.Value)} at {context.Name(site.Location)} "
                + $"and to {Show(site, current.Value)} at {context.Name(current.Key.Location)}. {WaysToAgree}",
            current.Key.Location
        );

    public void Disagreement(DefaultSite site, YamlNode value, YamlEntry current) =>
        context.Report(Codes.DefaultDisagrees, site.Location, $"{Difference(site, value, current)}. {WaysToAgree}", current.Key.Location);

    public void NotUpdated(DefaultSite site, YamlNode value, YamlEntry current)
    {
        var why =
            !context.WritesSpec ? $"{Properties.GenerateSpecs.Name} is false"
            : site.IsSecret ? "the build copies no secret"
            : "that value cannot stand in this option";
        context.Report(
            Codes.DefaultDisagrees,
            site.Location,
            $"{Difference(site, value, current)}. It is not updated, since {why}. Correct or remove this one.",
            current.Key.Location
        );
    }

    public void Rivals(DefaultSite site, DefaultSite rival) =>
        context.Report(
            Codes.EntryPointsDisagree,
            site.Location,
            $"'{site.Option.Name}' has another default in the entry point '{rival.Option.EntryPoint}', at {context.Name(rival.Location)}, and a role has only one. Give both the same value.",
            rival.Location
        );

    public void LeftBehind(DefaultSite site) =>
        context.Report(
            Codes.DefaultLeftBehind,
            site.Location,
            $"'{site.Option.Name}' was removed from the defaults file, so this default no longer applies. Remove it too, or put the variable back."
        );

    public void Refused(DefaultSite site, string risk, bool isNew) =>
        context.Report(
            Codes.DefaultNotAdded,
            site.Location,
            isNew
                ? $"The default of '{site.Option.Name}' is not added to the defaults file, since {risk}. Add it there yourself if you mean that, or remove it here."
                : $"The new default of '{site.Option.Name}' is not written to the defaults file, since {risk}. Set it there yourself if you mean that, or undo it here."
        );

    private static string NameOf(DefaultSite site) => string.Join('.', site.Keys);

    private string Show(DefaultSite site, YamlNode value) =>
        site.IsSecret && !Secrets.HoldsVault(value) ? Secrets.Hidden.Text : context.Secrets.Show(value);

    private string WayBack(DefaultSite site, YamlEntry current) =>
        context.SpecWins
            ? $"set {Show(site, current.Value)} in the spec and build again"
            : $"set {Show(site, current.Value)} here and build again: the spec then follows";

    private string Difference(DefaultSite site, YamlNode value, YamlEntry current) =>
        $"The default of '{site.Option.Name}' is {Show(site, site.Value)} here, but Ansible applies {Show(site, value)}, from {context.Name(current.Key.Location)}";

    private sealed record Addition(DefaultSite Site, YamlNode Value);
}
