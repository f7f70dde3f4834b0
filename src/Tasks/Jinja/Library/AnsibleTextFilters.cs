using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Jinja.Library;

/// <summary>Ansible's filters that read or write text.</summary>
internal static partial class AnsibleTextFilters
{
    public static Builtin? Find(string name) =>
        name switch
        {
            "regex_replace" => new("pattern replacement ignorecase multiline count", Replace),
            "regex_search" => new("pattern * ignorecase multiline", Search),
            "regex_findall" => new("pattern multiline ignorecase", FindAll),
            "regex_escape" => new("", call => Patterns.Replace(RegexSign(), call.Input, sign => "\\" + sign.Value)),
            "to_json" or "to_nice_json" => new(
                "indent sort_keys ensure_ascii separators",
                call => ToJson(call, isNice: name == "to_nice_json")
            ),
            "to_yaml" or "to_nice_yaml" => new(
                "indent width sort_keys default_flow_style explicit_start allow_unicode",
                call => ToYaml(call, isNice: name == "to_nice_yaml")
            ),
            "from_json" => new("", call => FromJson(Paid(call.Input))),
            "from_yaml" => Builtin.Of(value => Py.AsText(value) is { } text ? FromYaml(Paid(text)) : value),
            "split" => StringMethods.Find(name),
            "quote" => new("", call => ShellWord(call.Value is null ? "" : call.Input)),
            "b64encode" => new("", call => Convert.ToBase64String(Encoding.UTF8.GetBytes(call.Input))),
            "b64decode" => new("", call => FromBase64(call.Input)),
            "basename" => new("", call => call.Input[(call.Input.LastIndexOf('/') + 1)..]),
            "dirname" => new(
                "",
                call => call.Input[..(call.Input.LastIndexOf('/') + 1)] is var head && head.Trim('/').Length > 0 ? head.TrimEnd('/') : head
            ),
            "splitext" => new("", call => SplitExtension(call.Input)),
            "path_join" => new("", call => Py.AsText(call.Value) ?? call.Items.Select(Py.Text).Aggregate("", JoinPath)),
            _ => null,
        };

    public static Regex PatternOf(Call call) =>
        Patterns.Compile(call.TextOrNull("pattern") ?? "", call.Flag("ignorecase"), call.Flag("multiline"));

    private static string Replace(Call call)
    {
        var (pattern, replacement) = (PatternOf(call), call.TextOrNull("replacement") ?? "");
        return Patterns.Replace(pattern, call.Input, match => Patterns.Expand(pattern, match, replacement), call.Int("count", 0));
    }

    private static object? Search(Call call)
    {
        var pattern = PatternOf(call);
        return Patterns.Matches(pattern, call.Input).FirstOrDefault() is not { } match ? null
            : call.Rest.Count == 0 ? match.Value
            : PySequence.List(call.Rest.Select(reference => Patterns.Expand(pattern, match, Py.Text(reference))));
    }

    private static PySequence FindAll(Call call)
    {
        var pattern = PatternOf(call);
        object Found(Match match) =>
            Patterns.GroupsOf(pattern, match) switch
            {
                [] => match.Value,
                [var only] => only.Value,
                var groups => PySequence.Tuple(groups.Select(group => group.Value)),
            };
        return PySequence.List(Patterns.Matches(pattern, call.Input).Select(Found));
    }

    private static string ToJson(Call call, bool isNice)
    {
        var indent = call.Get("indent", isNice ? (BigInteger)4 : null);
        return new JsonDump(indent)
        {
            SortsKeys = call.Flag("sort_keys", isNice),
            IsAscii = call.Flag("ensure_ascii", true),
            Separators = Py.Iterate(call.Get("separators") ?? "").ToList() is [var items, var key]
                ? (Py.Text(items), Py.Text(key))
                : (indent is null ? ", " : ",", ": "),
        }.Write(call.Value);
    }

    private static string ToYaml(Call call, bool isNice) =>
        (call.Flag("explicit_start") ? "---\n" : "")
        + new YamlDump
        {
            Indent = call.Int("indent", isNice ? 4 : 2),
            Width = call.Int("width", 80),
            SortsKeys = call.Flag("sort_keys", true),
            IsFlow = call.Get("default_flow_style", isNice ? false : null) as bool?,
        }.Write(call.Value);

    private static SourceText Paid(string text)
    {
        Budget.Spend(100 + text.Length);
        return new SourceText("", text);
    }

    private static object? FromJson(SourceText source) =>
        JsonTreeBuilder.TryBuild(source.WithText($"[{source.Text}]")) is YamlSequence { Items: [var only] }
            ? YamlData.ToValue(only)
            : throw new JinjaException("this text is no JSON");

    private static object? FromYaml(SourceText source) =>
        YamlReader.Read(source) is { IsBroken: false } document
            ? YamlData.ToValue(document.Root)
            : throw new JinjaException("this text is no YAML");

    private static string FromBase64(string text) =>
        System.Buffers.Text.Base64.IsValid(text)
            ? Encoding.UTF8.GetString(Convert.FromBase64String(text))
            : throw new JinjaException("this text is no Base64");

    private static string ShellWord(string text) => SafeWord().IsMatch(text) ? text : $"'{Strings.Replace(text, "'", "'\"'\"'")}'";

    // The dots that open a name start no extension.
    private static PySequence SplitExtension(string path)
    {
        var name = path[(path.LastIndexOf('/') + 1)..].TrimStart('.');
        var extension = name.LastIndexOf('.') is >= 0 and var dot ? name[dot..] : "";
        return PySequence.Tuple(path[..^extension.Length], extension);
    }

    private static string JoinPath(string head, string part) =>
        part.StartsWith('/') ? part : TextBuffer.Join(head is "" or [.., '/'] ? "" : "/", [head, part]);

    [GeneratedRegex(@"[-()\[\]{}?*+|^$\\.&~# \t\n\r\v\f]")]
    private static partial Regex RegexSign();

    [GeneratedRegex(@"^[A-Za-z0-9_@%+=:,./-]+\z")]
    private static partial Regex SafeWord();
}
