using AnsibleDoc.Projects;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline;

/// <summary>Turns the steps' diagnostics into what the user is told.</summary>
internal static class Findings
{
    /// <summary>Silenced and promoted by the settings of the role that each lies in, without duplicates, in the order of the files.</summary>
    public static IReadOnlyList<Diagnostic> Settle(Project project, IEnumerable<Step> steps)
    {
        var found = project.Diagnostics.Concat(steps.SelectMany(step => step.AllDiagnostics)).Distinct().ToList();
        found.Sort(Compare);
        return found;
    }

    /// <summary>Whether any is an error in its own right. A warning that the user promotes fails the build, but never changes what is written.</summary>
    public static bool HasError(Project project, IEnumerable<Diagnostic> diagnostics) => diagnostics.Any(diagnostic => diagnostic.IsError);

    private static int Compare(Diagnostic left, Diagnostic right) =>
        string.CompareOrdinal(left.Location.Path, right.Location.Path) is not 0 and var byPath ? byPath
        : left.Location.Line != right.Location.Line ? left.Location.Line - right.Location.Line
        : left.Location.Column != right.Location.Column ? left.Location.Column - right.Location.Column
        : string.CompareOrdinal(left.Code + left.Message, right.Code + right.Message);
}
