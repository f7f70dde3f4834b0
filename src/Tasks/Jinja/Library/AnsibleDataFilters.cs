using AnsibleDoc.Jinja.Python;

namespace AnsibleDoc.Jinja.Library;

/// <summary>Ansible's filters that choose among values, or reshape lists and dictionaries.</summary>
internal static class AnsibleDataFilters
{
    public static Builtin? Find(string name) =>
        name switch
        {
            "mandatory" => new("msg", Mandatory),
            "bool" => Builtin.Of(ToBool),
            "ternary" => new(
                "true_val false_val none_val",
                call => (call.Value is null ? call.Get("none_val") : null) ?? call[Py.IsTrue(call.Value) ? "true_val" : "false_val"]
            ),
            "type_debug" => Builtin.Of(Py.TypeName),
            "extract" => new("container morekeys", Extract),
            "combine" => new("* recursive list_merge", Combine),
            "dict2items" => new("key_name value_name", ToItems),
            "items2dict" => new(
                "key_name value_name",
                call => new PyDict(call.Items.Select(item => (Field(call, item, "key"), Field(call, item, "value"))))
            ),
            "flatten" => new(
                "levels skip_nulls",
                call => PySequence.List(Flatten(call.Value, call.Int("levels", int.MaxValue), call.Flag("skip_nulls", true)))
            ),
            "union" => Sets((one, other) => one.Concat(other)),
            "intersect" => Sets((one, other) => one.Where(item => Holds(other, item))),
            "difference" => Sets(Without),
            "symmetric_difference" => Sets((one, other) => Without(one, other).Concat(Without(other, one))),
            "zip" => new("*", Zip),
            "product" => new("*", Product),
            _ => null,
        };

    private static object? Mandatory(Call call) =>
        call.Value is not Undefined missing
            ? call.Value
            : throw new JinjaException(call.TextOrNull("msg") ?? $"a mandatory value is missing: {missing.Reason}");

    private static object? ToBool(object? value) =>
        value is null ? null : Py.AsText(value)?.ToLowerInvariant() is "yes" or "on" or "1" or "true" || Comparisons.Equal(value, true);

    private static object? Extract(Call call)
    {
        var more = call.Get("morekeys") is { } given ? (given as PySequence)?.Items ?? [given] : [];
        Budget.Spend(more.Count);
        return more.Prepend(call.Value).Aggregate(call["container"], (owner, key) => Members.Indexed(call.Site, owner, key));
    }

    private static PyDict Combine(Call call) =>
        Flatten(PySequence.List([call.Value, .. call.Rest]), levels: 1, skipsNulls: true)
            .Aggregate(
                new PyDict(),
                (merged, next) => Merge(merged, Py.Dict(next), call.Flag("recursive"), call.TextOrNull("list_merge") ?? "replace")
            );

    private static PyDict Merge(PyDict weak, PyDict strong, bool isRecursive, string listMerge)
    {
        using var level = Budget.Descend();
        object? Merged(object? old, object? value) =>
            (old, value) switch
            {
                (PyDict one, PyDict other) when isRecursive => Merge(one, other, isRecursive, listMerge),
                (PySequence one, PySequence other) => PySequence.List(MergeLists([.. Py.Iterate(one)], [.. Py.Iterate(other)], listMerge)),
                _ => value,
            };
        return new PyDict(weak.Pairs).Update(strong.Pairs.Select(pair => (pair.Key, Merged(weak[pair.Key], pair.Value))));
    }

    private static IEnumerable<object?> MergeLists(List<object?> old, List<object?> added, string rule) =>
        rule switch
        {
            "replace" => added,
            "keep" => old,
            "append" => old.Concat(added),
            "prepend" => added.Concat(old),
            "append_rp" => Without(old, added).Concat(added),
            "prepend_rp" => added.Concat(Without(old, added)),
            _ => throw new JinjaException("'list_merge' must be replace, keep, append, prepend, append_rp or prepend_rp"),
        };

    private static PySequence ToItems(Call call) =>
        PySequence.List(
            Py.Dict(call.Value)
                .Pairs.Select(pair => new PyDict
                {
                    [call.Get("key_name", "key")] = pair.Key,
                    [call.Get("value_name", "value")] = pair.Value,
                })
        );

    private static object? Field(Call call, object? item, string role) =>
        Py.Dict(item).TryGet(call.Get($"{role}_name", role), out var value)
            ? value
            : throw new JinjaException($"an item for 'items2dict' lacks its {role}");

    private static List<object?> Flatten(object? list, int levels, bool skipsNulls)
    {
        using var level = Budget.Descend();
        var flat = Py.Iterate(list)
            .Where(item => !(skipsNulls && item is null or "None" or "null"))
            .SelectMany(item => item is PySequence { IsIndexed: true } && levels > 0 ? Flatten(item, levels - 1, skipsNulls) : [item])
            .ToList();
        Budget.Spend(flat.Count);
        return flat;
    }

    // Items may be lists or dictionaries, which have no hash, so they are compared one by one.
    private static bool Holds(List<object?> items, object? item) => Comparisons.Contains(new PySequence(SequenceKind.List, items), item);

    private static IEnumerable<object?> Without(List<object?> items, List<object?> unwanted) => items.Where(item => !Holds(unwanted, item));

    private static Builtin Sets(Func<List<object?>, List<object?>, IEnumerable<object?>> combine) =>
        new(
            "other",
            call =>
            {
                var distinct = new List<object?>();
                foreach (var item in combine([.. call.Items], [.. Py.Iterate(call["other"])]).Where(item => !Holds(distinct, item)))
                {
                    distinct.Add(item);
                }

                return PySequence.List(distinct);
            }
        );

    private static List<List<object?>> ListsOf(Call call) => [.. call.Rest.Prepend(call.Value).Select(list => Py.Iterate(list).ToList())];

    private static PySequence Zip(Call call)
    {
        var lists = ListsOf(call);
        return PySequence.Generator(
            Enumerable.Range(0, lists.Min(list => list.Count)).Select(index => PySequence.Tuple(lists.Select(list => list[index])))
        );
    }

    private static PySequence Product(Call call)
    {
        List<PySequence> rows = [PySequence.Tuple()];
        foreach (var list in ListsOf(call))
        {
            Budget.Spend((long)rows.Count * list.Count);
            rows = [.. rows.SelectMany(row => list.Select(item => PySequence.Tuple([.. Py.Iterate(row), item])))];
        }

        return PySequence.Generator(rows);
    }
}
