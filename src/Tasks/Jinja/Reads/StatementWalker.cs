using AnsibleDoc.Jinja.Syntax;

namespace AnsibleDoc.Jinja.Reads;

/// <summary>Walks statements with Jinja's scopes: loops, macros and <c>with</c> open one, and <c>if</c> does not.</summary>
internal sealed class StatementWalker(JinjaScan scan)
{
    private readonly ExpressionWalker expressions = new(scan);

    // A macro runs after it is defined, so its body sees names that are set further down.
    private readonly Queue<Action> deferred = [];

    /// <param name="ofSole">What becomes of the value, if the text is one expression.</param>
    public void Walk(Demand ofSole)
    {
        var top = new WalkContext(new LocalScope(null));
        if (scan.Sole is { } sole)
        {
            expressions.Visit(sole, ofSole, top);
            return;
        }

        Walk(scan.Body, top);
        while (deferred.TryDequeue(out var walk))
        {
            walk();
        }
    }

    private void Walk(IReadOnlyList<Statement> body, WalkContext context)
    {
        foreach (var statement in body)
        {
            Walk(statement, context);
        }
    }

    private void Walk(Statement statement, WalkContext context)
    {
        switch (statement)
        {
            case OutputStatement output:
                expressions.Visit(output.Value, Demand.Printed, context);
                break;
            case EvaluateStatement evaluate:
                expressions.Visit(evaluate.Value, Demand.Plain, context);
                break;
            case IfStatement choice:
                WalkIf(choice, context);
                break;
            case ForStatement loop:
                WalkFor(loop, context);
                break;
            case SetStatement assignment:
                WalkSet(assignment.Target, assignment.Value, [], context);
                break;
            case CaptureStatement capture:
                WalkSet(capture.Target, capture.Value, capture.Body, context);
                break;
            case WithStatement scope:
                expressions.HandOn(scope.Bindings.Select(binding => binding.Value), context);
                Walk(scope.Body, context.InNewScope(scope.Bindings.SelectMany(binding => Targets.NamesOf(binding.Target))));
                break;
            case FilterStatement filter:
                expressions.HandOn([filter.Value], context);
                Walk(filter.Body, context.InNewScope([]));
                break;
            case AutoescapeStatement escaping:
                expressions.HandOn([escaping.IsOn], context);
                Walk(escaping.Body, context.InNewScope([]));
                break;
            case BlockStatement block:
                Walk(block.Body, context.InNewScope(["super"]));
                break;
            case MacroStatement macro:
                WalkMacro(macro, context);
                break;
            case LoadStatement load:
                WalkLoad(load, context);
                break;
        }
    }

    private void WalkSet(Expr target, Expr value, IReadOnlyList<Statement> body, WalkContext context)
    {
        // Setting ns.key reads ns.
        expressions.HandOn(target is AccessExpr ? [target, value] : [value], context);
        Walk(body, context.InNewScope([]));
        context.Scope.Define(Targets.NamesOf(target));
    }

    private void WalkIf(IfStatement choice, WalkContext context)
    {
        foreach (var branch in choice.Branches)
        {
            if (branch.Test is null)
            {
                Walk(branch.Body, context);
                return;
            }

            expressions.Visit(branch.Test, Demand.Tested, context);
            Walk(branch.Body, context.Under(branch.Test));
            context = context.Under(branch.Test, holds: false);
        }
    }

    private void WalkFor(ForStatement loop, WalkContext context)
    {
        var inside = context.Under(loop.Source).InNewScope(Targets.NamesOf(loop.Target).Append("loop")) with
        {
            Condition = new Condition(null),
        };
        if (loop.Filter is not null)
        {
            expressions.Visit(loop.Filter, Demand.Tested, inside);
        }

        Walk(loop.Body, loop.Filter is null ? inside : inside.Under(loop.Filter));
        Walk(loop.Else, context.Under(null).InNewScope([]));

        // The source comes last, once the body has shown how its items are used.
        var items = loop.Target is NameExpr only ? inside.Scope.UsageOf(only.Name) : null;
        expressions.Visit(loop.Source, new Demand(Usage.As(Use.Iterated | Use.NotNull, items)), context);
    }

    private void WalkMacro(MacroStatement macro, WalkContext context)
    {
        if (macro.Call is not null)
        {
            expressions.Visit(macro.Call, Demand.Plain, context);
        }

        context.Scope.Define(macro.Name is null ? [] : [macro.Name]);
        var inside = context
            .Under(null)
            .InNewScope([.. macro.Parameters.Select(parameter => parameter.Name), "caller", "varargs", "kwargs"]);
        deferred.Enqueue(() =>
        {
            expressions.VisitAll(macro.Parameters.Select(parameter => parameter.Default).OfType<Expr>(), Demand.Plain, inside);
            Walk(macro.Body, inside);
        });
    }

    private void WalkLoad(LoadStatement load, WalkContext context)
    {
        expressions.Visit(load.Template, Demand.Plain, context);

        // A child's blocks replace the parent's, and an import runs only the macros that are called.
        var alwaysRenders = load.Kind == LoadKind.Include && context.Condition is null && !load.MayBeMissing;
        void Note() => scan.Templates.Add(new TemplateUse(load.Template, load.SeesVariables, alwaysRenders, [.. context.Scope.Visible]));
        if (load.Kind == LoadKind.Extends)
        {
            deferred.Enqueue(Note);
        }
        else
        {
            Note();
        }

        context.Scope.Define(load.Names.Select(imported => imported.Name));
    }
}
