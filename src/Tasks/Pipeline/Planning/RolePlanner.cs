using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Caching;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Secrecy;
using AnsibleDoc.Rules;
using AnsibleDoc.Rules.Inventories;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Sync;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>The stages of one role, in order: load, analyse, merge the spec, check, document.</summary>
internal static class RolePlanner
{
    public static WorkResult<RoleProduct> Plan(LoadedProject project, RoleFolder folder, TemplateEngine engine)
    {
        var role = SyncedRole.AsItStands(project, folder);
        if (role.IsBroken)
        {
            return Check(role, RolePages.None);
        }

        var onDisk = role.Analysis.Role;
        role = role.After(SpecSync.Run(role.Analysis), alwaysReload: false);
        Describe(project.Context, role.Analysis);
        var result = RenderAndCheck(role, engine, out var needsPlannedSpec);
        if (needsPlannedSpec)
        {
            role = role.After(role.Sync, alwaysReload: true);
            result = RenderAndCheck(role, engine, out _);
        }

        if (result.Changes.Count > 0 && project.Context.Request.IsDryRun)
        {
            result = result with { Secrets = new SecretWords() };
            result.Secrets.Add(onDisk, role.Sync.Spec);
            result.Secrets.Add(role.Analysis.Role, role.Sync.Spec);
        }

        return result;
    }

    /// <summary>The result for a role whose spec is final: all its findings, and all its files.</summary>
    public static WorkResult<RoleProduct> Check(SyncedRole role, RolePages pages)
    {
        var (analysis, spec, folder) = (role.Analysis, role.Sync.Spec, role.Analysis.Role.Folder);
        List<Diagnostic> pageNotices = [.. pages.Diagnostics.Where(diagnostic => diagnostic.Code == Codes.ReferenceBeside.Id)];
        List<Diagnostic> found =
        [
            .. analysis.Role.Annotations.Diagnostics,
            .. analysis.Diagnostics,
            .. role.Sync.Diagnostics.Except(role.Sync.Notices),
            .. RoleChecks.Run(analysis, spec, role.View),
            .. CallerChecks.Run(analysis.Role),
            .. pages.Diagnostics.Except(pageNotices),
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
        var planned = role.Sync.Files.Where(file => file.IsChanged).Concat(used.SelectMany(role.Project.Roles.PlannedFor));

        // With a file unread, a warning may be only an echo of that. The errors still show, so that one run names them all.
        found.RemoveAll(diagnostic => role.IsBroken && !diagnostic.IsError);
        var calls = role.View.CallsInto(folder);
        var inCalls = role.IsBroken ? [] : CallChecks.Run(analysis, spec, role.Sync.Authorship, calls, role.View);
        var values = role.IsBroken ? null : InventoryChecks.ForRole(analysis, spec, role.View);
        var facts = role.IsBroken ? null : RoleFacts.Of(analysis, calls);
        var cited = Dependencies.FilesCitedBy([.. found, .. inCalls, .. values?.Diagnostics ?? []]);

        // The sources of a used role count through that role. What the build adds to its spec changes nothing for its users.
        var sourceFolders = analysis.UsedRoles.Select(other => other.Directory).ToHashSet();
        var observed = role.Observed.Concat(analysis.Role.Reader.Observed).Where(seen => !WorkKeys.IsInSources(seen, sourceFolders));
        var result = new WorkResult
        {
            Diagnostics = [.. role.Project.Roles.LoadFaults(folder), .. found],
            Notices = [.. role.Sync.Notices, .. pageNotices],
            CallDiagnostics = inCalls,
            ValueDiagnostics = values?.Diagnostics ?? [],
            Dependencies = new Dependencies
            {
                Roles = [folder.Name, .. used],
                Files = [.. observed, .. cited],
                Questions = [.. role.Asked],
            },
            PendingLock = role.Sync.PendingLock?.After,
            SeenPlanned = planned.Select(file => file.Path).ToHashSet(),
        };
        var counts = RoleCounts.Of(analysis) with
        {
            Withheld =
                !role.IsBroken && analysis.Role.Settings.Get(Properties.GenerateSpecs)
                    ? Withheld.Of(analysis.EntryPoints, spec)
                    : Withheld.Nothing,
            Undescribed = pages.Summary?.Variables.Count(variable => variable is { IsInput: true, IsDocumented: false }) ?? 0,
        };
        var product = RoleProduct.Of(counts, facts, values?.Facts, pages.Summary);
        var finished = result.Generating([.. role.Sync.Files, .. pages.Files], folder.Name).Producing(product);
        return role.IsSettled ? finished : Unsettled(finished, folder);
    }

    /// <summary>The result of a role whose planning was cut off, with a warning that says so. The next build goes on from it.</summary>
    public static WorkResult<RoleProduct> Unsettled(WorkResult<RoleProduct> result, RoleFolder folder)
    {
        var warning = Codes.Unsettled.At(
            Location.OfFile(folder.Directory),
            "Each change to this role's spec and defaults led to another, until the build stopped following them. "
                + "Build again, and report it if the files keep changing."
        );
        return result with { Diagnostics = [.. result.Diagnostics, warning], IsCacheable = false };
    }

    // Loading a role again over its planned spec doubles its cost. That is needed only if a user's template includes the spec,
    // or if a finding points into it and may have the old line.
    private static WorkResult<RoleProduct> RenderAndCheck(SyncedRole role, TemplateEngine engine, out bool needsPlannedSpec)
    {
        var (spec, reader) = (role.UnseenSpec, role.Analysis.Role.Reader);
        var readsBefore = spec is null ? 0 : reader.TimesAsked(spec.Path);
        var pages = RolePages.Render(role, engine);
        var isIncluded = spec is not null && reader.TimesAsked(spec.Path) > readsBefore;
        var result = Check(role, pages);
        var cited = Dependencies.FilesCitedBy(result.AllDiagnostics.Except(result.Notices));
        needsPlannedSpec = isIncluded || (spec?.Before is not null && cited.Contains(Observation.OfContent(spec.Path)));
        return result;
    }

    private static void Describe(BuildContext context, AnalyzedRole role)
    {
        if (context.Log.Detail >= Detail.Variable && role.EntryPoints.Any(entryPoint => entryPoint.Inputs.Count > 0))
        {
            var lines =
                from entryPoint in role.EntryPoints
                from input in entryPoint.Inputs
                let need = input.IsRequired ? "required" : "optional"
                select $"{role.Role.Name}/{entryPoint.Name}: {input.Name}, {input.Variable.Type.Kind.ToName()}, {need}{(input.UnsafeToList is null ? "" : ", not listed")}";
            context.Say(Detail.Variable, () => string.Join('\n', lines));
        }
    }
}
