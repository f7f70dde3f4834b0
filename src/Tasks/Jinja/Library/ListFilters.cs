using System.Numerics;
using AnsibleDoc.Jinja.Python;

namespace AnsibleDoc.Jinja.Library;

/// <summary>Jinja2's filters on lists and dictionaries.</summary>
internal static class ListFilters
{
    public static Builtin? Find(string name) =>
        name switch
        {
            "first" => new("", call => First(call, call.Items)),
            "last" => new("", call => First(call, call.Items.Reverse())),
            "reverse" => new(
                "",
                call => Py.AsText(call.Value) is { } text ? Markup.Like(call.Value, Strings.Reverse(text)) : Reversed(call)
            ),
            "join" => new("d attribute", Join),
            "sum" => new(
                "attribute start",
                call => call.Items.Select(Getter(call, call.Get("attribute"))).Aggregate(call.Get("start", BigInteger.Zero), Add)
            ),
            "min" or "max" => new(
                "case_sensitive attribute",
                call => First(call, Comparisons.Sort(call.Items, KeyOf(call), name == "max"))
            ),
            "sort" => new(
                "reverse case_sensitive attribute",
                call => PySequence.List(Comparisons.Sort(call.Items, KeysOf(call), call.Flag("reverse")))
            ),
            "unique" => new(
                "case_sensitive attribute",
                call => PySequence.Generator(call.Items.DistinctBy(item => new HashKey(KeyOf(call)(item))))
            ),
            "dictsort" => new("case_sensitive by reverse", SortEntries),
            "items" => Builtin.Of(value => PySequence.Generator(value is Undefined ? [] : CollectionMethods.ItemsOf(Py.Dict(value)).Items)),
            "groupby" => new("attribute default case_sensitive", Group),
            "batch" => new("linecount fill_with", Batch),
            "slice" => new("slices fill_with", Columns),
            "map" => new("* **", call => PySequence.Generator(Py.IsTrue(call.Value) ? call.Items.Select(Mapping(call)) : [])),
            "select" or "reject" or "selectattr" or "rejectattr" => new(
                "* **",
                call =>
                    PySequence.Generator(Py.IsTrue(call.Value) ? Sift(call, keeps: name[0] == 's', byAttribute: name.EndsWith('r')) : [])
            ),
            _ => null,
        };

    private static object? First(Call call, IEnumerable<object?> items) => items.FirstOrDefault(call.Site.Missing("the list is empty"));

    private static object? Add(object? sum, object? item) => Arithmetic.Apply("+", sum, item);

    private static PySequence Reversed(Call call) =>
        call.Value is PySequence { Kind: SequenceKind.Generator }
            ? PySequence.List(call.Items.Reverse())
            : PySequence.Generator(call.Items.Reverse());

    // An attribute may be a path with dots, in which a number is an index.
    private static Func<object?, object?> Getter(Call call, object? attribute, object? fallback = null)
    {
        List<object?> keys =
            attribute is null ? []
            : Py.AsText(attribute) is not { } path ? [attribute]
            :
            [
                .. Strings
                    .Split(path, ".")
                    .Select(key => (key.All(char.IsAsciiDigit) ? (object?)Numbers.ParseInteger(key, 10) : null) ?? key),
            ];
        return item =>
        {
            Budget.Spend(keys.Count);
            return keys.Aggregate(
                item,
                (owner, key) => Members.Indexed(call.Site, owner, key) is var found && found is Undefined ? fallback ?? found : found
            );
        };
    }

    private static object? Folded(Call call, object? key)
    {
        Budget.SpendOnText(Py.AsText(key)?.Length ?? 0);
        return call.Flag("case_sensitive") ? key : Py.AsText(key)?.ToLowerInvariant() ?? key;
    }

    private static Func<object?, object?> KeyOf(Call call)
    {
        var get = Getter(call, call.Get("attribute"), call.Get("default"));
        return item => Folded(call, get(item));
    }

    // 'sort' alone takes several attributes, with commas between.
    private static Func<object?, object?> KeysOf(Call call)
    {
        IEnumerable<object?> attributes = Py.AsText(call.Get("attribute")) is { } names
            ? Strings.Split(names, ",")
            : new[] { call.Get("attribute") };
        var getters = attributes.Select(attribute => Getter(call, attribute)).ToList();
        return item => PySequence.List(getters.Select(get => Folded(call, get(item))));
    }

    private static object Join(Call call)
    {
        var (separator, items) = (call.Get("d", ""), call.Items.Select(Getter(call, call.Get("attribute"))).ToList());
        return call.Site.Autoescapes && (separator is Markup || items.Exists(item => item is Markup))
            ? new Markup(TextBuffer.Join(Markup.Escape(separator).Text, items.Select(item => Markup.Escape(item).Text)))
            : TextBuffer.Join(Printing.Str(separator), items.Select(Printing.Str));
    }

    private static PySequence SortEntries(Call call)
    {
        var side = call.Get("by", "key") switch
        {
            "key" => 0,
            "value" => 1,
            _ => throw new JinjaException("'dictsort' sorts by 'key' or by 'value'"),
        };
        var entries = CollectionMethods.ItemsOf(Py.Dict(call.Value)).Items;
        return PySequence.List(Comparisons.Sort(entries, entry => Folded(call, ((PySequence)entry!).Items[side]), call.Flag("reverse")));
    }

    private static PySequence Group(Call call)
    {
        var (keyOf, labelOf) = (KeyOf(call), Getter(call, call["attribute"], call.Get("default")));
        var groups = new List<List<object?>>();
        foreach (var item in Comparisons.Sort(call.Items, keyOf))
        {
            if (groups.Count == 0 || !Comparisons.Equal(keyOf(groups[^1][0]), keyOf(item)))
            {
                groups.Add([]);
            }

            groups[^1].Add(item);
        }

        return PySequence.List(
            groups.Select(group => new PySequence(SequenceKind.Tuple, [labelOf(group[0]), PySequence.List(group)])
            {
                Fields = ["grouper", "list"],
            })
        );
    }

    private static int PositiveCount(Call call, string parameter)
    {
        Budget.Spend(call.Int(parameter));
        return call.Int(parameter) is > 0 and var count ? count : throw new JinjaException($"'{parameter}' must be positive");
    }

    private static PySequence Filled(Call call, List<object?> items, int count) =>
        PySequence.List(call.Get("fill_with") is { } fill ? items.Concat(Enumerable.Repeat(fill, count - items.Count)) : items);

    private static PySequence Batch(Call call)
    {
        var size = PositiveCount(call, "linecount");
        return PySequence.Generator(call.Items.Chunk(size).Select(row => Filled(call, [.. row], size)));
    }

    // The first columns take one more each, until the remainder is used up.
    private static PySequence Columns(Call call)
    {
        var (count, items) = (PositiveCount(call, "slices"), call.Items.ToList());
        var (height, extra) = Math.DivRem(items.Count, count);
        int StartOf(int column) => (column * height) + Math.Min(column, extra);
        return PySequence.Generator(
            Enumerable.Range(0, count).Select(column => Filled(call, items[StartOf(column)..StartOf(column + 1)], height + 1))
        );
    }

    private static Func<object?, object?> Mapping(Call call) =>
        call.Rest is [var name, .. var rest] ? Using(call, call.Site.Filter, name, rest)
        : call.Keywords.Contains("attribute") ? Getter(call, call.Keywords["attribute"], call.Keywords["default"])
        : throw new JinjaException("'map' needs the name of a filter, or 'attribute='");

    private static Func<object?, object?> Using(Call call, Func<string, Builtin> find, object? name, List<object?> given)
    {
        var arguments = new Arguments(call.Site, given, call.Keywords);
        return item =>
        {
            using var level = Budget.Descend();
            return find(Py.Text(name)).Apply(Py.Text(name), item, arguments);
        };
    }

    private static IEnumerable<object?> Sift(Call call, bool keeps, bool byAttribute)
    {
        var get = Getter(
            call,
            byAttribute ? call.Rest.FirstOrDefault() ?? throw new JinjaException("the name of an attribute is missing") : null
        );
        var test = call.Rest[(byAttribute ? 1 : 0)..] is [var name, .. var rest] ? Using(call, call.Site.Test, name, rest) : item => item;
        return call.Items.Where(item => Py.IsTrue(test(get(item))) == keeps);
    }
}
