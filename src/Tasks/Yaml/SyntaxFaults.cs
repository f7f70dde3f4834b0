using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;
using YamlDotNet.Core;

namespace AnsibleDoc.Yaml;

/// <summary>Turns the parser's complaint into a message with a remedy.</summary>
internal static class SyntaxFaults
{
    public const string QuoteTemplate = "Put quotes around a value that starts with '{{'.";

    public static YamlReadException Explain(SourceText source, YamlException error)
    {
        var start = (int)Math.Clamp(error.Start.Index, 0, source.Text.Length);
        var line = source.Line(source.LineOf(start));
        var remedy = line switch
        {
            _ when line.TrimStart(' ').StartsWith('\t') => "Indent with spaces, not tabs.",
            _ when line.Contains(": {{", StringComparison.Ordinal) || line.Contains("- {{", StringComparison.Ordinal) => QuoteTemplate,
            _ when line.StartsWith("<<<<<<<", StringComparison.Ordinal) || line.StartsWith("=======", StringComparison.Ordinal) =>
                "Resolve the merge conflict.",
            _ when error.Message.Contains("escape", StringComparison.Ordinal) => "Double the backslash, or use single quotes.",
            _ => "Check the indentation here, and quote a value that holds ': ' or starts with punctuation.",
        };
        return new YamlReadException(
            Codes.YamlSyntax,
            start,
            start,
            $"This is not valid YAML: {char.ToLowerInvariant(error.Message[0])}{error.Message[1..].TrimEnd('.')}. {remedy}"
        );
    }
}
