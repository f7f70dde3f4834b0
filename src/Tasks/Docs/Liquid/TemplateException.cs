using AnsibleDoc.Text;

namespace AnsibleDoc.Docs;

/// <summary>Ends a render with a finding that has its place already.</summary>
internal sealed class TemplateException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public Diagnostic Diagnostic { get; } = diagnostic;
}

/// <summary>A template used a name that does not exist. The statement being rendered gives the place.</summary>
internal sealed class UnknownNameException(string name, string message) : Exception(message)
{
    public string Name { get; } = name;
}
