using AnsibleDoc.Settings;

namespace AnsibleDoc.Projects.Annotations;

/// <summary>The text that the <c>ListAnnotations</c> target prints.</summary>
internal static class AnnotationListing
{
    /// <summary>The lines for one role or playbook, under its name; none if it has nothing of the wanted kinds. The value of a secret variable is left out.</summary>
    public static IReadOnlyList<string> Describe(
        string owner,
        AnnotationSet set,
        BuildSettings settings,
        string root,
        Func<string, bool>? isSecret = null
    )
    {
        var wanted = settings.Get(Properties.AnnotationKinds);
        var repeated = new HashSet<Annotation>(set.Duplicates, ReferenceEqualityComparer.Instance);
        var annotatedTags = set.OfKind("tag").Select(annotation => annotation.Key).ToHashSet();
        var lines = new List<string>();
        foreach (var kind in wanted.Count == 0 ? Properties.AnnotationKinds.Choices : wanted)
        {
            foreach (var annotation in set.OfKind(kind))
            {
                var subtype = annotation.Subtype == "value" ? "" : $":{annotation.Subtype}";
                var place = annotation.Location.RelativeTo(root) + (repeated.Contains(annotation) ? ", duplicate" : "");
                lines.Add($"  {$"@{kind} {annotation.Key}".TrimEnd()}{subtype} ({place})");
                lines.AddRange(
                    Indent(
                        annotation is { Kind: "var", Subtype: "value" } && isSecret?.Invoke(annotation.Key) == true ? "" : annotation.Value,
                        "      "
                    )
                );
                lines.AddRange(Indent(annotation.Description, "      # "));
                lines.AddRange(Indent(annotation.Example?.Value ?? "", "      | "));
            }

            if (kind == "tag")
            {
                lines.AddRange(
                    set.Tags.Where(tag => !annotatedTags.Contains(tag.Name))
                        .Select(tag => $"  tag {tag.Name} ({tag.Location.RelativeTo(root)}, not annotated)")
                );
            }
        }

        return lines.Count == 0 ? [] : [owner, .. lines];
    }

    private static IEnumerable<string> Indent(string text, string prefix) =>
        text.Length == 0 ? [] : text.Split('\n').Select(line => (prefix + line).TrimEnd());
}
