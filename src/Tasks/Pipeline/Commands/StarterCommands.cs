using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Output;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Projects.Annotations;
using AnsibleDoc.Sync.Authoring;

namespace AnsibleDoc.Pipeline.Commands;

/// <summary>The commands that give the user something to start from. They need no role, and never replace a file.</summary>
internal static class StarterCommands
{
    public static BuildReport ExportTemplates(BuildContext context) =>
        Write(context, BuiltInTemplates.Export(context.Request.Settings, context.NewReader()), []);

    public static BuildReport WriteExampleConfig(BuildContext context)
    {
        var (file, diagnostics) = ExampleConfig.Create(context.Request.Settings, context.NewReader());
        return Write(context, file is null ? [] : [file], diagnostics);
    }

    public static BuildReport ShowExampleAnnotations(BuildContext context)
    {
        context.Log.Text(Detail.Summary, AnnotationSample.Text);
        return Reporter.Report(context, new Outcome([], [], []));
    }

    public static BuildReport Write(BuildContext context, IReadOnlyList<GeneratedFile> files, IReadOnlyList<Diagnostic> diagnostics)
    {
        var result = new ResultWriter(context).Write([new WorkResult { Diagnostics = diagnostics }.Generating(files)], dryRun: false)[0];
        var written = result.Outputs.Count(output => output.IsWritten);
        if (result.Diagnostics.Count == 0)
        {
            context.Log.Text(Detail.Summary, $"{Reporter.Count(written, "file")} written, {result.Outputs.Count - written} already there");
        }

        return Reporter.Report(context, new Outcome(result.Diagnostics, result.Outputs, []));
    }
}
