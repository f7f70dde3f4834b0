using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;

namespace AnsibleDoc.Yaml;

/// <summary>Ends the reading of a file at a fault that Ansible would stop at too, or at a limit.</summary>
internal sealed class YamlReadException(DiagnosticCode code, int start, int end, string message) : Exception(message)
{
    public Diagnostic In(SourceText source)
    {
        var first = Math.Clamp(start, 0, source.Text.Length);
        return code.At(source.Locate(first, Math.Clamp(end, first, source.Text.Length)), Message);
    }
}
