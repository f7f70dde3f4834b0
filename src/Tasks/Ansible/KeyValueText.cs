using AnsibleDoc.Yaml;

namespace AnsibleDoc.Ansible;

/// <summary>Splits <c>a=1 b="x y"</c> as Ansible does: at blanks outside quotes and Jinja delimiters.</summary>
internal static class KeyValueText
{
    public static (YamlMapping Arguments, YamlScalar? FreeForm) Split(YamlScalar scalar, bool takesCommand)
    {
        var text = scalar.Text;
        var (entries, loose) = (new List<YamlEntry>(), new List<Word>());
        foreach (var word in Words(text))
        {
            var key = word.EqualsSign > word.Start ? text[word.Start..word.EqualsSign] : null;
            if (key is null || (takesCommand && key is not ("chdir" or "creates" or "removes" or "executable" or "stdin" or "warn")))
            {
                loose.Add(word);
                continue;
            }

            var (start, end) = (word.EqualsSign + 1, word.End);
            if (end - start > 1 && text[start] is '"' or '\'' && text[end - 1] == text[start])
            {
                (start, end) = (start + 1, end - 1);
            }

            entries.Add(new YamlEntry(scalar.Part(word.Start, word.EqualsSign, key), scalar.Part(start, end, text[start..end])));
        }

        var freeForm =
            loose.Count == 0 ? null
            : entries.Count == 0 ? scalar.Part(loose[0].Start, loose[^1].End, text[loose[0].Start..loose[^1].End])
            : scalar.Part(loose[0].Start, loose[^1].End, string.Join(' ', loose.Select(word => text[word.Start..word.End])));
        return (new YamlMapping(entries), freeForm);
    }

    public static List<Word> Words(string text)
    {
        var words = new List<Word>();
        var (start, equalsSign, depth, quote) = (0, -1, 0, '\0');
        for (var index = 0; index <= text.Length; index++)
        {
            if (index == text.Length || (char.IsWhiteSpace(text[index]) && depth == 0 && quote == '\0'))
            {
                if (index > start)
                {
                    words.Add(new Word(start, index, equalsSign));
                }

                (start, equalsSign) = (index + 1, -1);
            }
            else if (text.AsSpan(index) is ['{', '{' or '%' or '#', ..])
            {
                (depth, index) = (depth + 1, index + 1);
            }
            else if (depth > 0)
            {
                (depth, index) = text.AsSpan(index) is ['}' or '%' or '#', '}', ..] ? (depth - 1, index + 1) : (depth, index);
            }
            else if (text[index] is '"' or '\'' && (index == 0 || text[index - 1] != '\\'))
            {
                quote =
                    quote == '\0' ? text[index]
                    : quote == text[index] ? '\0'
                    : quote;
            }
            else if (text[index] == '=' && equalsSign < 0 && quote == '\0')
            {
                equalsSign = index;
            }
        }

        return words;
    }

    internal sealed record Word(int Start, int End, int EqualsSign);
}
