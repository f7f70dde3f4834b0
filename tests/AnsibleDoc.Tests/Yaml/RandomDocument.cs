namespace AnsibleDoc.Tests.Yaml;

/// <summary>Seeded YAML text in the mixed styles that people write: block and flow, comments, blank lines, anchors and merge keys.</summary>
internal sealed class RandomDocument(Random random, bool isPlainBlock)
{
    private readonly List<string> anchors = [];
    private readonly List<string> mappingAnchors = [];
    private readonly int indent = random.Next(2, 5);
    private int names;

    public string Text()
    {
        var text = Pick("", "---\n", "# head\n") + Mapping(0, 3)[1..] + Pick("\n", "\n", "\n...\n", "\n# tail\n", "");
        return random.Next(4) == 0 ? text.ReplaceLineEndings("\r\n") : text;
    }

    private string Mapping(int column, int depth)
    {
        var margin = "\n" + new string(' ', column);
        var text = mappingAnchors.Count > 0 && random.Next(4) == 0 ? $"{margin}<<: *{Pick([.. mappingAnchors])}" : "";
        for (var count = random.Next(1, 4); count > 0; count--)
        {
            text += $"{Pick("", "", "", "\n", $"{margin}# above {names++}")}{margin}k{names++}:{Value(column, depth)}";
        }

        return text;
    }

    private string Value(int column, int depth)
    {
        if (anchors.Count > 0 && random.Next(6) == 0)
        {
            return $" *{Pick([.. anchors])}{Comment()}";
        }

        var (kind, margin) = (
            random.Next(
                depth == 0 ? 5
                : isPlainBlock ? 9
                : 12
            ),
            "\n" + new string(' ', column + indent)
        );
        var anchor = !isPlainBlock && random.Next(4) == 0 ? $"a{names++}" : null;
        var dash = Pick(margin, "\n" + new string(' ', column));
        var text = kind switch
        {
            < 3 => $" {Pick("1", "word", "'a # b'", "\"x\"", "[]", "[1, 2]")}{Comment()}",
            3 => $" {Pick("|", ">-")}{Comment()}{margin}text{margin}# not a comment",
            4 => Pick("", " {}"),
            < 8 => Comment() + Mapping(column + indent, depth - 1) + Pick("", "", "", $"\n{new string(' ', column + 1)}# after {names++}"),
            8 => string.Concat(Enumerable.Range(0, random.Next(1, 4)).Select(_ => $"{dash}-{Item(dash.Length - 1, depth - 1)}")),
            9 => $" {{k{names++}: 1, k{names++}: {{k{names++}: x}}, k{names++}: [y]}}{Comment()}",
            _ => $" {{{margin}k{names++}: 1,{Comment()}{margin}k{names++}: {{k{names++}: 2}}{Pick("", ",")}{Comment()}{margin}}}",
        };
        if (anchor is null || text == "")
        {
            return text;
        }

        anchors.Add(anchor);
        mappingAnchors.AddRange(kind is > 4 and not 8 ? [anchor] : []);
        return $" &{anchor}{text}";
    }

    private string Item(int column, int depth) =>
        random.Next(4) switch
        {
            0 => $" k{names++}:{Value(column + 2, depth)}{Mapping(column + 2, depth)}",
            1 when anchors.Count > 0 => $" *{Pick([.. anchors])}",
            _ => $" i{names++}{Comment()}",
        };

    private string Comment() => random.Next(4) == 0 ? $"  # beside {names++}" : "";

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];
}
