using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Jinja.Rendering;

/// <summary>Gives an expression's value. Operands come first, so that a fault is placed at the operation that has it.</summary>
internal static class Evaluator
{
    /// <summary>Where a block's text waits for its filters. No template can spell this name.</summary>
    public const string BodyName = "<body>";

    public static object? Evaluate(this Frame frame, Expr node)
    {
        Budget.Spend();
        Budget.CheckStack();
        return node switch
        {
            LiteralExpr literal => Literal(literal.Value),
            NameExpr name => frame.Resolve(name.Name),
            BodyExpr => frame.Resolve(BodyName),
            TupleExpr tuple => PySequence.Tuple(tuple.Items.Select(frame.Evaluate)),
            ListExpr list => PySequence.List(list.Items.Select(frame.Evaluate)),
            DictExpr dict => new PyDict(dict.Keys.Zip(dict.Values, (key, value) => (frame.Evaluate(key), frame.Evaluate(value)))),
            AccessExpr access => frame.Access(access),
            CallExpr call => frame.Call(call, caller: null),
            FilterExpr filter => frame.Apply(filter, filter.Name, filter.Input, filter.Arguments, frame.Filter),
            TestExpr test => frame.Apply(test, test.Name, test.Input, test.Arguments, frame.Test),
            UnaryExpr { Operand: BinaryExpr { Operator: "in" } search } negation when IsNotIn(negation) => frame
                .Compare(search, isNegated: true)
                .Holds,
            UnaryExpr { Operator: "not" } negation => !frame.Holds(negation.Operand),
            UnaryExpr sign => Arithmetic.Signed(sign.Operator, frame.Evaluate(sign.Operand)),
            BinaryExpr binary => frame.Binary(binary),
            ConditionalExpr choice when frame.Holds(choice.Test) => frame.Evaluate(choice.Then),
            ConditionalExpr { Else: { } other } => frame.Evaluate(other),
            ConditionalExpr => new Undefined("the condition is false and has no 'else'", IsStrict: false),
            _ => throw new JinjaException("a slice cannot stand here"),
        };
    }

    public static bool Holds(this Frame frame, Expr test)
    {
        var value = frame.Evaluate(test);
        frame.At(test);
        return Py.IsTrue(value);
    }

    public static object? Call(this Frame frame, CallExpr call, Macro? caller)
    {
        var (target, arguments) = (frame.Evaluate(call.Target), frame.Collect(call.Arguments));
        if (caller is not null)
        {
            arguments.Keywords["caller"] = caller;
        }

        frame.At(call);
        return target is PyObject function ? function.Call(arguments) : throw Py.Wrong(target, "a macro or function");
    }

    // "a not in b" negates one link of a chain, where "not a in b" negates all of it. Only the second starts before its operand.
    private static bool IsNotIn(UnaryExpr negation) => negation.Start == negation.Operand.Start;

    private static object? Literal(YamlScalar value) =>
        value.Kind switch
        {
            ScalarKind.Float => Numbers.ParseFloat(value.Text) ?? throw new JinjaException($"{value.Text} is no number"),
            ScalarKind.Int => Numbers.Allowed(value.Text.Length * 3, value).IntValue,
            _ => YamlData.ScalarValue(value),
        };

    private static object? Resolve(this Frame frame, string name) =>
        frame.Scope.TryGet(name, out var value) ? value
        : name == "self" ? Documents.Self(frame)
        : frame.Run.Environment.Functions(name) is { } function ? new PyFunction(name, function)
        : frame.Missing($"'{name}' is undefined");

    private static object? Access(this Frame frame, AccessExpr access)
    {
        var target = frame.Evaluate(access.Target);
        if (access.Key is SliceExpr slice)
        {
            object? Bound(Expr? bound) => bound is null ? null : frame.Evaluate(bound);
            var (lower, upper, step) = (Bound(slice.Lower), Bound(slice.Upper), Bound(slice.Step));
            frame.At(access);
            return Members.Slice(target, lower, upper, step);
        }

        var key = frame.Evaluate(access.Key);
        frame.At(access);
        return access.IsDotted && key is string name ? Members.Dotted(frame, target, name) : Members.Indexed(frame, target, key);
    }

    private static object? Apply(
        this Frame frame,
        Expr node,
        string name,
        Expr input,
        IReadOnlyList<Argument> given,
        Func<string, Builtin> find
    )
    {
        var (value, arguments) = (frame.Evaluate(input), frame.Collect(given));
        frame.At(node);
        return find(name).Apply(name, value, arguments);
    }

    private static Arguments Collect(this Frame frame, IReadOnlyList<Argument> given)
    {
        var (positional, keywords) = (new List<object?>(), new PyDict());
        foreach (var argument in given)
        {
            var value = frame.Evaluate(argument.Value);
            if (argument.UnpacksKeywords)
            {
                keywords.Update(Py.Dict(value).Pairs);
            }
            else if (argument.Name is null or "*")
            {
                positional.AddRange(argument.Name is null ? [value] : Py.Iterate(value));
            }
            else
            {
                keywords[argument.Name] = value;
            }
        }

        return new Arguments(frame, positional, keywords);
    }

    private static object? Binary(this Frame frame, BinaryExpr binary)
    {
        if (binary.Operator is "==" or "!=" or "<" or "<=" or ">" or ">=" or "in")
        {
            return frame.Compare(binary, isNegated: false).Holds;
        }

        var left = frame.Evaluate(binary.Left);
        if (binary.Operator is "and" or "or")
        {
            frame.At(binary.Left);
            return Py.IsTrue(left) == (binary.Operator == "or") ? left : frame.Evaluate(binary.Right);
        }

        var right = frame.Evaluate(binary.Right);
        frame.At(binary);
        return binary.Operator == "~"
            ? Arithmetic.Concatenate(left, right, frame.Autoescapes)
            : Arithmetic.Apply(binary.Operator, left, right);
    }

    // In a chain, each operand is evaluated once, and none after a comparison that fails.
    private static (bool Holds, object? Right) Compare(this Frame frame, BinaryExpr comparison, bool isNegated)
    {
        var (holds, left) = comparison switch
        {
            { ContinuesChain: true, Left: UnaryExpr { Operand: BinaryExpr before } } => frame.Compare(before, isNegated: true),
            { ContinuesChain: true, Left: BinaryExpr before } => frame.Compare(before, isNegated: false),
            _ => (true, frame.Evaluate(comparison.Left)),
        };
        if (!holds)
        {
            return (false, null);
        }

        var right = frame.Evaluate(comparison.Right);
        frame.At(comparison);
        return (Comparisons.Holds(comparison.Operator, left, right) != isNegated, right);
    }
}
