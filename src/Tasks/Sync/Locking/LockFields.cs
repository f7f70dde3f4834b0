using AnsibleDoc.Specs;

namespace AnsibleDoc.Sync.Locking;

/// <summary>The fields and words of a record. A field that is not named here is a key of the spec, and holds a fingerprint.</summary>
internal static class LockFields
{
    /// <summary>Who made the entry point or option: <see cref="ByBuild"/> or <see cref="ByHand"/>.</summary>
    public const string Origin = "origin";
    public const string ByBuild = "build";
    public const string ByHand = "hand";

    /// <summary>For a hand-written default: the fingerprint of the defaults file's value when the two last agreed, or one of the two words below.</summary>
    public const string Agreed = "agreed";
    public const string NeverAgreed = "never";
    public const string Gone = "gone";

    /// <summary>The fingerprint of a hand-written default that gives the agreed value in other words.</summary>
    public const string Worded = "worded";

    /// <summary>
    /// The fingerprint of a hand-written default whose variable is <see cref="Gone"/>, and never had that value. It is no earlier value,
    /// so nothing may overwrite it as one; it only lets a rename be followed.
    /// </summary>
    public const string Unapplied = "unapplied";

    /// <summary>The keys that a person changed or deleted. They stay that person's even if the sources come to say the same.</summary>
    public const string Edited = "edited";

    /// <summary>Says that the description was copied from prose: <see cref="Copied"/> while that prose is there, then <see cref="Kept"/>.</summary>
    public const string Prose = "prose";
    public const string Copied = "copied";
    public const string Kept = "kept";

    /// <summary>The stamp of a comment that the build wrote in the defaults.</summary>
    public const string Lines = "lines";

    /// <summary>Precedes a key of the spec, for the fingerprints of its earlier values.</summary>
    public const string Was = "was.";

    /// <summary>The keys that decide what Ansible accepts, apart from <c>default</c>.</summary>
    public static readonly IReadOnlyList<string> Constraints = [SpecKeys.Type, SpecKeys.Elements, SpecKeys.Required, SpecKeys.Choices];

    /// <summary>Whether a field is the lock's own note, so that no single file can show whether it is true.</summary>
    public static bool IsNote(string field) => field is Agreed or Worded or Unapplied or Edited or Prose || IsHistory(field);

    /// <summary>Whether earlier values of a key are remembered, so that a spec that went back to one is recognised.</summary>
    public static bool HasHistory(string field) =>
        field is SpecKeys.Default or SpecKeys.Description or SpecKeys.ShortDescription || Constraints.Contains(field);

    public static bool IsHistory(string field) => field.StartsWith(Was, StringComparison.Ordinal);
}
