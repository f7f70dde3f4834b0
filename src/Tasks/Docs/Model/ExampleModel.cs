using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Projects.Annotations;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Model;

internal sealed record ExampleModel(RichText? Title, RichText? Description, string Code) : IView<ExampleModel>
{
    public static MemberTable<ExampleModel> Members { get; } =
        new()
        {
            ["title"] = example => example.Title,
            ["description"] = example => example.Description,
            ["code"] = example => example.Code,
        };

    /// <summary>Ansible's one string of examples, or the extended format's list.</summary>
    public static IEnumerable<ExampleModel> InSpec(YamlNode body) =>
        from example in body["examples"]?.AsList ?? []
        let code = (example.AsText ?? (example["code"] ?? example["command"])?.AsText)?.Trim('\n').TrimEnd()
        let description = string.Join("\n\n", example["description"]?.AsList.Select(line => line.AsText) ?? [])
        where !string.IsNullOrEmpty(code)
        select new ExampleModel(RichText.Of(example["short_description"]?.AsText), RichText.Of(description), code);

    /// <summary>Those of annotations, but for a variable's own, which is shown with the variable.</summary>
    public static IEnumerable<ExampleModel> Annotated(AnnotationSet annotations) =>
        from annotation in annotations.All
        where annotation.Kind != "var"
        let example = annotation.Kind == "example" ? annotation : annotation.Example
        where !string.IsNullOrWhiteSpace(example?.Value)
        select new ExampleModel(
            RichText.Of(example.Key.Length > 0 ? example.Key : annotation.Key),
            RichText.Of(example.Description),
            example.Value
        );
}
