namespace AnsibleDoc.Jinja.Syntax;

/// <summary>A part of a template, with the range of its text or of its opening tag.</summary>
internal abstract record Statement
{
    public int Start { get; init; }

    public int End { get; init; }
}

internal sealed record TextStatement : Statement;

internal sealed record OutputStatement(Expr Value) : Statement;

/// <summary><c>do</c>: evaluated, not printed.</summary>
internal sealed record EvaluateStatement(Expr Value) : Statement;

/// <summary>One arm of an <c>if</c>. The test is null for <c>else</c>.</summary>
internal sealed record Branch(Expr? Test, IReadOnlyList<Statement> Body);

internal sealed record IfStatement(IReadOnlyList<Branch> Branches) : Statement;

/// <summary>A statement that has a body, up to its end tag.</summary>
internal abstract record BodyStatement : Statement
{
    public IReadOnlyList<Statement> Body { get; init; } = [];
}

internal sealed record ForStatement(Expr Target, Expr Source, Expr? Filter, bool IsRecursive) : BodyStatement
{
    public IReadOnlyList<Statement> Else { get; init; } = [];
}

/// <summary><c>break</c> or <c>continue</c>.</summary>
internal sealed record JumpStatement(bool LeavesLoop) : Statement;

/// <summary><c>set target = value</c>. A target is a name, a tuple of targets, or a namespace's attribute.</summary>
internal sealed record SetStatement(Expr Target, Expr Value) : Statement;

/// <summary><c>set</c> with a body. The value is a <see cref="BodyExpr"/>, or filters over one.</summary>
internal sealed record CaptureStatement(Expr Target, Expr Value) : BodyStatement;

internal sealed record WithStatement(IReadOnlyList<SetStatement> Bindings) : BodyStatement;

/// <summary><c>filter</c>. The value is filters over a <see cref="BodyExpr"/>.</summary>
internal sealed record FilterStatement(Expr Value) : BodyStatement;

internal sealed record AutoescapeStatement(Expr IsOn) : BodyStatement;

internal sealed record BlockStatement(string Name, bool IsScoped, bool IsRequired) : BodyStatement;

internal sealed record Parameter(string Name, Expr? Default);

/// <summary>A macro, or with a <paramref name="Call"/> and no name, a <c>call</c> block.</summary>
internal sealed record MacroStatement(string? Name, IReadOnlyList<Parameter> Parameters, Expr? Call) : BodyStatement
{
    /// <summary>Which of <c>caller</c>, <c>varargs</c> and <c>kwargs</c> the body names. Only then does the macro accept them.</summary>
    public IReadOnlyList<string> SpecialNames { get; init; } = [];
}

internal enum LoadKind
{
    Include,
    Import,
    Extends,
}

/// <summary>A name that an import defines. With no <paramref name="Member"/>, it stands for the whole template.</summary>
internal sealed record ImportedName(string Name, string? Member);

/// <summary>A use of another template.</summary>
internal sealed record LoadStatement(LoadKind Kind, Expr Template, IReadOnlyList<ImportedName> Names, bool SeesVariables, bool MayBeMissing)
    : Statement;
