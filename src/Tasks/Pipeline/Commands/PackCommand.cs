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
        var log = new MergingLog(context.Log);
        BuildContext Step(Command command) => new(context.Request with { Command = command }, log, context.Cancellation);
        var (settings, diagnostics) = (context.Request.Settings, new List<Diagnostic>());
        var project = new Project(Step(Command.Pack));
        var galaxy = ReadGalaxyFile(context, diagnostics);
        if (galaxy is not null && !settings.Get(Properties.NoBuild))
        {
            BuildCommand.Run(Step(Command.Check));
        }

        if (galaxy is not null && settings.IsSet(Properties.Baseline))
        {
            CompareCommand.Run(Step(Command.Compare));
        }

        var folder = settings.GetPath(Properties.PackageOutputPath) ?? context.Root;
        var archive = galaxy is null ? null : Assemble(context, galaxy, folder, diagnostics);
        Reporter.Report(project.Context, Outcome.Of(project, [new WorkResult { Diagnostics = diagnostics }]));

        // Each step has written a report of its own findings; the one that stays has them all.
        var findings = SarifReport.Write(context, new Outcome(log.Findings, [], [])).Diagnostics.ToList();
        findings.ForEach(log.Report);
        return archive is null || findings.Exists(finding => finding.IsError)
            ? new BuildReport(false, [])
            : Write(context, Path.Combine(folder, galaxy!.ArchiveName), archive);
    }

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
