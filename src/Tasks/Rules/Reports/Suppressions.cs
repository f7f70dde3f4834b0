using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Settings;

namespace AnsibleDoc.Rules.Reports;

/// <summary>
/// Applies <c>NoWarn</c>, <c># noqa</c> comments and the properties that turn warnings into errors.
/// Of the errors only those about calls can be silenced: the others mean that a role's files cannot be built.
/// </summary>
internal static class Suppressions
{
    public static IReadOnlyList<Diagnostic> Apply(IEnumerable<Diagnostic> diagnostics, BuildSettings settings, FileReader reader)
    {
        var silenced = CodesIn(settings, Properties.NoWarn);
        var promoted = CodesIn(settings, Properties.WarningsAsErrors);
        var spared = CodesIn(settings, Properties.WarningsNotAsErrors);
        silenced.UnionWith(Properties.EnableRules.Choices.Except(settings.Get(Properties.EnableRules)));
        var promotesAll = settings.Get(Properties.TreatWarningsAsErrors);
        var comments = new NoqaComments(reader);
        var kept = new List<Diagnostic>();
        foreach (var diagnostic in diagnostics)
        {
            var canBeSilenced = !diagnostic.IsError || diagnostic.Code.StartsWith("ANS5", StringComparison.Ordinal);
            if (!canBeSilenced || !(silenced.Contains(diagnostic.Code) || comments.Silence(diagnostic)))
            {
                var isPromoted =
                    diagnostic.Severity == Severity.Warning
                    && (promoted.Contains(diagnostic.Code) || (promotesAll && !spared.Contains(diagnostic.Code)));
                kept.Add(isPromoted ? diagnostic with { Severity = Severity.Error } : diagnostic);
            }
        }

        return kept;
    }

    /// <summary>Whether a check is worth running under these settings.</summary>
    public static bool IsReported(DiagnosticCode code, BuildSettings settings) =>
        (code.OnByDefault || settings.Get(Properties.EnableRules).Contains(code.Id))
        && !CodesIn(settings, Properties.NoWarn).Contains(code.Id);

    /// <summary>A role's settings, with its lists of codes added to the project's instead of replacing them.</summary>
    public static BuildSettings Merge(BuildSettings project, BuildSettings role) =>
        role.OverriddenBy(
            new[] { Properties.NoWarn, Properties.WarningsAsErrors, Properties.WarningsNotAsErrors, Properties.EnableRules }.Select(list =>
                KeyValuePair.Create(list.Name, string.Join(';', project.Get(list).Union(role.Get(list))))
            )
        );

    private static HashSet<string> CodesIn(BuildSettings settings, Setting<IReadOnlyList<string>> list) =>
        new(settings.Get(list).SelectMany(codes => codes.Split(' ')), StringComparer.OrdinalIgnoreCase);
}
