using System.Text;
using AnsibleDoc.Files;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Text;
using DiffPlex;
using DiffPlex.Model;

namespace AnsibleDoc.Pipeline.Output;

/// <summary>The lines in which a planned file differs from the disk's, whatever their line endings.</summary>
internal sealed class FileDiff
{
    private const int ContextLines = 3;

    private readonly GeneratedFile file;
    private readonly string[] oldLines;
    private readonly string[] newLines;
    private readonly IList<DiffBlock> blocks;

    public FileDiff(GeneratedFile file)
    {
        var (before, after) = (file.Before?.Text ?? "", file.After.Text);
        (this.file, oldLines, newLines) = (file, Lines.Of(before), Lines.Of(after));
        blocks = Differ.Instance.CreateDiffs(before, after, ignoreWhiteSpace: false, ignoreCase: false, new Lines()).DiffBlocks;
    }

    /// <summary>Where the file on disk first differs.</summary>
    public Location FirstChange =>
        file.Before is null || blocks.Count == 0
            ? Location.OfFile(file.Path)
            : AtLine(Math.Min(blocks[0].DeleteStartA + 1, oldLines.Length));

    public string Size => $"+{blocks.Sum(block => block.InsertCountB)} -{blocks.Sum(block => block.DeleteCountA)} lines";

    /// <summary>A place in the planned text as one on disk. A line that is not there yet becomes the line that it will follow.</summary>
    public Location ToDisk(Location planned) => Move(planned, toPlanned: false);

    public Location ToPlanned(Location onDisk) => Move(onDisk, toPlanned: true);

    /// <summary>The unified diff, as <c>git apply</c> and <c>patch -p1</c> take it from <paramref name="root"/>. A line that holds a secret is hidden.</summary>
    public string Unified(string root, SecretWords secrets)
    {
        var name = Paths.Relative(root, file.Path);
        var end = name.Contains(' ') ? "\t\n" : "\n";
        var text = new StringBuilder()
            .Append(file.Before is null ? "--- /dev/null\n" : $"--- a/{name}{end}")
            .Append("+++ b/")
            .Append(name)
            .Append(end);
        for (int first = 0, last = 0; first < blocks.Count; first = ++last)
        {
            while (last + 1 < blocks.Count && blocks[last + 1].DeleteStartA - OldEnd(blocks[last]) <= 2 * ContextLines)
            {
                last++;
            }

            AppendHunk(text, first, last, secrets);
        }

        return text.ToString(0, text.Length - 1);
    }

    private static int OldEnd(DiffBlock block) => block.DeleteStartA + block.DeleteCountA;

    private static int NewEnd(DiffBlock block) => block.InsertStartB + block.InsertCountB;

    private static string Range(int start, int end) => $"{(end == start ? start : start + 1)},{end - start}";

    private void AppendHunk(StringBuilder text, int first, int last, SecretWords secrets)
    {
        var (lead, tail) = (
            Math.Min(ContextLines, blocks[first].DeleteStartA),
            Math.Min(ContextLines, oldLines.Length - OldEnd(blocks[last]))
        );
        var (position, end) = (blocks[first].DeleteStartA - lead, OldEnd(blocks[last]) + tail);
        text.Append("@@ -")
            .Append(Range(position, end))
            .Append(" +")
            .Append(Range(blocks[first].InsertStartB - lead, NewEnd(blocks[last]) + tail))
            .Append(" @@\n");
        for (var index = first; index <= last; index++)
        {
            var block = blocks[index];
            Append(' ', oldLines[position..block.DeleteStartA]);
            Append('-', oldLines[block.DeleteStartA..OldEnd(block)]);
            Append('+', newLines[block.InsertStartB..NewEnd(block)]);
            position = OldEnd(block);
        }

        Append(' ', oldLines[position..end]);

        // A new page shows no secret. The old one may show a value that has become secret since it was written.
        void Append(char mark, string[] lines)
        {
            var mayBeSecret = mark == '-' || file.Kind is GeneratedKind.Defaults or GeneratedKind.Spec;
            foreach (var line in lines)
            {
                var shown = mayBeSecret && secrets.AreIn(line) ? $"{Secrets.Hidden.Text}\n" : line;
                text.Append(mark).Append(shown).Append(shown.EndsWith('\n') ? "" : "\n\\ No newline at end of file\n");
            }
        }
    }

    private Location Move(Location place, bool toPlanned)
    {
        var shift = 0;
        foreach (var block in blocks)
        {
            var (start, end, otherStart, otherEnd) = toPlanned
                ? (block.DeleteStartA, OldEnd(block), block.InsertStartB, NewEnd(block))
                : (block.InsertStartB, NewEnd(block), block.DeleteStartA, OldEnd(block));
            if (place.Line <= start)
            {
                break;
            }

            if (place.Line <= end)
            {
                return file.Before is null ? Location.OfFile(file.Path) : AtLine(Math.Min(otherStart + place.Line - start, otherEnd));
            }

            shift = otherEnd - end;
        }

        return place with
        {
            Line = place.Line + shift,
            EndLine = place.EndLine + shift,
        };
    }

    private Location AtLine(int line) => new(file.Path, Math.Max(line, 1), 1, Math.Max(line, 1), 1);

    /// <summary>Lines that end in a plain newline, but for a last one that has none.</summary>
    private sealed class Lines : IChunker
    {
        public static string[] Of(string text)
        {
            var parts = text.WithLineFeeds().Split('\n');
            var ended = parts[..^1].Select(line => line + "\n");
            return parts[^1].Length == 0 ? [.. ended] : [.. ended, parts[^1]];
        }

        public IReadOnlyList<string> Chunk(string text) => Of(text);
    }
}
