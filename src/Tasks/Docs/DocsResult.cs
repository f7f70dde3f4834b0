using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Collection;
using AnsibleDoc.Files;

namespace AnsibleDoc.Docs;

internal record DocsResult(IReadOnlyList<GeneratedFile> Files, IReadOnlyList<Diagnostic> Diagnostics);

internal sealed record RoleDocsResult(IReadOnlyList<GeneratedFile> Files, IReadOnlyList<Diagnostic> Diagnostics, RoleSummary Summary)
    : DocsResult(Files, Diagnostics);
