using System.Text.RegularExpressions;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects.Prose;

/// <summary>Finds the blocks of a reStructuredText page by its indentation. It knows the forms in which variables are documented, and no more.</summary>
internal sealed partial class RstBlocks
{
    private const int DeepestNesting = 8;

    private readonly List<PageBlock> blocks = [];
    private readonly List<string> headingStyles = [];

    public static List<PageBlock> Read(string text)
    {
        var reader = new RstBlocks();
        reader.ReadAll([.. text.ReplaceLineEndings("\n").Split('\n').Select(line => line.TrimEnd())], 0);
        return reader.blocks;
    }

    public static string Inline(IEnumerable<string> lines) =>
        Sentences.FromRst(string.Join(' ', lines).OnOneLine()).Replace("**", "", StringComparison.Ordinal);

    /// <summary>The items of a list, each without its bullet and its indentation.</summary>
    public static IEnumerable<string[]> Items(string[] lines)
    {
        for (var at = 0; at < lines.Length; at++)
        {
            if (Bullet().Match(lines[at]) is { Success: true } bullet)
            {
                yield return [lines[at][bullet.Length..], .. Dedented(lines[(at + 1)..EndOfIndented(lines, at + 1)])];
            }
        }
    }

    private static bool IsRuler(string line) =>
        line is [var first, _, _, ..] && !char.IsLetterOrDigit(first) && !line.AsSpan().ContainsAnyExcept(first);

    private static int EndOf(string[] lines, int start, Predicate<string> ends) =>
        Array.FindIndex(lines, start, ends) is >= 0 and var end ? end : lines.Length;

    private static int EndOfIndented(string[] lines, int start) => EndOf(lines, start, line => line is [not ' ', ..]);

    private static string[] Dedented(string[] lines)
    {
        var margin = lines
            .Where(line => line.Length > 0)
            .Select(line => line.Length - line.AsSpan().TrimStart(' ').Length)
            .DefaultIfEmpty()
            .Min();
        return Array.ConvertAll(lines, line => line.Length > 0 ? line[margin..] : line);
    }

    private static string CodeOf(string[] lines) => string.Join('\n', Dedented(lines).SkipWhile(line => line is "" or [':', ..])).TrimEnd();

    private void ReadAll(string[] lines, int depth)
    {
        for (var at = 0; at < lines.Length && depth < DeepestNesting;)
        {
            at = lines[at].Length == 0 || IsRuler(lines[at]) ? at + 1 : ReadOne(lines, at, depth);
        }
    }

    /// <summary>Reads the block that starts at a line, and gives the line after it.</summary>
    private int ReadOne(string[] lines, int at, int depth)
    {
        var (line, next) = (lines[at], lines.ElementAtOrDefault(at + 1) ?? "");
        if (IsRuler(next))
        {
            AddHeading(line, at > 0 && lines[at - 1] == next ? next[..2] : next[..1]);
            return at + 2;
        }

        if (RstTables.Read(lines, at, blocks) is { } afterTable)
        {
            return afterTable;
        }

        var end = EndOfIndented(lines, at + 1);
        if (line[0] == ' ')
        {
            ReadAll(Dedented(lines[at..end]), depth + 1);
        }
        else if (line is ".." or ['.', '.', ' ', ..])
        {
            AddDirective(Directive().Match(line), lines[(at + 1)..end], depth);
        }
        else if (Bullet().IsMatch(line))
        {
            AddItem(Items(lines[at..end]).First(), depth);
        }
        else if (next is [' ', ..])
        {
            blocks.Add(new(PageBlockKind.Term, Inline([line]), depth));
            ReadAll(Dedented(lines[(at + 1)..end]), depth + 1);
        }
        else
        {
            return ReadParagraph(lines, at, depth);
        }

        return end;
    }

    private int ReadParagraph(string[] lines, int at, int depth)
    {
        var end = EndOf(lines, at, line => line.Length == 0);
        var text = Inline(lines[at..end]);
        var opensCode = text.EndsWith("::", StringComparison.Ordinal);
        if (text != "::")
        {
            blocks.Add(new(PageBlockKind.Paragraph, opensCode ? text[..^1] : text, depth));
        }

        if (!opensCode)
        {
            return end;
        }

        var afterCode = EndOfIndented(lines, end);
        blocks.Add(new(PageBlockKind.Code, CodeOf(lines[end..afterCode]), depth));
        return afterCode;
    }

    // RST ranks headings by the order in which their styles first appear.
    private void AddHeading(string title, string style)
    {
        if (!headingStyles.Contains(style))
        {
            headingStyles.Add(style);
        }

        blocks.Add(new(PageBlockKind.Heading, Inline([title]), headingStyles.IndexOf(style) + 1));
    }

    private void AddItem(string[] item, int depth)
    {
        var end = EndOf(item, 1, line => line.Length == 0);
        blocks.Add(new(PageBlockKind.Item, Inline(item[..end]), depth));
        ReadAll(item[end..], depth + 1);
    }

    private void AddDirective(Match directive, string[] body, int depth)
    {
        switch (directive.Groups["name"].Value)
        {
            case "code" or "code-block" or "sourcecode":
                blocks.Add(new(PageBlockKind.Code, CodeOf(body), depth));
                break;
            case "envvar" or "option" or "confval" or "describe" or "data":
                blocks.Add(new(PageBlockKind.Term, Sentences.Code(directive.Groups["argument"].Value), depth));
                ReadAll([.. Dedented(body).SkipWhile(line => line is [':', ..])], depth + 1);
                break;
            case "list-table":
                RstTables.AddRows(Items(Dedented(body)).Select(row => Items(row).Select(Inline).ToArray()), blocks);
                break;
            case not ("" or "image" or "contents" or "include" or "only"):
                blocks.Add(new(PageBlockKind.Other, "", depth));
                break;
        }
    }

    [GeneratedRegex(@"^([-*+]|#\.|\d{1,3}\.)( +|$)", RegexOptions.ExplicitCapture)]
    private static partial Regex Bullet();

    [GeneratedRegex(@"^\.\. +(?<name>[\w-]+):: *(?<argument>.*)$", RegexOptions.ExplicitCapture)]
    private static partial Regex Directive();
}
