using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Output;

/// <summary>
/// The findings as a SARIF file. It is a report that the user asked for, so <c>Check</c> and a failed build write it too.
/// </summary>
internal static class SarifReport
{
    /// <summary>The outcome, with an error more if the report could not be written.</summary>
    public static Outcome Write(BuildContext context, Outcome outcome)
    {
        if (context.Request.Settings.GetPath(Properties.SarifFile) is not { } path)
        {
            return outcome;
        }

        var sarif = new Sarif(RepositoryOf(context), context.Request.ProjectLocation);
        var text = sarif.Render(outcome.Diagnostics, typeof(SarifReport).Assembly.GetName().Version?.ToString(3) ?? "");
        var file = new GeneratedFile(GeneratedKind.Other, context.NewReader().Read(path, []), new SourceText(path, text));
        var result = new ResultWriter(context).Write([new WorkResult().Generating([file])], dryRun: false)[0];
        return outcome with { Diagnostics = [.. outcome.Diagnostics, .. result.Diagnostics] };
    }

    // Code scanning starts addresses at the top of the repository, where .git is a folder, or in a worktree or submodule a file.
    private static string RepositoryOf(BuildContext context)
    {
        var reader = context.NewReader();
        for (var folder = context.Root; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            if (reader.Exists(Path.Combine(folder, ".git")) || reader.Exists(Path.Combine(folder, ".git", "HEAD")))
            {
                return folder;
            }
        }

        return context.Root;
    }
}
