using System.Globalization;
using System.Runtime.ExceptionServices;
using System.Text.Json;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Json;
using Json.Schema;

namespace AnsibleDoc.Specs.Schemas;

/// <summary>Validates with JsonSchema.Net. No other type names that library, so it loads only when a schema is in play.</summary>
internal static class SchemaValidator
{
    // The library recurses once for each subschema on the way to a value, and a schema may have many.
    private const int StackBytes = 256 * 1024 * 1024;

    /// <summary>Whether each file of a graph is a schema of draft 2020-12. Where one is not, that is reported.</summary>
    public static bool CheckSchema(SchemaGraph graph, ICollection<Diagnostic> diagnostics)
    {
        var faults = OnLargeStack(() =>
            graph
                .Documents.SelectMany(document => Failures(MetaSchemas.Draft202012, document, checkFormats: false))
                .Select(failure =>
                    Codes.BadSchema.At(failure.Location, $"This is not valid in JSON Schema 2020-12: {failure.Text}. Correct the schema.")
                )
        );
        faults.ForEach(diagnostics.Add);
        return faults.Count == 0;
    }

    /// <summary>Where a value breaks a schema that <see cref="CheckSchema"/> accepted.</summary>
    public static IReadOnlyList<Diagnostic> CheckValue(SchemaGraph graph, string schemaName, YamlNode value)
    {
        try
        {
            return OnLargeStack(() =>
                Failures(Build(graph), value, checkFormats: true)
                    .Select(failure =>
                        Codes.SchemaViolation.At(
                            failure.Location,
                            $"{failure.Text}. Change it to match {schemaName}, or change that schema."
                        )
                    )
            );
        }
        catch (Exception error)
            when (error is JsonSchemaException or ArgumentException or FormatException or OverflowException or InvalidOperationException)
        {
            return
            [
                Codes.BadSchema.At(
                    graph.Root.Location,
                    $"This schema cannot be applied: {error.Message.TrimEnd('.')}. Correct the schema."
                ),
            ];
        }
    }

    private static JsonElement ToJson(YamlNode value) =>
        JsonElement.Parse(JsonWriter.Write(value), new JsonDocumentOptions { MaxDepth = int.MaxValue });

    private static JsonSchema Build(SchemaGraph graph) =>
        JsonSchema.Build(
            ToJson(SchemaBundle.Of(graph)),
            new BuildOptions { Dialect = Dialect.Draft202012, SchemaRegistry = new SchemaRegistry() }
        );

    private static IEnumerable<Failure> Failures(JsonSchema schema, YamlNode value, bool checkFormats)
    {
        var options = new EvaluationOptions
        {
            OutputFormat = OutputFormat.Hierarchical,
            RequireFormatValidation = checkFormats,
            Culture = CultureInfo.InvariantCulture,
        };
        return Collect(schema.Evaluate(ToJson(value), options), value).Distinct().OrderBy(failure => failure.Location.Line);
    }

    private static IEnumerable<Failure> Collect(EvaluationResults results, YamlNode root)
    {
        if (results.IsValid)
        {
            return [];
        }

        var keywords = results.Errors?.Keys.ToList() ?? [];
        var byKeyword = (results.Details ?? []).ToLookup(detail => FirstStep(results, detail));
        var nested = new List<Failure>();
        foreach (var group in byKeyword.Where(group => group.Key is not ("if" or "not" or "contains")))
        {
            if (group.Key is not ("anyOf" or "oneOf"))
            {
                var inside = group.SelectMany(detail => Collect(detail, root)).ToList();
                nested.AddRange(inside);
                keywords.RemoveAll(keyword => keyword == group.Key && inside.Count > 0);
            }
            else if (!group.Any(detail => detail.IsValid))
            {
                // When every alternative fails, none is the one at fault, so they make one finding.
                var complaints = group.Select(detail => Collect(detail, root).FirstOrDefault()?.Text).OfType<string>().Distinct();
                nested.Add(new Failure(Find(root, results).Location, $"No alternative fits ({string.Join("; ", complaints)})"));
                keywords.Remove(group.Key);
            }
        }

        // A failed 'not' comes with no message.
        var (location, name) = Find(root, results);
        return (keywords.Count + nested.Count == 0 ? ["not"] : keywords)
            .Select(keyword => new Failure(
                location,
                keyword is "" or "not"
                    ? $"{name} is not allowed here"
                    : $"{name} fails '{keyword}': {results.Errors![keyword].TrimEnd('.')}"
            ))
            .Concat(nested);
    }

    private static string FirstStep(EvaluationResults parent, EvaluationResults child) =>
        child.EvaluationPath.ToString().Split('/').ElementAtOrDefault(parent.EvaluationPath.ToString().Count('/') + 1) ?? "";

    private static (Location Location, string Name) Find(YamlNode root, EvaluationResults results)
    {
        var (node, place, name) = (root, root, "");
        foreach (var step in results.InstanceLocation.ToString().Split('/').Skip(1).Select(SchemaKeywords.Unescape))
        {
            var entry = (node as YamlMapping)?.Entries.FirstOrDefault(entry => entry.Name == step);
            node = entry?.Value ?? SchemaKeywords.ItemAt(node, step) ?? node;
            (place, name) = entry is null ? (node, $"{name}[{step}]") : (entry.Key, name.Length == 0 ? step : $"{name}.{step}");
        }

        var start = place.Location;
        return (
            place is YamlScalar ? start : start with { EndLine = start.Line, EndColumn = start.Column },
            name.Length == 0 ? "The top level" : $"'{name}'"
        );
    }

    private static List<Diagnostic> OnLargeStack(Func<IEnumerable<Diagnostic>> work)
    {
        List<Diagnostic> result = [];
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(Run, StackBytes) { IsBackground = true };
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;

        void Run()
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            try
            {
                result = [.. work()];
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        }
    }

    private sealed record Failure(Location Location, string Text);
}
