using AnsibleDoc.Ansible;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Defaults;

/// <summary>Finds the defaults of a spec, at every depth.</summary>
internal sealed class DefaultSites(SyncContext context)
{
    private readonly List<DefaultSite> sites = [];

    /// <summary>The defaults by variable. A sub-option's counts only where nobody wrote one for the whole.</summary>
    public IEnumerable<IGrouping<string, DefaultSite>> Collect()
    {
        foreach (var option in context.Options)
        {
            Collect([option], [AarDoc.VariableName(option.Spec)]);
        }

        var wholes = sites.Where(site => !site.IsGenerated).Select(site => site.Place).ToHashSet();
        sites.RemoveAll(site =>
            Enumerable.Range(1, site.Keys.Count - 1).Any(length => wholes.Contains(string.Join('\0', site.Keys.Take(length))))
        );
        var inParts = sites.Where(site => site.Keys.Count > 1).Select(site => site.Keys[0]).ToHashSet();
        return sites.Where(site => site.Keys.Count > 1 || !inParts.Contains(site.Keys[0])).GroupBy(site => site.Keys[0]);
    }

    private void Collect(ListedOption[] trail, string[] keys)
    {
        var option = trail[^1];
        var isGenerated = option.IsGenerated(SpecKeys.Default);
        if (option.Spec.Default is { } value && !((value.IsNull || isGenerated) && option.HasSubDefaults))
        {
            sites.Add(new DefaultSite(trail, keys, IsSecret(trail, keys)));
            if (sites[^1].IsSecret && !isGenerated)
            {
                option.Item.ForgetDefaults();
            }

            return;
        }

        KeepAgreement(trail, keys);
        foreach (var spec in option.Spec.Options.Where(inner => option.Spec.ValueType == OptionType.Dict && inner.IsWellFormed()))
        {
            var item = context.Lock.SubOption(option.Item, spec.Name);
            Collect(
                [.. trail, new ListedOption(option.EntryPoint, [.. option.Path, spec.Name], spec, item)],
                [.. keys, AarDoc.VariableName(spec)]
            );
        }
    }

    // When a hand-written default leaves the spec, its agreement keeps the build from writing one, for as long as the variable is there.
    private void KeepAgreement(ListedOption[] trail, string[] keys)
    {
        var item = trail[^1].Item;
        if (item[LockFields.Agreed] is not { } agreement)
        {
            return;
        }

        if (context.Defaults.Find(keys[0]) is null || agreement == LockFields.Gone)
        {
            item.Remember(SpecKeys.Default, agreement is LockFields.NeverAgreed or LockFields.Gone ? null : agreement);
            (item[LockFields.Agreed], item[LockFields.Worded], item[LockFields.Unapplied]) = (null, null, null);
        }

        if (IsSecret(trail, keys))
        {
            item.ForgetDefaults();
        }
    }

    private bool IsSecret(ListedOption[] trail, string[] keys)
    {
        var secrets = context.Secrets;
        var whole = context.Defaults.Find(keys[0])?.Value;
        secrets.AddVariable(keys[0], whole);
        YamlNode?[] values = [trail[^1].Spec.Default, keys.Skip(1).Aggregate(whole, (parent, key) => parent?[key])];
        return secrets.Marked.Contains(trail[0].Name)
            || (whole is not null && secrets.IsSecret(whole))
            || values.OfType<YamlNode>().Any(value => secrets.Mask(value) != value);
    }
}
