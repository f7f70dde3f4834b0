using System.Numerics;
using AnsibleDoc.Jinja.Python;

namespace AnsibleDoc.Jinja.Library;

/// <summary>Jinja2's filters on numbers, and on values of any type.</summary>
internal static class ValueFilters
{
    public static Builtin? Find(string name) =>
        name switch
        {
            "default" or "d" => new(
                "default_value boolean",
                call =>
                    call.Value is Undefined || (call.Flag("boolean") && !Py.IsTrue(call.Value)) ? call.Get("default_value", "") : call.Value
            ),
            "length" or "count" => Builtin.Of(value => (BigInteger)Py.Length(value)),
            "string" => Builtin.OfText(text => text),
            "list" => new("", call => PySequence.List(call.Items)),
            "attr" => new("name", Attribute),
            "pprint" => Builtin.Of(PrettyPrinter.Print),
            "abs" => Builtin.Of(value => Py.AsInteger(value) is { } whole ? BigInteger.Abs(whole) : (object)Math.Abs(Py.Float(value))),
            "int" => new("default base", call => ToInteger(call.Value, call.Int("base", 10)) ?? call.Get("default", BigInteger.Zero)),
            "float" => new("default", call => ToFloat(call.Value) ?? call.Get("default", 0.0)),
            "round" => new("precision method", Round),
            "filesizeformat" => new(
                "binary",
                call => FileSize(ToFloat(call.Value) ?? throw Py.Wrong(call.Value, "a number"), call.Flag("binary"))
            ),
            "random" or "shuffle" => new(
                "* **",
                _ => throw new JinjaException($"'{name}' would give another page in each build. Remove it")
            ),
            _ => null,
        };

    private static object? Attribute(Call call) =>
        Members.TryAttribute(call.Value, call.Text("name"), out var value) ? value
        : call.Value is Undefined missing ? throw missing.Fault
        : call.Site.Missing($"this {Py.TypeName(call.Value)} has no attribute '{call.Text("name")}'");

    private static BigInteger? ToInteger(object? value, int radix) =>
        Py.AsInteger(value)
        ?? (Py.AsText(value) is { } text ? Numbers.ParseInteger(text, radix) : null)
        ?? (ToFloat(value) is { } number and not double.NaN ? Numbers.Truncate(number) : null);

    private static double? ToFloat(object? value) =>
        Py.AsText(value) is { } text ? Numbers.ParseFloat(text)
        : Py.IsNumber(value) || value is Undefined ? Py.Float(value)
        : null;

    private static object? Round(Call call)
    {
        var (method, precision) = (call.TextOrNull("method") ?? "common", call.Int("precision", 0));
        if (method == "common")
        {
            return Numbers.Round(call.Value, precision);
        }

        var unit = Arithmetic.Apply("**", (BigInteger)10, (BigInteger)precision);
        var scaled = Py.Float(call.Value) * Py.Float(unit);
        var whole = method switch
        {
            "ceil" => Math.Ceiling(scaled),
            "floor" => Math.Floor(scaled),
            _ => throw new JinjaException("the method of 'round' must be 'common', 'ceil' or 'floor'"),
        };
        return Arithmetic.Apply("/", Numbers.Truncate(whole), unit);
    }

    private static string FileSize(double bytes, bool isBinary)
    {
        const string Prefixes = "kMGTPEZY";
        var unit = isBinary ? 1024 : 1000;
        if (bytes < unit)
        {
            return bytes == 1 ? "1 Byte" : $"{Numbers.Text(Numbers.Truncate(bytes))} Bytes";
        }

        var power = Enumerable.Range(1, Prefixes.Length).FirstOrDefault(exponent => bytes < Math.Pow(unit, exponent + 1), Prefixes.Length);
        var prefix = isBinary ? $"{char.ToUpperInvariant(Prefixes[power - 1])}i" : $"{Prefixes[power - 1]}";
        return $"{Numbers.Unsigned(bytes / Math.Pow(unit, power), 'f', 1)} {prefix}B";
    }
}
