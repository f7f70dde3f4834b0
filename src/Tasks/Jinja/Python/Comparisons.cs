using System.Numerics;

namespace AnsibleDoc.Jinja.Python;

/// <summary>Python's equality, order and membership.</summary>
internal static class Comparisons
{
    public static bool Equal(object? left, object? right)
    {
        if (left is Undefined || right is Undefined)
        {
            return (left as Undefined)?.Or(true) == (right as Undefined)?.Or(true);
        }

        if (Py.AsText(left) is { } text)
        {
            Budget.SpendOnText(text.Length);
            return text == Py.AsText(right);
        }

        using var level = Budget.Descend();
        return ReferenceEquals(left, right) && left is not double
            || (left, right) switch
            {
                (PySequence { Kind: SequenceKind.View } one, PySequence { Kind: SequenceKind.View } other) => one.Label != "dict_values"
                    && one.Items.Count == other.Items.Count
                    && one.Items.All(item => Contains(other, item)),
                (PySequence { IsIndexed: true } one, PySequence other) => one.Kind == other.Kind
                    && one.Items.Count == other.Items.Count
                    && one.Items.Zip(other.Items).All(pair => Equal(pair.First, pair.Second)),
                (PyDict one, PyDict other) => one.Count == other.Count
                    && one.Pairs.All(pair => other.TryGet(pair.Key, out var value) && Equal(pair.Value, value)),
                (PyObject one, PyObject other) => one.Equals(other),
                _ => Py.IsNumber(left) && Py.IsNumber(right) && OrderOfNumbers(left, right) == 0,
            };
    }

    public static int Hash(object? value) =>
        value switch
        {
            null => 0,
            string or Markup => HashOfText(Py.Text(value)),
            bool or BigInteger => Py.AsInteger(value).GetHashCode(),
            double number => double.IsInteger(number) ? new BigInteger(number).GetHashCode() : number.GetHashCode(),
            Undefined missing => missing.Or(1),
            PySequence { Kind: SequenceKind.Tuple or SequenceKind.Range } tuple => HashOfItems(tuple),
            PyDict or PySequence { Kind: not SequenceKind.Generator } => throw new JinjaException(
                $"a {Py.TypeName(value)} cannot be a key"
            ),
            _ => value.GetHashCode(),
        };

    /// <summary>The result of <c>==</c>, <c>&lt;</c>, <c>in</c> or their like.</summary>
    public static bool Holds(string comparison, object? left, object? right) =>
        comparison switch
        {
            "==" => Equal(left, right),
            "!=" => !Equal(left, right),
            "in" => Contains(right, left),
            "<" => Order(left, right) < 0,
            "<=" => Order(left, right) <= 0,
            ">" => Order(left, right) > 0,
            _ => Order(left, right) >= 0,
        };

    public static bool Contains(object? container, object? item)
    {
        if (Py.AsText(container) is not { } text)
        {
            return container is PyDict dict ? dict.Contains(item) : Py.Iterate(container).Any(member => Equal(member, item));
        }

        return Strings.IndexOf(text, Py.Text(item)) >= 0;
    }

    /// <summary>A stable sort. The library's would hide a fault in a comparison inside its own exception.</summary>
    public static List<object?> Sort(IEnumerable<object?> items, Func<object?, object?> keyOf, bool isReversed = false)
    {
        var keyed = items.Select(item => (Item: item, Key: keyOf(item))).ToList();
        var comparer = Comparer<object?>.Create((left, right) => (Order(left, right) ?? 0) * (isReversed ? -1 : 1));
        try
        {
            return [.. keyed.OrderBy(pair => pair.Key, comparer).Select(pair => pair.Item)];
        }
        catch (InvalidOperationException error) when (error.InnerException is JinjaException fault)
        {
            throw fault;
        }
    }

    // Null where one is not a number (NaN), which makes every comparison false.
    private static int? Order(object? left, object? right)
    {
        using var level = Budget.Descend();
        if (Py.IsNumber(left) && Py.IsNumber(right))
        {
            return OrderOfNumbers(left, right);
        }

        if (Py.AsText(left) is { } text && Py.AsText(right) is { } otherText)
        {
            Budget.SpendOnText(text.Length);
            return string.CompareOrdinal(text, otherText);
        }

        if (left is PySequence { Kind: SequenceKind.List or SequenceKind.Tuple } one && right is PySequence other && one.Kind == other.Kind)
        {
            var differing = one.Items.Zip(other.Items).Where(pair => !Equal(pair.First, pair.Second));
            return differing.Select(pair => Order(pair.First, pair.Second)).FirstOrDefault(one.Items.Count - other.Items.Count);
        }

        throw (left as Undefined ?? right as Undefined)?.Fault
            ?? new JinjaException($"values of the types {Py.TypeName(left)} and {Py.TypeName(right)} cannot be put in order");
    }

    private static int? OrderOfNumbers(object? left, object? right) =>
        Py.AsInteger(left) is { } one && Py.AsInteger(right) is { } other ? one.CompareTo(other)
        : left is double.NaN || right is double.NaN ? null
        : Py.Float(left).CompareTo(Py.Float(right));

    private static int HashOfText(string text)
    {
        Budget.SpendOnText(text.Length);
        return text.GetHashCode(StringComparison.Ordinal);
    }

    private static int HashOfItems(PySequence tuple)
    {
        using var level = Budget.Descend();
        return Py.Iterate(tuple).Aggregate(0, (hash, item) => HashCode.Combine(hash, Hash(item)));
    }
}
