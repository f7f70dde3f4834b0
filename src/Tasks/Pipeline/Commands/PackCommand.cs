using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Output;
using AnsibleDoc.Pipeline.Releasing;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Release.Galaxy;
using AnsibleDoc.Release.Packing;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Pipeline.Commands;

/// <summary>Checks the project, then writes its Galaxy archive. Any error, a promoted warning included, holds the archive back.</summary>
internal static class PackCommand
{
    public static BuildReport Run(BuildContext context)
    {
        var project = new Project(context);
        var diagnostics = new List<Diagnostic>();
        var galaxy = ReadGalaxyFile(context, diagnostics);
        if (galaxy is null)
        {
            return Report(project, diagnostics);
        }

        var isChecked = context.Request.Settings.Get(Properties.NoBuild) || Check(context);
        var isCompatible = !context.Request.Settings.IsSet(Properties.Baseline) || CompareCommand.Run(context).Succeeded;
        var folder = context.Request.Settings.GetPath(Properties.PackageOutputPath) ?? galaxy.Root;
        var archive = Assemble(context, galaxy, folder, diagnostics);
        var report = Report(project, diagnostics);
        return isChecked && isCompatible && report.Succeeded && archive is not null
            ? Write(context, Path.Combine(folder, galaxy.ArchiveName), archive)
            : new BuildReport(false, []);
    }

    private static bool Check(BuildContext context) =>
        BuildCommand.Run(new BuildContext(context.Request with { Command = Command.Check }, context.Log, context.Cancellation)).Succeeded;

    private static BuildReport Report(Project project, List<Diagnostic> diagnostics) =>
        Reporter.Report(project.Context, Outcome.Of(project, [new WorkResult { Diagnostics = diagnostics }]));

    private static GalaxyFile? ReadGalaxyFile(BuildContext context, List<Diagnostic> diagnostics)
    {
        if (context.NewReader().Read(Path.Combine(context.Root, GalaxyFile.FileName), diagnostics) is { } source)
        {
            return GalaxyFile.Read(YamlReader.Read(source), diagnostics);
        }

        diagnostics.Add(
            Codes.NotPackable.At(
                context.Request.ProjectLocation,
                $"Only a collection can be packed, and there is no {GalaxyFile.FileName} to read. Add one, or set IsPackable to false."
            )
        );
        return null;
    }

    private static byte[]? Assemble(BuildContext context, GalaxyFile galaxy, string outputFolder, List<Diagnostic> diagnostics)
    {
        var selection = FileSelection.Of(galaxy, diagnostics);
        if (diagnostics.Exists(diagnostic => diagnostic.IsError))
        {
            return null;
        }

        var own = new OwnFiles(context.Request, galaxy, outputFolder);
        var (found, faults) = new CollectionFiles(galaxy.Root, selection, own.Contains, context).Read();
        var entries = own.WithoutOutputFolder(found);
        foreach (var entry in entries)
        {
            context.Say(Detail.Variable, () => $"packing {entry.Name}");
        }

        var archive = ArchiveWriter.Write(galaxy, entries);
        diagnostics.AddRange([.. faults, .. StrayFiles.Check(galaxy, entries)]);
        if (context.Request.Settings.Get(Properties.PackForGalaxy))
        {
            var contents = new ContentRules(galaxy, entries);
            diagnostics.AddRange([.. MetadataRules.Check(galaxy), .. contents.Check(), .. contents.CheckSize(archive.Length)]);
        }

        return archive;
    }

    private static BuildReport Write(BuildContext context, string path, byte[] archive)
    {
        try
        {
            var isNew = DiskAccess.FindFile(path)?.Length != archive.Length || !File.ReadAllBytes(path).AsSpan().SequenceEqual(archive);
            if (isNew)
            {
                AtomicFile.Write(path, archive);
            }

            context.Log.Text(Detail.Summary, $"{context.Request.ProjectName} -> {path}");
            return new BuildReport(true, [new OutputFile(path, GeneratedKind.Other, null, isNew)]);
        }
        catch (Exception error) when (DiskAccess.IsFault(error))
        {
            context.Log.Report(
                Codes.UnwritableFile.At(
                    Location.OfFile(path),
                    $"The archive cannot be written ({DiskAccess.Reason(error)}). Choose another folder with -o."
                )
            );
            return new BuildReport(false, []);
        }
    }
}
