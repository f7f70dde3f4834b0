using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects.Prose;

/// <summary>How a format spells a comment on a line of its own.</summary>
internal sealed record MarkerStyle(string Opener, string Closer)
{
    public static readonly MarkerStyle Markdown = new("<!--", "-->");
    public static readonly MarkerStyle Rst = new("..", "");
    public static readonly MarkerStyle AsciiDoc = new("//", "");

    public string Begin => $"{Opener} {Markers.Begin} {Closer}".TrimEnd();

    public string End => $"{Opener} {Markers.End} {Closer}".TrimEnd();

    /// <summary>The style that a file's extension asks for; null if it has no markers.</summary>
    public static MarkerStyle? OfFile(string path) =>
        Path.GetExtension(path) switch
        {
            ".md" or ".markdown" => Markdown,
            ".rst" => Rst,
            ".adoc" => AsciiDoc,
            _ => null,
        };
}

/// <summary>The text between a pair of markers. <paramref name="Name"/> is ours, docsible's, or docsmith's words such as <c>TOC web</c>.</summary>
internal sealed record MarkedBlock(string Name, int Start, int End);

/// <summary>A file with its marked blocks. <paramref name="OpenFence"/> is the code fence that the file leaves unclosed, if any.</summary>
internal sealed record MarkedText(
    SourceText Source,
    MarkerStyle Style,
    IReadOnlyList<MarkedBlock> Blocks,
    Diagnostic? Fault,
    string? OpenFence
)
{
    /// <summary>The block that holds the page: ours, else the one that another tool left.</summary>
    public MarkedBlock? Main => Find(Markers.Own) ?? Find("MAIN") ?? Find(Markers.Docsible);

    public string TextBefore => Main is null ? Source.Text : Source.Text[..Source.LineStart(Source.LineOf(Main.Start) - 1)];

    public string TextAfter => Main is null ? "" : Source.Text[Main.End..];

    public MarkedBlock? Find(string name) => Blocks.FirstOrDefault(block => block.Name == name);
}

/// <summary>Finds markers. One counts only on a line of its own, outside code, so a page can quote them.</summary>
internal static class Markers
{
    public const string Own = "ANSIBLE_DOCS";
    public const string Docsible = "DOCSIBLE";
    public const string Begin = $"BEGIN_{Own}";
    public const string End = $"END_{Own}";

    private const string Docsmith = "ANSIBLE DOCSMITH";

    public static bool Mentioned(string text) =>
        text.Contains($"_{Own}", StringComparison.Ordinal)
        || text.Contains($"{Docsible} ", StringComparison.Ordinal)
        || text.Contains(Docsmith, StringComparison.Ordinal);

    /// <summary>A page's text with its generated blocks blanked out, so that what a person wrote keeps its place.</summary>
    public static string AuthorsText(SourceText page)
    {
        if (!Mentioned(page.Text) || MarkerStyle.OfFile(page.Path) is not { } style)
        {
            return page.Text;
        }

        // With a marker amiss, there is no telling which text is generated.
        var marked = Scan(page, style);
        var text = marked.Fault is null ? page.Text.ToCharArray() : [];
        foreach (var block in marked.Blocks)
        {
            for (var index = block.Start; index < block.End; index++)
            {
                text[index] = text[index] is '\n' or '\r' ? text[index] : ' ';
            }
        }

        return new string(text);
    }

    public static MarkedText Scan(SourceText source, MarkerStyle style)
    {
        var (blocks, fences) = (new List<MarkedBlock>(), new CodeFences());
        var (open, openLine, hiddenLine, isInConflict) = ((string?)null, 0, 0, false);
        for (var line = 1; line <= source.LineCount; line++)
        {
            var text = source.LineSpan(line);

            // The two sides of a merge conflict may each open a fence, which must not hide the block's end.
            isInConflict = open is not null && (isInConflict || text.StartsWith("<<<<<<< ", StringComparison.Ordinal));
            fences = isInConflict ? new CodeFences() : fences;
            var inCode = style == MarkerStyle.Markdown && !isInConflict && fences.Take(text);
            hiddenLine = inCode ? hiddenLine : 0;
            if (!text.Contains(style.Opener, StringComparison.Ordinal) || Read(text, style, out var begins) is not { } name)
            {
                continue;
            }

            if (inCode)
            {
                hiddenLine = hiddenLine == 0 ? line : hiddenLine;
            }
            else if (!begins && name == open)
            {
                blocks.Add(new MarkedBlock(name, source.LineStart(openLine + 1), source.LineStart(line)));
                open = null;
            }
            else if (open is not null)
            {
                break;
            }
            else if (!begins)
            {
                return Faulty(
                    line,
                    "This end marker has no begin marker above it. Add one, put the two in order, or close the code fence that hides it."
                );
            }
            else if (name is Own or Docsible or "MAIN" && blocks.Select(block => block.Name).Contains(name))
            {
                return Faulty(line, "This file has a marked block already. Remove one of the two.");
            }
            else
            {
                (open, openLine) = (name, line);
            }
        }

        return open is not null
                ? Faulty(openLine, "This begin marker has no end marker below it. Add one where the generated text should end.")
            : hiddenLine > 0 && fences.Open is not null
                ? Faulty(hiddenLine, "This marker is inside a code fence that never ends. Close the fence.")
            : new MarkedText(source, style, blocks, null, fences.Open);

        MarkedText Faulty(int line, string message) =>
            new(source, style, [], Codes.BadMarkers.At(source.Locate(source.LineStart(line), source.LineEnd(line)), message), null);
    }

    private static string? Read(ReadOnlySpan<char> line, MarkerStyle style, out bool begins)
    {
        // Markdown takes up to three spaces of indentation as none.
        line =
            style == MarkerStyle.Markdown && !line.StartsWith("    ", StringComparison.Ordinal)
                ? line.TrimStart(' ').TrimEnd()
                : line.TrimEnd();

        // docsmith lets a table of contents continue a list, with its begin marker at the end of the last item.
        if (
            line is ['-' or '*' or '+', ' ', ..]
            && line.EndsWith(" START -->", StringComparison.Ordinal)
            && line.LastIndexOf($"<!-- {Docsmith} TOC", StringComparison.Ordinal) is > 0 and var start
        )
        {
            line = line[start..];
        }

        var isComment =
            line.StartsWith(style.Opener, StringComparison.Ordinal)
            && line[style.Opener.Length..].EndsWith(style.Closer, StringComparison.Ordinal);
        var words = isComment ? line[style.Opener.Length..^style.Closer.Length].Trim() : [];
        begins = words is Begin || words.EndsWith(" START", StringComparison.Ordinal);
        return words is Begin or End ? Own
            : words is $"{Docsible} START" or $"{Docsible} END" ? Docsible
            : words.StartsWith($"{Docsmith} ", StringComparison.Ordinal) && (begins || words.EndsWith(" END", StringComparison.Ordinal))
                ? words[Docsmith.Length..words.LastIndexOf(' ')].Trim().ToString()
            : null;
    }
}
