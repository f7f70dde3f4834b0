using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Projects.Annotations;

/// <summary>Turns the text of an annotation into the value or the example that it stands for.</summary>
internal static class AnnotationValues
{
    /// <summary>ansible-doctor's conventional value for a variable without a default.</summary>
    private const string Unset = "_unset_";

    public static YamlNode? FromJson(string text) =>
        JsonTreeBuilder.TryBuild(new SourceText("", $"[{text}]")) is YamlSequence { Items: [var only] } ? only : null;

    /// <summary>A variable's value: JSON, else YAML with or without the variable's name before it, else the text itself.</summary>
    public static YamlNode? ValueOf(Annotation annotation)
    {
        var value = annotation.Data ?? FromYaml(annotation.Key, annotation.Value) ?? YamlScalar.Of(annotation.Value);
        return value.AsText == Unset ? null : value;
    }

    /// <summary>An example as YAML text. A JSON value goes under the variable's name; any other text is the author's own YAML.</summary>
    public static string ExampleOf(Annotation annotation) =>
        (annotation.Data ?? FromJson(annotation.Value)) is { } data ? YamlWriter.Entry(annotation.Key, data) : annotation.Value;

    private static YamlNode? FromYaml(string name, string text)
    {
        // A value that stops short of the end would lose what YAML takes for a comment.
        var root = YamlReader.Read(new SourceText("", text)).Root;
        return root is YamlMapping { Entries: [var only], IsFlow: false } && only.Name == name ? only.Value
            : root?.End == text.Length ? root
            : null;
    }
}
