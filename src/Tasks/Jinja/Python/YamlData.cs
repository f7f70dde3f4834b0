using AnsibleDoc.Yaml;

namespace AnsibleDoc.Jinja.Python;

/// <summary>YAML as a template's values. Each conversion gives fresh lists and dictionaries, since a template may change them.</summary>
internal static class YamlData
{
    public static object? ToValue(YamlNode? node) => ToValue(node, ScalarValue);

    public static object? ToValue(YamlNode? node, Func<YamlScalar, object?> valueOf)
    {
        Budget.Spend();
        return node switch
        {
            YamlMapping mapping => new PyDict(mapping.Entries.Select(entry => (ToValue(entry.Key, valueOf), ToValue(entry.Value, valueOf))))
            {
                Origin = mapping,
            },
            YamlSequence list => new PySequence(SequenceKind.List, [.. list.Items.Select(item => ToValue(item, valueOf))])
            {
                Origin = list,
            },
            YamlScalar scalar => valueOf(scalar),
            _ => null,
        };
    }

    public static object? ScalarValue(YamlScalar scalar) =>
        scalar.Kind switch
        {
            ScalarKind.Null => null,
            ScalarKind.Bool => scalar.BoolValue,
            ScalarKind.Int => scalar.IntValue,
            ScalarKind.Float => scalar.FloatValue,
            _ => scalar.Text,
        };
}
