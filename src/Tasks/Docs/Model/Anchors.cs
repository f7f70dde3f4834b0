namespace AnsibleDoc.Docs.Model;

internal enum OptionKind
{
    Input,
    Output,
    Local,
}

internal sealed record AnchorTarget(string Anchor, OptionKind Kind, string EntryPoint, IReadOnlyList<string> Path);

/// <summary>
/// The anchors of one page. Those of inputs are docsmith's, which its users have linked to:
/// <c>variable-name</c>, <c>variable-name-sub-child</c>, and the entry point in front unless it is <c>main</c>.
/// </summary>
internal sealed class Anchors
{
    private readonly Dictionary<string, AnchorTarget?> byAnchor = [];
    private ILookup<string, AnchorTarget>? byName;

    /// <summary>A name in the characters that every format allows in an anchor. GitHub and docutils both fold case.</summary>
    public static string Slug(string name) =>
        string.Create(
            name.Length,
            name,
            (slug, text) =>
            {
                for (var index = 0; index < slug.Length; index++)
                {
                    slug[index] = char.IsLetterOrDigit(text[index]) || text[index] == '_' ? char.ToLowerInvariant(text[index]) : '-';
                }
            }
        );

    public bool Contains(string anchor) => byAnchor.ContainsKey(anchor);

    public AnchorTarget? TargetOf(string anchor) => byAnchor.GetValueOrDefault(anchor);

    /// <summary>An anchor that no other on the page has.</summary>
    public string Add(string wanted)
    {
        var anchor = Slug(wanted);
        for (var number = 2; !byAnchor.TryAdd(anchor, null); number++)
        {
            anchor = $"{Slug(wanted)}-{number}";
        }

        return anchor;
    }

    public string Add(OptionKind kind, string entryPoint, IReadOnlyList<string> path)
    {
        var word = kind switch
        {
            OptionKind.Output => "output",
            OptionKind.Local => "local",
            _ => "variable",
        };
        var anchor = Add($"{(entryPoint == "main" ? "" : $"{entryPoint}-")}{word}-{string.Join("-sub-", path)}");
        (byAnchor[anchor], byName) = (new AnchorTarget(anchor, kind, entryPoint, path), null);
        return anchor;
    }

    /// <summary>The variable in that entry point, else in the first that has it.</summary>
    public AnchorTarget? Find(OptionKind kind, string? entryPoint, IReadOnlyList<string> path)
    {
        byName ??= byAnchor.Values.OfType<AnchorTarget>().ToLookup(target => KeyOf(target.Kind, target.Path));
        var named = byName[KeyOf(kind, path)];
        return named.FirstOrDefault(target => target.EntryPoint == entryPoint) ?? named.FirstOrDefault();
    }

    private static string KeyOf(OptionKind kind, IReadOnlyList<string> path) =>
        $"{(kind == OptionKind.Output ? "out" : "in")}\0{string.Join('.', path)}";
}
