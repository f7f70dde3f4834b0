using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Text;

namespace AnsibleDoc.Jinja.Reads;

/// <summary>A condition that a read sits under. With no test it is the body of a loop or a macro, which may never run.</summary>
internal sealed record Condition(Expr? Test, bool Holds = true)
{
    /// <summary>The value is only handed on, to a macro or a local name. Jinja fails where it is used, and that place may test it first.</summary>
    public static readonly Condition HandedOn = new(null, Holds: false);
}

/// <summary>What the surrounding expression does with a value.</summary>
/// <param name="Usage">As what it is used.</param>
/// <param name="MayBeUndefined">Whether <c>default</c> or a test such as <c>defined</c> catches its absence.</param>
/// <param name="Fallback">What stands in for it then.</param>
/// <param name="IsResult">Whether it becomes the value of the whole text, or a part of that list or dictionary.</param>
internal sealed record Demand(Usage Usage, bool MayBeUndefined = false, Expr? Fallback = null, bool IsResult = false)
{
    public static readonly Demand Plain = new(Usage.None);

    /// <summary>Written into a text as it is.</summary>
    public static readonly Demand Printed = new(Usage.None) { IsPrinted = true };

    public static readonly Demand Tested = For(Use.Condition);

    public bool IsPrinted { get; init; }

    public static Demand For(Use kinds) => new(Usage.As(kinds));
}

/// <summary>A read of a variable from outside the template.</summary>
/// <param name="Name">The variable.</param>
/// <param name="At">The name in the text.</param>
/// <param name="Demand">What is done with it.</param>
/// <param name="Condition">The innermost condition around it, if any.</param>
/// <param name="IsProven">Whether a condition around it has shown it to be defined.</param>
internal sealed record NameRead(string Name, Expr At, Demand Demand, Condition? Condition, bool IsProven)
{
    public bool SurvivesAbsence => Demand.MayBeUndefined || IsProven;
}

/// <summary>A read whose name is computed: <c>vars[name]</c>, <c>lookup('vars', name)</c>, or a <c>varnames</c> pattern.</summary>
internal sealed record ComputedRead(Expr Name, bool IsPattern, Demand Demand, Condition? Condition);

/// <summary>A call of a lookup plugin. Its name is null when it is computed.</summary>
internal sealed record LookupCall(string? Name, CallExpr Call);

/// <summary>Another template that this one renders, and the local names that it can see.</summary>
internal sealed record TemplateUse(Expr Name, bool SeesVariables, bool AlwaysRenders, IReadOnlyList<string> Locals);

/// <summary>Everything that one template or expression needs from outside.</summary>
internal sealed class JinjaScan(string text, IReadOnlyList<Statement> body, List<JinjaFault> faults)
{
    public string Text { get; } = text;

    public IReadOnlyList<Statement> Body { get; } = body;

    public List<JinjaFault> Faults { get; } = faults;

    public List<NameRead> Reads { get; } = [];

    public List<ComputedRead> ComputedReads { get; } = [];

    public List<LookupCall> Lookups { get; } = [];

    /// <summary>Every filter but <c>default</c>.</summary>
    public List<FilterExpr> Filters { get; } = [];

    public List<TestExpr> Tests { get; } = [];

    public List<TemplateUse> Templates { get; } = [];

    /// <summary>Keys and items that are taken with no guard against their absence.</summary>
    public List<AccessExpr> Accesses { get; } = [];

    /// <summary>Calls of <c>undef()</c> that nothing catches.</summary>
    public List<Expr> Undefs { get; } = [];

    /// <summary>The expression, if the text is nothing else. Only then does Ansible keep the value's type.</summary>
    public Expr? Sole =>
        Body is [OutputStatement only] ? only.Value
        : Body is [OutputStatement first, TextStatement rest] && Text.AsSpan(rest.Start, rest.End - rest.Start) is "\n" ? first.Value
        : null;

    /// <summary>An expression as written, on one line.</summary>
    public string Spelling(Expr expression) => Text[expression.Start..expression.End].OnOneLine();
}
