using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Caching;
using AnsibleDoc.Pipeline.Output;
using AnsibleDoc.Pipeline.Planning;
using AnsibleDoc.Settings;

namespace AnsibleDoc.Pipeline.Commands;

/// <summary><c>Build</c>, <c>Check</c> and <c>Preview</c>. They make the same plan, and differ only in what they do with it.</summary>
internal static class BuildCommand
{
    public static BuildReport Run(BuildContext context)
    {
        using var cache = new CacheFolder(context);
        var outcome = LastBuild.Replay(context, cache) ?? Build(context, cache);
        if (!context.Request.IsDryRun)
        {
            foreach (var abandoned in context.Disk.TemporaryFiles)
            {
                AtomicFile.Sweep(abandoned);
            }
        }

        return Reporter.Report(context, SarifReport.Write(context, outcome));
    }

    private static Outcome Build(BuildContext context, CacheFolder folder)
    {
        context.Passed("found a change since the last build");
        var engine = StartEngine(context);
        var project = new Project(context);
        if (project.IsBroken)
        {
            return Outcome.Of(project, []);
        }

        var cache = new StepCache(project, folder);
        context.Passed("found the roles");
        var plan = BuildPlan.Make(project, cache, engine);
        var steps = Committer.Commit(project, plan.Steps, plan.Held, context.Request.IsDryRun);
        context.Passed("handled the changed files");

        var stale = steps.Sum(step => step.Changes.Count);
        var verdicts = new Step { Diagnostics = stale == 0 ? [] : [.. steps.SelectMany(step => ShowDiffs(context, step))] };
        cache.Keep(steps);
        Outcome? outcome = null;
        Workers.Run([cache.Save, Conclude], context.Cancellation);
        context.Passed("saved the cache");
        return outcome!;

        void Conclude()
        {
            outcome = Outcome.Of(project, [.. steps, verdicts]).Counting(plan.Roles) with { StaleFiles = stale };

            // The folders of the outputs are listed so that a temporary file which a killed build left in one is found.
            var reader = context.NewReader();
            foreach (var outputFolder in outcome.Files.Select(file => Path.GetDirectoryName(file.Path)!).Distinct())
            {
                reader.List(outputFolder);
            }

            if (steps.All(step => step.IsCacheable))
            {
                var observed = context.Observed.Concat(cache.Keys.Observed).Concat(steps.SelectMany(step => step.Observed));
                LastBuild.Save(context, folder, observed, outcome);
            }
        }
    }

    // Fluid takes long to load, so that starts beside the scan. If it fails, the first page fails too, and says why.
    private static TemplateEngine StartEngine(BuildContext context)
    {
        var engine = new TemplateEngine();
        if (context.Request.Settings.Get(Properties.GenerateDocs))
        {
            _ = Task.Factory.StartNew(engine.WarmUp, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }

        return engine;
    }

    private static List<Diagnostic> ShowDiffs(BuildContext context, Step step)
    {
        var diagnostics = new List<Diagnostic>();
        foreach (var file in step.Changes)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var diff = new FileDiff(file);
            context.Log.Text(Detail.Summary, diff.Unified(context.Root, step.Secrets));
            var state = file.Before is null ? "missing" : $"out of date ({diff.Size})";
            var verdict = Codes.StaleFile.At(diff.FirstChange, $"This file is {state}. Run 'dotnet build' and commit the result.");
            diagnostics.Add(context.Request.Command == Command.Check ? verdict : verdict with { Severity = Severity.Message });
        }

        return diagnostics;
    }
}
