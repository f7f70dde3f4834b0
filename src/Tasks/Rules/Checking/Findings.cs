using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Checking;

/// <summary>Collects diagnostics, each once: anchors, shared options and repeated calls lead several checks to the same place.</summary>
internal sealed class Findings
{
    private readonly List<Diagnostic> ordered;
    private readonly HashSet<Diagnostic> seen;
    private readonly Severity ceiling;

    public Findings()
        : this([], [], Severity.Error) { }

    private Findings(List<Diagnostic> ordered, HashSet<Diagnostic> seen, Severity ceiling) =>
        (this.ordered, this.seen, this.ceiling) = (ordered, seen, ceiling);

    public IReadOnlyList<Diagnostic> All => ordered;

    /// <summary>The same collection, for places where Ansible does not enforce what is checked.</summary>
    public Findings AtMost(Severity severity) => severity < ceiling ? new(ordered, seen, severity) : this;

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
