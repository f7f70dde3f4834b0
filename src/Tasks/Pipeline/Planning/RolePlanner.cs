using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs;
using AnsibleDoc.Docs.Collection;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Caching;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Secrecy;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Rules;
using AnsibleDoc.Rules.Reports;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Sync;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>The stages of one role, in order: load, analyse, merge the spec, check, document.</summary>
internal static class RolePlanner
{
    public static Step Plan(Workspace workspace, RoleFolder folder, IReadOnlyList<RoleCall> calls, TemplateEngine engine)
    {
        var role = SyncedRole.AsItStands(workspace, folder, calls);
        if (role.IsBroken)
        {
            return Check(role, Pages.None);
        }

        var onDisk = role.Analysis.Role;
        role = role.After(SpecSync.Run(role.Analysis), alwaysReload: false);
        Describe(workspace.Project.Context, role.Analysis);
        var pages = Render(role, engine);
        if (role.HasReadNewSpec)
        {
            // A user's template included the spec, which is not on disk yet.
            role = role.After(role.Sync, alwaysReload: true);
            pages = Render(role, engine);
        }

        var step = Check(role, pages);
        if (step.Changes.Count > 0 && workspace.Project.Context.Request.IsDryRun)
        {
            step = step with { Secrets = new SecretWords() };
            step.Secrets.Add(onDisk, role.Sync.Spec);
            step.Secrets.Add(role.Analysis.Role, role.Sync.Spec);
        }

        return step;
    }

    /// <summary>The step for a role whose spec is final: all its findings, and all its files.</summary>
    public static Step Check(SyncedRole role, Pages pages)
    {
        var (analysis, spec, folder) = (role.Analysis, role.Sync.Spec, role.Analysis.Role.Folder);
        List<Diagnostic> found =
        [
            .. analysis.Role.Annotations.Diagnostics,
            .. analysis.Diagnostics,
            .. role.Sync.Diagnostics,
            .. RoleChecks.Run(analysis, spec),
            .. CallerChecks.Run(analysis.Role),
            .. pages.Diagnostics,
        ];

        // The merge knows why a default is only in the spec, and says more than the check that sees the same.
        var explained = role
            .Sync.Diagnostics.Where(diagnostic =>
                diagnostic.Code == Codes.DefaultLeftBehind.Id || diagnostic.Code == Codes.DefaultNotAdded.Id
            )
            .Select(diagnostic => diagnostic.Location)
            .ToHashSet();
        found.RemoveAll(diagnostic => diagnostic.Code == Codes.SpecOnlyDefault.Id && explained.Contains(diagnostic.Location));

        var used = analysis.UsedRoles.Select(other => other.Name).Where(name => name != folder.Name).ToList();
        var planned = role.Sync.Files.Where(file => file.IsChanged).Concat(used.SelectMany(role.Workspace.PlannedFor));

        // With a file unread, a warning may be only an echo of that. The errors still show, so that one run names them all.
        found.RemoveAll(diagnostic => role.IsBroken && !diagnostic.IsError);
        var inCalls = role.IsBroken ? [] : CallChecks.Run(analysis, spec, role.Calls);
        var cited = CallStamp.FilesCited(role.Calls, [.. found, .. inCalls], analysis.Role.Project.Root);
        var step = new Step
        {
            Diagnostics = [.. role.Workspace.LoadFaults(folder), .. found],
            CallDiagnostics = inCalls,
            Data = new RoleData(
                RoleData.Count(analysis),
                role.IsBroken ? null : RoleFacts.Of(analysis, role.Calls),
                pages.Summary
            ).ToBytes(),
            RolesRead = [folder.Name, .. used],
            Observed = [.. role.Observed, .. analysis.Role.Reader.Observed, .. cited],
            PendingLock = role.Sync.PendingLock?.After,
            SeenPlanned = planned.Select(file => file.Path).ToHashSet(),
        };
        return step.Generating([.. role.Sync.Files, .. pages.Files], folder.Name);
    }

    private static Pages Render(SyncedRole role, TemplateEngine engine)
    {
        var diagnostics = new List<Diagnostic>();
        var schema = InputSchema.Generate(role.Analysis, role.Sync.Spec, diagnostics);
        GeneratedFile[] files = schema is null ? [] : [schema];
        if (!role.Analysis.Role.Settings.Get(Properties.GenerateDocs))
        {
            return new Pages(files, diagnostics, null);
        }

        var docs = RoleDocs.Render(engine, role.Analysis, role.Sync.Spec);
        return new Pages([.. docs.Files, .. files], [.. docs.Diagnostics, .. diagnostics], docs.Summary);
    }

    private static void Describe(BuildContext context, AnalyzedRole role)
    {
        if (context.Log.Detail >= Detail.Variable && role.EntryPoints.Any(entryPoint => entryPoint.Inputs.Count > 0))
        {
            var lines =
                from entryPoint in role.EntryPoints
                from input in entryPoint.Inputs
                let need = input.IsRequired ? "required" : "optional"
                select $"{role.Role.Name}/{entryPoint.Name}: {input.Name}, {input.Variable.Type.Name}, {need}{(input.UnsafeToList is null ? "" : ", not listed")}";
            context.Say(Detail.Variable, () => string.Join('\n', lines));
        }
    }
}

/// <summary>The files that are made from a role's final spec.</summary>
internal sealed record Pages(IReadOnlyList<GeneratedFile> Files, IReadOnlyList<Diagnostic> Diagnostics, RoleSummary? Summary)
{
    public static readonly Pages None = new([], [], null);
}
