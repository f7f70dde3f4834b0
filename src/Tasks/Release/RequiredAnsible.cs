using System.Text.RegularExpressions;

namespace AnsibleDoc.Release;

/// <summary>The value of <c>requires_ansible</c>: Python's version specifiers, such as <c>&gt;=2.15,&lt;2.20</c>.</summary>
internal static partial class RequiredAnsible
{
    public const string RuntimeFile = "meta/runtime.yml";
    public const string Key = "requires_ansible";

    public static bool IsValid(string specifiers) => Clauses(specifiers).All(clause => clause.Success);

    /// <summary>The lower bound, in three parts; null if there is none.</summary>
    public static Version? Least(string specifiers) =>
        Clauses(specifiers)
            .Where(clause => clause.Groups["operator"].Value is ">=" or ">" or "==" or "===" or "~=")
            .Select(clause => (clause.Groups["release"].Value + ".0.0").Split('.')[..3])
            .Max(parts => Version.TryParse(string.Join('.', parts), out var version) ? version : null);

    private static IEnumerable<Match> Clauses(string specifiers) =>
        specifiers
            .Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(clause => Clause().Match(clause));

    [GeneratedRegex(
        """
            \A(?<operator>~=|===?|!=|<=?|>=?) \s* v?(?<release>[0-9]+(\.[0-9]+)*)
            ( (?<=[=!]=[^=]*) \.\* | ([-_.]?(a|b|c|rc|alpha|beta|pre|preview|post|rev|r|dev)[-_.]?[0-9]*)* )\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase
    )]
    private static partial Regex Clause();
}
