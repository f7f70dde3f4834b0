using AnsibleDoc.Text;

namespace AnsibleDoc.Yaml;

/// <summary>A YAML value. One that was read knows its place; one that was built has no <see cref="Source"/>. An alias is the node that it names.</summary>
internal abstract class YamlNode
{
    public SourceText? Source { get; init; }

    /// <summary>The offset of the value's first character, or of its anchor or tag.</summary>
    public int Start { get; init; }

    /// <summary>The offset just past the value's last character. Trailing comments and blank lines are outside.</summary>
    public int End { get; init; }

    public string? Anchor { get; init; }

    public Location Location => Source?.Locate(Start, End) ?? Location.None;

    public bool IsNull => this is YamlScalar { Kind: ScalarKind.Null };

    /// <summary>The text of a string, number or other scalar; null for a null, a vault or a collection.</summary>
    public string? AsText => this is YamlScalar { Kind: not (ScalarKind.Null or ScalarKind.Vault) } scalar ? scalar.Text : null;

    /// <summary>A list's items, or the value alone, as Ansible takes most keywords. A null has none.</summary>
    public IReadOnlyList<YamlNode> AsList =>
        this is YamlSequence sequence ? sequence.Items
        : IsNull ? []
        : [this];

    /// <summary>The value under a key; null if there is no such key or this is not a mapping.</summary>
    public YamlNode? this[string key] => (this as YamlMapping)?.Find(key)?.Value;

    /// <summary>Every scalar value at any depth, keys aside.</summary>
    public List<YamlScalar> Scalars()
    {
        var found = new List<YamlScalar>();
        CollectScalars(found);
        return found;
    }

    /// <summary>Whether any scalar value at any depth, keys aside, passes a test.</summary>
    public abstract bool HasScalar(Func<YamlScalar, bool> test);

    internal abstract void CollectScalars(List<YamlScalar> found);
}
