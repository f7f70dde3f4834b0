using AnsibleDoc.Diagnostics;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Text;

namespace AnsibleDoc.MSBuild;

/// <summary>Turns all that the compiler says into lines of text, with findings in MSBuild's own form so that editors still recognise them.</summary>
internal sealed class TextLog(string projectFolder, Detail mostDetail, Action<string> show) : IBuildLog
{
    public Detail Detail => mostDetail;

    public static string Describe(Diagnostic diagnostic, string projectFolder)
    {
        var at = diagnostic.Location;
        var file = at.Path.Length == 0 ? "AnsibleDoc" : Paths.Relative(projectFolder, at.Path);
        var range = at.Line == 0 ? "" : FormattableString.Invariant($"({at.Line},{at.Column},{at.EndLine},{at.EndColumn})");
        return $"{LogText.Inert(file)}{range}: {diagnostic.Severity.ToString().ToLowerInvariant()} {diagnostic.Code}: {diagnostic.Message}";
    }

    public static string Describe(string owner, string written, string projectFolder) =>
        $"{owner} -> {Paths.Relative(projectFolder, written)}";

    public static string Describe(int done, int total) => FormattableString.Invariant($"{done} of {total} roles");

    public void Report(Diagnostic diagnostic) => show(Describe(diagnostic, projectFolder));

    public void Written(string owner, string path) => show(Describe(owner, path, projectFolder));

    public void Progress(int done, int total) => show(Describe(done, total));

    public void Text(Detail detail, string text)
    {
        if (detail <= mostDetail)
        {
            show(text);
        }
    }
}
