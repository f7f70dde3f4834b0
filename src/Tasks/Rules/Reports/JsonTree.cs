using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Rules.Reports;

/// <summary>Builds the JSON reports as value trees.</summary>
internal static class JsonTree
{
    private static readonly YamlStyle Style = new() { IsJson = true };

    /// <summary>An object, without the members that have no value.</summary>
    public static YamlMapping Object(params (string Name, YamlNode? Value)[] members) =>
        new([.. members.Where(member => member.Value is not null).Select(member => new YamlEntry(member.Name, member.Value!))]);

    public static YamlSequence Array(params IEnumerable<YamlNode?> items) => new([.. items.OfType<YamlNode>()]);

    public static YamlScalar Str(string text) => YamlScalar.Of(text);

    public static string Write(YamlNode root) => YamlWriter.InFlow(root, 0, 0, Style) + "\n";
}
