using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;

namespace AnsibleDoc.Rules.Specs;

/// <summary>A <c># @values:</c> comment that is malformed, or that belongs to no dictionary, must not be dropped in silence.</summary>
internal static class ValuesComments
{
    public static void Check(CheckedSpec subject, Findings findings)
    {
        if (subject.Spec.Document is not { } document || !document.Source.Text.Contains("@values", StringComparison.Ordinal))
        {
            return;
        }

        var claimed = new HashSet<int>();
        foreach (var option in subject.Options.Where(option => option.Option.TakesSubOptions))
        {
            if (FreeKeys.Read(option.Option) is not { } comment)
            {
                continue;
            }

            var start = comment.Source.Text.AsSpan().IndexOfAnyExcept("\n ");
            var location = comment.Source.Locate(start, start + FreeKeys.Marker.Length);
            claimed.Add(location.Line);
            if (comment.Diagnostics.FirstOrDefault(diagnostic => diagnostic.IsError) is { } fault)
            {
                findings.Add(Codes.BadValuesComment, fault.Location, $"This @values comment is not YAML. {fault.Message}");
            }
            else if (option.Option.FreeKeyValues is null)
            {
                findings.Add(
                    Codes.BadValuesComment,
                    location,
                    "A @values comment holds the body of an option. Write '# @values: {type: int}', or indent its lines past '@values'."
                );
            }
            else if (option.Option.Options.IsWritten)
            {
                findings.Add(
                    Codes.BadValuesComment,
                    location,
                    $"'{option.Path}' has 'options', so Ansible refuses every other key. Keep either those or the @values comment."
                );
            }
        }

        foreach (
            var stray in document.Comments.Where(comment =>
                comment.Text.TrimStart().StartsWith("@values", StringComparison.Ordinal) && !claimed.Contains(comment.Line)
            )
        )
        {
            // A deeper one is part of another @values comment.
            if (!stray.Text.StartsWith("  ", StringComparison.Ordinal))
            {
                findings.Add(
                    Codes.BadValuesComment,
                    document.Source.Locate(stray.Start, stray.Start + 1 + stray.Text.Length),
                    "This comment belongs to no dictionary. "
                        + $"Write '{FreeKeys.Marker}' on a line of its own, level with the 'type: dict' of its option."
                );
            }
        }
    }
}
