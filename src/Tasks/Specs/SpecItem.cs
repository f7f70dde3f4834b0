using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs;

/// <summary>
/// What an entry point and an option share. Parts are decoded on first use, and a malformed part reads as absent: the rules report it.
/// </summary>
internal abstract class SpecItem(YamlEntry entry)
{
    private OptionList? options;
    private SpecConditions? conditions;

    public YamlEntry Entry { get; } = entry;

    public string Name => Entry.Name;

    /// <summary>The YAML under the name, for positions and splices.</summary>
    public YamlNode Body => Entry.Value;

    public Location Location => Entry.Key.Location;

    /// <summary>The paragraphs of the description.</summary>
    public IReadOnlyList<string> Description => Texts(SpecKeys.Description);

    public string? VersionAdded => Body[SpecKeys.VersionAdded]?.AsText;

    public Deprecation? Deprecation => Deprecation.Read(Body);

    public OptionList Options => options ??= OptionsUnder(SpecKeys.Options);

    public SpecConditions Conditions => conditions ??= SpecConditions.Read(Body);

    public SpecOption? FindOption(string name) => Options.Find(name);

    /// <summary>One of its keys as written; null if absent.</summary>
    public YamlEntry? Field(string key) => (Body as YamlMapping)?.Find(key);

    /// <summary>Where one of its keys is written, or its name if the key is absent.</summary>
    public Location LocationOf(string key) => Field(key)?.Key.Location ?? Location;

    /// <summary>A key that holds a string or a list of strings.</summary>
    public IReadOnlyList<string> Texts(string key) =>
        Body[key] switch
        {
            YamlSequence list => [.. list.Items.Select(item => item.AsText).OfType<string>()],
            { AsText: { } text } => [text],
            _ => [],
        };

    public OptionList OptionsUnder(string key) => Body[key] is { } node ? new OptionList(node) : OptionList.Absent;
}
