using System.Text.RegularExpressions;
using AnsibleDoc.Jinja.Python;

namespace AnsibleDoc.Jinja.Library;

/// <summary>Jinja2's filters for HTML and addresses.</summary>
internal static partial class HtmlFilters
{
    public static Builtin? Find(string name) =>
        name switch
        {
            "escape" or "e" => Builtin.Of(Markup.Escape),
            "forceescape" => new("", call => Markup.Encode(call.Input)),
            "safe" => new("", call => new Markup(call.Input)),
            "striptags" => new("", call => StripTags(call.Input)),
            "tojson" => new(
                "indent",
                call => new Markup(SafeInHtml(new JsonDump(call.Get("indent")) { SortsKeys = true }.Write(call.Value)))
            ),
            "urlencode" => Builtin.Of(UrlEncode),
            "xmlattr" => new("autospace", Attributes),
            "urlize" => new("trim_url_limit nofollow target rel extra_schemes", Links.Apply),
            _ => null,
        };

    private static string StripTags(string text) =>
        System.Net.WebUtility.HtmlDecode(string.Join(' ', Strings.Split(Patterns.Replace(Tag(), text, _ => ""), null)));

    private static string SafeInHtml(string json) => Patterns.Replace(HtmlSign(), json, sign => $"\\u{(int)sign.Value[0]:x4}");

    private static string UrlEncode(object? value)
    {
        static string Encode(object? part) => Uri.EscapeDataString(Printing.Str(part));
        return value is PyDict or PySequence or Undefined
            ? TextBuffer
                .Join("&", Py.Pairs(value).Select(pair => $"{Encode(pair.Key)}={Encode(pair.Value)}"))
                .Replace("%20", "+", StringComparison.Ordinal)
            : Encode(value).Replace("%2F", "/", StringComparison.Ordinal);
    }

    private static object Attributes(Call call)
    {
        var pairs = Py.Dict(call.Value).Pairs.Where(pair => pair.Value is not (null or Undefined));
        var text = TextBuffer.Join(" ", pairs.Select(pair => $"{Markup.Escape(pair.Key).Text}=\"{Markup.Escape(pair.Value).Text}\""));
        text = text.Length > 0 && call.Flag("autospace", true) ? " " + text : text;
        return call.Site.Autoescapes ? new Markup(text) : text;
    }

    [GeneratedRegex("<!--.*?-->|<.*?>", RegexOptions.Singleline, Patterns.PatienceInMilliseconds)]
    private static partial Regex Tag();

    [GeneratedRegex("[<>&']")]
    private static partial Regex HtmlSign();
}
