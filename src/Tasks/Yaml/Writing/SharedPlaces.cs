namespace AnsibleDoc.Yaml.Writing;

/// <summary>For each mapping that aliases and merge keys show in several places, what is to stand in each of them.</summary>
internal sealed class SharedPlaces
{
    private readonly Dictionary<YamlMapping, List<YamlNode>> places = [];

    public SharedPlaces(YamlDocument document, YamlNode wanted)
    {
        if (document is { Aliases.Count: > 0, Root: { } root })
        {
            Visit(root, wanted);
        }
    }

    /// <summary>What is to stand wherever a mapping stands now, or is merged. Empty if the document has no aliases.</summary>
    public IReadOnlyList<YamlNode> Of(YamlMapping mapping) => places.GetValueOrDefault(mapping) ?? [];

    /// <summary>The mappings that a mapping merges.</summary>
    public static IEnumerable<YamlMapping> MergedBy(YamlMapping mapping) =>
        mapping.Written.Where(entry => entry.IsMerge).SelectMany(entry => entry.Value.AsList).OfType<YamlMapping>();

    private void Visit(YamlNode node, YamlNode wanted)
    {
        if (node is YamlMapping mapping)
        {
            Record(mapping, wanted);
            foreach (var entry in mapping.Entries)
            {
                Visit(entry.Value, (wanted as YamlMapping)?.Find(entry.Key)?.Value ?? YamlScalar.Null);
            }
        }
        else if (node is YamlSequence sequence)
        {
            for (var index = 0; index < sequence.Items.Count; index++)
            {
                Visit(sequence.Items[index], wanted.AsList.ElementAtOrDefault(index) ?? YamlScalar.Null);
            }
        }
    }

    private void Record(YamlMapping mapping, YamlNode wanted)
    {
        places.TryAdd(mapping, []);
        places[mapping].Add(wanted);
        foreach (var merged in MergedBy(mapping))
        {
            Record(merged, wanted);
        }
    }
}
