using System.Numerics;
using System.Text;

namespace AnsibleDoc.Jinja.Python;

/// <summary>The methods of a string.</summary>
internal static class StringMethods
{
    public static Builtin? Find(string name) =>
        name switch
        {
            "lower" or "casefold" => Builtin.OfText(text => text.ToLowerInvariant()),
            "upper" => Builtin.OfText(text => text.ToUpperInvariant()),
            "capitalize" => Builtin.OfText(Strings.Capitalize),
            "title" => Builtin.OfText(Strings.Title),
            "swapcase" => Builtin.OfText(text =>
                string.Concat(text.Select(letter => char.IsUpper(letter) ? char.ToLowerInvariant(letter) : char.ToUpperInvariant(letter)))
            ),
            "strip" or "lstrip" or "rstrip" => Making(
                "chars",
                call => Strings.Strip(call.Input, call.TextOrNull("chars"), name != "rstrip", name != "lstrip")
            ),
            "ljust" or "rjust" => Making(
                "width fillchar",
                call => Strings.Pad(call.Input, call.Int("width"), name == "ljust" ? '<' : '>', Fill(call))
            ),
            "center" => Making("width fillchar", call => Strings.Center(call.Input, call.Int("width"), Fill(call))),
            "zfill" => Making("width", ZeroFill),
            "replace" => Making(
                "old new count",
                call => Strings.Replace(call.Input, Part(call, call["old"]), Part(call, call["new"]), call.Int("count", -1))
            ),
            "removeprefix" => Making(
                "text",
                call => call.Input[(call.Input.StartsWith(call.Text("text"), StringComparison.Ordinal) ? call.Text("text").Length : 0)..]
            ),
            "removesuffix" => Making(
                "text",
                call => call.Input[..^(call.Input.EndsWith(call.Text("text"), StringComparison.Ordinal) ? call.Text("text").Length : 0)]
            ),
            "join" => Making(
                "iterable",
                call => TextBuffer.Join(call.Input, Py.Iterate(call["iterable"]).Select(item => Part(call, item)))
            ),
            "format" => Making("* **", BraceFormat.Apply),
            "split" => Listing("sep maxsplit", call => Strings.Split(call.Input, call.TextOrNull("sep"), call.Int("maxsplit", -1))),
            "rsplit" => Listing("sep maxsplit", call => Strings.SplitFromEnd(call.Input, call.TextOrNull("sep"), call.Int("maxsplit", -1))),
            "splitlines" => Listing("keepends", call => Strings.Lines(call.Input, call.Flag("keepends"))),
            "partition" or "rpartition" => new("sep", call => Partition(call.Input, call.Text("sep"), fromEnd: name == "rpartition")),
            "startswith" => new(
                "text start end",
                call => Affixes(call).Any(affix => Window(call).StartsWith(affix, StringComparison.Ordinal))
            ),
            "endswith" => new("text start end", call => Affixes(call).Any(affix => Window(call).EndsWith(affix, StringComparison.Ordinal))),
            "find" or "rfind" => new("sub start end", call => Position(call, fromEnd: name == "rfind")),
            "index" or "rindex" => new(
                "sub start end",
                call =>
                    Position(call, fromEnd: name == "rindex") is { Sign: >= 0 } found
                        ? found
                        : throw new JinjaException("the string does not hold this text")
            ),
            "count" => new(
                "sub start end",
                call =>
                    (BigInteger)(
                        call.Text("sub") is "" ? Strings.Length(Window(call)) + 1 : Strings.Split(Window(call), call.Text("sub")).Count - 1
                    )
            ),
            "islower" => new("", call => Strings.IsLower(call.Input)),
            "isupper" => new("", call => Strings.IsUpper(call.Input)),
            "isdigit" or "isdecimal" => Each(Rune.IsDigit),
            "isnumeric" => Each(Rune.IsNumber),
            "isalpha" => Each(Rune.IsLetter),
            "isalnum" => Each(Rune.IsLetterOrDigit),
            "isspace" => Each(Rune.IsWhiteSpace),
            _ => null,
        };

    private static Builtin Making(string parameters, Func<Call, string> body) =>
        new(parameters, call => Markup.Like(call.Value, body(call)));

    private static Builtin Listing(string parameters, Func<Call, List<string>> body) =>
        new(parameters, call => PySequence.List(body(call).Select(part => Markup.Like(call.Value, part))));

    private static Builtin Each(Func<Rune, bool> test) => new("", call => call.Input.Length > 0 && call.Input.EnumerateRunes().All(test));

    // What goes into safe text is escaped, so that the result is safe too.
    private static string Part(Call call, object? value) => call.Value is Markup ? Markup.Escape(value).Text : Py.Text(value);

    private static string Fill(Call call) =>
        call.TextOrNull("fillchar") is not { } fill ? " "
        : Strings.Length(fill) == 1 ? fill
        : throw new JinjaException("the fill must be one character");

    private static string ZeroFill(Call call)
    {
        var sign = call.Input is ['+' or '-', ..] ? 1 : 0;
        return call.Input[..sign] + Strings.Pad(call.Input[sign..], call.Int("width") - sign, '>', "0");
    }

    private static IEnumerable<string> Affixes(Call call) =>
        call["text"] is PySequence { Kind: SequenceKind.Tuple } several ? Py.Iterate(several).Select(Py.Text) : [call.Text("text")];

    private static string Window(Call call) => (string)Members.Slice(call.Input, call.Get("start"), call.Get("end"), null);

    private static BigInteger Position(Call call, bool fromEnd)
    {
        var window = Window(call);
        var found = Strings.IndexOf(window, call.Text("sub"), fromEnd);
        return found < 0 ? -1 : Strings.Length(Strings.Take(call.Input, call.Int("start", 0))) + Strings.Length(window[..found]);
    }

    private static PySequence Partition(string text, string separator, bool fromEnd) =>
        (fromEnd ? Strings.SplitFromEnd(text, separator, 1) : Strings.Split(text, separator, 1)) is [var head, var tail]
            ? PySequence.Tuple(head, separator, tail)
            : PySequence.Tuple(fromEnd ? "" : text, "", fromEnd ? text : "");
}
