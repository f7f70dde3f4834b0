namespace AnsibleDoc.Text;

/// <summary>A file's text exactly as saved, line endings included, less its byte-order mark.</summary>
internal sealed class SourceText(string path, string text, TextEncoding encoding = TextEncoding.Utf8)
{
    private int[]? lineStarts;

    public string Path { get; } = path;

    public string Text { get; } = text;

    public TextEncoding Encoding { get; } = encoding;

    public int LineCount => LineStarts.Length;

    /// <summary>The line ending that most of the file uses.</summary>
    public string NewLine => Text.AsSpan().Count("\r\n") * 2 > Text.AsSpan().Count('\n') ? "\r\n" : "\n";

    private int[] LineStarts => lineStarts ??= FindLineStarts(Text);

    public SourceText WithText(string newText) => new(Path, newText, Encoding);

    /// <summary>The line, from 1, that holds an offset.</summary>
    public int LineOf(int offset)
    {
        var found = LineStarts.AsSpan().BinarySearch(offset);
        return found >= 0 ? found + 1 : ~found;
    }

    public int LineStart(int line) => line > LineCount ? Text.Length : LineStarts[line - 1];

    /// <summary>The offset just past a line's text, before its line ending.</summary>
    public int LineEnd(int line)
    {
        var (start, end) = (LineStart(line), LineStart(line + 1));
        while (end > start && Text[end - 1] is '\n' or '\r')
        {
            end--;
        }

        return end;
    }

    public ReadOnlySpan<char> LineSpan(int line) => Text.AsSpan(LineStart(line)..LineEnd(line));

    public string Line(int line) => LineSpan(line).ToString();

    /// <summary>How many characters precede an offset on its line.</summary>
    public int IndentOf(int offset) => offset - LineStart(LineOf(offset));

    public Location Locate(int start, int end)
    {
        var (first, last) = (LineOf(start), LineOf(end));
        return new Location(Path, first, start - LineStart(first) + 1, last, end - LineStart(last) + 1);
    }

    private static int[] FindLineStarts(string text)
    {
        var starts = new int[1 + text.AsSpan().Count('\n') + text.AsSpan().Count('\r') - text.AsSpan().Count("\r\n")];
        var (position, line) = (0, 1);
        while (text.AsSpan(position).IndexOfAny('\n', '\r') is >= 0 and var distance)
        {
            position += distance + 1;
            if (text[position - 1] == '\n' || position == text.Length || text[position] != '\n')
            {
                starts[line++] = position;
            }
        }

        return starts;
    }
}
