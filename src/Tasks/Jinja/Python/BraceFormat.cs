using System.Globalization;
using System.Text.RegularExpressions;

namespace AnsibleDoc.Jinja.Python;

/// <summary>Python's <c>str.format</c>.</summary>
internal sealed partial class BraceFormat(Call call)
{
    private int next;

    public static string Apply(Call call) => new BraceFormat(call).Fill(call.Input);

    private string Fill(string format) =>
        Patterns.Replace(
            Field(),
            format,
            field =>
                field.Value is "{{" or "}}" ? field.Value[..1]
                : field.Length > 1 ? Format(field.Groups)
                : throw new JinjaException($"the format has a lone '{field.Value}'. Double it to print it")
        );

    private string Format(GroupCollection field)
    {
        var value = field["key"].Captures.Aggregate(Argument(field["name"].Value), (owner, key) => Member(owner, key.Value));
        value = field["conversion"].Value switch
        {
            "r" => Printing.Repr(value),
            "s" => Printing.Str(value),
            _ => value,
        };

        // A width or a precision may be a field itself.
        var text = Fill(field["spec"].Value) is { Length: > 0 } spec ? FormatSpec.Parse(spec).Format(value) : Printing.Str(value);
        return call.Value is Markup && value is not Markup ? Markup.Encode(text).Text : text;
    }

    private object? Argument(string name)
    {
        int? index =
            name.Length == 0 ? next++
            : int.TryParse(name, NumberStyles.None, null, out var position) ? position
            : null;
        return index < call.Rest.Count ? call.Rest[index.Value]
            : call.Keywords.TryGet(name, out var value) ? value
            : throw new JinjaException($"the format has a place {{{name}}} for which it is given no value");
    }

    private object? Member(object? owner, string key) =>
        Members.Indexed(call.Site, owner, (object?)Numbers.ParseInteger(key, 10) ?? key) is var member && member is Undefined missing
            ? throw missing.Fault
            : member;

    [GeneratedRegex(
        @"\{\{|\}\}|\{(?<name>\w*)(?>\.(?<key>\w+)|\[(?<key>[^\]{}]+)\])*(!(?<conversion>[rs]))?(:(?<spec>(?>[^{}]|\{\w*\})*))?\}|[{}]"
    )]
    private static partial Regex Field();
}
