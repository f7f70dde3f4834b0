using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Checking;

/// <summary>Collects diagnostics, each once: anchors, shared options and repeated calls lead several checks to the same place.</summary>
internal sealed class Findings
{
    private readonly List<Diagnostic> ordered;
    private readonly HashSet<Diagnostic> seen;
    private readonly Severity ceiling;

    public Findings(ProjectLayout layout, FileReader reader)
        : this([], [], Severity.Error, new ProjectVersions(layout, reader)) { }

    public Findings(Role role)
        : this(role.Project, role.Reader) { }

    private Findings(List<Diagnostic> ordered, HashSet<Diagnostic> seen, Severity ceiling, ProjectVersions versions) =>
        (this.ordered, this.seen, this.ceiling, Versions) = (ordered, seen, ceiling, versions);

    /// <summary>The versions of Ansible that findings are about. What holds on none of them is not reported.</summary>
    public ProjectVersions Versions { get; }

    public IReadOnlyList<Diagnostic> All => ordered;

    /// <summary>The same collection, for places where Ansible does not enforce what is checked.</summary>
    public Findings AtMost(Severity severity) => severity < ceiling ? new(ordered, seen, severity, Versions) : this;

    /// <summary>Every other place that the message names goes in <paramref name="related"/>.</summary>
    public void Add(DiagnosticCode code, Location location, string message, params IEnumerable<Location> related) =>
        Add(code.At(location, message, related));

    public void Add(Diagnostic diagnostic)
    {
        diagnostic = diagnostic.Severity > ceiling ? diagnostic with { Severity = ceiling } : diagnostic;
        if (seen.Add(diagnostic))
        {
            ordered.Add(diagnostic);
        }
    }
}
