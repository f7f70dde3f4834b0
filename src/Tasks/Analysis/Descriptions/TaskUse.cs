using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Descriptions;

/// <summary>A read in a task.</summary>
internal sealed record TaskUse(ReadSite Site, AnsibleTask Task)
{
    /// <summary>Whether the input, as it is, makes up the whole of a YAML value.</summary>
    public bool IsWholeValue => Site.Source.Scan.Sole is { } value && TaskConditions.Unfiltered(value) == Site.Read.At;

    public bool IsLoop => IsUnder(Task.Node["loop"] as YamlScalar) || IsUnder(Task.Node["with_items"] as YamlScalar);

    /// <summary>The module's parameter that holds the read, unless the module only shows or stores its arguments.</summary>
    public string? Parameter =>
        Task.Module is "debug" or "set_fact"
            ? null
            : Task.Arguments.Entries.FirstOrDefault(argument => argument.Value is YamlScalar && IsUnder(argument.Value))?.Name;

    /// <summary>Whether the task tests the input or gives it a value, which says nothing of what it is for.</summary>
    public bool OnlyChecksOrSets(string name) =>
        Task.Module is "assert" or "fail" || (Task.Module == "set_fact" && Task.Arguments[name] is not null);

    public bool IsUnder(YamlNode? value) =>
        value is not null && Site.Source.Scalar!.Start >= value.Start && Site.Source.Scalar.End <= value.End;
}

internal static class TaskConditions
{
    /// <summary>What a name must be for a condition to hold: "true", "false", "set" or "not set". Null if the condition does not settle that.</summary>
    public static string? StateNeeded(ReadSite site) =>
        site.Source.Scan.Sole is { } condition ? StateNeeded(condition, site.Read.At) : null;

    /// <summary>An expression without the filters that leave a given value's meaning as it is.</summary>
    public static Expr Unfiltered(Expr value) =>
        value is FilterExpr { Name: "default" or "bool" or "int" or "string" or "list" } filter ? Unfiltered(filter.Input) : value;

    private static string? StateNeeded(Expr condition, Expr name) =>
        condition switch
        {
            BinaryExpr { Operator: "and" } both => StackGuard.Run(() => StateNeeded(both.Left, name) ?? StateNeeded(both.Right, name)),
            UnaryExpr { Operator: "not", Operand: TestExpr { Name: "defined" } test } when test.Input == name => "not set",
            UnaryExpr { Operator: "not" } negation when IsSwitch(negation.Operand, name) => "false",
            TestExpr { Name: "defined" } test when test.Input == name => "set",
            _ => IsSwitch(condition, name) ? "true" : null,
        };

    private static bool IsSwitch(Expr value, Expr name) =>
        value switch
        {
            FilterExpr { Name: "bool" } filter => IsSwitch(filter.Input, name),
            FilterExpr { Name: "default", Arguments: [{ Value: LiteralExpr { Value.Kind: ScalarKind.Bool } }] } filter => IsSwitch(
                filter.Input,
                name
            ),
            _ => value == name,
        };
}
