using AnsibleDoc.Ansible;

namespace AnsibleDoc.Analysis.Types;

/// <summary>What the words of a name suggest. Only whole words count: <c>exporter</c> holds no port.</summary>
internal static class NameHints
{
    public static string[] WordsOf(string name) => name.ToLowerInvariant().Split(['_', '-'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The type that a name suggests, read past the role's prefix; null if none.</summary>
    public static OptionType? TypeOf(string name, string rolePrefix) =>
        WordsOf(WithoutPrefix(name, rolePrefix)) switch
        {
            [.., "enabled" or "disabled" or "enable" or "disable" or "debug" or "force"] => OptionType.Bool,
            ["force" or "enable" or "disable" or "use" or "is" or "skip" or "manage", _, ..] => OptionType.Bool,
            [.., "path" or "dir" or "file" or "directory" or "folder"] words => words.Any(word =>
                word is "url" or "uri" or "web" or "http" or "telemetry" or "context"
            )
                ? null
                : OptionType.Path,
            [.., "port" or "timeout" or "retries"] => OptionType.Int,
            _ => null,
        };

    public static string WithoutPrefix(string name, string rolePrefix) =>
        name.StartsWith(rolePrefix, StringComparison.Ordinal) && name[rolePrefix.Length..].Trim('_') is { Length: > 0 } rest ? rest : name;

    /// <summary>The spec type for an author's word in an annotation; null if it names none, or several.</summary>
    public static OptionType? FromAnnotation(string? text) =>
        text?.Trim().ToLowerInvariant() switch
        {
            "string" or "text" => OptionType.Str,
            "boolean" => OptionType.Bool,
            "integer" => OptionType.Int,
            "number" => OptionType.Float,
            "array" or "sequence" => OptionType.List,
            "dictionary" or "mapping" or "map" or "object" or "hash" => OptionType.Dict,
            "any" => OptionType.Raw,
            { } word when word.Contains(" or ", StringComparison.Ordinal) || word.Contains('|') => OptionType.Raw,
            { } word when word.StartsWith("list of ", StringComparison.Ordinal) => OptionType.List,
            { } word when OptionTypeNames.Parse(word) is not OptionType.Unknown and var type => type,
            _ => null,
        };
}
