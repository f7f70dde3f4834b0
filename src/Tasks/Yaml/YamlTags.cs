namespace AnsibleDoc.Yaml;

/// <summary>The tags that Ansible's loader knows.</summary>
internal static class YamlTags
{
    private const string Standard = "tag:yaml.org,2002:";

    public static bool Fits(string tag, bool isScalar) =>
        tag switch
        {
            "" or "!" or "!unsafe" => true,
            Standard + "map"
            or Standard + "seq"
            or Standard + "set"
            or Standard + "omap"
            or Standard + "pairs"
            or Standard + "python/dict" => !isScalar,
            _ => isScalar && KindOf(tag, "", isPlain: false, checkText: false) is not null,
        };

    /// <summary>A scalar's kind, or null if Ansible fails on it.</summary>
    public static ScalarKind? KindOf(string tag, string text, bool isPlain, bool checkText = true) =>
        tag switch
        {
            "" => isPlain ? PlainScalars.KindOf(text) : ScalarKind.String,
            "!" => PlainScalars.KindOf(text),
            "!unsafe" or Standard + "str" or Standard + "python/unicode" => ScalarKind.String,
            "!vault" or "!vault-encrypted" => ScalarKind.Vault,
            Standard + "null" => ScalarKind.Null,
            Standard + "binary" => ScalarKind.Binary,
            Standard + "int" when !checkText || PlainScalars.ParseInt(text) is not null => ScalarKind.Int,
            Standard + "float" when !checkText || PlainScalars.ParseFloat(text) is not null => ScalarKind.Float,
            Standard + "bool" when !checkText || PlainScalars.KindOf(text.ToLowerInvariant()) == ScalarKind.Bool => ScalarKind.Bool,
            Standard + "timestamp" when !checkText || PlainScalars.KindOf(text) == ScalarKind.Timestamp => ScalarKind.Timestamp,
            _ => null,
        };
}
