using System.Numerics;
using AnsibleDoc.Jinja.Python;

namespace AnsibleDoc.Jinja.Library;

/// <summary>What may follow <c>is</c>: Jinja2's tests, then Ansible's.</summary>
internal static class TemplateTests
{
    public static Builtin? Find(string name) =>
        name switch
        {
            "defined" => Of(value => value is not Undefined),
            "undefined" => Of(value => value is Undefined),
            "none" => Of(value => value is null),
            "boolean" => Of(value => value is bool),
            "true" => Of(value => value is true),
            "false" => Of(value => value is false),
            "integer" => Of(value => value is BigInteger),
            "float" => Of(value => value is double),
            "number" => Of(Py.IsNumber),
            "string" => Of(value => value is string or Markup),
            "mapping" => Of(value => value is PyDict),
            "sequence" => Of(value =>
                value is string or Markup or PyDict or PySequence { IsIndexed: true } or Undefined { IsStrict: false }
            ),
            "iterable" => Of(value => (value as Undefined)?.Or(true) ?? Py.IsIterable(value)),
            "callable" => Of(value => value is PyObject { IsCallable: true } or Undefined),
            "escaped" => Of(value => value is Markup),
            "lower" => Of(value => Strings.IsLower(Printing.Str(value))),
            "upper" => Of(value => Strings.IsUpper(Printing.Str(value))),
            "odd" => Of(value => Leaves(value, (BigInteger)2, 1)),
            "even" => Of(value => Leaves(value, (BigInteger)2, 0)),
            "divisibleby" => new("num", call => Leaves(call.Value, call["num"], 0)),
            "sameas" => new(
                "other",
                call =>
                    call.Value is bool or BigInteger or string
                        ? call.Value.Equals(call["other"])
                        : ReferenceEquals(call.Value, call["other"])
            ),
            "filter" => Of(value => value is string filter && StandardLibrary.Filter(filter) is not null),
            "test" => Of(value => value is string test && Find(test) is not null),
            "in" => new("seq", call => Comparisons.Contains(call["seq"], call.Value)),
            "==" or "eq" or "equalto" => Comparing("=="),
            "!=" or "ne" => Comparing("!="),
            "<" or "lt" or "lessthan" => Comparing("<"),
            "<=" or "le" => Comparing("<="),
            ">" or "gt" or "greaterthan" => Comparing(">"),
            ">=" or "ge" => Comparing(">="),
            "match" or "search" or "regex" => new("pattern ignorecase multiline", call => Matches(call, atStart: name == "match")),
            "contains" => new("value", call => Comparisons.Contains(call.Value, call["value"])),
            "subset" or "issubset" => new("other", call => call.Items.All(item => Comparisons.Contains(call["other"], item))),
            "superset" or "issuperset" => new(
                "other",
                call => Py.Iterate(call["other"]).All(item => Comparisons.Contains(call.Value, item))
            ),
            "any" => Of(value => Py.Iterate(value).Any(Py.IsTrue)),
            "all" => Of(value => Py.Iterate(value).All(Py.IsTrue)),
            "truthy" => Of(Py.IsTrue),
            "falsy" => Of(value => !Py.IsTrue(value)),
            _ => null,
        };

    private static Builtin Of(Func<object?, bool> test) => Builtin.Of(value => test(value));

    private static Builtin Comparing(string comparison) => new("other", call => Comparisons.Holds(comparison, call.Value, call["other"]));

    private static bool Leaves(object? value, object? divisor, BigInteger rest) =>
        Comparisons.Equal(Arithmetic.Apply("%", value, divisor), rest);

    private static bool Matches(Call call, bool atStart) =>
        Patterns.Matches(AnsibleTextFilters.PatternOf(call), call.Input).FirstOrDefault() is { } first && (!atStart || first.Index == 0);
}
