using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Model;

/// <summary>What fits in a variable's row, and whether anything is left for a section.</summary>
internal sealed class OptionRow
{
    private const int LongestInColumn = 40;
    private const int LongestInRow = 120;
    private const int LongestDescription = 450;
    private const int MostParagraphs = 3;
    private const int MostListedLines = 15;

    private readonly OptionModel option;
    private readonly Place place;

    public OptionRow(OptionModel option)
    {
        (this.option, place) = (option, PlaceOfDefault(option));
        HasSection =
            option.SameAs is null
            && (
                option.Options.Count > 0
                || option.Overrides is not null
                || !FitsInRow(option.Description)
                || !FitsInRow(option.Example)
                || place == Place.Section
            );
    }

    /// <summary>Where a page shows a default.</summary>
    private enum Place
    {
        Column,
        Description,
        Section,
        SourceFile,
    }

    public bool HasSection { get; }

    /// <summary>Whether the default is so long that the row only links to its file.</summary>
    public bool IsDefaultElsewhere => option.SameAs is null && place == Place.SourceFile && !HasSection;

    /// <summary>All that there is to say, or a summary if a section or an earlier entry point says it.</summary>
    public RichText Text()
    {
        if (option.SameAs is not null || HasSection)
        {
            var summary = option.Summary is null ? [] : new[] { option.Summary };
            return RichText.Join(
                option.Deprecated is null
                    ? summary
                    : [RichText.FromParts([new(MarkupKind.Bold, "Deprecated"), new(MarkupKind.Text, ".")]), .. summary]
            );
        }

        return OptionFacts.InRow(option, showsDefault: place == Place.Description);
    }

    /// <summary>The text of the column for defaults.</summary>
    public RichText Default()
    {
        var (kind, text) = option.Default switch
        {
            _ when option.IsRequired => (MarkupKind.Bold, "required"),
            null when option.Path == option.Name && option.Overrides is not null => (MarkupKind.Italic, "set by the role"),
            null => (MarkupKind.Italic, "not set"),
            _ when option.IsSecret => (MarkupKind.Italic, option.Default.AsText!.Trim('(', ')')),
            _ when place == Place.Column => (MarkupKind.Code, option.Inline!),
            YamlSequence list => (MarkupKind.Italic, list.Items.Count == 1 ? "1 item" : $"{list.Items.Count} items"),
            YamlMapping map => (MarkupKind.Italic, map.Entries.Count == 1 ? "1 key" : $"{map.Entries.Count} keys"),
            YamlScalar { IsTemplate: true } => (MarkupKind.Italic, "computed"),
            _ => (MarkupKind.Italic, "long text"),
        };
        return RichText.FromParts([new MarkupPart(kind, text)]);
    }

    private static Place PlaceOfDefault(OptionModel option)
    {
        if (option.Inline is not { } inline || inline.Length <= LongestInColumn || option.Path != option.Name)
        {
            return Place.Column;
        }

        if (inline.Length <= LongestInRow && option.Default!.AsText?.Contains('\n') != true)
        {
            return Place.Description;
        }

        // A long expression or a long list is read better in its file than in a copy.
        var isWorthACopy =
            !option.Default!.HasScalar(scalar => scalar.IsTemplate) && option.DefaultYaml.AsSpan().Count('\n') < MostListedLines;
        return isWorthACopy || option.Source is null ? Place.Section : Place.SourceFile;
    }

    private static bool FitsInRow(RichText? description) =>
        description is null
        || (
            description is { Text.Length: <= LongestDescription, Blocks.Count: <= MostParagraphs }
            && description.Blocks.All(block => block.Kind == BlockKind.Paragraph)
        );

    private static bool FitsInRow(string? example) => example is null || (example.Length <= LongestInRow && !example.Trim().Contains('\n'));
}
