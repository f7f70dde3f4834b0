using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis;

/// <summary>Jinja text and where it stands: in a YAML value, or as a whole template file.</summary>
internal sealed record JinjaSource(JinjaScan Scan, YamlScalar? Scalar, SourceText? File = null)
{
    public Location Locate(int start, int end) => Scalar?.Locate(start, end) ?? File!.Locate(start, end);

    public Location Locate(Expr expression) => Locate(expression.Start, expression.End);
}

/// <summary>One read in one file.</summary>
internal sealed class ReadSite(NameRead read, JinjaSource source)
{
    private Location? location;

    public NameRead Read { get; } = read;

    public JinjaSource Source { get; } = source;

    public Location Location => location ??= Source.Locate(Read.At);
}
