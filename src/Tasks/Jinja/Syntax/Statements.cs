namespace AnsibleDoc.Jinja.Syntax;

internal abstract record Statement;

internal sealed record TextStatement(int Start, int End) : Statement;

internal sealed record OutputStatement(Expr Value) : Statement;

/// <summary><c>do</c>: evaluated, not printed.</summary>
internal sealed record EvaluateStatement(Expr Value) : Statement;

/// <summary>One arm of an <c>if</c>. The test is null for <c>else</c>.</summary>
internal sealed record Branch(Expr? Test, IReadOnlyList<Statement> Body);

internal sealed record IfStatement(IReadOnlyList<Branch> Branches) : Statement;

internal sealed record ForStatement(
    IReadOnlyList<string> Targets,
    Expr Source,
    Expr? Filter,
    IReadOnlyList<Statement> Body,
    IReadOnlyList<Statement> Else
) : Statement;

/// <summary><c>set</c>, with a value or with a body and its filter. Assigning to <c>ns.key</c> has no targets.</summary>
internal sealed record SetStatement(IReadOnlyList<string> Targets, IReadOnlyList<Expr> Values, IReadOnlyList<Statement> Body) : Statement;

/// <summary>A body with a scope of its own that runs once: <c>with</c>, <c>filter</c>, <c>block</c>, <c>autoescape</c>.</summary>
internal sealed record ScopeStatement(IReadOnlyList<string> Names, IReadOnlyList<Expr> Values, IReadOnlyList<Statement> Body) : Statement;

/// <summary>A macro, or with a <paramref name="Call"/> and no name, a <c>call</c> block.</summary>
internal sealed record MacroStatement(
    string? Name,
    IReadOnlyList<string> Parameters,
    IReadOnlyList<Expr> Defaults,
    Expr? Call,
    IReadOnlyList<Statement> Body
) : Statement;

internal enum LoadKind
{
    Include,
    Import,
    Extends,
}

/// <summary>A use of another template. <paramref name="Names"/> are those that an import defines.</summary>
internal sealed record LoadStatement(LoadKind Kind, Expr Template, IReadOnlyList<string> Names, bool SeesVariables, bool MayBeMissing)
    : Statement;
