using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Jinja.Reads;

/// <summary>What the outcome of a condition shows about which names and keys exist.</summary>
internal static class Proofs
{
    /// <summary>A name and its keys as one text (<c>a.b.0</c>); null for any other expression.</summary>
    public static string? PathOf(Expr value) =>
        value switch
        {
            NameExpr name => name.Name,
            AccessExpr access when PathOf(access.Target) is { } target && KeyOf(access.Key) is { } key => $"{target}.{key}",
            FilterExpr { Name: "default" } filter when IsEmpty(FallbackOf(filter)) => PathOf(filter.Input),
            CallExpr { Target: AccessExpr { KeyName: "keys" } method } => PathOf(method.Target),
            _ => null,
        };

    /// <summary>Whether the existence of any of some paths implies another's.</summary>
    public static bool Covers(IReadOnlyList<string> proven, string path)
    {
        for (var index = 0; index < proven.Count; index++)
        {
            if (proven[index].StartsWith(path, StringComparison.Ordinal) && proven[index].AsSpan(path.Length) is [] or ['.', ..])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether some proven paths show that a name is true, and not only that it is defined.</summary>
    public static bool ShowsTrue(IReadOnlyList<string> proven, string name) => proven.Contains(FirstItemOf(name));

    /// <summary>Whether a proven path comes from a value being true, a test that itself fails if the value is undefined.</summary>
    public static bool IsShownByTruth(string path) => path.EndsWith(FirstItemOf(""), StringComparison.Ordinal);

    public static Expr? FallbackOf(FilterExpr filter) =>
        filter.Arguments.FirstOrDefault(argument => argument.Name is null or "default_value")?.Value;

    /// <summary>Whether a fallback is absent, false or empty.</summary>
    public static bool IsEmpty(Expr? value) =>
        value is null or ListExpr { Items.Count: 0 } or DictExpr { Keys.Count: 0 }
        || (value is LiteralExpr literal && !YamlValues.IsTruthy(literal.Value));

    /// <summary>The paths that must exist when a test comes out true, or false.</summary>
    public static IReadOnlyList<string> PathsDefinedIf(Expr test, bool holds) =>
        test switch
        {
            UnaryExpr { Operator: "not" } negation => PathsDefinedIf(negation.Operand, !holds),
            BinaryExpr { Operator: "and" or "or" } both => (both.Operator == "and") == holds
                ? [.. PathsDefinedIf(both.Left, holds), .. PathsDefinedIf(both.Right, holds)]
                : [.. PathsDefinedIf(both.Left, holds).Intersect(PathsDefinedIf(both.Right, holds))],
            TestExpr { Name: "undefined" } check when !holds => One(check.Input is FilterExpr ? null : PathOf(check.Input)),
            BinaryExpr { Operator: "==" } comparison when !holds && IsEmpty(comparison.Right) => PathsDefinedIf(comparison.Left, true),
            _ when !holds => [],
            TestExpr { Name: "defined" } check => One(check.Input is FilterExpr ? null : PathOf(check.Input)),
            TestExpr { Name: "string" or "mapping" or "number" or "truthy" or "true" } check => One(PathOf(check.Input)),
            BinaryExpr { Operator: "in", Right: NameExpr { Name: "vars" } } search => One(KeyOf(search.Left)),
            BinaryExpr { Operator: "in" } search when PathOf(search.Right) is { } target && KeyOf(search.Left) is { } key =>
            [
                $"{target}.{key}",
            ],
            BinaryExpr { Operator: ">" or "!=" } comparison when IsEmpty(comparison.Right) => PathsDefinedIf(comparison.Left, true),
            BinaryExpr { Operator: "==" or ">" or ">=", Right: LiteralExpr } comparison when !IsEmpty(comparison.Right) => PathsDefinedIf(
                comparison.Left,
                true
            ),
            FilterExpr { Name: "bool" or "length" or "count" or "int" or "trim" or "list" } filter => PathsDefinedIf(filter.Input, true),

            // A value that is true is not empty, so it has a first item too.
            _ => One(PathOf(test) is { } path ? FirstItemOf(path) : null),
        };

    private static string FirstItemOf(string path) => path + ".0";

    private static string? KeyOf(Expr key) =>
        key is LiteralExpr literal ? literal.Value.Text
        : PathOf(key) is { } path ? $"[{path}]"
        : null;

    private static string[] One(string? path) => path is null ? [] : [path];
}
