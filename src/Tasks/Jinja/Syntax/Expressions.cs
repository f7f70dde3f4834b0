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

/// <summary>A list, or a <see cref="TupleExpr"/>.</summary>
internal record ListExpr(IReadOnlyList<Expr> Items) : Expr;

internal sealed record TupleExpr(IReadOnlyList<Expr> Items) : ListExpr(Items);

internal sealed record DictExpr(IReadOnlyList<Expr> Keys, IReadOnlyList<Expr> Values) : Expr;

/// <summary><c>a.b</c> or <c>a['b']</c>. They differ only where a key has the name of a method: the dotted form takes the method.</summary>
internal sealed record AccessExpr(Expr Target, Expr Key, bool IsDotted = false) : Expr
{
    public string? KeyName => Key is LiteralExpr { Value.Kind: ScalarKind.String } literal ? literal.Value.Text : null;
}

internal sealed record SliceExpr(Expr? Lower, Expr? Upper, Expr? Step) : Expr
{
    public IEnumerable<Expr> Bounds => new[] { Lower, Upper, Step }.OfType<Expr>();
}

/// <summary>An argument. Its name is null if it is positional, and <c>*</c> if one or two stars unpack it.</summary>
internal sealed record Argument(string? Name, Expr Value, bool UnpacksKeywords = false);

internal sealed record CallExpr(Expr Target, IReadOnlyList<Argument> Arguments) : Expr;

/// <summary>A filter, named without <c>ansible.builtin.</c>; <c>d</c> is spelled <c>default</c>.</summary>
internal sealed record FilterExpr(Expr Input, string Name, IReadOnlyList<Argument> Arguments) : Expr;

internal sealed record TestExpr(Expr Input, string Name, IReadOnlyList<Argument> Arguments) : Expr;

internal sealed record UnaryExpr(string Operator, Expr Operand) : Expr;

/// <summary>Any infix operator. <c>a not in b</c> is parsed as <c>not (a in b)</c>.</summary>
/// <param name="Operator">As written.</param>
/// <param name="Left">The left operand.</param>
/// <param name="Right">The right operand.</param>
/// <param name="ContinuesChain">In <c>a &lt; b &lt; c</c>: the left is the comparison before, whose right operand is compared again.</param>
internal sealed record BinaryExpr(string Operator, Expr Left, Expr Right, bool ContinuesChain = false) : Expr;

internal sealed record ConditionalExpr(Expr Test, Expr Then, Expr? Else) : Expr;

/// <summary>The rendered body of a <c>filter</c> or <c>set</c> block, as the input of its filters.</summary>
internal sealed record BodyExpr : Expr;

/// <summary>Stands for what did not parse.</summary>
internal sealed record UnknownExpr : Expr;
