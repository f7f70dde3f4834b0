using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using static AnsibleDoc.Rules.Reports.JsonTree;

namespace AnsibleDoc.Rules.Reports;

/// <summary>
/// Findings as SARIF 2.1.0, for code scanning. Paths are relative to <c>%SRCROOT%</c>, so the text is the same in every checkout.
/// </summary>
internal static class Sarif
{
    public static string Render(IReadOnlyList<Diagnostic> diagnostics, string root, string version)
    {
        var used = diagnostics.Select(diagnostic => diagnostic.Code).ToHashSet();
        var rules = Codes.All().Where(code => used.Contains(code.Id)).ToList();
        var driver = Object(("name", Str("AnsibleDoc")), ("version", Str(version)), ("rules", Array(rules.Select(Rule))));
        var results = diagnostics.Select(diagnostic =>
            Object(
                ("ruleId", Str(diagnostic.Code)),
                ("ruleIndex", YamlScalar.Of(rules.FindIndex(rule => rule.Id == diagnostic.Code))),
                ("level", Level(diagnostic.Severity)),
                ("message", Message(diagnostic.Message)),
                ("locations", diagnostic.Location.Path.Length == 0 ? null : Array(Place(diagnostic.Location, root)))
            )
        );
        var run = Object(("tool", Object(("driver", driver))), ("columnKind", Str("utf16CodeUnits")), ("results", Array(results)));
        return Write(
            Object(("$schema", Str("https://json.schemastore.org/sarif-2.1.0.json")), ("version", Str("2.1.0")), ("runs", Array(run)))
        );
    }

    private static YamlMapping Rule(DiagnosticCode code) =>
        Object(
            ("id", Str(code.Id)),
            ("shortDescription", Message(code.Title)),
            ("defaultConfiguration", Object(("enabled", YamlScalar.Of(code.OnByDefault)), ("level", Level(code.Severity))))
        );

    private static YamlMapping Place(Location location, string root)
    {
        var uri = string.Join('/', Paths.Relative(root, location.Path).Split('/').Select(Uri.EscapeDataString));
        var region =
            location.Line == 0
                ? null
                : Object(
                    ("startLine", YamlScalar.Of(location.Line)),
                    ("startColumn", YamlScalar.Of(Math.Max(location.Column, 1))),
                    ("endLine", YamlScalar.Of(Math.Max(location.EndLine, location.Line))),
                    ("endColumn", YamlScalar.Of(Math.Max(location.EndColumn, 1)))
                );
        var file = Object(("uri", Str(uri)), ("uriBaseId", Str("%SRCROOT%")));
        return Object(("physicalLocation", Object(("artifactLocation", file), ("region", region))));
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
}
