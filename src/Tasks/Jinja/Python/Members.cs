using System.Numerics;

namespace AnsibleDoc.Jinja.Python;

/// <summary>Attributes, items and slices. Nothing here reflects on a .NET object, so a template cannot reach one.</summary>
internal static class Members
{
    /// <summary><c>a.b</c>: an attribute or method, else an item.</summary>
    public static object? Dotted(ICallSite site, object? target, string name) =>
        TryAttribute(target, name, out var value) || TryItem(target, name, out value) ? value : Missing(site, target, name);

    /// <summary><c>a[b]</c>: an item, else an attribute or method.</summary>
    public static object? Indexed(ICallSite site, object? target, object? key) =>
        TryItem(target, key, out var value) || (key is string name && TryAttribute(target, name, out value))
            ? value
            : Missing(site, target, key);

    public static bool TryAttribute(object? target, string name, out object? value)
    {
        if (target is PyObject owner)
        {
            return owner.TryGet(name, out value);
        }

        if (target is PySequence named && Array.IndexOf(named.Fields, name) is >= 0 and var field)
        {
            value = named.Items[field];
            return true;
        }

        var method = target switch
        {
            string or Markup => StringMethods.Find(name),
            PyDict => CollectionMethods.OfDict(name),
            PySequence { IsIndexed: true } sequence => CollectionMethods.OfSequence(name, sequence),
            _ => null,
        };
        value = method is null ? null : new PyFunction(name, method, target);
        return value is not null;
    }

    public static object Slice(object? target, object? lower, object? upper, object? step)
    {
        if (target is PySequence { IsIndexed: true } sequence)
        {
            var kind = sequence.Kind == SequenceKind.Tuple ? SequenceKind.Tuple : SequenceKind.List;
            return new PySequence(kind, [.. Positions(sequence.Items.Count, lower, upper, step).Select(index => sequence.Items[index])]);
        }

        var text = Py.AsText(target) ?? throw Py.Wrong(target, "a string or list");
        if (step is null && Strings.Length(text) == text.Length)
        {
            var (start, end) = (Bound(lower, text.Length, 0) ?? 0, Bound(upper, text.Length, 0) ?? text.Length);
            return Markup.Like(target, text[start..Math.Max(start, end)]);
        }

        var letters = Strings.Characters(text).ToList();
        return Markup.Like(target, string.Concat(Positions(letters.Count, lower, upper, step).Select(index => letters[index])));
    }

    private static IEnumerable<int> Positions(int count, object? lower, object? upper, object? step)
    {
        var stride =
            step is null ? 1
            : Py.Int(step) is not 0 and var given ? given
            : throw new JinjaException("a slice's step cannot be zero");
        var shift = stride < 0 ? -1 : 0;
        var end = Bound(upper, count, shift) ?? (stride < 0 ? -1 : count);
        for (
            var index = Bound(lower, count, shift) ?? (stride < 0 ? count - 1 : 0);
            stride < 0 ? index > end : index < end;
            index += stride
        )
        {
            Budget.Spend();
            yield return index;
        }
    }

    private static int? Bound(object? value, int count, int shift) =>
        value is null ? null : Math.Clamp(Py.Int(value) + (Py.Int(value) < 0 ? count : 0), shift, count + shift);

    private static bool TryItem(object? target, object? key, out object? value)
    {
        value = null;
        if (target is PyDict dict)
        {
            return key is not (PyDict or PySequence { Kind: SequenceKind.List }) && dict.TryGet(key, out value);
        }

        if (target is not (string or Markup or PySequence { IsIndexed: true }) || Py.AsInteger(key) is null)
        {
            return false;
        }

        var (count, index) = (Py.Length(target), Py.Int(key));
        index += index < 0 ? count : 0;
        if (index < 0 || index >= count)
        {
            return false;
        }

        value = target is PySequence sequence ? sequence.Items[index] : Slice(target, (BigInteger)index, (BigInteger)index + 1, null);
        return true;
    }

    private static Undefined Missing(ICallSite site, object? target, object? key) =>
        target is Undefined missing ? throw missing.Fault : site.Missing($"this {Py.TypeName(target)} has no {Printing.Repr(key)}");
}
