using System.Text.RegularExpressions;
using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Specs;

namespace AnsibleDoc.Docs.Peers;

/// <summary>ansible-docsmith's filters, for Markdown or RST.</summary>
internal sealed partial class DocsmithFilters(ArgumentSpec spec, bool isRst)
{
    private const string Absent = "N/A";

    private readonly DocsmithMarkup markup = new(spec, isRst);

    public Builtin? Find(string name) =>
        name switch
        {
            "ansible_escape" => new(
                "",
                call =>
                    call.Value is null ? Absent
                    : isRst ? call.Input
                    : Strings.Replace(Strings.Replace(call.Input, "{{", @"\{\{"), "}}", @"\}\}")
            ),
            "code_escape" => new("table", call => call.Value is null ? Absent : markup.Code(call.Input, call.Flag("table"))),
            "format_default" => new("table", call => call.Value is null ? Absent : markup.Code(DefaultText(call), call.Flag("table"))),
            "format_description" => Builtin.Of(Description),
            "format_table_description" => new("variable_name max_length anchor_prefix", Cell),
            "csv_escape" => new("", call => call.Value is null ? "" : Strings.Replace(call.Input, "\"", "\"\"")),
            _ => null,
        };

    private static string DefaultText(Call call) =>
        call.Value switch
        {
            string text => $"\"{text}\"",
            bool flag => flag ? "true" : "false",
            _ => call.Input,
        };

    private string Description(object? value)
    {
        IEnumerable<object?> items = value is PySequence ? Py.Iterate(value) : [value ?? ""];
        return markup.Convert(TextBuffer.Join("\n\n", items.Select(item => Printing.Str(item).Trim()).Where(text => text.Length > 0)));
    }

    private string Cell(Call call)
    {
        var plain = System.Net.WebUtility.HtmlDecode(Patterns.Replace(HtmlTag(), Description(call.Value), _ => ""));
        var paragraphs = Strings
            .Split(plain, "\n\n")
            .Select(paragraph => string.Join(' ', Strings.Split(paragraph, null)))
            .Where(line => line.Length > 0);
        var (text, most) = (TextBuffer.Join(isRst ? " | " : "<br><br>", paragraphs), call.Int("max_length", 250));
        if (most > 0 && Strings.Length(text) > most)
        {
            var anchor = (call.TextOrNull("anchor_prefix") ?? "variable-") + call.TextOrNull("variable_name");
            text =
                Shortened(text, most)
                + (
                    !call.Flag("variable_name") ? " […]"
                    : isRst ? $" `[…] <#{anchor}>`__"
                    : $" […](#{anchor})"
                );
        }

        return isRst ? text : Patterns.Replace(BarePipe(), text, _ => @"\|");
    }

    // A link or a code span is never cut in two.
    private string Shortened(string text, int most)
    {
        var length = -1;
        var kept = Patterns
            .Matches(isRst ? RstWord() : MarkdownWord(), text)
            .Select(word => word.Value)
            .TakeWhile(word => (length += 1 + Strings.Length(word)) <= most);
        return string.Join(' ', kept) is { Length: > 0 } words ? words : Strings.Take(text, most).TrimEnd();
    }

    [GeneratedRegex("<!--.*?-->|</?[A-Za-z][^>]*>", RegexOptions.Singleline, Patterns.PatienceInMilliseconds)]
    private static partial Regex HtmlTag();

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex BarePipe();

    [GeneratedRegex(@"(?:\[[^\]]*\]\([^)]*\)|`+[^`]+`|\S)\S*", RegexOptions.None, Patterns.PatienceInMilliseconds)]
    private static partial Regex MarkdownWord();

    [GeneratedRegex(@"(?:`[^`<>]*<[^>]*>`__|``[^`]+``|\S)\S*", RegexOptions.None, Patterns.PatienceInMilliseconds)]
    private static partial Regex RstWord();
}
