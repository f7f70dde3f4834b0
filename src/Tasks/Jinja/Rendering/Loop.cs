using System.Numerics;
using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Jinja.Syntax;

namespace AnsibleDoc.Jinja.Rendering;

/// <summary>A running <c>for</c>, which is also its <c>loop</c> variable. Items are taken as late as possible, since the body may change what the filter sees.</summary>
internal sealed class Loop(Frame outer, ForStatement statement, IEnumerator<object?> source, int depth) : PyObject
{
    private readonly List<object?> taken = [];
    private int index;
    private PySequence? lastSeen;

    public override string TypeName => "loop";

    public override bool IsCallable => true;

    private int Length => Has(int.MaxValue) ? 0 : taken.Count;

    /// <summary>Gives a jump only from the <c>else</c>, which belongs to the loop around this one.</summary>
    public static JumpStatement? Run(Frame frame, ForStatement statement, object? items, int depth)
    {
        frame.At(statement.Source);
        using var source = Py.Iterate(items)
            .Where(item => statement.Filter is null || Bound(frame, statement, item).Holds(statement.Filter))
            .GetEnumerator();
        return new Loop(frame, statement, source, depth).RunBody() ? null : frame.Inner().Execute(statement.Else);
    }

    public override bool TryGet(string name, out object? value)
    {
        var isKnown = true;
        value = name switch
        {
            "index" => (BigInteger)index + 1,
            "index0" => (BigInteger)index,
            "revindex" => (BigInteger)Length - index,
            "revindex0" => (BigInteger)Length - index - 1,
            "length" => (BigInteger)Length,
            "depth" => (BigInteger)depth + 1,
            "depth0" => (BigInteger)depth,
            "first" => index == 0,
            "last" => !Has(index + 1),
            "previtem" => index > 0 ? taken[index - 1] : outer.Missing("the first item has no previous one"),
            "nextitem" => Has(index + 1) ? taken[index + 1] : outer.Missing("the last item has no next one"),
            "cycle" => new PyFunction(name, new Builtin("*", Cycle)),
            "changed" => new PyFunction(name, new Builtin("*", call => HasChanged(PySequence.Tuple(call.Rest)))),
            _ => isKnown = false,
        };
        return isKnown;
    }

    public override object? Call(Arguments arguments)
    {
        if (!statement.IsRecursive || arguments.Positional is not [var items])
        {
            throw new JinjaException("'loop' can be called only in a loop marked 'recursive', with the items to go through");
        }

        using var level = Budget.Descend();
        var frame = outer.Capturing();
        Run(frame, statement, items, depth + 1);
        return frame.Captured();
    }

    private static Frame Bound(Frame frame, ForStatement statement, object? item)
    {
        var inner = frame.Inner();
        inner.Assign(statement.Target, item);
        return inner;
    }

    // As in Jinja, the 'else' runs unless some pass reaches the end of the body.
    private bool RunBody()
    {
        var hasFinishedPass = false;
        for (var next = 0; Has(next); next++)
        {
            index = next;
            var inner = Bound(outer, statement, taken[index]);
            inner.Scope.Names["loop"] = this;
            var jump = inner.Execute(statement.Body);
            hasFinishedPass |= jump is null;
            if (jump is { LeavesLoop: true })
            {
                break;
            }
        }

        return hasFinishedPass;
    }

    private bool Has(int position)
    {
        while (taken.Count <= position && source.MoveNext())
        {
            taken.Add(source.Current);
        }

        return position < taken.Count;
    }

    private object? Cycle(Call call) =>
        call.Rest.Count > 0 ? call.Rest[index % call.Rest.Count] : throw new JinjaException("'cycle' needs values");

    private bool HasChanged(PySequence values)
    {
        var isNew = !Comparisons.Equal(lastSeen, values);
        lastSeen = values;
        return isNew;
    }
}
