using System.Text;
using System.Text.RegularExpressions;

namespace AnsibleDoc.Release.Packing;

/// <summary>The patterns of Python's <c>fnmatch</c>: <c>*</c>, <c>?</c>, <c>[abc]</c> and <c>[!abc]</c>, with no escapes.</summary>
internal static class ShellPattern
{
    /// <summary>The text of a regular expression that matches the same names.</summary>
    public static string ToExpression(string pattern, bool crossesFolders)
    {
        var (expression, anyLetter) = (new StringBuilder(), crossesFolders ? "." : "[^/]");
        for (var index = 0; index < pattern.Length; index++)
        {
            if (pattern[index] == '[' && EndOfSet(pattern, index) is > 0 and var end)
            {
                expression.Append(SetExpression(pattern[(index + 1)..end]));
                index = end;
            }
            else if (pattern[index] == '*')
            {
                expression.Append(index > 0 && pattern[index - 1] == '*' ? "" : anyLetter + "*");
            }
            else
            {
                expression.Append(pattern[index] == '?' ? anyLetter : Regex.Escape(pattern[index].ToString()));
            }
        }

        return expression.ToString();
    }

    /// <summary>Matches a whole name against any of some expressions, in time that no pattern can blow up.</summary>
    public static Regex AnyOf(IEnumerable<string> expressions) =>
        new($@"\A(?:{string.Join('|', expressions)})\z", RegexOptions.Singleline | RegexOptions.NonBacktracking);

    // A ']' right after the opening is a member of the set.
    private static int EndOfSet(string pattern, int start)
    {
        var first = start + (pattern.AsSpan(start).StartsWith("[!") ? 2 : 1);
        return first < pattern.Length ? pattern.IndexOf(']', first + 1) : -1;
    }

    private static string SetExpression(string set)
    {
        var isNegated = set.StartsWith('!');
        var members = new StringBuilder();
        for (var index = isNegated ? 1 : 0; index < set.Length; index++)
        {
            var low = set[index];
            var high = index + 2 < set.Length && set[index + 1] == '-' ? set[index += 2] : low;
            members.Append(low <= high ? $@"\u{(int)low:x4}-\u{(int)high:x4}" : "");
        }

        // No file name holds a null, which so stands in for an empty set.
        return $@"[{(isNegated ? "^" : "")}\0{members}]";
    }
}
