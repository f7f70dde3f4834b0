using AnsibleDoc.Yaml;

namespace AnsibleDoc.Jinja.Syntax;

/// <summary>A node of an expression, with its range in the text that was parsed.</summary>
internal abstract record Expr
{
    public int Start { get; init; }

    public int End { get; init; }
}

internal sealed record NameExpr(string Name) : Expr;

internal sealed record LiteralExpr(YamlScalar Value) : Expr;

/// <summary>A list or a tuple.</summary>
internal sealed record ListExpr(IReadOnlyList<Expr> Items) : Expr;

internal sealed record DictExpr(IReadOnlyList<Expr> Keys, IReadOnlyList<Expr> Values) : Expr;

/// <summary><c>a.b</c> or <c>a['b']</c>, which Jinja treats alike.</summary>
internal sealed record AccessExpr(Expr Target, Expr Key) : Expr
{
    public string? KeyName => Key is LiteralExpr { Value.Kind: ScalarKind.String } literal ? literal.Value.Text : null;
}

internal sealed record SliceExpr(IReadOnlyList<Expr> Bounds) : Expr;

/// <summary>An argument. Its name is null if it is positional, and <c>*</c> if it is unpacked.</summary>
internal sealed record Argument(string? Name, Expr Value);

internal sealed record CallExpr(Expr Target, IReadOnlyList<Argument> Arguments) : Expr;

/// <summary>A filter, named without <c>ansible.builtin.</c>; <c>d</c> is spelled <c>default</c>.</summary>
internal sealed record FilterExpr(Expr Input, string Name, IReadOnlyList<Argument> Arguments) : Expr;

internal sealed record TestExpr(Expr Input, string Name, IReadOnlyList<Argument> Arguments) : Expr;

internal sealed record UnaryExpr(string Operator, Expr Operand) : Expr;

/// <summary>Any infix operator. <c>a not in b</c> is parsed as <c>not (a in b)</c>.</summary>
internal sealed record BinaryExpr(string Operator, Expr Left, Expr Right) : Expr;

internal sealed record ConditionalExpr(Expr Test, Expr Then, Expr? Else) : Expr;

/// <summary>Stands for what did not parse, and for the text that a filter block feeds to its filter.</summary>
internal sealed record UnknownExpr : Expr;
