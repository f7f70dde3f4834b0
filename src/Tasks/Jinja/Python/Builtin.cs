namespace AnsibleDoc.Jinja.Python;

/// <summary>What a filter may ask of the place in the template that uses it.</summary>
internal interface ICallSite
{
    bool Autoescapes { get; }

    Undefined Missing(string reason);

    Builtin Filter(string name);

    Builtin Test(string name);
}

internal sealed record Arguments(ICallSite Site, IReadOnlyList<object?> Positional, PyDict Keywords);

/// <summary>A filter, test, method or function.</summary>
/// <param name="Parameters">Their names with spaces between. <c>*</c> takes the remaining positional arguments, and <c>**</c> the remaining keywords.</param>
/// <param name="Body">What it does.</param>
internal sealed record Builtin(string Parameters, Func<Call, object?> Body)
{
    private readonly string[] names = Parameters.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>One that takes no arguments.</summary>
    public static Builtin Of(Func<object?, object?> body) => new("", call => body(call.Value));

    /// <summary>One that makes a text of a text.</summary>
    public static Builtin OfText(Func<string, string> body) => new("", call => Markup.Like(call.Value, body(call.Input)));

    public object? Apply(string name, object? value, Arguments arguments)
    {
        Budget.Spend();
        var call = new Call(name, value, arguments.Site);
        var positions = Array.FindIndex(names, parameter => parameter[0] == '*') is >= 0 and var star ? star : names.Length;
        if (arguments.Positional.Count > positions && !names.Contains("*"))
        {
            throw new JinjaException($"'{name}' takes at most {positions} arguments, and is given {arguments.Positional.Count}");
        }

        foreach (var (index, argument) in arguments.Positional.Index())
        {
            call.Bind(index < positions ? names[index] : null, Paid(argument));
        }

        foreach (var (key, argument) in arguments.Keywords.Pairs)
        {
            if (key is string parameter && names.Contains(parameter))
            {
                call.Bind(parameter, Paid(argument));
            }
            else
            {
                call.Keywords[key] = names.Contains("**")
                    ? Paid(argument)
                    : throw new JinjaException($"'{name}' takes no argument named {Printing.Repr(key)}");
            }
        }

        Paid(value);
        return Paid(Body(call));
    }

    private static object? Paid(object? value)
    {
        Budget.SpendOnText(Py.AsText(value)?.Length ?? 0);
        return value;
    }
}

/// <summary>One use of a <see cref="Builtin"/>, with its arguments by name.</summary>
internal sealed class Call(string name, object? value, ICallSite site)
{
    private readonly Dictionary<string, object?> bound = [];

    /// <summary>What is filtered or tested, or whose method this is.</summary>
    public object? Value => value;

    public string Input => Printing.Str(value);

    public IEnumerable<object?> Items => Py.Iterate(value);

    public ICallSite Site => site;

    public List<object?> Rest { get; } = [];

    public PyDict Keywords { get; } = new();

    /// <summary>An argument that must be given.</summary>
    public object? this[string parameter] =>
        bound.TryGetValue(parameter, out var given) ? given : throw new JinjaException($"'{name}' needs its argument '{parameter}'");

    public void Bind(string? parameter, object? argument)
    {
        if (parameter is null)
        {
            Rest.Add(argument);
        }
        else if (!bound.TryAdd(parameter, argument))
        {
            throw new JinjaException($"'{name}' is given '{parameter}' twice");
        }
    }

    public bool Has(string parameter) => bound.ContainsKey(parameter);

    public object? Get(string parameter, object? fallback = null) => bound.GetValueOrDefault(parameter, fallback);

    public bool Flag(string parameter, bool fallback = false) => Py.IsTrue(Get(parameter, fallback));

    public string Text(string parameter) => Py.Text(this[parameter]);

    public string? TextOrNull(string parameter) => Get(parameter) is { } given ? Py.Text(given) : null;

    public int Int(string parameter) => Py.Int(this[parameter]);

    public int Int(string parameter, int fallback) => Get(parameter) is { } given ? Py.Int(given) : fallback;
}

/// <summary>A function, or a method with the value that it belongs to.</summary>
internal sealed class PyFunction(string name, Builtin builtin, object? owner = null) : PyObject
{
    public override string TypeName => "function";

    public override bool IsCallable => true;

    public override object? Call(Arguments arguments) => builtin.Apply(name, owner, arguments);

    public override string ToString() => $"<function {name}>";
}
