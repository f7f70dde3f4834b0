using System.Text.RegularExpressions;
using AnsibleDoc.Jinja.Python;

namespace AnsibleDoc.Jinja.Library;

/// <summary>The <c>wordwrap</c> filter. Each line is a paragraph, filled greedily.</summary>
internal sealed partial class WordWrap(int width, bool breaksWords, bool breaksAtHyphens)
{
    public static string Apply(Call call)
    {
        var width = call.Int("width", 79) is > 0 and var given
            ? given
            : throw new JinjaException("the width of 'wordwrap' must be positive");
        var wrap = new WordWrap(width, call.Flag("break_long_words", true), call.Flag("break_on_hyphens", true));
        var lineEnd = call.TextOrNull("wrapstring") ?? "\n";
        return TextBuffer.Join(
            lineEnd,
            Strings.Lines(Py.Text(call.Value)).Select(paragraph => TextBuffer.Join(lineEnd, wrap.Lines(paragraph)))
        );
    }

    private IEnumerable<string> Lines(string paragraph)
    {
        var pieces = new Stack<string>(
            Patterns.Matches(breaksAtHyphens ? HyphenatedPiece() : Piece(), paragraph).Select(piece => piece.Value).Reverse()
        );
        for (var isFirst = true; pieces.Count > 0;)
        {
            if (!isFirst && string.IsNullOrWhiteSpace(pieces.Peek()))
            {
                pieces.Pop();
            }

            if (Fill(pieces) is { Count: > 0 } line)
            {
                isFirst = false;
                yield return string.Concat(line);
            }
        }
    }

    private List<string> Fill(Stack<string> pieces)
    {
        var (line, room) = (new List<string>(), width);
        while (pieces.TryPeek(out var next) && next.Length <= room)
        {
            line.Add(pieces.Pop());
            room -= next.Length;
        }

        if (pieces.TryPeek(out var word) && word.Length > width && (breaksWords || line.Count == 0))
        {
            Budget.SpendOnText(word.Length);
            var cut = breaksWords ? CutOf(word, room) : word.Length;
            line.Add(pieces.Pop()[..cut]);
            if (cut < word.Length)
            {
                pieces.Push(word[cut..]);
            }
        }

        return line is [.., var last] && string.IsNullOrWhiteSpace(last) ? line[..^1] : line;
    }

    private int CutOf(string word, int room) =>
        breaksAtHyphens && word.AsSpan(0, room).LastIndexOf('-') is > 0 and var hyphen && word.AsSpan(0, hyphen).ContainsAnyExcept('-')
            ? hyphen + 1
            : room;

    [GeneratedRegex(@"[ \t]+|[^ \t]+")]
    private static partial Regex Piece();

    // A word may end at a hyphen between letters, and a dash of several hyphens between words stands alone.
    [GeneratedRegex(
        @"[ \t]+|(?<=[\w!""'&.,?])--+(?=\w)|[^ \t]+?((?<=[\p{L}_](-?[\p{L}_]))-(?=[\p{L}_]-?[\p{L}_])|(?=[ \t]|\z)|(?<=[\w!""'&.,?])(?=--+\w))",
        RegexOptions.None,
        Patterns.PatienceInMilliseconds
    )]
    private static partial Regex HyphenatedPiece();
}
