using AnsibleDoc.Text;

namespace AnsibleDoc.Analysis;

/// <summary>What a role takes and gives, as plain data. The spec, the checks, the pages and the comparison are views of it.</summary>
/// <param name="EntryPoints"><c>main</c> first, then by name.</param>
/// <param name="Variables">Every name that the role reads or defines, in code point order.</param>
internal sealed record RoleInterface(IReadOnlyList<EntryPoint> EntryPoints, IReadOnlyDictionary<string, Variable> Variables)
{
    /// <summary>Whether the role may read names that the analysis cannot see: a computed name, an unparsed or encrypted file, a role from elsewhere.</summary>
    public bool MayReadAnyName { get; init; }

    /// <summary>Facts whose name is computed, such as one that the caller picks. The text is the key as written.</summary>
    public IReadOnlyList<Evidence> ComputedOutputs { get; init; } = [];

    /// <summary>Names found in files that do not parse. They are shown, and never written to a spec.</summary>
    public IReadOnlyList<Evidence> NamesInBrokenFiles { get; init; } = [];

    /// <summary>Families of inputs that the role finds with <c>varnames</c>. The text is a pattern in which <c>*</c> stands for any part.</summary>
    public IReadOnlyList<Evidence> InputPatterns { get; init; } = [];

    /// <summary>Names that do nothing but make the role fail.</summary>
    public IReadOnlyList<RetiredName> Retired { get; init; } = [];
}

/// <summary>A name that the role refuses. <paramref name="Successor"/> is the name that took its place, and <paramref name="Note"/> any other words that the role has for it.</summary>
internal sealed record RetiredName(string Name, string? Successor, string? Note, Location Location);
