namespace AnsibleDoc.Yaml.Json;

/// <summary>Builds the values that <see cref="JsonWriter"/> writes.</summary>
internal static class JsonValues
{
    /// <summary>An object, without the members that have no value.</summary>
    public static YamlMapping Object(params (string Name, YamlNode? Value)[] members) =>
        new([.. members.Where(member => member.Value is not null).Select(member => new YamlEntry(member.Name, member.Value!))]);

    public static YamlSequence Array(params IEnumerable<YamlNode?> items) => new([.. items.OfType<YamlNode>()]);

    public static YamlScalar Str(string text) => YamlScalar.Of(text);
}
