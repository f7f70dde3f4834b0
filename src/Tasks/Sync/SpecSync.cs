using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Secrecy;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Defaults;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.Merge;
using AnsibleDoc.Sync.Recovery;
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
        if (Open(analysis, lockSource, diagnostics) is not { } context)
        {
            return Untouched(role, diagnostics);
        }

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
            context.Lock.KeepAll(isSpecFitted: writesSpec);
        }

        return Finish(context, lockSource) ?? Untouched(role, diagnostics);
    }

    /// <summary>The role's files, with the lock brought in step with the spec; null if one of them cannot be used.</summary>
    private static SyncContext? Open(AnalyzedRole analysis, SourceText? lockSource, List<Diagnostic> diagnostics)
    {
        var role = analysis.Role;
        var spec = SpecFile.Open(role, diagnostics);
        var recorded = lockSource is null ? null : RecordedLock.Read(lockSource, role, spec?.Written ?? ArgumentSpec.Empty, diagnostics);
        if (spec is null || DefaultsFiles.Open(role, diagnostics) is not { } defaults || diagnostics.Count > 0)
        {
            return null;
        }

        var secrets = RoleSecrets.Of(role, spec.Written);
        if (recorded is null || spec.Written.EntryPoints.Count == 0)
        {
            return new SyncContext(analysis, spec, new SpecLock(null), defaults, secrets, diagnostics);
        }

        var notices = new List<Diagnostic>();
        new Renames(recorded.Items, analysis).Follow(spec.Written);
        new CatchUp(recorded, spec.Written, new FreshFields(analysis, spec.Document.Source.Path, defaults, secrets), notices).Run();
        var context = new SyncContext(analysis, spec, new SpecLock(recorded.Items), defaults, secrets, diagnostics);
        context.Notices.AddRange(context.WritesSpec ? notices : []);
        return context;
    }

    /// <summary>Splices the planned changes into the files; null if there is an error.</summary>
    private static SyncResult? Finish(SyncContext context, SourceText? lockSource)
    {
        var role = context.Role;
        var flushLists = LintSettings.WantsFlushLists(role);
        var files = context.Defaults.Splice(flushLists, new DefaultsComments(context).Update);
        if (context.Spec.Splice(flushLists, context.Diagnostics) is not { } merged || context.Diagnostics.Exists(found => found.IsError))
        {
            return null;
        }

        var spec = new ArgumentSpec(merged.Root is null ? role.SpecDocument : merged);
        HandEdits.Record(spec, context.Lock);
        if (context.Lock.AwaitsUpgrade)
        {
            UpgradeNotice.Give(context, spec);
        }

        if ((context.WritesSpec && merged.Root is not null) || lockSource is not null || files.Exists(file => file.IsChanged))
        {
            files.Add(LockFile(role.PathOf(LockFormat.RelativePath), lockSource, LockFormat.Write(context.Lock.After.Values)));
        }

        if (merged.Root is not null)
        {
            files.Add(new GeneratedFile(GeneratedKind.Spec, role.SpecDocument?.Source, merged.Source));
        }

        return SyncResult.Of(files, spec, context.Diagnostics, context.Lock).Noting(context.Notices);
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
