using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Jinja.Syntax;

namespace AnsibleDoc.Jinja.Rendering;

/// <summary>Runs statements.</summary>
internal static class Executor
{
    /// <summary>Runs a body, and gives the <c>break</c> or <c>continue</c> that ended it early, if any.</summary>
    public static JumpStatement? Execute(this Frame frame, IReadOnlyList<Statement> body)
    {
        Budget.CheckStack();
        foreach (var statement in body)
        {
            Budget.Spend();
            if (frame.At(statement).Execute(statement) is { } jump)
            {
                return jump;
            }
        }

        return null;
    }

    /// <summary>Runs a body that no loop surrounds.</summary>
    public static Frame ExecuteWhole(this Frame frame, IReadOnlyList<Statement> body)
    {
        if (frame.Execute(body) is { } jump)
        {
            frame.At(jump);
            throw new JinjaException("'break' and 'continue' can stand only in a loop");
        }

        return frame;
    }

    public static void Assign(this Frame frame, Expr target, object? value)
    {
        frame.At(target);
        switch (target)
        {
            case NameExpr name:
                frame.Scope.Names[name.Name] = value;
                break;
            case TupleExpr tuple:
                var items = Py.Iterate(value).ToList();
                if (items.Count != tuple.Items.Count)
                {
                    throw new JinjaException($"{items.Count} values cannot be given to {tuple.Items.Count} names");
                }

                foreach (var (part, item) in tuple.Items.Zip(items))
                {
                    frame.Assign(part, item);
                }

                break;
            case AccessExpr { KeyName: { } key } member when frame.Evaluate(member.Target) is PyNamespace space:
                space.Attributes[key] = value;
                break;
            default:
                throw new JinjaException("only a name, or an attribute of a namespace(), can be set");
        }
    }

    private static JumpStatement? Execute(this Frame frame, Statement statement)
    {
        switch (statement)
        {
            case TextStatement or OutputStatement or BlockStatement when frame.IsSilent:
                break;
            case TextStatement text:
                frame.Output.Add(frame.Template.Source.Text.AsSpan(text.Start..text.End));
                break;
            case OutputStatement output:
                var printed = frame.Evaluate(output.Value);
                frame.At(output).Print(printed);
                break;
            case EvaluateStatement evaluate:
                frame.Evaluate(evaluate.Value);
                break;
            case IfStatement choice:
                return frame.Execute(choice.Branches.FirstOrDefault(branch => branch.Test is null || frame.Holds(branch.Test))?.Body ?? []);
            case ForStatement loop:
                return Loop.Run(frame, loop, frame.Evaluate(loop.Source), depth: 0);
            case JumpStatement jump:
                return jump;
            case SetStatement assignment:
                frame.Assign(assignment.Target, frame.Evaluate(assignment.Value));
                break;
            case CaptureStatement capture:
                var captured = frame.Filtered(capture.Body, capture.Value);
                frame.Assign(capture.Target, frame.Autoescapes ? new Markup(Printing.Str(captured)) : captured);
                break;
            case FilterStatement filter:
                frame.Output.Add(Printing.Str(frame.Filtered(filter.Body, filter.Value)));
                break;
            case WithStatement scope:
                var inner = frame.Inner();
                foreach (var binding in scope.Bindings)
                {
                    inner.Assign(binding.Target, frame.Evaluate(binding.Value));
                }

                return inner.Execute(scope.Body);
            case AutoescapeStatement escaping:
                return (frame.Inner() with { Autoescapes = frame.Holds(escaping.IsOn) }).Execute(escaping.Body);
            case MacroStatement { Name: { } name } macro:
                frame.Scope.Names[name] = new Macro(macro, frame);
                break;
            case MacroStatement block:
                var call = block.Call as CallExpr ?? throw new JinjaException("a 'call' block must call a macro");
                frame.Output.Add(Printing.Str(frame.Call(call, new Macro(block, frame))));
                break;
            case BlockStatement block:
                Documents.RenderBlock(frame, block);
                break;
            case LoadStatement load:
                Documents.Load(frame, load);
                break;
        }

        return null;
    }

    private static object? Filtered(this Frame frame, IReadOnlyList<Statement> body, Expr filters)
    {
        var inner = frame.Capturing().ExecuteWhole(body);
        inner.Scope.Names[Evaluator.BodyName] = inner.Captured();
        return inner.Evaluate(filters);
    }
}

/// <summary>What <c>namespace()</c> gives: the one object whose attributes a template can set.</summary>
internal sealed class PyNamespace(PyDict attributes) : PyRecord("Namespace", attributes)
{
    public override string ToString() => $"<Namespace {Printing.Repr(Attributes)}>";
}
