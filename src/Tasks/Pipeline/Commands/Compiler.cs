using AnsibleDoc.Pipeline.Caching;

namespace AnsibleDoc.Pipeline.Commands;

/// <summary>The way in: runs one command. It never throws, and keeps nothing from one run to the next but the cache on disk.</summary>
internal static class Compiler
{
    public static BuildReport Run(BuildRequest request, IBuildLog log, CancellationToken cancellation)
    {
        var report = new BuildReport(false, []);
        Workers.Start(() => report = Guard(new BuildContext(request, log, cancellation), Dispatch)).Join();
        return report;
    }

    /// <summary>Turns a cancellation or a fault of ours into a failed report.</summary>
    public static BuildReport Guard(BuildContext context, Func<BuildContext, BuildReport> command)
    {
        try
        {
            return command(context);
        }
        catch (OperationCanceledException)
        {
            context.Log.Text(Detail.Summary, "Stopped. Every file is whole, and the next build carries on from here.");
        }
        catch (Exception error)
        {
            context.Log.Report(context.Fault(error, context.Request.ProjectLocation, "this project"));
        }

        return new BuildReport(false, []);
    }

    private static BuildReport Dispatch(BuildContext context) =>
        context.Request.Command switch
        {
            Command.Build or Command.Check or Command.Preview => BuildCommand.Run(context),
            Command.Clean => CacheFolder.Clean(context),
            Command.Watch => WatchCommand.Run(context),
            Command.Validate => ValidateCommand.Run(context),
            Command.Baseline => BaselineCommand.Run(context),
            Command.ListRoles => InspectCommands.ListRoles(context),
            Command.Explain => InspectCommands.Explain(context),
            Command.ListAnnotations => InspectCommands.ListAnnotations(context),
            Command.ImportSpec => EditCommands.ImportSpec(context),
            Command.Interview => EditCommands.Interview(context),
            Command.ExampleAnnotations => StarterCommands.ShowExampleAnnotations(context),
            Command.ExampleConfig => StarterCommands.WriteExampleConfig(context),
            Command.ExportTemplates => StarterCommands.ExportTemplates(context),
            Command.Pack => PackCommand.Run(context),
            Command.Compare => CompareCommand.Run(context),
            _ => throw new ArgumentOutOfRangeException(nameof(context)),
        };
}
