using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Output;

/// <summary>
/// What must hold before a result's files are written. <c>Check</c> asks the same, so it fails wherever <c>Build</c> would.
/// </summary>
internal sealed class WriteRules
{
    private const UnixFileMode AnyWrite = UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite;

    private readonly BuildContext context;
    private readonly List<string> allowed;
    private readonly ILookup<string, Claim> claims;

    public WriteRules(BuildContext context, IReadOnlyList<WorkResult> results)
    {
        var (request, given) = (context.Request, context.Request.Settings);
        string[] own = [context.Root, given.ProjectFolder];

        // A place outside the project is allowed only if a property or an item names it. A link or another tool's settings file cannot.
        var named = (request.Roles ?? [])
            .Concat(request.SpecFiles)
            .Where(item => item.Metadata.Count > 0)
            .Select(item => given.OverriddenBy(item.Metadata))
            .Append(given)
            .SelectMany(settings => OutputPlaces.Select(settings.GetPath))
            .OfType<string>()
            .Where(place => !own.Any(folder => Paths.IsInside(folder, place)));
        (this.context, allowed) = (context, [.. own.Concat(named).Distinct().Select(context.Disk.RealFile)]);
        Claim[] ClaimsOf(WorkResult result) =>
            [.. result.Outputs.Select(output => new Claim(result, output, context.Disk.RealFile(output.Path)))];
        claims = Workers
            .Map(results, ClaimsOf, context.Cancellation)
            .SelectMany(claimed => claimed)
            .ToLookup(claim => claim.RealPath, StringComparer.OrdinalIgnoreCase);
    }

    private static Setting<string?>[] OutputPlaces =>
        [
            Properties.DocsDir,
            Properties.DocsCollectionFile,
            Properties.DocsSectionsDir,
            Properties.SchemaDir,
            Properties.SarifFile,
            Properties.FindingsBaseline,
            Properties.ImportConfig,
            Properties.ImportOutput,
            Properties.UpgradeGuide,
            Properties.ChangelogFragment,
            Properties.AcceptedChanges,
            Setting.Text("OutputDir", "The metadata of an AnsibleSpecFile item."),
        ];

    public Diagnostic? Refusal(GeneratedFile file)
    {
        var (real, place) = (context.Disk.RealFile(file.Path), Location.OfFile(file.Path));
        if (!allowed.Any(folder => Paths.IsInside(folder, real) && !Paths.Relative(folder, real).Split('/').Contains(".git")))
        {
            return Codes.OutsideProject.At(
                place,
                "This path leads outside the project, so it is not written. "
                    + "Replace the link or the name, or leave the role out with <AnsibleRole Remove=\"...\" />."
            );
        }

        if (file.Before is null && TwinOf(real) is { } twin)
        {
            return Codes.OutputClash.At(
                place,
                $"This new file and '{twin}' beside it differ only in case, so on macOS and Windows they would be one file. Rename one."
            );
        }

        var rivals = claims[real].Where(claim => claim.RealPath == real).ToList();
        if (rivals.Count > 1 && rivals.Exists(claim => claim.NewText != file.After.Text))
        {
            var owners = rivals.Take(3).Select(claim => $"'{Paths.Relative(context.Root, claim.Output.Path)}' of {claim.Owner}");
            return Codes.OutputClash.At(
                place,
                $"One file would get different texts as {string.Join(" and as ", owners)}. Give each a file of its own."
            );
        }

        var existing = new FileInfo(real);
        var obstacle =
            Directory.Exists(real) ? "A folder has this file's name. Rename or remove the folder."
            : existing.LinkTarget is not null ? "This is a loop of symbolic links. Remove the link."
            : existing.Exists && IsReadOnly(existing) ? "This file is read-only, and is out of date. Make it writable, and build again."
            : null;
        return obstacle is null ? null : Codes.UnwritableFile.At(place, obstacle);
    }

    private string? TwinOf(string real)
    {
        var (folder, name) = (Path.GetDirectoryName(real)!, Path.GetFileName(real));
        var listing = context.Disk.List(folder);
        var planned = claims[real]
            .Where(claim => Path.GetDirectoryName(claim.RealPath) == folder)
            .Select(claim => Path.GetFileName(claim.RealPath));
        return listing
            .Files.Concat(listing.Folders)
            .Concat(planned)
            .FirstOrDefault(other => other != name && other.Equals(name, StringComparison.OrdinalIgnoreCase));
    }

    // A rename would replace a read-only file, and root may write to any, so the mode itself is asked.
    private static bool IsReadOnly(FileInfo file) =>
        file.IsReadOnly || (!OperatingSystem.IsWindows() && (file.UnixFileMode & AnyWrite) == 0);

    private sealed record Claim(WorkResult WorkResult, OutputFile Output, string RealPath)
    {
        public string Owner => Output.Role ?? "the project";

        /// <summary>Null if the result wants the file as it is.</summary>
        public string? NewText => WorkResult.Changes.FirstOrDefault(file => file.Path == Output.Path)?.After.Text;
    }
}
