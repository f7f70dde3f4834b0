using System.Numerics;
using System.Text.RegularExpressions;
using AnsibleDoc.Jinja.Python;

namespace AnsibleDoc.Jinja.Library;

/// <summary>Jinja2's filters on plain text.</summary>
internal static partial class TextFilters
{
    public static Builtin? Find(string name) =>
        name switch
        {
            "lower" or "upper" or "capitalize" => StringMethods.Find(name),
            "title" => new("", call => Patterns.Replace(TitleWord(), call.Input, word => Strings.Capitalize(word.Value))),
            "trim" => StringMethods.Find("strip"),
            "center" => new("width", call => Markup.Like(call.Value, Strings.Center(call.Input, call.Int("width", 80)))),
            "replace" => new("old new count", Replace),
            "format" => new("* **", Format),
            "indent" => new("width first blank", Indent),
            "truncate" => new("length killwords end leeway", Truncate),
            "wordcount" => new("", call => (BigInteger)Word().Count(call.Input)),
            "wordwrap" => new("width break_long_words wrapstring break_on_hyphens", WordWrap.Apply),
            _ => null,
        };

    private static object Replace(Call call)
    {
        var isSafe = call.Site.Autoescapes && (call.Value is Markup || call["old"] is Markup || call["new"] is Markup);
        string Part(object? value) => isSafe ? Markup.Escape(value).Text : Printing.Str(value);
        var text = Strings.Replace(Part(call.Value), Part(call["old"]), Part(call["new"]), call.Int("count", -1));
        return isSafe ? new Markup(text) : text;
    }

    private static object Format(Call call) =>
        call.Rest.Count > 0 && call.Keywords.Count > 0
            ? throw new JinjaException("'format' takes values by position or by name, not both")
            : PercentFormat.Apply(
                Markup.Like(call.Value, call.Input),
                call.Keywords.Count > 0 ? call.Keywords : PySequence.Tuple(call.Rest)
            );

    private static object Indent(Call call)
    {
        var indent = Py.AsText(call.Get("width")) ?? TextBuffer.Repeat(" ", call.Int("width", 4));
        var (indentsFirst, indentsBlank) = (call.Flag("first"), call.Flag("blank"));
        var lines = Strings
            .Lines(Py.Text(call.Value) + "\n")
            .Select((line, index) => (index == 0 ? indentsFirst : indentsBlank || line.Length > 0) ? indent + line : line);
        return Markup.Like(call.Value, TextBuffer.Join("\n", lines));
    }

    private static object? Truncate(Call call)
    {
        var (length, end, leeway) = (call.Int("length", 255), call.TextOrNull("end") ?? "...", call.Int("leeway", 5));
        if (length < Strings.Length(end) || leeway < 0)
        {
            throw new JinjaException("'truncate' needs a length that holds its ending, and no negative leeway");
        }

        if (Py.Length(call.Value) <= (long)length + leeway)
        {
            return call.Value;
        }

        var kept = Strings.Take(Py.Text(call.Value), length - Strings.Length(end));
        kept = !call.Flag("killwords") && kept.LastIndexOf(' ') is >= 0 and var space ? kept[..space] : kept;
        return Arithmetic.Concatenate(Markup.Like(call.Value, kept), end, keepsMarkup: true);
    }

    [GeneratedRegex(@"[^-\s({\[<]+")]
    private static partial Regex TitleWord();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();
}
