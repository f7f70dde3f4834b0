using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Specs.Secrecy;

/// <summary>
/// The one policy for what no output may show: vaults, and whatever is given to a <c>no_log</c> option, at any depth and through any alias.
/// </summary>
internal sealed class Secrets
{
    public static readonly YamlScalar Hidden = YamlScalar.Of("(hidden)");
    public static readonly YamlScalar Encrypted = YamlScalar.Of("(encrypted)");

    // Values are known by identity, since an alias is the very node that it names.
    private readonly HashSet<YamlNode> hidden = [];
    private readonly Dictionary<string, List<SpecOption>> guards = [];

    /// <summary>The variables that a spec guards.</summary>
    public IEnumerable<string> GuardedNames => guards.Keys;

    /// <summary>The secrets of any file in the spec's format, whatever stands above its options.</summary>
    public static Secrets OfSpecFile(YamlNode? root)
    {
        var secrets = new Secrets();
        secrets.AddFile(root);
        return secrets;
    }

    public static bool HoldsVault(YamlNode value) => value.HasScalar(scalar => scalar.Kind == ScalarKind.Vault);

    /// <summary>Whether a variable's values, or parts of them, are secret. Ask this for text that is no YAML value, such as a fallback.</summary>
    public bool Guards(string name) => guards.ContainsKey(name);

    /// <summary>Whether any part of a value that is given to a variable is secret, wherever it is written.</summary>
    public bool Hides(string name, YamlNode value) => Mask(name, value) != value;

    /// <summary>A variable's value on one line, for a message.</summary>
    public string Show(string name, YamlNode value) =>
        Mask(name, value) switch
        {
            var masked when masked == Hidden || masked == Encrypted => masked.AsText!,
            YamlScalar { Kind: ScalarKind.Int or ScalarKind.Float } number => number.Text,
            var masked => YamlWriter.Flow(masked),
        };

    /// <summary>A variable's value with placeholders, wherever it is written; the value itself if it holds no secret.</summary>
    public YamlNode Mask(string name, YamlNode value)
    {
        HashSet<YamlNode> own = [.. SecretParts(name, value)];
        return own.Count == 0 ? Mask(value) : Replace(value, node => own.Contains(node) || hidden.Contains(node));
    }

    /// <summary>Any part of a file that was added, with placeholders; the value itself if it holds no secret.</summary>
    public YamlNode Mask(YamlNode value) => hidden.Count == 0 && !HoldsVault(value) ? value : Replace(value, hidden.Contains);

    /// <summary>Whether this very node is a secret, and does not merely hold one.</summary>
    public bool IsSecret(YamlNode node) => node is YamlScalar { Kind: ScalarKind.Vault } || hidden.Contains(node);

    /// <summary>Takes note of an option, so that its default and any value given for its name are hidden.</summary>
    public void AddOption(SpecOption option)
    {
        if (AddDefaults(option))
        {
            guards[option.Name] = [.. guards.GetValueOrDefault(option.Name) ?? [], option];
        }
    }

    /// <summary>Guards a variable as another is, since it supplies that one's value. False if it was guarded already.</summary>
    public bool AddSource(string source, string guarded) => guards.TryAdd(source, guards[guarded]);

    /// <summary>Takes note of a variable's value, so that it is hidden under any other name too.</summary>
    public void AddVariable(string name, YamlNode? value) => hidden.UnionWith(SecretParts(name, value));

    /// <summary>Takes note of every option that a file declares, and of every value that it gives to a guarded name.</summary>
    public void AddFile(YamlNode? node)
    {
        foreach (var entry in (node as YamlMapping)?.Written ?? [])
        {
            AddVariable(entry.Name, entry.Value);
            if (entry is { Name: SpecKeys.Options or SpecKeys.Output or SpecKeys.Local, Value: YamlMapping options })
            {
                foreach (var option in new OptionList(options))
                {
                    AddOption(option);
                }
            }
            else
            {
                AddFile(entry.Value);
            }
        }

        foreach (var item in (node as YamlSequence)?.Items ?? [])
        {
            AddFile(item);
        }
    }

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

    private IEnumerable<YamlNode> SecretParts(string name, YamlNode? value) =>
        guards.TryGetValue(name, out var options) ? options.SelectMany(option => NoLogParts.Of(option, value)) : [];

    /// <summary>Hides the secret parts of an option's default and of its sub-options'. False if it has no <c>no_log</c> at any depth.</summary>
    private bool AddDefaults(SpecOption option)
    {
        var holdsNoLog = option.IsNoLog;
        foreach (var child in NoLogParts.ChildrenOf(option))
        {
            holdsNoLog |= AddDefaults(child);
            hidden.UnionWith(NoLogParts.Whole(option.IsNoLog ? child.Default : null));
        }

        hidden.UnionWith(NoLogParts.Of(option, holdsNoLog ? option.Default : null));
        return holdsNoLog;
    }
}
