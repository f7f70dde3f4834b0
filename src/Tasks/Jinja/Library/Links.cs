using System.Text.RegularExpressions;
using AnsibleDoc.Jinja.Python;

namespace AnsibleDoc.Jinja.Library;

/// <summary>The <c>urlize</c> filter, which makes links of the addresses in a text.</summary>
internal sealed partial class Links(Call call)
{
    public static object Apply(Call call)
    {
        var links = new Links(call);
        var text = Patterns.Replace(Word(), Markup.Escape(call.Value).Text, word => links.InPunctuation(word.Value));
        return call.Site.Autoescapes ? new Markup(text) : text;
    }

    private string InPunctuation(string word)
    {
        var start = Opening().Match(word).Length;
        var end = word.Length - Closing().Match(word[start..]).Length;

        // A closing bracket belongs to the address if it closes one that the address opened.
        var open = word.AsSpan(start..end).Count('(') - word.AsSpan(start..end).Count(')');
        for (; open > 0 && word.IndexOf(')', end) is >= 0 and var closer; open--)
        {
            end = closer + 1;
        }

        return word[..start] + Link(word[start..end]) + word[end..];
    }

    private string Link(string text)
    {
        if (Patterns.Matches(WebAddress(), text).FirstOrDefault() is { } web)
        {
            var limit = call.Int("trim_url_limit", text.Length);
            var label = text.Length > limit ? Strings.Take(text, limit) + "..." : text;
            return $"<a href=\"{(web.Groups["scheme"].Success ? "" : "https://")}{text}\"{Attributes()}>{label}</a>";
        }

        if (Patterns.Matches(MailAddress(), text).FirstOrDefault() is { } mail)
        {
            return $"<a href=\"mailto:{mail.Groups["to"]}\">{mail.Groups["to"]}</a>";
        }

        var schemes = Py.Iterate(call.Get("extra_schemes") ?? "").Select(Py.Text);
        return schemes.Any(scheme => text != scheme && text.StartsWith(scheme, StringComparison.Ordinal))
            ? $"<a href=\"{text}\"{Attributes()}>{text}</a>"
            : text;
    }

    private string Attributes()
    {
        var relations = Strings.Split($"{call.TextOrNull("rel")} noopener {(call.Flag("nofollow") ? "nofollow" : "")}", null);
        var target = call.Flag("target") ? $" target=\"{Markup.Escape(call["target"]).Text}\"" : "";
        return $" rel=\"{Markup.Encode(string.Join(' ', relations.Distinct().Order(StringComparer.Ordinal))).Text}\"{target}";
    }

    [GeneratedRegex(@"\S+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^(?:\(|&lt;)*")]
    private static partial Regex Opening();

    [GeneratedRegex(@"(?:[).,]|&gt;)*\z", RegexOptions.RightToLeft)]
    private static partial Regex Closing();

    // Without a scheme or "www.", only a well-known ending shows a word to be a host.
    [GeneratedRegex(
        @"^((?<scheme>https?://)(\d{1,3}(\.\d{1,3}){3}|\[[\da-f:]+\])|((?<scheme>https?://)|www\.)([\w%-]+\.)*([a-z]{2,63}|xn--[\w%]{2,59})"
            + @"|([\w%-]{2,63}\.)+(com|edu|gov|info|int|mil|net|org))(:\d{1,5})?([/?#].*)?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant,
        Patterns.PatienceInMilliseconds
    )]
    private static partial Regex WebAddress();

    [GeneratedRegex(@"^(mailto:|(?!www\.))(?<to>[^:]+@\w[\w.-]*\.\w+)\z", RegexOptions.None, Patterns.PatienceInMilliseconds)]
    private static partial Regex MailAddress();
}
