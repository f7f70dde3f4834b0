using System.IO.Enumeration;

namespace AnsibleDoc.Text;

/// <summary>Name patterns, where <c>*</c> is any run of characters and <c>?</c> is one.</summary>
internal static class Wildcards
{
    public static bool IsIn(string pattern) => pattern.Contains('*');

    public static bool Match(string pattern, string name) => FileSystemName.MatchesSimpleExpression(pattern, name, ignoreCase: false);

    public static bool MatchAny(IEnumerable<string> patterns, string name) => patterns.Any(pattern => Match(pattern, name));
}
