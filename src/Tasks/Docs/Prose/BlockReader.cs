using System.Text;
using System.Text.RegularExpressions;
using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Prose;

/// <summary>Finds the paragraphs, lists, tables and code in a description, whether its author thought in Markdown, in RST or in neither.</summary>
internal sealed partial class BlockReader
{
    // Text is wrapped further right than this, so a line that ends sooner was ended on purpose.
    private const int WrapColumn = 56;
    private const int DeepestList = 4;

    private readonly string[] lines;
    private readonly List<ProseBlock> blocks = [];
    private readonly List<int> listIndents = [];
    private readonly InlineReader inlines = new();
    private int next;

    private BlockReader(string text) => lines = text.IsPrintableAscii() ? [text] : text.ReplaceLineEndings("\n").Split('\n');

    public static IReadOnlyList<ProseBlock> Read(string text) => new BlockReader(text).ReadAll();

    private static int IndentOf(string line) => line.Length - line.AsSpan().TrimStart().Length;

    private static bool IsBlank(string line) => string.IsNullOrWhiteSpace(line);

    private static bool IsFence(ReadOnlySpan<char> line) =>
        line.StartsWith("```", StringComparison.Ordinal) && !line.TrimStart('`').Contains('`');

    private static bool IsRow(ReadOnlySpan<char> line) => line is ['|', _, .., '|'];

    private static bool IsDirective(string line) =>
        line is ['.', '.', ' ', ..] && (Directive().IsMatch(line) || LinkTarget().IsMatch(line));

    /// <summary>The length of a list item's marker and the space after it; 0 if the line is no item.</summary>
    private static int MarkerLength(ReadOnlySpan<char> line) =>
        line is ['-' or '*', ' ', ..] ? 2
        : line.LeadingDigits() is > 0 and < 3 and var digits && line[digits..] is ['.' or ')', ' ', ..] ? digits + 2
        : 0;

    [GeneratedRegex(@"\A\.\. ([\w:-]+)::(.*)\z")]
    private static partial Regex Directive();

    [GeneratedRegex(@"\A\.\. _([^:]+):\s*(\S*)\z")]
    private static partial Regex LinkTarget();

    private List<ProseBlock> ReadAll()
    {
        foreach (var line in lines)
        {
            if (line.Contains(".. _", StringComparison.Ordinal) && LinkTarget().Match(line.Trim()) is { Success: true } target)
            {
                inlines.AddTarget(target.Groups[1].Value, target.Groups[2].Value);
            }
        }

        while (next < lines.Length)
        {
            var line = lines[next].Trim();
            if (line.Length == 0)
            {
                next++;
            }
            else if (IsFence(line))
            {
                ReadFence(line.TrimStart('`'));
            }
            else if (IsDirective(line))
            {
                ReadDirective(Directive().Match(line));
            }
            else if (
                IsRow(line)
                && next + 1 < lines.Length
                && lines[next + 1].Contains("--", StringComparison.Ordinal)
                && lines[next + 1].AsSpan().Trim("|-: ").IsEmpty
            )
            {
                ReadTable();
            }
            else
            {
                ReadText(line, "");
            }
        }

        return blocks;
    }

    private void ReadFence(string language)
    {
        var start = ++next;
        while (next < lines.Length && !IsFence(lines[next].AsSpan().Trim()))
        {
            next++;
        }

        AddCode(lines[start..next++], language.Trim());
    }

    private void ReadDirective(Match directive)
    {
        var (name, argument) = (directive.Groups[1].Value, directive.Groups[2].Value.Trim());
        if (name is "code" or "code-block" or "sourcecode")
        {
            ReadIndentedCode(IndentOf(lines[next++]), argument);
        }
        else if (
            name
            is "note"
                or "warning"
                or "important"
                or "caution"
                or "tip"
                or "hint"
                or "danger"
                or "attention"
                or "seealso"
                or "deprecated"
        )
        {
            ReadText(argument, name == "seealso" ? "See also" : char.ToUpperInvariant(name[0]) + name[1..]);
        }
        else
        {
            // A link's target, or an instruction to Sphinx that means nothing here.
            next++;
        }
    }

    private void ReadTable()
    {
        var (rule, columns) = (next + 1, 0);
        for (; next < lines.Length && (next == rule || IsRow(lines[next].AsSpan().Trim())); next++)
        {
            if (next != rule)
            {
                var cells = lines[next].Trim()[1..^1].Split('|', columns == 0 ? int.MaxValue : columns, StringSplitOptions.TrimEntries);
                columns = Math.Max(columns, cells.Length);
                blocks.Add(
                    new ProseBlock(BlockKind.TableRow, [])
                    {
                        Cells = [.. Enumerable.Range(0, columns).Select(column => inlines.Read(cells.ElementAtOrDefault(column) ?? ""))],
                        Depth = next - rule + 1,
                    }
                );
            }
        }
    }

    private void ReadText(string first, string label)
    {
        var (indent, marker) = (IndentOf(lines[next]), MarkerLength(first));
        var text = JoinLines(first[marker..].TrimStart(), indent, isHanging: marker > 0 || label.Length > 0);
        var opensCode = text.EndsWith(':') && CodeFollows(indent + marker);
        IReadOnlyList<MarkupPart> parts = inlines.Read(opensCode && text.EndsWith("::", StringComparison.Ordinal) ? text[..^1] : text);
        if (label.Length > 0)
        {
            parts = [new MarkupPart(MarkupKind.Bold, label), new MarkupPart(MarkupKind.Text, ": "), .. parts];
        }

        if (marker > 0)
        {
            blocks.Add(
                new ProseBlock(char.IsAsciiDigit(first[0]) ? BlockKind.Numbered : BlockKind.Bullet, parts, first[..(marker - 2)])
                {
                    Depth = DepthOf(indent),
                }
            );
        }
        else
        {
            AddParagraphs(parts);
        }

        if (opensCode)
        {
            ReadIndentedCode(indent + marker, "");
        }
    }

    private string JoinLines(string first, int indent, bool isHanging)
    {
        StringBuilder? joined = null;
        for (next++; next < lines.Length && lines[next].Trim() is { Length: > 0 } line; next++)
        {
            var previous = lines[next - 1].AsSpan().TrimEnd();
            if (
                MarkerLength(line) > 0
                || IsFence(line)
                || IsRow(line)
                || IsDirective(line)
                || (!isHanging && previous is [.., ':'] && IndentOf(lines[next]) > indent)
            )
            {
                break;
            }

            var firstWord = line.IndexOf(' ') is >= 0 and var space ? space : line.Length;
            (joined ??= new StringBuilder(first))
                .Append(
                    joined.Length == 0 ? ""
                    : previous.Length + firstWord < WrapColumn ? "\n"
                    : " "
                )
                .Append(line);
        }

        return joined?.ToString() ?? first;
    }

    // Indented lines after a colon are code, unless they are a list of sentences.
    private bool CodeFollows(int indent)
    {
        var first = Array.FindIndex(lines, next, line => !IsBlank(line));
        return first >= 0
            && IndentOf(lines[first]) > indent
            && !IsFence(lines[first].AsSpan().Trim())
            && (
                MarkerLength(lines[first].AsSpan().TrimStart()) == 0
                || lines[next - 1].AsSpan().TrimEnd() is [.., ':', ':']
                || LooksLikeYaml().IsMatch(lines[first])
            );
    }

    [GeneratedRegex(@"\A\s*- [a-z_]+:( \S+| [""'].*)?\s*\z")]
    private static partial Regex LooksLikeYaml();

    private void ReadIndentedCode(int indent, string language)
    {
        var start = next;
        while (next < lines.Length && (IsBlank(lines[next]) || IndentOf(lines[next]) > indent))
        {
            next++;
        }

        AddCode(lines[start..next], language);
    }

    private void AddCode(string[] code, string language)
    {
        if (!code.All(IsBlank))
        {
            var margin = code.Where(line => !IsBlank(line)).Min(IndentOf);
            var text = string.Join('\n', code.Select(line => IsBlank(line) ? "" : line[margin..].TrimEnd())).Trim('\n');
            blocks.Add(new ProseBlock(BlockKind.Code, [], text) { Language = language });
        }
    }

    private void AddParagraphs(IReadOnlyList<MarkupPart> parts)
    {
        var paragraph = new List<MarkupPart>();
        foreach (var part in parts)
        {
            if (part.Kind == MarkupKind.HorizontalLine)
            {
                Flush();
                blocks.Add(new ProseBlock(BlockKind.Rule, []));
            }
            else
            {
                paragraph.Add(part);
            }
        }

        Flush();

        void Flush()
        {
            if (paragraph.Exists(part => !IsBlank(part.Text) || part.Target.Length > 0))
            {
                blocks.Add(new ProseBlock(BlockKind.Paragraph, paragraph));
            }

            paragraph = [];
        }
    }

    private int DepthOf(int indent)
    {
        listIndents.RemoveAll(outer => outer >= indent || blocks is not [.., { IsItem: true }]);
        listIndents.Add(indent);
        return Math.Min(listIndents.Count - 1, DeepestList);
    }
}
