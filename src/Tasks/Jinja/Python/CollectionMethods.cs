using System.Numerics;

namespace AnsibleDoc.Jinja.Python;

/// <summary>The methods of lists, tuples and dictionaries.</summary>
internal static class CollectionMethods
{
    public static Builtin? OfDict(string name) =>
        name switch
        {
            "keys" => Builtin.Of(dict => View("dict_keys", Py.Dict(dict).Keys)),
            "values" => Builtin.Of(dict => View("dict_values", Py.Dict(dict).Pairs.Select(pair => pair.Value))),
            "items" => Builtin.Of(dict => ItemsOf(Py.Dict(dict))),
            "get" => new("key default", call => Py.Dict(call.Value).TryGet(call["key"], out var value) ? value : call.Get("default")),
            "copy" => Builtin.Of(dict => new PyDict(Py.Dict(dict).Pairs)),
            "update" => Changing("* **", call => Py.Dict(call.Value).Update(Entries(call))),
            "clear" => Changing("", call => Py.Dict(call.Value).Clear()),
            "setdefault" => new(
                "key default",
                call =>
                    Py.Dict(call.Value).TryGet(call["key"], out var value) ? value : Py.Dict(call.Value)[call["key"]] = call.Get("default")
            ),
            "pop" => new("key default", PopKey),
            _ => null,
        };

    public static Builtin? OfSequence(string name, PySequence sequence) =>
        name switch
        {
            "count" => new("value", call => (BigInteger)call.Items.Count(item => Comparisons.Equal(item, call["value"]))),
            "index" => new("value", call => (BigInteger)IndexOf(sequence.Items, call["value"])),
            _ => sequence.Kind == SequenceKind.List ? OfList(name, sequence.Items) : null,
        };

    public static PySequence ItemsOf(PyDict dict) => View("dict_items", dict.Pairs.Select(pair => PySequence.Tuple(pair.Key, pair.Value)));

    /// <summary>What <c>dict()</c> and <c>update()</c> are given: dictionaries or pairs, then keywords.</summary>
    public static List<(object? Key, object? Value)> Entries(Call call) => [.. call.Rest.SelectMany(Py.Pairs), .. call.Keywords.Pairs];

    private static Builtin? OfList(string name, List<object?> items) =>
        name switch
        {
            "append" => Changing("value", call => items.Add(call["value"])),
            "extend" => Changing("iterable", call => items.AddRange([.. Py.Iterate(call["iterable"])])),
            "insert" => Changing(
                "index value",
                call => Paid(items).Insert(Math.Clamp(FromStart(items, call.Int("index")), 0, items.Count), call["value"])
            ),
            "remove" => Changing("value", call => Paid(items).RemoveAt(IndexOf(items, call["value"]))),
            "clear" => Changing("", _ => items.Clear()),
            "reverse" => Changing("", _ => Paid(items).Reverse()),
            "sort" => Changing(
                "reverse",
                call =>
                    Comparisons
                        .Sort(call.Items, item => item, call.Flag("reverse"))
                        .CopyTo(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(items))
            ),
            "copy" => Builtin.Of(list => PySequence.List(Py.Iterate(list))),
            "pop" => new("index", call => PopAt(items, FromStart(items, call.Int("index", -1)))),
            _ => null,
        };

    private static Builtin Changing(string parameters, Action<Call> change) =>
        new(
            parameters,
            call =>
            {
                change(call);
                return null;
            }
        );

    private static PySequence View(string type, IEnumerable<object?> items) => new(SequenceKind.View, [.. items]) { Label = type };

    // Moving items within a list is far quicker than a step each.
    private static List<object?> Paid(List<object?> items)
    {
        Budget.Spend(items.Count / 64);
        return items;
    }

    private static int FromStart(List<object?> items, int index) => index < 0 ? index + items.Count : index;

    private static int IndexOf(List<object?> items, object? value)
    {
        var index = items.FindIndex(item => Comparisons.Equal(item, value));
        Budget.Spend(index);
        return index >= 0 ? index : throw new JinjaException("the list does not hold this value");
    }

    private static object? PopAt(List<object?> items, int index)
    {
        var item = index >= 0 && index < items.Count ? items[index] : throw new JinjaException("the list has no such item to pop");
        Paid(items).RemoveAt(index);
        return item;
    }

    private static object? PopKey(Call call)
    {
        var (dict, key) = (Py.Dict(call.Value), call["key"]);
        if (!dict.TryGet(key, out var value))
        {
            return call.Has("default") ? call["default"] : throw new JinjaException($"this dict has no {Printing.Repr(key)}");
        }

        dict.Remove(key);
        return value;
    }
}
