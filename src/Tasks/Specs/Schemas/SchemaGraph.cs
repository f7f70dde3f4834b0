using AnsibleDoc.Diagnostics;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Schemas;

/// <summary>
/// A JSON Schema with every reference resolved, to files of the project and nothing else. Resolving here gives each fault its line,
/// and leaves the validating library nothing to fetch.
/// </summary>
internal sealed class SchemaGraph
{
    public const string MetaSchema = "https://json-schema.org/draft/2020-12/schema";

    private readonly Dictionary<string, YamlNode> byAddress = [];
    private readonly Dictionary<YamlNode, YamlNode> targets = [];
    private readonly Dictionary<YamlNode, Uri> bases = [];
    private readonly Queue<(YamlNode Reference, Uri Base, bool IsDynamic)> pending = [];
    private readonly List<YamlNode> documents = [];
    private readonly List<Diagnostic> faults = [];
    private readonly SchemaFiles files;

    private SchemaGraph(YamlNode root, SchemaFiles files) => (Root, this.files) = (root, files);

    public YamlNode Root { get; }

    /// <summary>The root, and each file that a reference led to.</summary>
    public IReadOnlyList<YamlNode> Documents => documents;

    /// <summary>The graph of a schema that was read from a file. Null if it cannot be used, which is reported.</summary>
    public static SchemaGraph? Resolve(YamlNode root, SchemaFiles files, ICollection<Diagnostic> diagnostics)
    {
        var graph = new SchemaGraph(root, files);
        graph.AddDocument(root, AddressOf(root.Source!.Path));
        while (graph.pending.TryDequeue(out var next))
        {
            graph.Follow(next.Reference, next.Base, next.IsDynamic);
        }

        if (graph.faults.Count == 0 && SchemaBounds.FirstFault(graph, graph.bases.Keys) is { } fault)
        {
            graph.faults.Add(fault);
        }

        graph.faults.ForEach(diagnostics.Add);
        return graph.faults.Count == 0 ? graph : null;
    }

    /// <summary>What the value of a <c>$ref</c> or <c>$dynamicRef</c> names. Null for the meta-schema, and for any other node.</summary>
    public YamlNode? TargetOf(YamlNode? reference) => reference is null ? null : targets.GetValueOrDefault(reference);

    /// <summary>Whether a node stands where a schema does, so that its keys are keywords and not data.</summary>
    public bool IsSchema(YamlNode node) => bases.ContainsKey(node);

    // Escaping by hand keeps a '%' or '#' in a folder's name from being read as part of an address.
    private static Uri AddressOf(string path) =>
        new(
            "file:///"
                + string.Join('/', path.Replace(Path.DirectorySeparatorChar, '/').TrimStart('/').Split('/').Select(Uri.EscapeDataString))
        );

    private static string Resource(Uri address) => address.GetLeftPart(UriPartial.Query);

    private static YamlNode? Step(YamlNode? node, string segment) =>
        SchemaKeywords.ItemAt(node, segment) ?? node?[SchemaKeywords.Unescape(segment)];

    private void AddDocument(YamlNode root, Uri address)
    {
        documents.Add(root);
        byAddress[Resource(address)] = root;
        Index(root, address);
    }

    private void Index(YamlNode schema, Uri address)
    {
        if (schema["$id"]?.AsText is { } id && Uri.TryCreate(address, id, out var named))
        {
            byAddress.TryAdd(Resource(address = named), schema);
        }

        if (schema is not YamlMapping || !bases.TryAdd(schema, address))
        {
            return;
        }

        foreach (var anchor in new[] { schema["$anchor"]?.AsText, schema["$dynamicAnchor"]?.AsText }.OfType<string>())
        {
            byAddress.TryAdd($"{Resource(address)}#{anchor}", schema);
        }

        foreach (var keyword in SchemaKeywords.References.Where(keyword => schema[keyword] is not null))
        {
            pending.Enqueue((schema[keyword]!, address, keyword == "$dynamicRef"));
        }

        foreach (var child in SchemaKeywords.Subschemas(schema))
        {
            Index(child, address);
        }
    }

    private void Follow(YamlNode reference, Uri from, bool isDynamic)
    {
        if (reference.AsText is not { } text || !Uri.TryCreate(from, text, out var address))
        {
            faults.Add(Codes.BadSchema.At(reference.Location, "A reference must be text, such as '#/$defs/name' or 'other.yml'."));
            return;
        }

        if (address is { Host: "json-schema.org", AbsolutePath: "/draft/2020-12/schema", Fragment: "" or "#" })
        {
            return;
        }

        if ((byAddress.GetValueOrDefault(Resource(address)) ?? Open(reference)) is not { } resource)
        {
            return;
        }

        var fragment = Uri.UnescapeDataString(address.Fragment.TrimStart('#'));
        var home = bases.GetValueOrDefault(resource, address);
        var target = fragment is "" or ['/', ..]
            ? fragment.Split('/').Skip(1).Aggregate((YamlNode?)resource, Step)
            : byAddress.GetValueOrDefault($"{Resource(home)}#{fragment}");
        if (isDynamic && target?["$dynamicAnchor"]?.AsText == fragment)
        {
            target = DynamicAnchorOfRoot(fragment) ?? target;
        }

        if (target is not (YamlMapping or YamlScalar { Kind: ScalarKind.Bool }))
        {
            faults.Add(Codes.BadSchema.At(reference.Location, $"The reference '{text}' names no schema. Correct what follows its '#'."));
            return;
        }

        targets[reference] = target;
        if (!IsSchema(target))
        {
            Index(target, home);
        }
    }

    private YamlNode? DynamicAnchorOfRoot(string name) =>
        byAddress.GetValueOrDefault($"{Resource(bases[Root])}#{name}") is { } found && found["$dynamicAnchor"] is not null ? found : null;

    /// <summary>A relative reference names a file beside the one that holds it, whatever address <c>$id</c> claims.</summary>
    private YamlNode? Open(YamlNode reference)
    {
        var name = Uri.UnescapeDataString(reference.AsText!.Split('#')[0]);
        if (name.Contains(':') || name.StartsWith('/') || name.StartsWith('\\'))
        {
            faults.Add(
                Codes.BadSchema.At(
                    reference.Location,
                    $"The reference '{reference.AsText}' is not followed: nothing is fetched. Copy that schema into the project, and name it by a relative path."
                )
            );
            return null;
        }

        if (files.ReadSchema(Path.GetDirectoryName(reference.Source!.Path)!, name, reference.Location, faults) is not { } root)
        {
            return null;
        }

        var address = AddressOf(root.Source!.Path);
        if (!byAddress.ContainsKey(Resource(address)))
        {
            AddDocument(root, address);
        }

        return byAddress[Resource(address)];
    }
}
