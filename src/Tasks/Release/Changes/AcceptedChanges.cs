using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Release.Changes;

/// <summary>
/// The committed list of changes that are not held against the version. An entry with <c>since</c> counts only against that baseline,
/// so it cannot hide the same change in a later release.
/// </summary>
internal sealed class AcceptedChanges
{
    private const string Heading =
        "---\n# Changes that 'dotnet build -t:Compare' does not hold against the version. Give each its reason.\n";

    private static readonly string[] Keys = ["code", "role", "name", "since", "reason"];

    private readonly YamlDocument document;
    private readonly string? baseline;
    private readonly ILookup<string, YamlNode> entries;

    /// <summary>A file that does not exist is an empty <paramref name="source"/>.</summary>
    public AcceptedChanges(SourceText source, string? baselineVersion)
    {
        (document, baseline) = (YamlReader.Read(source), baselineVersion);
        var written = document.Root is YamlSequence list ? list.Items : [];
        Faults = document.Root is null or YamlSequence or { IsNull: true }
            ? [.. document.Diagnostics, .. written.Where(entry => !IsWellFormed(entry)).Select(Malformed)]
            : [Malformed(document.Root)];
        entries = written
            .Where(entry => entry["since"]?.AsText is not { } since || since == baseline)
            .ToLookup(entry => KeyOf(entry["code"]?.AsText, entry["role"]?.AsText, entry["name"]?.AsText));
    }

    public IReadOnlyList<Diagnostic> Faults { get; }

    public Change Mark(Change change) => change with { IsAccepted = entries.Contains(KeyOf(change)) };

    /// <summary>The entries for the compared roles that match no change.</summary>
    public IEnumerable<Diagnostic> FindStale(IEnumerable<Change> changes, Func<string, bool> isCompared)
    {
        var found = changes.Select(KeyOf).ToHashSet();
        return from entry in entries.Where(alike => !found.Contains(alike.Key)).SelectMany(alike => alike)
               where isCompared(entry["role"]?.AsText ?? "")
               select Codes.StaleAcceptedChange.At(
                   entry.Location,
                   "There is no such change since the baseline. Mend this entry, or remove it."
               );
    }

    /// <summary>The file with more entries at its end; null if it is laid out so that nothing can be added there.</summary>
    public SourceText? With(IEnumerable<Change> changes)
    {
        var source = document.Source;
        var added = changes.DistinctBy(KeyOf).Select(Describe).ToList();
        var isBare = document.Root is YamlSequence { Items.Count: 0 };
        var kept =
            source.Text.Length == 0 ? Heading
            : isBare ? source.Text.Remove(document.Root!.Start, document.Root.End - document.Root.Start)
            : source.Text;
        var column = document.Root is YamlSequence { Items: [var first, ..] }
            ? source.LineSpan(first.Location.Line).IndexOfAnyExcept(' ')
            : 0;
        var lines = YamlWriter.Lines(new YamlSequence(added), column, YamlStyle.Default).TrimEnd('\n') + "\n";
        var result = source.WithText(kept + (kept.EndsWith('\n') ? "" : source.NewLine) + lines.ReplaceLineEndings(source.NewLine));
        return YamlValues.Equal(YamlReader.Read(result).Root, new YamlSequence([.. document.Root?.AsList ?? [], .. added])) ? result : null;
    }

    private static string KeyOf(Change change) => KeyOf(change.Code.Id, change.Role, change.Name);

    private static string KeyOf(string? code, string? role, string? name) => $"{code}\n{role}\n{name}";

    private static bool IsWellFormed(YamlNode entry) =>
        entry["code"]?.AsText is not null
        && ((YamlMapping)entry).Entries.All(field => Keys.Contains(field.Name) && field.Value is YamlScalar);

    private static Diagnostic Malformed(YamlNode node) =>
        Codes.BadAcceptedChange.At(
            node.Location,
            "Write a list of entries, each with a 'code' and any of 'role', 'name', 'since' and 'reason'."
        );

    private YamlNode Describe(Change change)
    {
        string?[] values = [change.Code.Id, change.Role, change.Name, baseline];
        var fields = Keys.Zip(values)
            .Where(field => !string.IsNullOrEmpty(field.Second))
            .Select(field => new YamlEntry(field.First, YamlScalar.Of(field.Second!)));
        return new YamlMapping([.. fields, new YamlEntry("reason", YamlScalar.Of(""))]);
    }
}
