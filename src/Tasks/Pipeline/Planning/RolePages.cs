using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs;
using AnsibleDoc.Docs.Collection;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Files;
using AnsibleDoc.Rules.Reports;
using AnsibleDoc.Settings;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>The files that are made from a role's final spec.</summary>
internal sealed record RolePages(IReadOnlyList<GeneratedFile> Files, IReadOnlyList<Diagnostic> Diagnostics, RoleSummary? Summary)
{
    public static readonly RolePages None = new([], [], null);

    public static RolePages Render(SyncedRole role, TemplateEngine engine)
    {
        var diagnostics = new List<Diagnostic>();
        var schema = InputSchema.Generate(role.Analysis, role.Sync.Spec, diagnostics);
        GeneratedFile[] files = schema is null ? [] : [schema];
        if (!role.Analysis.Role.Settings.Get(Properties.GenerateDocs))
        {
            return new RolePages(files, diagnostics, null);
        }

        var docs = RoleDocs.Render(engine, role.Analysis, role.Sync.Spec, role.Sync.Authorship);
        return new RolePages([.. docs.Files, .. files], [.. docs.Diagnostics, .. diagnostics], docs.Summary);
    }
}
