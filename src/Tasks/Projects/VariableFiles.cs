using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects;

/// <summary>A top-level key of a variables file.</summary>
internal sealed record VariableDefinition(YamlEntry Entry, YamlDocument Document)
{
    public string Name => Entry.Name;

    public YamlNode Value => Entry.Value;

    public Location Location => Entry.Key.Location;
}

/// <summary>Variables files loaded in order, where a later file replaces a top-level key.</summary>
internal sealed class VariableFiles
{
    private readonly Dictionary<string, VariableDefinition> byName = [];

    public VariableFiles(IReadOnlyList<YamlDocument> documents)
    {
        Documents = documents;
        var written = documents
            .SelectMany(document =>
                (document.Root as YamlMapping ?? YamlMapping.Empty).Entries.Select(entry => new VariableDefinition(entry, document))
            )
            .Where(definition => definition.Entry.Key.Kind == ScalarKind.String)
            .ToList();
        written.ForEach(definition => byName[definition.Name] = definition);
        Definitions = [.. written.Where(definition => ReferenceEquals(byName[definition.Name], definition))];
    }

    public IReadOnlyList<YamlDocument> Documents { get; }

    /// <summary>The definitions that count, in the order of the files.</summary>
    public IReadOnlyList<VariableDefinition> Definitions { get; }

    public VariableDefinition? Find(string name) => byName.GetValueOrDefault(name);
}
