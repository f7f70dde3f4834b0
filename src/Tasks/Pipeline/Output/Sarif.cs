using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Json;
using static AnsibleDoc.Yaml.Json.JsonValues;

namespace AnsibleDoc.Pipeline.Output;

/// <summary>Findings as SARIF 2.1.0, with all that GitHub's code scanning demands. The text is the same in every checkout.</summary>
/// <param name="repository">The folder that addresses start at, which SARIF calls <c>%SRCROOT%</c>.</param>
/// <param name="project">Where a finding is shown that lies in no file of the repository.</param>
internal sealed class Sarif(string repository, Location project)
{
    // GitHub refuses a file past any of these.
    private const int MostResults = 25_000;
    private const int MostRelated = 100;
    private const int LongestDescription = 1024;

    public string Render(IReadOnlyList<Diagnostic> diagnostics, string version)
    {
        var kept =
            diagnostics.Count <= MostResults ? diagnostics : [.. diagnostics.OrderByDescending(found => found.Severity).Take(MostResults)];
        var used = kept.Select(diagnostic => diagnostic.Code).ToHashSet();
        var rules = Codes.All().Where(code => used.Contains(code.Id)).ToList();
        var driver = Object(("name", Str("AnsibleDoc")), ("version", Str(version)), ("rules", Array(rules.Select(Rule))));
        var run = Object(
            ("tool", Object(("driver", driver))),
            ("invocations", kept.Count == diagnostics.Count ? null : Array(CutShort(diagnostics.Count - kept.Count))),
            ("columnKind", Str("utf16CodeUnits")),
            ("results", Array(kept.Select(diagnostic => Result(diagnostic, rules.FindIndex(rule => rule.Id == diagnostic.Code)))))
        );
        return JsonWriter.WriteFile(
            Object(("$schema", Str("https://json.schemastore.org/sarif-2.1.0.json")), ("version", Str("2.1.0")), ("runs", Array(run)))
        );
    }

    private static YamlMapping Rule(DiagnosticCode code)
    {
        var section = ManualSection.Of(code);
        var summary = section.Summary.Length <= LongestDescription ? section.Summary : section.Summary[..(LongestDescription - 1)] + "…";
        return Object(
            ("id", Str(code.Id)),
            ("shortDescription", Message(code.Title)),
            ("fullDescription", Message(summary)),
            ("help", Object(("text", Str(section.PlainText)), ("markdown", Str(section.Markdown)))),
            ("defaultConfiguration", Object(("enabled", YamlScalar.Of(code.OnByDefault)), ("level", Level(code.Severity))))
        );
    }

    private static YamlMapping CutShort(int leftOut)
    {
        var notice = Object(("level", Level(Severity.Warning)), ("message", Message($"The {leftOut} least severe findings are left out.")));
        return Object(("executionSuccessful", YamlScalar.Of(true)), ("toolExecutionNotifications", Array(notice)));
    }

    private static YamlMapping Message(string text) => Object(("text", Str(text)));

    private static YamlScalar Level(Severity severity) =>
        Str(
            severity switch
            {
                Severity.Error => "error",
                Severity.Warning => "warning",
                _ => "note",
            }
        );

    private YamlMapping Result(Diagnostic diagnostic, int rule)
    {
        var related = diagnostic.Related.Where(CanBeShown).Distinct().Take(MostRelated).ToList();
        var links = related.Select((place, index) => Object(("id", YamlScalar.Of(index + 1)), ("physicalLocation", Place(place))));
        return Object(
            ("ruleId", Str(diagnostic.Code)),
            ("ruleIndex", YamlScalar.Of(rule)),
            ("level", Level(diagnostic.Severity)),
            ("message", Message(diagnostic.Message)),
            ("locations", Array(Object(("physicalLocation", Place(CanBeShown(diagnostic.Location) ? diagnostic.Location : project))))),
            ("relatedLocations", related.Count == 0 ? null : Array(links))
        );
    }

    private bool CanBeShown(Location place) => place.Path.Length > 0 && place.Path != repository && Paths.IsInside(repository, place.Path);

    // GitHub wants a whole region even for a finding about a whole file, which therefore gets the file's first character.
    private YamlMapping Place(Location location)
    {
        var uri = string.Join('/', Paths.Relative(repository, location.Path).Split('/').Select(Uri.EscapeDataString));
        var (line, column) = (Math.Max(location.Line, 1), Math.Max(location.Column, 1));
        var region = Object(
            ("startLine", YamlScalar.Of(line)),
            ("startColumn", YamlScalar.Of(column)),
            ("endLine", YamlScalar.Of(Math.Max(location.EndLine, line))),
            ("endColumn", YamlScalar.Of(Math.Max(location.EndColumn, location.EndLine > line ? 1 : column)))
        );
        return Object(("artifactLocation", Object(("uri", Str(uri)), ("uriBaseId", Str("%SRCROOT%")))), ("region", region));
    }
}
