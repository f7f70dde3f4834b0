using System.Text.RegularExpressions;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Descriptions;

/// <summary>Reads, from the line of a template, which setting of the rendered file an input gives.</summary>
internal sealed partial class TemplateUses(TaskLocator tasks)
{
    private const string PlainFilters =
        @"(\s*\|\s*(default|d|bool|int|float|string|lower|upper|trim|quote|join|to_json|to_yaml|tojson|to_nice_json|mandatory|list)(\([^()]*\))?)*";
    private const int LongestLine = 300;
    private const int LongestWayUp = 400;

    private ILookup<string, string?>? destinations;

    /// <summary>The key whose whole value is this read, as in <c>port = {{ web_port }}</c>.</summary>
    public static string? KeyOf(ReadSite site)
    {
        var file = site.Source.File!;
        var line = file.LineOf(site.Read.At.Start);
        if (
            file.LineSpan(line).Length > LongestLine
            || Setting().Match(file.Line(line)) is not { Success: true } setting
            || file.LineStart(line) + setting.Groups["name"].Index != site.Read.At.Start
        )
        {
            return null;
        }

        var key = setting.Groups["key"];
        var isNested =
            setting.Groups["colon"].Success
            && (file.Path.Contains(".yml", StringComparison.Ordinal) || file.Path.Contains(".yaml", StringComparison.Ordinal));
        return isNested ? string.Join('.', ParentsOf(file, line).Reverse().Append(key.Value)) : InSection(file, line, key.Value);
    }

    /// <summary>The one fixed line that this read switches on, as in <c>{% if web_gzip %}</c> above <c>gzip on;</c>.</summary>
    public static string? SwitchedLine(ReadSite site)
    {
        var file = site.Source.File!;
        var line = file.LineOf(site.Read.At.Start);
        return
            line + 2 <= file.LineCount
            && Switch().IsMatch(file.LineSpan(line))
            && EndIf().IsMatch(file.LineSpan(line + 2))
            && FixedLine().Match(file.Line(line + 1)) is { Success: true } text
            ? text.Groups["text"].Value
            : null;
    }

    /// <summary>The name of the file that a template becomes, if its tasks agree on a fixed one; else the template's own name.</summary>
    public string FileOf(SourceText template)
    {
        destinations ??= tasks
            .All.Where(task => task.Module.EndsWith("template", StringComparison.Ordinal))
            .ToLookup(task => FixedName(task.Arguments["src"]) ?? "", task => FixedName(task.Arguments["dest"]));
        var name = Path.GetFileName(template.Path);
        var own = name.EndsWith(".j2", StringComparison.Ordinal) ? name[..^3] : name;

        // A destination without an extension may be a folder.
        return
            destinations[name].Distinct().ToList() is [{ } only]
            && (only == own || Path.HasExtension(only))
            && !only.EndsWith(".d", StringComparison.Ordinal)
            ? only
            : own;
    }

    private static string? FixedName(YamlNode? path) =>
        path?.AsText?.Split('/', '\\')[^1] is { Length: > 0 } name && !name.AsSpan().ContainsAny("{}%'\"") ? name : null;

    // An INI file may have one key in several sections.
    private static string InSection(SourceText file, int line, string key)
    {
        if (file.Text.AsSpan().Count($"\n{key} ") + file.Text.AsSpan().Count($"\n{key}=") < 2)
        {
            return key;
        }

        var section = Enumerable
            .Range(1, line)
            .Reverse()
            .Take(LongestWayUp)
            .Select(file.Line)
            .FirstOrDefault(text => text is ['[', .., ']']);
        return section is null || section.Contains('{') ? key : $"{section} {key}";
    }

    // The keys above a line of YAML, innermost first. Lines of Jinja have no place in its indentation.
    private static IEnumerable<string> ParentsOf(SourceText file, int line)
    {
        var indent = IndentOf(file.Line(line));
        for (var above = line - 1; above > Math.Max(0, line - LongestWayUp) && indent > 0; above--)
        {
            var text = file.Line(above);
            if (text.TrimStart() is [] or ['#' or '{', ..] || IndentOf(text) >= indent)
            {
                continue;
            }

            if (Parent().Match(text) is not { Success: true } parent)
            {
                yield break;
            }

            indent = IndentOf(text);
            yield return parent.Groups["key"].Value;
        }
    }

    private static int IndentOf(string line) => line.Length - line.AsSpan().TrimStart().Length;

    [GeneratedRegex(
        $$"""^\s*(\{\{[^{}]*ternary\(['"# ,]*\)\s*\}\}|\{%[^{}]*%\})?(export |Environment="?|-e |--env )?["']?(?<key>-{0,2}[A-Za-z][\w./-]*)["']?(\s*=>?\s*|(?<colon>:)\s*|\s+)["']?\{\{-?\s*(?<name>\w+){{PlainFilters}}\s*-?\}\}["']?\s*[;,\\]?(\{%[^{}]*%\})?\s*$""",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Setting();

    [GeneratedRegex(@"^\s*\{%-?\s*if\s+\w+(\s*\|\s*bool)?\s*-?%\}\s*$", RegexOptions.ExplicitCapture)]
    private static partial Regex Switch();

    [GeneratedRegex(@"^\s*\{%-?\s*endif\s*-?%\}\s*$")]
    private static partial Regex EndIf();

    [GeneratedRegex(@"^\s*(?<text>[A-Za-z-][^{}#]{2,50}?)[\s;\\]*$", RegexOptions.ExplicitCapture)]
    private static partial Regex FixedLine();

    [GeneratedRegex("""^\s*["']?(?<key>[\w.-]+)["']?:\s*(#.*)?$""", RegexOptions.ExplicitCapture)]
    private static partial Regex Parent();
}
