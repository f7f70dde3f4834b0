namespace AnsibleDoc.Yaml;

internal sealed class YamlSequence(IReadOnlyList<YamlNode> items) : YamlNode
{
    public IReadOnlyList<YamlNode> Items { get; } = items;

    public bool IsFlow { get; init; }

    internal override void CollectScalars(List<YamlScalar> found)
    {
        foreach (var item in Items)
        {
            item.CollectScalars(found);
        }
    }
}
