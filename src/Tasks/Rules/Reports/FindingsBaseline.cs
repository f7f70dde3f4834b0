using System.Text.RegularExpressions;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Rules.Reports;

/// <summary>
/// The findings that a team has accepted for now. Each is recorded by its file, its code and the names that it quotes, and not by its
/// line or its wording, so that it stays recorded when the file is edited or the build is upgraded.
/// </summary>
internal sealed partial class FindingsBaseline(IReadOnlyDictionary<(string File, string Finding), int> recorded)
{
    public static readonly FindingsBaseline Empty = new(new Dictionary<(string, string), int>());

    private const string Header = "# Findings that are accepted for now. 'dotnet build -t:Baseline' records them anew.\n";

    /// <summary>The project's baseline; an empty one if there is no file, or it is malformed, which is reported.</summary>
    public static FindingsBaseline Read(BuildSettings settings, string root, FileReader reader, ICollection<Diagnostic> diagnostics)
    {
        if (reader.Read(PathOf(settings, root), diagnostics) is not { } source)
        {
            return Empty;
        }

        var document = YamlReader.Read(source);
        if (FirstFault(document) is { } fault)
        {
            diagnostics.Add(
                Codes.BadBaseline.At(
                    fault,
                    "A baseline maps each file to a list of its findings. Correct it, or record it anew with -t:Baseline."
                )
            );
            return Empty;
        }

        var findings =
            from file in (document.Root as YamlMapping ?? YamlMapping.Empty).Written
            from finding in file.Value.AsList
            select (file.Name, finding.AsText!);
        return new(findings.CountBy(finding => finding).ToDictionary());
    }

    /// <summary>The file that records these findings. Messages fail nothing, and are left out.</summary>
    public static GeneratedFile Record(IEnumerable<Diagnostic> diagnostics, BuildSettings settings, string root, FileReader reader)
    {
        var files = diagnostics
            .Where(CanBeRecorded)
            .Select(diagnostic => KeyOf(diagnostic, root))
            .GroupBy(key => key.File, key => key.Finding)
            .OrderBy(file => file.Key, StringComparer.Ordinal)
            .Select(file => new YamlEntry(file.Key, new YamlSequence([.. file.Order(StringComparer.Ordinal).Select(YamlScalar.Of)])));
        var body = YamlWriter.Block(new YamlMapping([.. files]), YamlStyle.Default with { Width = int.MaxValue });
        var path = PathOf(settings, root);
        var before = reader.Read(path, []);
        var text = $"---\n{Header}{body}\n".ReplaceLineEndings(before?.NewLine ?? "\n");
        return new GeneratedFile(GeneratedKind.Other, before, new SourceText(path, text));
    }

    public static string PathOf(BuildSettings settings, string root) =>
        settings.GetPath(Properties.FindingsBaseline) ?? Paths.Absolute(root, Properties.DefaultFindingsBaseline);

    /// <summary>The findings that are not recorded. Where a file has more of one kind than were recorded, the later ones are new.</summary>
    public IReadOnlyList<Diagnostic> Apply(IEnumerable<Diagnostic> diagnostics, string root)
    {
        var left = new Dictionary<(string, string), int>(recorded);
        var fresh = new List<Diagnostic>();
        foreach (var diagnostic in diagnostics)
        {
            if (left.Count > 0 && CanBeRecorded(diagnostic) && KeyOf(diagnostic, root) is var key && left.GetValueOrDefault(key) > 0)
            {
                left[key]--;
            }
            else
            {
                fresh.Add(diagnostic);
            }
        }

        return fresh;
    }

    private static Location? FirstFault(YamlDocument document)
    {
        if (document.Diagnostics.FirstOrDefault(diagnostic => diagnostic.IsError) is { } error)
        {
            return error.Location;
        }

        return document.Root is YamlMapping files
                ? files.Written.SelectMany(file => file.Value.AsList).FirstOrDefault(finding => finding.AsText is null)?.Location
            : document.Root is { IsNull: false } other ? other.Location
            : null;
    }

    private static bool CanBeRecorded(Diagnostic diagnostic) =>
        diagnostic.Severity != Severity.Message && Suppressions.CanBeSilenced(diagnostic);

    private static (string File, string Finding) KeyOf(Diagnostic diagnostic, string root)
    {
        var names = QuotedName().Matches(diagnostic.Message).Select(match => match.Groups[1].Value).Distinct();
        var file = diagnostic.Location.Path.Length == 0 ? "." : Paths.Relative(root, diagnostic.Location.Path);
        return (file, string.Join(' ', names.Prepend(diagnostic.Code)));
    }

    [GeneratedRegex(@"(?<!\w)'([^'\s]+)'(?!\w)")]
    private static partial Regex QuotedName();
}
