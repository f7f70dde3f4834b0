using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs;

/// <summary>
/// The one reader of a spec, whether a role's, a playbook's or an imported one. It accepts any shape; judging the shape is for the rules.
/// </summary>
internal sealed class ArgumentSpec
{
    public static readonly ArgumentSpec Empty = new(null);

    /// <summary>Reads the <c>argument_specs</c> key of a file.</summary>
    public ArgumentSpec(YamlDocument? document)
        : this(document, document?.Root?[SpecKeys.Root]) { }

    private ArgumentSpec(YamlDocument? document, YamlNode? node)
    {
        (Document, Node) = (document, node);
        EntryPoints = [.. (node as YamlMapping)?.Entries.Select(entry => new SpecEntryPoint(entry)) ?? []];
    }

    /// <summary>The file that holds the spec; null if there is none.</summary>
    public YamlDocument? Document { get; }

    /// <summary>What <c>argument_specs</c> holds, whatever its shape.</summary>
    public YamlNode? Node { get; }

    public IReadOnlyList<SpecEntryPoint> EntryPoints { get; }

    /// <summary>Reads a mapping of entry points that was planned, imported or converted.</summary>
    public static ArgumentSpec Of(YamlNode? entryPoints, YamlDocument? document = null) => new(document, entryPoints);

    public SpecEntryPoint? Find(string name) => EntryPoints.FirstOrDefault(entryPoint => entryPoint.Name == name);

    /// <summary>The option at a path of names below an entry point.</summary>
    public SpecOption? FindOption(string entryPoint, params IEnumerable<string> path) =>
        path.Aggregate((SpecItem?)Find(entryPoint), (parent, name) => parent?.Options.Find(name)) as SpecOption;
}
