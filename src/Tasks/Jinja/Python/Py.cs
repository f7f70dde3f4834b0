using System.Numerics;

namespace AnsibleDoc.Jinja.Python;

/// <summary>What Python asks of any value: its truth, type, length and items.</summary>
internal static class Py
{
    public static bool IsTrue(object? value) =>
        value switch
        {
            null => false,
            bool flag => flag,
            BigInteger number => !number.IsZero,
            double number => number != 0,
            PySequence { Kind: SequenceKind.Generator } or PyObject => true,
            PySequence sequence => sequence.Items.Count > 0,
            PyDict dict => dict.Count > 0,
            Undefined missing => missing.Or(false),
            _ => Text(value).Length > 0,
        };

    public static string TypeName(object? value) =>
        value switch
        {
            null => "NoneType",
            bool => "bool",
            BigInteger => "int",
            double => "float",
            string => "str",
            PyDict => "dict",
            PySequence { Kind: SequenceKind.View, Label: { } label } => label,
            PySequence sequence => sequence.Kind.ToString().ToLowerInvariant(),
            PyObject other => other.TypeName,
            _ => value.GetType().Name,
        };

    public static string? AsText(object? value) => value as string ?? (value as Markup)?.Text;

    public static BigInteger? AsInteger(object? value) => value is bool flag ? (flag ? 1 : 0) : value as BigInteger?;

    public static bool IsNumber(object? value) => value is bool or BigInteger or double;

    public static string Text(object? value) => AsText(value) ?? throw Wrong(value, "a string");

    /// <summary>A count or a position. One that is too large for any text or list is cut down to size.</summary>
    public static int Int(object? value) =>
        (int)BigInteger.Clamp(AsInteger(value) ?? throw Wrong(value, "an integer"), -(1 << 30), 1 << 30);

    public static double Float(object? value) =>
        value as double? ?? (AsInteger(value) is not { } whole ? throw Wrong(value, "a number") : Numbers.ToDouble(whole));

    public static PyDict Dict(object? value) => value as PyDict ?? throw Wrong(value, "a dictionary");

    public static JinjaException Wrong(object? value, string wanted) =>
        (value as Undefined)?.Fault ?? new JinjaException($"{wanted} is needed here, and the value is of type {TypeName(value)}");

    public static int Length(object? value) =>
        value switch
        {
            PySequence { Kind: SequenceKind.Generator } => throw new JinjaException("a generator has no length. Put '| list' after it"),
            PySequence sequence => sequence.Items.Count,
            PyDict dict => dict.Count,
            Undefined missing => missing.Or(0),
            _ => Strings.Length(AsText(value) ?? throw Wrong(value, "a string, list or dictionary")),
        };

    public static bool IsIterable(object? value) => value is string or Markup or PySequence or PyDict or Undefined;

    public static IEnumerable<object?> Iterate(object? value) =>
        value switch
        {
            PySequence sequence => Walk(sequence),
            PyDict dict => dict.Keys,
            Undefined missing => missing.Or<object?[]>([]),
            _ => Strings.Characters(AsText(value) ?? throw Wrong(value, "a string, list or dictionary")),
        };

    /// <summary>The entries of a dictionary, or the pairs in a list, as <c>dict()</c> takes either.</summary>
    public static IEnumerable<(object? Key, object? Value)> Pairs(object? value) =>
        (value as PyDict)?.Pairs
        ?? Iterate(value).Select(pair => Iterate(pair).ToList() is [var key, var item] ? (key, item) : throw Wrong(pair, "a pair"));

    // By index, since the body of a loop may change the list.
    private static IEnumerable<object?> Walk(PySequence sequence)
    {
        var items = sequence.Items;
        if (sequence.Kind == SequenceKind.Generator)
        {
            items = [.. items];
            sequence.Items.Clear();
        }

        for (var index = 0; index < items.Count; index++)
        {
            Budget.Spend();
            yield return items[index];
        }
    }
}
