using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Work;

namespace AnsibleDoc.Pipeline.Output;

/// <summary>What a command has to tell. Read back from the cache, it has every role up to date and no file written.</summary>
internal sealed record Outcome(IReadOnlyList<Diagnostic> Diagnostics, IReadOnlyList<OutputFile> Files, IReadOnlyList<RoleCounts> Roles)
{
    /// <summary>False for a command that counts nothing, or that stopped before it could.</summary>
    public bool HasSummary { get; init; }

    /// <summary>How many files <c>Check</c> or <c>Preview</c> found that a build would change.</summary>
    public int StaleFiles { get; init; }

    /// <summary>The findings of the project and of some results, with no summary.</summary>
    public static Outcome Of(Project project, IReadOnlyList<WorkResult> results) =>
        new(FindingFilter.Report(project, results), [.. results.SelectMany(result => result.Outputs)], []);

    public Outcome Counting(IEnumerable<WorkResult<RoleProduct>> roles) =>
        this with
        {
            Roles = [.. roles.Select(RoleCounts.Of)],
            HasSummary = true,
        };

    /// <summary>A build only warns of a page that it leaves alone for the Jinja2 in its Liquid. That page goes stale, so it fails <c>Check</c>.</summary>
    public Outcome Checked() =>
        this with
        {
            Diagnostics =
            [
                .. Diagnostics.Select(found => found.Code == Codes.JinjaTemplate.Id ? found with { Severity = Severity.Error } : found),
            ],
        };

    public static Outcome Read(BinaryReader reader) =>
        new(reader.ReadList(BinaryFormat.ReadDiagnostic), reader.ReadList(OutputFile.Read), reader.ReadList(RoleCounts.Read))
        {
            HasSummary = true,
        };

    public void Write(BinaryWriter writer)
    {
        writer.WriteList(Diagnostics, writer.Write);
        writer.WriteList(Files, file => file.Write(writer));
        writer.WriteList(Roles, role => role.Write(writer));
    }
}
