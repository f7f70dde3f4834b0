using System.Numerics;
using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Jinja.Rendering;

namespace AnsibleDoc.Jinja.Library;

/// <summary>Jinja2's global functions.</summary>
internal static class Functions
{
    public static Builtin? Find(string name) =>
        name switch
        {
            "range" => new("*", Range),
            "dict" => new("* **", call => new PyDict(CollectionMethods.Entries(call))),
            "namespace" => new("* **", call => new PyNamespace(new PyDict(CollectionMethods.Entries(call)))),
            "cycler" => new("*", call => new Cycler(call.Rest.Count > 0 ? call.Rest : throw new JinjaException("'cycler' needs values"))),
            "joiner" => new("sep", call => Joiner(call.Get("sep", ", "))),
            _ => null,
        };

    private static PySequence Range(Call call)
    {
        var (start, stop, step) = call.Rest.Select(bound => Py.AsInteger(bound) ?? throw Py.Wrong(bound, "an integer")).ToList() switch
        {
            [var end] => (BigInteger.Zero, end, BigInteger.One),
            [var first, var end] => (first, end, 1),
            [var first, var end, { IsZero: false } stride] => (first, end, stride),
            _ => throw new JinjaException("'range' takes one to three integers, and its step cannot be zero"),
        };
        var count = Math.Max(Py.Int((stop - start + step - step.Sign) / step), 0);
        Budget.Spend(count);
        return new PySequence(SequenceKind.Range, [.. Enumerable.Range(0, count).Select(index => Numbers.Paid(start + (index * step)))])
        {
            Label = $"range({Numbers.Text(start)}, {Numbers.Text(stop)}{(step.IsOne ? "" : $", {Numbers.Text(step)}")})",
        };
    }

    private static PyFunction Joiner(object? separator)
    {
        var uses = 0;
        return new PyFunction("joiner", Builtin.Of(_ => uses++ == 0 ? "" : separator));
    }

    private sealed class Cycler(List<object?> items) : PyObject
    {
        private int position;

        public override string TypeName => "cycler";

        public override bool TryGet(string name, out object? value)
        {
            value = name switch
            {
                "next" => new PyFunction(name, Builtin.Of(_ => items[position++ % items.Count])),
                "reset" => new PyFunction(name, Builtin.Of(_ => Reset())),
                _ => items[position % items.Count],
            };
            return name is "next" or "reset" or "current";
        }

        private object? Reset()
        {
            position = 0;
            return null;
        }
    }
}
