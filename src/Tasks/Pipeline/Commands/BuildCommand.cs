using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Caching;
using AnsibleDoc.Pipeline.Indexing;
using AnsibleDoc.Pipeline.Output;
using AnsibleDoc.Pipeline.Planning;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs.Secrecy;

namespace AnsibleDoc.Pipeline.Commands;

/// <summary><c>Build</c>, <c>Check</c> and <c>Preview</c>. They make the same plan, and differ only in what they do with it.</summary>
internal static class BuildCommand
{
    public static BuildReport Run(BuildContext context) => Run(context, new StoredResults());

    /// <summary>A build that may follow another in the same process. The caller then knows that something has changed.</summary>
    public static BuildReport Run(BuildContext context, StoredResults stored)
    {
        using var cache = new CacheFolder(context);
        var outcome = (stored.IsInMemory ? null : LastBuild.Replay(context, cache)) ?? Build(context, cache, stored);
        if (!context.Request.IsDryRun)
        {
            foreach (var abandoned in context.Disk.TemporaryFiles)
            {
                AtomicFile.Sweep(abandoned);
            }
        }

        return Reporter.Report(context, SarifReport.Write(context, outcome));
    }

    private static Outcome Build(BuildContext context, CacheFolder folder, StoredResults stored)
    {
        context.Passed("found a change since the last build");
        var earlier = Workers.Begin(() => stored.Load(folder));
        var engine = StartEngine(context);
        var project = new Project(context);
        if (project.IsBroken)
        {
            return Outcome.Of(project, []);
        }

        var cache = new WorkCache(project, earlier());
        context.Passed("found the roles");
        var plan = BuildPlan.Make(LoadedProject.Open(project, cache), engine);
        var results = WrittenSources.Rescan(project, PlanWriter.Write(project, plan.Results, plan.Held, context.Request.IsDryRun));
        context.Passed("handled the changed files");

        var stale = results.Sum(result => result.Changes.Count);
        var staleFiles = new WorkResult { Diagnostics = stale == 0 ? [] : ShowDiffs(context, results) };
        var entries = cache.EntriesAfter(results);
        Outcome? outcome = null;
        Workers.Run([SaveEntries, Conclude], context.Cancellation);
        context.Passed("saved the cache");
        return outcome!;

        void SaveEntries()
        {
            if (entries is not null)
            {
                stored.Save(folder, entries);
            }
        }

        void Conclude()
        {
            outcome = Outcome.Of(project, [.. results, staleFiles]).Counting(plan.Roles) with { StaleFiles = stale };

            // The folders of the outputs are listed so that a temporary file which a killed build left in one is found.
            var reader = context.NewReader();
            foreach (var outputFolder in outcome.Files.Select(file => Path.GetDirectoryName(file.Path)!).Distinct())
            {
                reader.List(outputFolder);
            }

            if (results.All(result => result.IsCacheable))
            {
                var observed = context.Observed.Concat(cache.Keys.Observed).Concat(results.SelectMany(result => result.Dependencies.Files));
                var lasting = results.Any(result => result.Notices.Count > 0)
                    ? Outcome.Of(project, [.. results.Select(result => result with { Notices = [] })]).Counting(plan.Roles)
                    : outcome;
                LastBuild.Save(context, folder, observed, lasting);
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

    private static List<Diagnostic> ShowDiffs(BuildContext context, IReadOnlyList<WorkResult> results)
    {
        var allSecrets = SecretWords.Union(results.Select(result => result.Secrets));

        // The collection's pages have no secrets of their own, and may show those of any role.
        return [.. results.SelectMany(result => ShowDiffs(context, result.Changes, result.Secrets ?? allSecrets))];
    }

    private static List<Diagnostic> ShowDiffs(BuildContext context, IReadOnlyList<GeneratedFile> changes, SecretWords secrets)
    {
        var diagnostics = new List<Diagnostic>();
        foreach (var file in changes)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var diff = new FileDiff(file);
            context.Log.Text(Detail.Summary, diff.Unified(context.Root, secrets));
            var state = file.Before is null ? "missing" : $"out of date ({diff.Size})";
            var finding = Codes.StaleFile.At(diff.FirstChange, $"This file is {state}. Run 'dotnet build' and commit the result.");
            diagnostics.Add(context.Request.Command == Command.Check ? finding : finding with { Severity = Severity.Message });
        }

        return diagnostics;
    }
}
