using AnsibleDoc.Ansible;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Defaults;

/// <summary>A <c>default</c> in the spec.</summary>
/// <param name="Trail">The top-level option, and each sub-option down to the one that has the default.</param>
/// <param name="Keys">Where its value belongs in the defaults: a variable, then keys below it.</param>
/// <param name="IsSecret">Whether its value must stay out of the lock.</param>
internal sealed record DefaultSite(IReadOnlyList<ListedOption> Trail, IReadOnlyList<string> Keys, bool IsSecret)
{
    public ListedOption Option => Trail[^1];

    public YamlNode Value => Option.Spec.Default!;

    public Location Location => Option.Spec.LocationOf(SpecKeys.Default);

    public bool IsGenerated => Option.IsGenerated(SpecKeys.Default);

    /// <summary>The same for every entry point's default for one value.</summary>
    public string Place => string.Join('\0', Keys);

    /// <summary>What the lock says: a fingerprint of the value that both sides last had, one of its two words, or null for a default that is new.</summary>
    public string? Agreement => Option.Item[LockItem.Agreed] ?? Option.Item[SpecKeys.Default];

    public bool HasAgreed => Agreement is not (null or LockItem.NeverAgreed or LockItem.Gone);

    /// <summary>The defaults of a spec, by variable. A sub-option's counts only where nobody wrote one for the whole.</summary>
    public static IEnumerable<IGrouping<string, DefaultSite>> Collect(SyncContext context)
    {
        var sites = new List<DefaultSite>();
        foreach (var option in context.Options)
        {
            Collect(context, [option], [AarDoc.VariableName(option.Spec)], sites);
        }

        var wholes = sites.Where(site => !site.IsGenerated).Select(site => site.Place).ToHashSet();
        sites.RemoveAll(site =>
            Enumerable.Range(1, site.Keys.Count - 1).Any(length => wholes.Contains(string.Join('\0', site.Keys.Take(length))))
        );
        var inParts = sites.Where(site => site.Keys.Count > 1).Select(site => site.Keys[0]).ToHashSet();
        return sites.Where(site => site.Keys.Count > 1 || !inParts.Contains(site.Keys[0])).GroupBy(site => site.Keys[0]);
    }

    /// <summary>Whether a value is the one that both sides last had.</summary>
    public bool IsAgreed(YamlNode value) => HasAgreed && Agreement == Option.Item.Fingerprint(value);

    public void Agree(YamlNode value) => Record(IsSecret ? LockItem.NeverAgreed : Option.Item.Fingerprint(value));

    /// <summary>From here on the default is hand-written, whoever wrote it first.</summary>
    public void Record(string? agreement) => (Option.Item[SpecKeys.Default], Option.Item[LockItem.Agreed]) = (null, agreement);

    private static void Collect(SyncContext context, ListedOption[] trail, string[] keys, List<DefaultSite> sites)
    {
        var option = trail[^1];
        if (option.Spec.Default is { } value && !((value.IsNull || option.IsGenerated(SpecKeys.Default)) && option.HasSubDefaults))
        {
            sites.Add(new DefaultSite(trail, keys, context.IsSecret(trail[0].Name)));
            if (sites[^1] is { IsSecret: true, IsGenerated: false, HasAgreed: true } exposed)
            {
                exposed.Record(LockItem.NeverAgreed);
            }

            return;
        }

        // The default left the spec. Its agreement keeps the build from writing it again, for as long as the variable is there.
        if (option.Item[LockItem.Agreed] is { } agreement)
        {
            option.Item[LockItem.Agreed] =
                context.Defaults.Find(keys[0]) is null ? null
                : context.IsSecret(trail[0].Name) ? LockItem.NeverAgreed
                : agreement;
        }

        foreach (var spec in option.Spec.Options.Where(inner => option.Spec.ValueType == OptionType.Dict && inner.IsWellFormed()))
        {
            var inner = new ListedOption(
                option.EntryPoint,
                [.. option.Path, spec.Name],
                spec,
                context.Lock.SubOption(option.Item, spec.Name)
            );
            Collect(context, [.. trail, inner], [.. keys, AarDoc.VariableName(spec)], sites);
        }
    }
}
