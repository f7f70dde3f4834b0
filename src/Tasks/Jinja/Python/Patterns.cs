using System.Text.RegularExpressions;
using AnsibleDoc.Text;

namespace AnsibleDoc.Jinja.Python;

/// <summary>Regular expressions in Python's spelling, run within the budget.</summary>
internal static partial class Patterns
{
    public const int PatienceInMilliseconds = 5000;

    private const int MostLength = 10_000;

    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(PatienceInMilliseconds);

    public static Regex Compile(string pattern, bool ignoresCase = false, bool isMultiline = false)
    {
        Budget.Spend(pattern.Length <= MostLength ? 10 + pattern.Length : throw new JinjaException("this regular expression is too long"));
        var options =
            RegexOptions.CultureInvariant | (ignoresCase ? RegexOptions.IgnoreCase : 0) | (isMultiline ? RegexOptions.Multiline : 0);
        try
        {
            return new Regex(Translate(pattern), options, Patience);
        }
        catch (ArgumentException)
        {
            throw new JinjaException($"{Printing.Repr(pattern)} is no regular expression");
        }
    }

    public static IEnumerable<Match> Matches(Regex pattern, string text)
    {
        for (var match = Timed(() => pattern.Match(text)); match.Success; match = Timed(match.NextMatch))
        {
            yield return match;
        }
    }

    /// <summary>Replaces the first so many matches, or with zero, all.</summary>
    public static string Replace(Regex pattern, string text, Func<Match, string> replacement, int count = 0)
    {
        var (result, end) = (new TextBuffer(), 0);
        foreach (var match in Matches(pattern, text).Take(count > 0 ? count : int.MaxValue))
        {
            result.Add(text.AsSpan(end..match.Index)).Add(replacement(match));
            end = match.Index + match.Length;
        }

        return result.Add(text.AsSpan(end)).ToString();
    }

    /// <summary>A replacement with its <c>\1</c>, <c>\g&lt;name&gt;</c> and <c>\n</c> filled in.</summary>
    public static string Expand(Regex pattern, Match match, string replacement) =>
        Replace(
            Reference(),
            replacement,
            escape =>
                escape.Groups["group"].Success
                    ? GroupOf(pattern, match, escape.Groups["group"].Value).Value
                    : escape.Value switch
                    {
                        @"\n" => "\n",
                        @"\t" => "\t",
                        @"\r" => "\r",
                        @"\\" => @"\",
                        var other => other,
                    }
        );

    /// <summary>A match's groups in Python's order, less the whole match.</summary>
    public static List<Group> GroupsOf(Regex pattern, Match match) =>
        [.. pattern.GetGroupNames().Skip(1).Where(name => char.IsAsciiDigit(name[0])).Select(name => match.Groups[name])];

    public static Group GroupOf(Regex pattern, Match match, string name) =>
        pattern.GroupNumberFromName(name) >= 0
            ? match.Groups[name]
            : throw new JinjaException($"the regular expression has no group '{name}'");

    // .NET numbers named groups after the plain ones. Python counts both alike, so a named group is put inside a plain one.
    private static string Translate(string pattern)
    {
        var closers = new Stack<string>();
        return Syntax().Replace(pattern, Spell);

        string Spell(Match part)
        {
            if (part.Value is "(" or "(?" || part.Groups["opens"].Success)
            {
                closers.Push(part.Groups["opens"].Success ? "))" : ")");
            }

            return part.Value switch
            {
                ")" => closers.TryPop(out var closer) ? closer : ")",
                @"\Z" => @"\z",
                @"\_" => "_",
                "{," => "{0,",
                ['[', .. var set] => "[" + Bracket().Replace(set, bracket => bracket.Value == "[" ? @"\[" : bracket.Value),
                _ when part.Groups["opens"].Success => $"((?<{part.Groups["opens"]}>",
                _ when part.Groups["repeats"].Success => $@"\k<{part.Groups["repeats"]}>",
                var same => same,
            };
        }
    }

    // The work of a search cannot be told beforehand, so its time is paid for afterwards.
    private static Match Timed(Func<Match> search)
    {
        var start = System.Diagnostics.Stopwatch.GetTimestamp();
        try
        {
            var match = search();
            Budget.Spend(1 + (long)(System.Diagnostics.Stopwatch.GetElapsedTime(start) / Patience * Limits.TemplateSteps / 2));
            return match;
        }
        catch (RegexMatchTimeoutException)
        {
            throw new JinjaException("this regular expression takes too long. Look for a repetition within a repetition");
        }
    }

    [GeneratedRegex(
        @"\\.|\[\^?\]?(?>\\.|[^\]\\])*\]|\(\?P<(?<opens>\w+)>|\(\?P=(?<repeats>\w+)\)|\(\??|\)|\{,(?=[0-9]+\})",
        RegexOptions.Singleline
    )]
    private static partial Regex Syntax();

    [GeneratedRegex(@"\\.|\[", RegexOptions.Singleline)]
    private static partial Regex Bracket();

    [GeneratedRegex(@"\\(?<group>[1-9][0-9]?)|\\g<(?<group>\w+)>|\\.")]
    private static partial Regex Reference();
}
