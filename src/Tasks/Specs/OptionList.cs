using System.Collections;
using System.Runtime.CompilerServices;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs;

/// <summary>The options under one key, in order and by name. Each is made on first use, and then stays the same object.</summary>
[CollectionBuilder(typeof(OptionList), nameof(Of))]
internal sealed class OptionList(YamlNode? node) : IReadOnlyList<SpecOption>
{
    public static readonly OptionList Absent = new(null);

    private readonly IReadOnlyList<YamlEntry> entries = (node as YamlMapping)?.Entries ?? [];
    private Dictionary<string, SpecOption>? byName;
    private Dictionary<string, SpecOption>? byAlias;
    private SpecOption[]? options;

    /// <summary>What the key holds, whatever its shape; null if the key is absent.</summary>
    public YamlNode? Node { get; } = node;

    /// <summary>Whether the key is there at all.</summary>
    public bool IsWritten => Node is not null;

    /// <summary>Whether the key holds a mapping, even an empty one. Ansible then refuses sub-options that it does not list.</summary>
    public bool IsMapping => Node is YamlMapping;

    /// <summary>Whether the key holds a template, a null or anything else but a mapping, so that the options are not known.</summary>
    public bool IsOpaque => IsWritten && !IsMapping;

    public int Count => entries.Count;

    public IEnumerable<string> Names => entries.Select(entry => entry.Name);

    private SpecOption[] All => options ??= [.. entries.Select(entry => new SpecOption(entry))];

    public SpecOption this[int index] => All[index];

    /// <summary>A list that stands in no spec. Of two options with one name, the later counts.</summary>
    public static OptionList Of(ReadOnlySpan<SpecOption> options) =>
        options.IsEmpty ? Absent : new(new YamlMapping([.. options.ToArray().Select(option => option.Entry)]));

    public bool Contains(string name) => (Node as YamlMapping)?.Find(name) is not null;

    public SpecOption? Find(string name) => Contains(name) ? (byName ??= Index(option => [option.Name]))[name] : null;

    /// <summary>The option that a key names, itself or as an alias.</summary>
    public SpecOption? FindByNameOrAlias(string key) => Find(key) ?? (byAlias ??= Index(option => option.Aliases)).GetValueOrDefault(key);

    public IEnumerator<SpecOption> GetEnumerator() => ((IEnumerable<SpecOption>)All).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private Dictionary<string, SpecOption> Index(Func<SpecOption, IReadOnlyList<string>> namesOf)
    {
        var index = new Dictionary<string, SpecOption>();
        foreach (var option in All)
        {
            foreach (var name in namesOf(option))
            {
                index.TryAdd(name, option);
            }
        }

        return index;
    }
}
