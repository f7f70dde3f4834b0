using AnsibleDoc.Yaml;

namespace AnsibleDoc.Jinja.Python;

// A template's value is null, a bool, a BigInteger, a double, a string, or one of the types in this file.

/// <summary>A string that is safe as HTML, which autoescaping leaves alone.</summary>
internal sealed record Markup(string Text)
{
    public static Markup Escape(object? value) => value as Markup ?? Encode(Printing.Str(value));

    public static Markup Encode(string text) =>
        new(
            text.Replace("&", "&amp;", StringComparison.Ordinal)
                .Replace("<", "&lt;", StringComparison.Ordinal)
                .Replace(">", "&gt;", StringComparison.Ordinal)
                .Replace("'", "&#39;", StringComparison.Ordinal)
                .Replace("\"", "&#34;", StringComparison.Ordinal)
        );

    /// <summary>A text made from another, which is safe if that was.</summary>
    public static object Like(object? source, string text) => source is Markup ? new Markup(text) : text;
}

/// <summary>A name, key or item that does not exist. It prints as nothing and is false and empty, unless it is strict.</summary>
internal sealed record Undefined(string Reason, bool IsStrict)
{
    public JinjaException Fault => new($"{Reason}. Correct it, or guard it with 'default' or 'is defined'");

    /// <summary>What a lenient one stands for.</summary>
    public T Or<T>(T value) => IsStrict ? throw Fault : value;
}

internal enum SequenceKind
{
    List,
    Tuple,
    Range,
    View,

    /// <summary>What <c>map</c> and <c>select</c> give: always true, of no length, and empty once it has been read.</summary>
    Generator,
}

internal sealed class PySequence(SequenceKind kind, List<object?> items)
{
    public SequenceKind Kind { get; } = kind;

    public List<object?> Items { get; } = items;

    /// <summary>A view's type, such as <c>dict_keys</c>, or how a range prints.</summary>
    public string? Label { get; init; }

    /// <summary>The names of a named tuple's items.</summary>
    public string[] Fields { get; init; } = [];

    /// <summary>The YAML that it was read from, whose style a dump may keep.</summary>
    public YamlNode? Origin { get; init; }

    public bool IsIndexed => Kind is SequenceKind.List or SequenceKind.Tuple or SequenceKind.Range;

    public static PySequence List(IEnumerable<object?> items) => new(SequenceKind.List, [.. items]);

    public static PySequence Tuple(params IEnumerable<object?> items) => new(SequenceKind.Tuple, [.. items]);

    public static PySequence Generator(IEnumerable<object?> items) => new(SequenceKind.Generator, [.. items]);
}

/// <summary>A dictionary in the order of insertion. A value may be a <see cref="Lazy{T}"/>, which is made when it is first read.</summary>
internal sealed class PyDict
{
    private readonly OrderedDictionary<HashKey, object?> entries = [];

    public PyDict() { }

    public PyDict(IEnumerable<(object? Key, object? Value)> pairs) => Update(pairs);

    /// <summary>The YAML that it was read from, whose style a dump may keep.</summary>
    public YamlNode? Origin { get; init; }

    public int Count => entries.Count;

    public List<object?> Keys
    {
        get
        {
            Budget.Spend(Count);
            return [.. entries.Keys.Select(key => key.Value)];
        }
    }

    public List<(object? Key, object? Value)> Pairs
    {
        get
        {
            Budget.Spend(Count);
            return [.. entries.Select(entry => (entry.Key.Value, Made(entry.Value)))];
        }
    }

    /// <summary>The value under a key, or null.</summary>
    public object? this[object? key]
    {
        get => TryGet(key, out var value) ? value : null;
        set => entries[new HashKey(key)] = value;
    }

    public static Lazy<object?> Later(Func<object?> make) => new(make, LazyThreadSafetyMode.None);

    public bool Contains(object? key) => entries.ContainsKey(new HashKey(key));

    public bool TryGet(object? key, out object? value)
    {
        var found = entries.TryGetValue(new HashKey(key), out value);
        value = Made(value);
        return found;
    }

    public PyDict Update(IEnumerable<(object? Key, object? Value)> pairs)
    {
        foreach (var (key, value) in pairs)
        {
            this[key] = value;
        }

        return this;
    }

    public void Remove(object? key)
    {
        Budget.Spend(Count);
        entries.Remove(new HashKey(key));
    }

    public void Clear() => entries.Clear();

    private static object? Made(object? value) => value is Lazy<object?> later ? later.Value : value;
}

/// <summary>A value as the key of a dictionary or a set.</summary>
internal readonly record struct HashKey(object? Value)
{
    public bool Equals(HashKey other) => Comparisons.Equal(Value, other.Value);

    public override int GetHashCode() => Comparisons.Hash(Value);
}

/// <summary>Anything else that has attributes or can be called. A template reaches only what these two methods give it.</summary>
internal abstract class PyObject
{
    public abstract string TypeName { get; }

    public virtual bool IsCallable => false;

    public virtual bool TryGet(string name, out object? value)
    {
        value = null;
        return false;
    }

    public virtual object? Call(Arguments arguments) => throw new JinjaException($"a {TypeName} cannot be called");

    public override string ToString() => $"<{TypeName}>";
}

/// <summary>An object whose attributes are a dictionary's entries.</summary>
internal class PyRecord(string typeName, PyDict attributes) : PyObject
{
    public override string TypeName => typeName;

    public PyDict Attributes => attributes;

    public override bool TryGet(string name, out object? value) => attributes.TryGet(name, out value);
}
