using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Specs.Secrecy;

/// <summary>Finds the secret places in a value that is given to one variable.</summary>
internal delegate IEnumerable<SecretPlace> Guard(YamlNode value);

/// <summary>
/// The one policy for what no output may show: vaults, what is given to a <c>no_log</c> option, literals that look secret, and whatever
/// supplies any of these. docs/secrets.md describes it.
/// </summary>
internal sealed class Secrets
{
    public static readonly YamlScalar Hidden = YamlScalar.Of("(hidden)");
    public static readonly YamlScalar Encrypted = YamlScalar.Of("(encrypted)");

    // Values are known by identity, since an alias is the very node that it names.
    private readonly HashSet<YamlNode> hidden = [];
    private readonly Dictionary<string, List<Guard>> guards = [];
    private readonly HashSet<string> marked = [];
    private readonly HashSet<string> cleared = [];

    /// <summary>The variables that an option marks <c>no_log</c>, wholly or in part.</summary>
    public IReadOnlySet<string> Marked => marked;

    /// <summary>The secrets of any file in the spec's format, whatever stands above its options.</summary>
    public static Secrets OfSpecFile(YamlNode? root)
    {
        var secrets = new Secrets();
        secrets.AddFile(root);
        return secrets;
    }

    public static bool HoldsVault(YamlNode value) => value.HasScalar(scalar => scalar.Kind == ScalarKind.Vault);

    /// <summary>Whether a variable's values, or parts of them, may be secret. Ask this for text that is no YAML value, such as a fallback.</summary>
    public bool Guards(string name) => guards.ContainsKey(name) || (SecretLooks.IsSecretName(name) && !cleared.Contains(name));

    /// <summary>Whether any part of a value that is given to a variable is secret, wherever it is written.</summary>
    public bool Hides(string name, YamlNode value) => Mask(name, value) != value;

    /// <summary>A variable's value on one line, for a message.</summary>
    public string Show(string name, YamlNode value) => Show(Mask(name, value));

    /// <summary>Any part of a file that was added, on one line, for a message.</summary>
    public string Show(YamlNode value) => YamlWriter.Flow(Mask(value), YamlStyle.Default with { KeepsSpelling = true });

    /// <summary>A variable's value with placeholders, wherever it is written; the value itself if it holds no secret.</summary>
    public YamlNode Mask(string name, YamlNode value)
    {
        if (PlacesIn(name, value) is not [_, ..] places)
        {
            return Mask(value);
        }

        HashSet<YamlNode> own = [.. places.SelectMany(place => place.HiddenNodes)];
        return Replace(value, node => own.Contains(node) || hidden.Contains(node));
    }

    /// <summary>Any part of a file that was added, with placeholders; the value itself if it holds no secret.</summary>
    public YamlNode Mask(YamlNode value) => IsSecret(value) || value.HasScalar(IsSecret) ? Replace(value, hidden.Contains) : value;

    /// <summary>Whether this very node is a secret, and does not merely hold one.</summary>
    public bool IsSecret(YamlNode node) => node is YamlScalar { Kind: ScalarKind.Vault } || hidden.Contains(node);

    /// <summary>The places of a variable's value where a secret belongs, whether they hold one or only refer to one.</summary>
    public List<SecretPlace> PlacesIn(string name, YamlNode value)
    {
        var places = new List<SecretPlace>();
        foreach (var guard in GuardsOf(name))
        {
            places.AddRange(guard(value));
        }

        if (!cleared.Contains(name))
        {
            SecretLooks.Find(name, value, places);
        }

        return places;
    }

    public IReadOnlyList<Guard> GuardsOf(string name) => guards.GetValueOrDefault(name) ?? [];

    public void AddGuard(string name, Guard guard) => guards[name] = [.. GuardsOf(name), guard];

    /// <summary>Takes note of an option, so that its default and any value given for its name are judged by it.</summary>
    public void AddOption(SpecOption option)
    {
        if (AddDefaults(option, isHidden: false, isCleared: false))
        {
            marked.Add(option.Name);
            AddGuard(option.Name, value => SecretPlace.Under(option, value));
        }
        else if (IsCleared(option))
        {
            cleared.Add(option.Name);
        }
    }

    /// <summary>Takes note of a variable's value, so that its secrets are hidden under any other name too.</summary>
    public void AddVariable(string name, YamlNode? value) => Add(value is null ? [] : PlacesIn(name, value));

    public void Add(IEnumerable<SecretPlace> places)
    {
        foreach (var place in places)
        {
            hidden.UnionWith(place.HiddenNodes);
        }
    }

    /// <summary>Takes note of every option that a file declares, and of every value that it gives to a name, at any depth.</summary>
    public void AddFile(YamlNode? node)
    {
        foreach (var entry in (node as YamlMapping)?.Written ?? [])
        {
            if (entry is { Name: SpecKeys.Options or SpecKeys.Output or SpecKeys.Local, Value: YamlMapping options })
            {
                foreach (var option in new OptionList(options))
                {
                    AddOption(option);
                }

                continue;
            }

            // A mapping may have options further down, whose keys are no variables.
            if (entry.Value is not YamlMapping || guards.ContainsKey(entry.Name))
            {
                AddVariable(entry.Name, entry.Value);
            }

            AddFile(cleared.Contains(entry.Name) ? null : entry.Value);
        }

        foreach (var item in (node as YamlSequence)?.Items ?? [])
        {
            AddFile(item);
        }
    }

    // As in Ansible's modules, 'no_log: false' says that a name only looks secret.
    private static bool IsCleared(SpecOption option) => !option.IsNoLog && option.Field(SpecKeys.NoLog) is not null;

    private static YamlNode Replace(YamlNode value, Func<YamlNode, bool> isHidden)
    {
        if (value is YamlScalar { Kind: ScalarKind.Vault })
        {
            return Encrypted;
        }

        if (isHidden(value))
        {
            return Hidden;
        }

        if (value is YamlMapping mapping)
        {
            var entries = mapping.Entries.Select(entry => new YamlEntry(entry.Key, Replace(entry.Value, isHidden))).ToList();
            return entries.Select(entry => entry.Value).SequenceEqual(mapping.Entries.Select(entry => entry.Value))
                ? value
                : new YamlMapping(entries);
        }

        if (value is YamlSequence sequence)
        {
            var items = sequence.Items.Select(item => Replace(item, isHidden)).ToList();
            return items.SequenceEqual(sequence.Items) ? value : new YamlSequence(items);
        }

        return value;
    }

    /// <summary>Hides the secret parts of an option's default and of its sub-options'. False if it has no <c>no_log</c> at any depth.</summary>
    private bool AddDefaults(SpecOption option, bool isHidden, bool isCleared)
    {
        var holdsNoLog = option.IsNoLog;
        (isHidden, isCleared) = (isHidden || holdsNoLog, isCleared || IsCleared(option));
        foreach (var child in SecretPlace.ChildrenOf(option))
        {
            holdsNoLog |= AddDefaults(child, isHidden, isCleared);
        }

        if (option.Default is { } value)
        {
            List<SecretPlace> places =
                isHidden ? [new(value, IsCertain: true)]
                : holdsNoLog ? [.. SecretPlace.Under(option, value)]
                : [];
            if (!isCleared)
            {
                SecretLooks.Find(option.Name, value, places);
            }

            Add(places);
        }

        return holdsNoLog;
    }
}
