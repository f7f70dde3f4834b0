using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs;

/// <summary>A view of an <c>argument_specs</c> mapping. It accepts any shape; judging the shape is for the rules.</summary>
internal sealed class ArgumentSpec(YamlDocument? document)
{
    /// <summary>The file that holds the spec; null if the role has none.</summary>
    public YamlDocument? Document { get; } = document;

    public IReadOnlyList<SpecEntryPoint> EntryPoints { get; } =
    [.. (document?.Root?["argument_specs"] as YamlMapping)?.Entries.Select(entry => new SpecEntryPoint(entry)) ?? []];

    public SpecEntryPoint? Find(string name) => EntryPoints.FirstOrDefault(entryPoint => entryPoint.Name == name);
}
