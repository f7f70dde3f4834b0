using System.Globalization;
using System.Text;
using AnsibleDoc.Text;

namespace AnsibleDoc.Yaml.Writing;

/// <summary>Spells one scalar on one line, so that Ansible reads back the same value with the same type.</summary>
internal static class ScalarWriter
{
    public static string Value(YamlScalar scalar, YamlStyle style, bool inFlow) =>
        scalar.Kind switch
        {
            ScalarKind.Null => "null",
            ScalarKind.Bool
            or ScalarKind.Int
            or ScalarKind.Float when style is { KeepsSpelling: true, IsJson: false } && PlainScalars.KindOf(scalar.Text) == scalar.Kind =>
                scalar.Text,
            ScalarKind.Bool => scalar.BoolValue ? "true" : "false",

            // ansible-lint refuses octal, and only YAML 1.1 knows base 60.
            ScalarKind.Int => scalar.IntValue.ToString(CultureInfo.InvariantCulture),
            ScalarKind.Float => Float(scalar.FloatValue),
            ScalarKind.Timestamp => scalar.Text,
            ScalarKind.Binary => $"!!binary \"{string.Concat(scalar.Text.Where(letter => !char.IsWhiteSpace(letter)))}\"",
            ScalarKind.Vault => "!vault (encrypted)",
            _ => Tag(scalar, style) is { Length: > 0 } tag ? tag + Quoted(scalar.Text, style)
            : style.Quotes == ScalarForm.Plain && CanBePlain(scalar.Text, style, inFlow) ? scalar.Text
            : Quoted(scalar.Text, style),
        };

    public static string Key(YamlScalar key, YamlStyle style, bool inFlow) =>
        key.Kind != ScalarKind.String ? Value(key, style, inFlow)
        : CanBePlain(key.Text, style, inFlow) ? key.Text
        : Quoted(key.Text, style);

    /// <summary>The tag and its space. Newer Ansible types a tagged scalar as though it were unquoted, so only Jinja gets one.</summary>
    public static string Tag(YamlScalar scalar, YamlStyle style) =>
        scalar.IsUnsafe && !style.IsJson && YamlScalar.HasJinjaOpener(scalar.Text) ? "!unsafe " : "";

    /// <summary>Whether a character can stand in a file as itself, and be seen there.</summary>
    public static bool IsPrintable(string text, int index, YamlStyle style) =>
        text[index] switch
        {
            >= ' ' and <= '~' => true,
            _ when style.IsAscii => false,
            <= '\u00A0' or '\uFEFF' or >= '\uFFFE' => false,
            var letter when char.IsHighSurrogate(letter) => char.IsSurrogatePair(text, index),
            var letter when char.IsLowSurrogate(letter) => index > 0 && char.IsHighSurrogate(text[index - 1]),
            var letter => !char.IsWhiteSpace(letter),
        };

    /// <summary>Appends the character at an index as it stands between double quotes. Returns how many UTF-16 units that took.</summary>
    public static int AppendEscaped(StringBuilder result, string text, int index, YamlStyle style)
    {
        var length = char.IsSurrogatePair(text, index) ? 2 : 1;
        _ = text[index] switch
        {
            '"' or '\\' => result.Append('\\').Append(text[index]),
            '\n' => result.Append("\\n"),
            '\r' => result.Append("\\r"),
            '\t' => result.Append("\\t"),
            _ when IsPrintable(text, index, style) => result.Append(text, index, length),
            _ when length == 1 => result.Append(CultureInfo.InvariantCulture, $"\\u{(int)text[index]:X4}"),
            _ when style.IsJson => result.Append(CultureInfo.InvariantCulture, $"\\u{(int)text[index]:X4}\\u{(int)text[index + 1]:X4}"),
            _ => result.Append(CultureInfo.InvariantCulture, $"\\U{char.ConvertToUtf32(text, index):X8}"),
        };
        return length;
    }

    private static string Float(double value)
    {
        if (!double.IsFinite(value))
        {
            return double.IsNaN(value) ? ".nan"
                : value > 0 ? ".inf"
                : "-.inf";
        }

        // Without a dot, YAML 1.1 would read an integer or a string.
        var text = value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');
        return text.Contains('.') ? text : text.Insert(text.Contains('e') ? text.IndexOf('e') : text.Length, ".0");
    }

    private static string Quoted(string text, YamlStyle style)
    {
        var prefersSingle =
            style.Quotes == ScalarForm.SingleQuoted
            || (style.Quotes == ScalarForm.Plain && text.AsSpan().ContainsAny('"', '\\') && !text.Contains('\''));
        if (prefersSingle && !style.IsJson && IsPrintable(text, style))
        {
            return $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";
        }

        if (text.IsPrintableAscii() && !text.AsSpan().ContainsAny('"', '\\'))
        {
            return $"\"{text}\"";
        }

        var result = new StringBuilder(text.Length + 8).Append('"');
        for (var index = 0; index < text.Length;)
        {
            index += AppendEscaped(result, text, index, style);
        }

        return result.Append('"').ToString();
    }

    private static bool IsPrintable(string text, YamlStyle style)
    {
        for (var index = text.IsPrintableAscii() ? text.Length : 0; index < text.Length; index++)
        {
            if (!IsPrintable(text, index, style))
            {
                return false;
            }
        }

        return true;
    }

    private static bool CanBePlain(string text, YamlStyle style, bool inFlow) =>
        !style.IsJson
        && text is not ("" or "y" or "Y" or "n" or "N" or ['.', '.', '.', ..] or [.., ' ' or ':'])
        && !" -?:,[]{}#&*!|>'\"%@`".Contains(text[0])
        && !(inFlow && (text.AsSpan().ContainsAny(',', ':', '?') || text.AsSpan().ContainsAny("[]{}")))
        && !text.Contains(": ", StringComparison.Ordinal)
        && !text.Contains(" #", StringComparison.Ordinal)
        && !YamlScalar.HasJinjaOpener(text)
        && !LooksNumeric(text)
        && IsPrintable(text, style)
        && PlainScalars.KindOf(text) == ScalarKind.String;

    // Strings to Ansible, but numbers to readers of YAML 1.2, ansible-lint among them: 1e3, 0o644, 089.
    private static bool LooksNumeric(string text) =>
        text[0] is (>= '0' and <= '9') or '+' or '.'
        && text.AsSpan().TrimStart("0123456789_.:+-eEo").IsEmpty
        && text.AsSpan().Count('.') < 2;
}
