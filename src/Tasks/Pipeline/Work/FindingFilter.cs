using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Rules.Reports;

namespace AnsibleDoc.Pipeline.Work;

/// <summary>Turns the results' diagnostics into what the user is told.</summary>
internal static class FindingFilter
{
    /// <summary>
    /// Silenced and promoted by the settings of the role that each lies in, without duplicates, in the order of the files.
    /// The places must be those on disk, where the comments that silence them are read.
    /// </summary>
    public static IReadOnlyList<Diagnostic> Report(Project project, IEnumerable<WorkResult> results)
    {
        var found = Apply(project, project.Diagnostics.Concat(results.SelectMany(result => result.AllDiagnostics)).Distinct());
        found.Sort(Compare);
        return found;
    }

    /// <summary>
    /// Whether any is an error in its own right. A warning that the user promotes fails the build, but never changes what is written.
    /// </summary>
    public static bool HasError(Project project, IEnumerable<Diagnostic> diagnostics) =>
        Apply(project, diagnostics.Where(diagnostic => diagnostic.IsError)).Count > 0;

    private static List<Diagnostic> Apply(Project project, IEnumerable<Diagnostic> diagnostics)
    {
        var kept = new List<Diagnostic>();
        RoleFolder? SettingsOwner(Diagnostic found) =>
            project.OwnerOf(found.Location.Path) is { } role && project.MetadataOf(role).Count > 0 ? role : null;
        foreach (var group in diagnostics.GroupBy(SettingsOwner))
        {
            var settings = group.Key is null
                ? project.Settings
                : Suppressions.Merge(project.Settings, project.Settings.OverriddenBy(project.MetadataOf(group.Key)));
            kept.AddRange(Suppressions.Apply(group, settings, project.Context.NewReader()));
        }

        return kept;
    }

    private static int Compare(Diagnostic left, Diagnostic right) =>
        string.CompareOrdinal(left.Location.Path, right.Location.Path) is not 0 and var byPath ? byPath
        : left.Location.Line != right.Location.Line ? left.Location.Line - right.Location.Line
        : left.Location.Column != right.Location.Column ? left.Location.Column - right.Location.Column
        : string.CompareOrdinal(left.Code + left.Message, right.Code + right.Message);
}
