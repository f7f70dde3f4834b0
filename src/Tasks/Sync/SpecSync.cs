using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Defaults;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.Merge;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Text;

namespace AnsibleDoc.Sync;

/// <summary>Brings a role's spec, lock and defaults in step with its sources and with each other.</summary>
internal static class SpecSync
{
    /// <summary>The role's files as they should be. <paramref name="userEdit"/> is made to the merged spec, as if by hand.</summary>
    public static SyncResult Run(AnalyzedRole analysis, Action<SyncContext>? userEdit = null)
    {
        var (role, diagnostics) = (analysis.Role, new List<Diagnostic>());
        var (writesSpec, writesDefaults) = (role.Settings.Get(Properties.GenerateSpecs), role.Settings.Get(Properties.GenerateDefaults));
        if (userEdit is null && !writesSpec && (!writesDefaults || role.SpecDocument is null))
        {
            return Untouched(role, diagnostics);
        }

        var lockSource = role.Reader.Read(role.PathOf(LockFormat.RelativePath), diagnostics);
        var recorded = lockSource is null ? null : LockFormat.Read(lockSource, diagnostics);
        if (
            SpecFile.Open(role, diagnostics) is not { } specFile
            || DefaultsFiles.Open(role, diagnostics) is not { } defaults
            || diagnostics.Count > 0
        )
        {
            return Untouched(role, diagnostics);
        }

        PendingLock.Settle(recorded?.Values.AsEnumerable() ?? [], role, specFile.Written);
        var context = new SyncContext(
            analysis,
            specFile,
            new SpecLock(specFile.Written.EntryPoints.Count == 0 ? null : recorded),
            defaults,
            diagnostics
        );
        var sync = new DefaultsSync(context);
        sync.UpdateDefaults();
        if (writesSpec)
        {
            new EntryPointMerge(context).Run();
        }

        sync.UpdateSpec();
        userEdit?.Invoke(context);
        if (!writesSpec || !writesDefaults)
        {
            context.Lock.KeepAll();
        }

        var flushLists = LintSettings.WantsFlushLists(role);
        var files = defaults.Splice(flushLists, new DefaultsComments(context).Update);
        if (specFile.Splice(flushLists, diagnostics) is not { } merged || diagnostics.Exists(diagnostic => diagnostic.IsError))
        {
            return Untouched(role, diagnostics);
        }

        if ((writesSpec && merged.Root is not null) || lockSource is not null || files.Exists(file => file.IsChanged))
        {
            files.Add(LockFile(role.PathOf(LockFormat.RelativePath), lockSource, LockFormat.Write(context.Lock.After.Values)));
        }

        if (merged.Root is not null)
        {
            files.Add(new GeneratedFile(GeneratedKind.Spec, role.SpecDocument?.Source, merged.Source));
        }

        return SyncResult.Of(files, new ArgumentSpec(merged.Root is null ? role.SpecDocument : merged), diagnostics, context.Lock);
    }

    private static SyncResult Untouched(Role role, List<Diagnostic> diagnostics) =>
        new([], new ArgumentSpec(role.SpecDocument), diagnostics, null) { Authorship = Authorship.Of(role) };

    // Whatever git did to its line endings, a lock that says the same is not written again.
    private static GeneratedFile LockFile(string path, SourceText? before, string text) =>
        new(
            GeneratedKind.Lock,
            before,
            before is null ? new SourceText(path, text)
                : before.Text.ReplaceLineEndings("\n") == text ? before
                : before.WithText(text.ReplaceLineEndings(before.NewLine))
        );
}
