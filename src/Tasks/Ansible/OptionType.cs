namespace AnsibleDoc.Ansible;

/// <summary>The twelve types of an argument spec.</summary>
internal enum OptionType
{
    Str,
    Int,
    Float,
    Bool,
    List,
    Dict,
    Path,
    Raw,
    Json,
    JsonArg,
    Bytes,
    Bits,

    /// <summary>A name that Ansible does not know, or a template. No value is judged by it.</summary>
    Unknown,
}

/// <summary>The names that a spec gives the types.</summary>
internal static class OptionTypeNames
{
    private static readonly string[] Names =
    [
        "str",
        "int",
        "float",
        "bool",
        "list",
        "dict",
        "path",
        "raw",
        "json",
        "jsonarg",
        "bytes",
        "bits",
    ];

    public static IReadOnlyList<string> All => Names;

    public static OptionType Parse(string name) =>
        Array.IndexOf(Names, name) is >= 0 and var index ? (OptionType)index : OptionType.Unknown;

    /// <summary>The name to write in a spec. An unknown type is written as <c>raw</c>, which accepts the same values.</summary>
    public static string ToName(this OptionType type) => Names[(int)(type == OptionType.Unknown ? OptionType.Raw : type)];
}
