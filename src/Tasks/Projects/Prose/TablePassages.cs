using System.Text.RegularExpressions;

namespace AnsibleDoc.Projects.Prose;

/// <summary>Takes a passage from each row of a table of variables. The head tells which column holds what.</summary>
internal static partial class TablePassages
{
    public static IEnumerable<Passage> Of(IReadOnlyList<string> head, IReadOnlyList<IReadOnlyList<string>> rows, string path)
    {
        // A table may name a setting twice, as the service spells it and as the role does.
        var names = Enumerable
            .Range(0, head.Count)
            .Where(column => NameHead().IsMatch(head[column]))
            .OrderByDescending(column => head[column].Contains("variable", StringComparison.OrdinalIgnoreCase))
            .DefaultIfEmpty(0)
            .First();
        var (descriptions, notes, choices, examples) = (
            Column(DescriptionHead()),
            Column(NotesHead()),
            Column(ChoicesHead()),
            Column(ExampleHead())
        );
        foreach (var row in rows)
        {
            if (NameLead.Of(Cell(row, names)) is not { Rest: "" } lead)
            {
                continue;
            }

            var (description, note) = (Words(Cell(row, descriptions)), Words(Cell(row, notes)));
            var text = Sentences.Append(description, note.Length == 0 ? null : note);
            foreach (var name in lead.Names)
            {
                yield return new Passage(name, SharedText.For(name, lead.Names, text), path)
                {
                    IsRemark = description.Length == 0,
                    Choices = Values(Cell(row, choices)) is [_, _, ..] values ? values : [],
                    Example = Value(Cell(row, examples)),
                };
            }
        }

        int Column(Regex pattern) =>
            Enumerable.Range(0, head.Count).FirstOrDefault(column => column != names && pattern.IsMatch(head[column]), -1);
    }

    private static string Cell(IReadOnlyList<string> row, int column) => column >= 0 && column < row.Count ? row[column] : "";

    private static string Words(string cell) => Sentences.WordCount(cell) > 0 ? cell : "";

    private static string? Value(string cell) =>
        CodeSpan().Match(cell) is { Success: true } code ? code.Groups["text"].Value.Replace("\\)", ")", StringComparison.Ordinal)
        : cell.Any(char.IsLetterOrDigit) && cell is not ("n/a" or "N/A" or "None") ? cell
        : null;

    // Words between the values would make it a sentence, and no list.
    private static List<string> Values(string cell)
    {
        var spans = CodeSpan().Matches(cell);
        List<string> values =
            spans.Count > 0
                ? [.. spans.Select(span => span.Groups["text"].Value)]
                : [.. Separator().Split(cell).Where(value => value.Length > 0)];
        var rest = spans.Count > 0 ? Separator().Replace(CodeSpan().Replace(cell, " "), "") : "";
        return Sentences.WordCount(rest) == 0 && (spans.Count > 0 || values.TrueForAll(value => !value.Contains(' '))) ? values : [];
    }

    [GeneratedRegex("variable|name|parameter|option$|setting|key", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NameHead();

    [GeneratedRegex(
        "desc|purpose|meaning|explanation|details|comment|usage|what|info",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex DescriptionHead();

    [GeneratedRegex("^(note|remark)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NotesHead();

    [GeneratedRegex(
        "^(choices$|options$|values$|allowed|possible|valid|accepted)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ChoicesHead();

    [GeneratedRegex("^(example|sample)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ExampleHead();

    [GeneratedRegex(@"\b(C\((?<text>[^)]*)\)|V\((?<text>(\\.|[^)\\])*)\))", RegexOptions.ExplicitCapture)]
    private static partial Regex CodeSpan();

    [GeneratedRegex(@" *(?:[,/|]| or ) *")]
    private static partial Regex Separator();
}
