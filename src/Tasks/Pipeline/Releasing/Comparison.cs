using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Caching;
using AnsibleDoc.Release.Changes;
using AnsibleDoc.Release.Comparing;
using AnsibleDoc.Release.Contracts;
using AnsibleDoc.Text;
using Semver;

namespace AnsibleDoc.Pipeline.Releasing;

/// <summary>The changes since a baseline, and the two versions. <paramref name="VersionPlace"/> is where the newer one is written.</summary>
internal sealed record Comparison(
    string BaselineName,
    SemVersion? From,
    SemVersion? To,
    Location VersionPlace,
    IReadOnlyList<Change> Changes
)
{
    /// <summary>Null if the versions cannot be compared, which is reported.</summary>
    public static Comparison? Make(Project project, List<Diagnostic> diagnostics)
    {
        var context = project.Context;
        try
        {
            using var held = new CacheFolder(context);
            using var tree = new UnpackedTree(context.Request.CacheFolder, context.Cancellation);
            var version = VersionVerdict.Parse(project.Layout.Collection?.Version);
            var baseline = Baseline.Open(context, version, tree);
            context.Passed("unpacked the baseline");
            return Make(project, baseline, version, diagnostics);
        }
        catch (Exception error) when (error is BaselineException or IOException or UnauthorizedAccessException)
        {
            var message =
                error is BaselineException
                    ? error.Message
                    : $"The baseline cannot be unpacked ({DiskAccess.Reason(error)}). Check it and the 'obj' folder, or set AnsibleBaseline to a folder.";
            diagnostics.Add(Codes.NoBaseline.At(context.Request.ProjectLocation, message));
            return null;
        }
    }

    /// <summary>Whether a role is compared, by name. One that is gone belongs to no selection.</summary>
    public static Func<string, bool> Selection(Project project)
    {
        var selected = project.Selected.Select(role => role.Name).ToHashSet();
        return name => selected.Contains(name) || (project.IsWhole && project.Layout.Named(name) is null);
    }

    private static Comparison? Make(Project project, Baseline baseline, SemVersion? version, List<Diagnostic> diagnostics)
    {
        var (oldFaults, faults, isCompared) = (new List<Diagnostic>(), new List<Diagnostic>(), Selection(project));
        var before = ContractLoader.Load(project, ContractLoader.FindBaseline(project, baseline), oldFaults);
        var after = ContractLoader.Load(project, ContractLoader.WithoutInstalled(project.Layout), faults);
        project.Context.Passed("analysed both versions");

        // Whatever a broken file holds would seem to be gone.
        diagnostics.AddRange(faults.Where(fault => isCompared(project.OwnerOf(fault.Location.Path)?.Name ?? "")));
        if (diagnostics.Exists(diagnostic => diagnostic.IsError))
        {
            return null;
        }

        var home = after.Version?.Location ?? project.Context.Request.ProjectLocation;
        var unread = oldFaults
            .Select(fault => Paths.Relative(baseline.Root, fault.Location.Path))
            .Concat(baseline.LostLinks.Where(link => link.Split('/').Contains("roles")));
        diagnostics.AddRange(
            unread
                .Distinct()
                .Select(name =>
                    Codes.PartialBaseline.At(
                        home,
                        $"'{name}' cannot be read in {baseline.Name}, so changes to what it holds are missed. Compare it by hand."
                    )
                )
        );
        return new Comparison(
            baseline.Name,
            VersionOf(before, baseline, version),
            version,
            home,
            new CollectionComparison(before, after, home).Find(role => isCompared(role) && !baseline.LostLinks.Contains($"roles/{role}"))
        );
    }

    // A tag knows the released version better than galaxy.yml, unless that never changes because the release job fills it in.
    private static SemVersion? VersionOf(CollectionContract before, Baseline baseline, SemVersion? current)
    {
        var written = VersionVerdict.Parse(before.Version?.AsText);
        return written is not null && written == current ? written : VersionVerdict.Parse(baseline.Name) ?? written;
    }
}
