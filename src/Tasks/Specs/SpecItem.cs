using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs;

/// <summary>What an entry point and an option share: a name, a description and options below it.</summary>
internal abstract class SpecItem(YamlEntry entry)
{
    private IReadOnlyList<SpecOption>? options;

    public YamlEntry Entry { get; } = entry;

    public string Name => Entry.Name;

    public YamlNode Body => Entry.Value;

    public Location Location => Entry.Key.Location;

    /// <summary>The paragraphs of the description.</summary>
    public IReadOnlyList<string> Description => Texts("description");

    public IReadOnlyList<SpecOption> Options => options ??= OptionsUnder("options");

    public SpecOption? FindOption(string name) => (Body["options"] as YamlMapping)?.Find(name) is { } found ? new SpecOption(found) : null;

    /// <summary>A key that holds a string or a list of strings.</summary>
    public IReadOnlyList<string> Texts(string key) =>
        Body[key] switch
        {
            YamlSequence list => [.. list.Items.Select(item => item.AsText).OfType<string>()],
            { AsText: { } text } => [text],
            _ => [],
        };

    /// <summary>A key in the option format: <c>options</c>, or the extended <c>output</c> and <c>local</c>.</summary>
    public IReadOnlyList<SpecOption> OptionsUnder(string key) =>
        Body[key] is YamlMapping listed ? [.. listed.Entries.Select(option => new SpecOption(option))] : [];
}

internal sealed class SpecEntryPoint(YamlEntry entry) : SpecItem(entry)
{
    public string? ShortDescription => Body["short_description"]?.AsText;
}

internal sealed class SpecOption(YamlEntry entry) : SpecItem(entry)
{
    public string Type => Body["type"]?.AsText ?? "str";

    public string? Elements => Body["elements"]?.AsText;

    /// <summary>Ansible takes Python's truth of the value, so the string "false" counts as required.</summary>
    public bool IsRequired => Body["required"] is { } value && YamlValues.IsTruthy(value);

    /// <summary>Null if the key is absent; a null node if it is <c>default:</c>.</summary>
    public YamlNode? Default => Body["default"];

    public bool IsNoLog => Body["no_log"] is { } value && YamlValues.IsTruthy(value);
}
