using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Settings;

namespace AnsibleDoc.Rules.Reports;

/// <summary>Applies <c>NoWarn</c>, <c># noqa</c> comments and the properties that turn warnings into errors.</summary>
internal static class Suppressions
{
    /// <summary>The findings that neither <c>NoWarn</c> nor a comment silences.</summary>
    public static IReadOnlyList<Diagnostic> Silence(IEnumerable<Diagnostic> diagnostics, BuildSettings settings, FileReader reader)
    {
        var silenced = CodesIn(settings, Properties.NoWarn);
        silenced.UnionWith(Properties.EnableRules.Choices.Except(settings.Get(Properties.EnableRules)));
        var comments = new NoqaComments(reader);
        return
        [
            .. diagnostics.Where(diagnostic =>
                !CanBeSilenced(diagnostic) || !(silenced.Contains(diagnostic.Code) || comments.Silence(diagnostic))
            ),
        ];
    }

    /// <summary>The findings, with the warnings that the settings pick made errors.</summary>
    public static IReadOnlyList<Diagnostic> Promote(IEnumerable<Diagnostic> diagnostics, BuildSettings settings)
    {
        var promoted = CodesIn(settings, Properties.WarningsAsErrors);
        var spared = CodesIn(settings, Properties.WarningsNotAsErrors);
        var promotesAll = settings.Get(Properties.TreatWarningsAsErrors);
        bool IsPromoted(Diagnostic diagnostic) =>
            diagnostic.Severity == Severity.Warning
            && (promoted.Contains(diagnostic.Code) || (promotesAll && !spared.Contains(diagnostic.Code)));
        return [.. diagnostics.Select(diagnostic => IsPromoted(diagnostic) ? diagnostic with { Severity = Severity.Error } : diagnostic)];
    }

    /// <summary>Of the errors, only those in calls and inventories: any other means that some file cannot be built.</summary>
    public static bool CanBeSilenced(Diagnostic diagnostic) =>
        !diagnostic.IsError || diagnostic.Code is [_, _, _, '5', ..] or [_, _, _, '8', '0', ..];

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
