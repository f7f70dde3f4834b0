using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Rules.Reports;
using AnsibleDoc.Settings;

namespace AnsibleDoc.Pipeline.Work;

/// <summary>Turns the results' diagnostics into what the user is told.</summary>
internal static class FindingFilter
{
    /// <summary>The findings that are neither silenced nor in the baseline, promoted as the settings say.</summary>
    public static IReadOnlyList<Diagnostic> Report(Project project, IEnumerable<WorkResult> results)
    {
        var fresh = project.Baseline.Apply(Unsilenced(project, results), project.Layout.Root);
        return Sorted(ByOwner(project, fresh, Suppressions.Promote));
    }

    /// <summary>
    /// The findings that no property or comment silences, without duplicates, in the order of the files.
    /// Their places must be those on disk, where the comments are read.
    /// </summary>
    public static IReadOnlyList<Diagnostic> Unsilenced(Project project, IEnumerable<WorkResult> results) =>
        Sorted(Silence(project, project.Diagnostics.Concat(results.SelectMany(result => result.AllDiagnostics)).Distinct()));

    /// <summary>
    /// Whether any is an error in its own right. A warning that the user promotes fails the build, but never changes what is written.
    /// </summary>
    public static bool HasError(Project project, IEnumerable<Diagnostic> diagnostics) =>
        Silence(project, diagnostics.Where(diagnostic => diagnostic.IsError)) is { Count: > 0 } errors
        && project.Baseline.Apply(errors, project.Layout.Root).Count > 0;

    private static List<Diagnostic> Silence(Project project, IEnumerable<Diagnostic> diagnostics) =>
        ByOwner(project, diagnostics, (group, settings) => Suppressions.Silence(group, settings, project.Context.NewReader()));

    // Each finding falls under the settings of the role that it lies in.
    private static List<Diagnostic> ByOwner(
        Project project,
        IEnumerable<Diagnostic> diagnostics,
        Func<IEnumerable<Diagnostic>, BuildSettings, IEnumerable<Diagnostic>> apply
    )
    {
        RoleFolder? SettingsOwner(Diagnostic found) =>
            project.OwnerOf(found.Location.Path) is { } role && project.MetadataOf(role).Count > 0 ? role : null;
        BuildSettings SettingsOf(RoleFolder? role) =>
            role is null ? project.Settings : Suppressions.Merge(project.Settings, project.Settings.OverriddenBy(project.MetadataOf(role)));
        return [.. diagnostics.GroupBy(SettingsOwner).SelectMany(group => apply(group, SettingsOf(group.Key)))];
    }

    private static List<Diagnostic> Sorted(List<Diagnostic> diagnostics)
    {
        diagnostics.Sort(Compare);
        return diagnostics;
    }

    private static int Compare(Diagnostic left, Diagnostic right) =>
        string.CompareOrdinal(left.Location.Path, right.Location.Path) is not 0 and var byPath ? byPath
        : left.Location.Line != right.Location.Line ? left.Location.Line - right.Location.Line
        : left.Location.Column != right.Location.Column ? left.Location.Column - right.Location.Column
        : string.CompareOrdinal(left.Code + left.Message, right.Code + right.Message);
}
