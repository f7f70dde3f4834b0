namespace AnsibleDoc.Yaml;

internal sealed class YamlSequence(IReadOnlyList<YamlNode> items) : YamlNode
{
    public IReadOnlyList<YamlNode> Items { get; } = items;

    public bool IsFlow { get; init; }

    public override bool HasScalar(Func<YamlScalar, bool> test)
    {
        for (var index = 0; index < Items.Count; index++)
        {
            if (Items[index].HasScalar(test))
            {
                return true;
            }
        }

        return false;
    }

    internal override void CollectScalars(List<YamlScalar> found)
    {
        for (var index = 0; index < Items.Count; index++)
        {
            Items[index].CollectScalars(found);
        }
    }
}
