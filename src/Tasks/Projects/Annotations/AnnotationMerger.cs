using AnsibleDoc.Diagnostics;

namespace AnsibleDoc.Projects.Annotations;

/// <summary>Folds annotations into what they say of each variable, tag and meta key.</summary>
internal static class AnnotationMerger
{
    public static AnnotationSet Merge(
        IReadOnlyList<Annotation> all,
        IEnumerable<TagNotes> taskTags,
        Func<string, bool> hasDefault,
        IReadOnlyList<Diagnostic> diagnostics
    )
    {
        var variables = new Dictionary<string, VariableNotes>();
        var meta = new Dictionary<string, string>();
        var tags = taskTags.ToDictionary(tag => tag.Name);
        var duplicates = new List<Annotation>();
        foreach (
            var group in all.Where(annotation => annotation.Kind is "var" or "meta" or "tag")
                .GroupBy(annotation => $"{annotation.Kind} {annotation.Subtype} {annotation.Key}")
        )
        {
            if (group.Skip(1).Any())
            {
                duplicates.AddRange(group);
            }

            var winner = group.LastOrDefault(annotation => !annotation.IsAutodoc) ?? group.First();
            switch (winner.Kind)
            {
                case "var":
                    // For ansible-autodoc the value is a copy of the default, which may have gone stale.
                    var said = winner.IsAutodoc && hasDefault(winner.Key) ? winner with { Value = "" } : winner;
                    variables[winner.Key] = Apply(
                        said,
                        variables.GetValueOrDefault(winner.Key) ?? new VariableNotes(winner.Key, winner.Location)
                    );
                    break;
                case "meta" when winner.Subtype == "value":
                    meta[winner.Key] = winner.Value.Length == 0 || winner.Key == "description" ? FullText(winner) : winner.Value;
                    break;
                case "tag"
                    when winner.Subtype == "description"
                        || (winner.Subtype == "value" && tags.GetValueOrDefault(winner.Key)?.Description is null or ""):
                    tags[winner.Key] = new TagNotes(winner.Key, FullText(winner), winner.Location);
                    break;
            }
        }

        return new AnnotationSet(
            all,
            variables,
            meta,
            [.. tags.Values.OrderBy(tag => tag.Name, StringComparer.Ordinal)],
            duplicates,
            diagnostics
        );
    }

    private static string FullText(Annotation annotation) => $"{annotation.Value} {annotation.Description}".Trim();

    private static VariableNotes Apply(Annotation annotation, VariableNotes notes)
    {
        var text = annotation.Value.Length == 0 ? null : annotation.Value;
        notes = notes with
        {
            Description = notes.Description ?? (annotation.Description.Length == 0 ? null : annotation.Description),
            Example = notes.Example ?? annotation.Example?.Value,
            ExampleCaption = notes.Example is null ? CaptionOf(annotation.Example) : notes.ExampleCaption,
        };
        return annotation.Subtype switch
        {
            "deprecated" => notes with
            {
                Deprecated = FlagOf(annotation.Value) switch
                {
                    true => "",
                    false => null,
                    null => text,
                },
            },
            "required" => notes with { Required = FlagOf(annotation.Value), RequiredWhen = FlagOf(annotation.Value) is null ? text : null },
            _ when text is null && annotation.Data is null => notes,
            "value" => notes with { Value = AnnotationValues.ValueOf(annotation) },
            "description" => notes with { Description = text },
            "type" => notes with
            {
                Type = string.Join(
                    " or ",
                    annotation.Value.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                ),
            },
            "example" => notes with { Example = AnnotationValues.ExampleOf(annotation) },
            _ => notes,
        };
    }

    private static string? CaptionOf(Annotation? example) =>
        $"{example?.Key}. {example?.Description}".Trim('.', ' ') is { Length: > 0 } caption ? caption : null;

    private static bool? FlagOf(string text) =>
        text.ToUpperInvariant() switch
        {
            "" or "TRUE" or "YES" => true,
            "FALSE" or "NO" => false,
            _ => null,
        };
}
