using System.Text.RegularExpressions;

namespace AnsibleDoc.Projects.Prose;

/// <summary>Reads RST's grid tables and simple tables, whose borders give the columns.</summary>
internal static partial class RstTables
{
    /// <summary>Adds the table that starts at a line, and gives the line after it; null if none starts there.</summary>
    public static int? Read(string[] lines, int at, List<PageBlock> blocks)
    {
        if (lines[at][0] is not ('+' or '=') || !Border().IsMatch(lines[at]))
        {
            return null;
        }

        var isGrid = lines[at][0] == '+';
        var starts = Column().Matches(lines[at]).Select(column => column.Index).ToArray();
        var (rows, isRowOpen, end) = (new List<string[]>(), false, at + 1);
        for (; end < lines.Length && (lines[end].Length > 0 || !Border().IsMatch(lines[end - 1])); end++)
        {
            if (Border().IsMatch(lines[end]))
            {
                isRowOpen = false;
                continue;
            }

            // In a simple table, text in the first column opens a row.
            var cells = Cells(lines[end], starts, isGrid);
            if (isRowOpen && (isGrid || cells[0].Length == 0))
            {
                rows[^1] = [.. rows[^1].Zip(cells, (above, below) => $"{above} {below}")];
            }
            else
            {
                rows.Add(cells);
                isRowOpen = true;
            }
        }

        AddRows(rows.Select(row => Array.ConvertAll(row, cell => RstBlocks.Inline([cell]))), blocks);
        return end;
    }

    public static void AddRows(IEnumerable<string[]> rows, List<PageBlock> blocks) =>
        blocks.AddRange(
            rows.Select((cells, index) => new PageBlock(index == 0 ? PageBlockKind.HeadRow : PageBlockKind.Row, "") { Cells = cells })
        );

    private static string[] Cells(string line, int[] starts, bool isGrid)
    {
        var cells = new string[starts.Length];
        for (var column = 0; column < cells.Length; column++)
        {
            var end = column + 1 < starts.Length ? Math.Min(starts[column + 1], line.Length) : line.Length;
            var cell = line[Math.Min(starts[column], end)..end].Trim();
            cells[column] = isGrid ? cell.TrimEnd('|') : cell;
        }

        return cells;
    }

    [GeneratedRegex(@"^(\+([-=]+\+)+|=+( +=+)+)$", RegexOptions.ExplicitCapture)]
    private static partial Regex Border();

    [GeneratedRegex("[-=]+")]
    private static partial Regex Column();
}
