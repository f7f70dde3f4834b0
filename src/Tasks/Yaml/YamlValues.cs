using System.Globalization;
using System.Text;

namespace AnsibleDoc.Yaml;

/// <summary>Compares values by what they mean to Ansible: style, key order, spelling and <c>!unsafe</c> do not count, the type does.</summary>
internal static class YamlValues
{
    public static bool Equal(YamlNode? left, YamlNode? right) =>
        left is null || right is null ? left == right : left == right || Canonical(left) == Canonical(right);

    /// <summary>Python's truth: false for null, false, zero and anything empty.</summary>
    public static bool IsTruthy(YamlNode node) =>
        node switch
        {
            YamlSequence sequence => sequence.Items.Count > 0,
            YamlMapping mapping => mapping.Entries.Count > 0,
            YamlScalar { Kind: ScalarKind.Bool } flag => flag.BoolValue,
            YamlScalar { Kind: ScalarKind.Int or ScalarKind.Float } number => number.FloatValue != 0,
            _ => !node.IsNull && node.AsText != "",
        };

    /// <summary>One text for each distinct value. Lock files hold fingerprints of it, so its form must not change.</summary>
    public static string Canonical(YamlNode node) =>
        node is YamlScalar scalar ? CanonicalScalar(scalar) : Append(new StringBuilder(), node).ToString();

    private static StringBuilder Append(StringBuilder text, YamlNode node)
    {
        switch (node)
        {
            case YamlSequence sequence:
                text.Append('[');
                foreach (var item in sequence.Items)
                {
                    Append(text, item).Append(',');
                }

                return text.Append(']');
            case YamlMapping mapping:
                text.Append('{');
                foreach (var entry in mapping.Entries.OrderBy(entry => Canonical(entry.Key), StringComparer.Ordinal))
                {
                    Append(Append(text, entry.Key).Append(':'), entry.Value).Append(',');
                }

                return text.Append('}');
            default:
                return text.Append(CanonicalScalar((YamlScalar)node));
        }
    }

    private static string CanonicalScalar(YamlScalar scalar) =>
        scalar.Kind switch
        {
            ScalarKind.Null => "~",
            ScalarKind.Bool => scalar.BoolValue ? "true" : "false",
            ScalarKind.Int => "i" + scalar.IntValue.ToString(CultureInfo.InvariantCulture),
            ScalarKind.Float => "f" + scalar.FloatValue.ToString("R", CultureInfo.InvariantCulture),
            ScalarKind.Timestamp => "t" + scalar.Text,
            ScalarKind.Binary => "b" + string.Concat(scalar.Text.Where(letter => !char.IsWhiteSpace(letter))),
            ScalarKind.Vault => "vault",
            _ => $"s{scalar.Text.Length}:{scalar.Text}",
        };
}
