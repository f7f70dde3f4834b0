using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Output;
using AnsibleDoc.Pipeline.Releasing;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Release.Changes;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Commands;

/// <summary>Says what changed for users since a baseline, and holds the version to it.</summary>
internal sealed class CompareCommand(Project project)
{
    private readonly BuildContext context = project.Context;
    private readonly List<Diagnostic> diagnostics = [];
    private readonly List<GeneratedFile> files = [];

    public static BuildReport Run(BuildContext context) => new CompareCommand(new Project(context)).Run();

    private static VersionVerdict VerdictOn(Comparison comparison, IEnumerable<Change> changes) =>
        new(
            comparison.From,
            comparison.To,
            changes.Where(change => !change.IsAccepted).Select(change => change.Step).DefaultIfEmpty().Max()
        );

    private static string Summarize(string baseline, IReadOnlyList<Change> changes, VersionVerdict verdict)
    {
        int Count(ChangeClass kind) => changes.Count(change => change.Class == kind);
        var accepted = changes.Count(change => change.IsAccepted) is > 0 and var count ? $" ({count} accepted)" : "";
        var counts =
            $"{Reporter.Count(Count(ChangeClass.Breaking), "breaking change")}, {Count(ChangeClass.Note)} worth a note, {Count(ChangeClass.Added)} added";
        return changes.Count == 0
            ? $"Since {baseline}: no change to the roles' interface."
            : $"Since {baseline}: {counts}{accepted}. {verdict.Advice()}";
    }

    private BuildReport Run()
    {
        if (project.IsBroken || Comparison.Make(project, diagnostics) is not { } comparison || Accept(comparison) is not { } changes)
        {
            return Report([]);
        }

        var verdict = VerdictOn(comparison, changes);
        if (verdict.Objection(comparison.VersionPlace) is { } objection)
        {
            diagnostics.Add(objection);
        }

        PlanNotes(Properties.UpgradeGuide, () => ReleaseNotes.UpgradeGuide(changes, comparison.BaselineName, verdict));
        PlanNotes(Properties.ChangelogFragment, () => ReleaseNotes.ChangelogFragment(changes));
        var report = Report(changes.Select(change => change.ToDiagnostic(isAllowed: change.Step <= verdict.Taken)));
        context.Log.Text(Detail.Summary, Summarize(comparison.BaselineName, changes, verdict));
        return report;
    }

    /// <summary>The changes, with those marked that the committed file accepts. Null if that file is broken.</summary>
    private List<Change>? Accept(Comparison comparison)
    {
        var path = project.Settings.GetPath(Properties.AcceptedChanges) ?? Path.Combine(context.Root, Properties.DefaultAcceptedChanges);
        var source = context.NewReader().Read(path, diagnostics);
        var accepted = new AcceptedChanges(source ?? new SourceText(path, ""), comparison.From?.ToString());
        diagnostics.AddRange(accepted.Faults);
        if (diagnostics.Exists(diagnostic => diagnostic.IsError))
        {
            return null;
        }

        diagnostics.AddRange(accepted.FindStale(comparison.Changes, Comparison.Selection(project)));
        var changes = comparison.Changes.Select(accepted.Mark).ToList();
        var verdict = VerdictOn(comparison, changes);
        bool IsObjectedTo(Change change) => !change.IsAccepted && change.Step > (verdict.IsRelease ? verdict.Taken : VersionStep.Minor);
        if (!project.Settings.Get(Properties.AcceptChanges) || !changes.Exists(IsObjectedTo))
        {
            return changes;
        }

        if (accepted.With(changes.Where(IsObjectedTo)) is not { } longer)
        {
            diagnostics.Add(
                Codes.BadAcceptedChange.At(
                    Location.OfFile(path),
                    "Nothing can be added at the end of this file. Start each entry on a line with '- '."
                )
            );
            return changes;
        }

        files.Add(new GeneratedFile(GeneratedKind.Other, source, longer));
        return changes.ConvertAll(change => IsObjectedTo(change) ? change with { IsAccepted = true } : change);
    }

    private void PlanNotes(Setting<string?> property, Func<string> compose)
    {
        if (project.Settings.GetPath(property) is not { } path)
        {
            return;
        }

        var reader = context.NewReader();
        var before = reader.Read(path, diagnostics);
        if (reader.Exists(path) && before?.Text.Contains(ReleaseNotes.Marker, StringComparison.Ordinal) != true)
        {
            diagnostics.Add(
                Codes.UnwritableFile.At(
                    Location.OfFile(path),
                    $"A person wrote this file, so it is kept. Set {property.Name} to another, or delete it."
                )
            );
        }
        else
        {
            files.Add(new GeneratedFile(GeneratedKind.Other, before, new SourceText(path, compose())));
        }
    }

    // The changes are this command's result, so none is folded away as the messages of a build are. The gravest come last, nearest the prompt.
    private BuildReport Report(IEnumerable<Diagnostic> changes)
    {
        var written = new ResultWriter(context).Write([new WorkResult().Generating(files)], dryRun: false);
        var outcome = SarifReport.Write(
            context,
            Outcome.Of(project, [new WorkResult { Diagnostics = [.. diagnostics, .. changes] }, .. written])
        );
        foreach (
            var diagnostic in outcome
                .Diagnostics.OrderBy(found => found.Severity)
                .ThenByDescending(found => found.Code[..^1], StringComparer.Ordinal)
        )
        {
            context.Log.Report(diagnostic);
        }

        return new BuildReport(!outcome.Diagnostics.Any(diagnostic => diagnostic.IsError), outcome.Files);
    }
}
