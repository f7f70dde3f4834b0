using System.Text.RegularExpressions;
using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Projects.Tasks;

namespace AnsibleDoc.Analysis.Descriptions;

/// <summary>The comment at the top of a task file: what the file does, and the variables that it lists.</summary>
internal sealed partial class TaskHeader
{
    private readonly Dictionary<string, string> variables = [];
    private readonly List<string> outputs = [];

    public TaskHeader(TaskFile file, Func<string, bool> isVariable)
    {
        var firstTask = file.Document.Root?.Start ?? int.MaxValue;
        var source = file.Document.Source;
        var prose = new List<string>();
        string? current = null;
        var (indent, lastLine, isInOutputs) = (0, 0, false);

        // Finding comments costs a pass over the file, so files without a header are spared it.
        foreach (
            var comment in source.Text.AsSpan(0, Math.Min(firstTask, source.Text.Length)).Contains('#')
                ? file.Document.Comments.TakeWhile(comment => comment.Start < firstTask)
                : []
        )
        {
            var (text, depth) = (comment.Span.Trim().ToString(), comment.Span.Length - comment.Span.TrimStart().Length);
            if (Listed().Match(text) is { Success: true } match && isVariable(match.Groups["name"].Value))
            {
                (current, indent) = (match.Groups["name"].Value, depth);
                variables[current] = match.Groups["text"].Value;
                outputs.AddRange(isInOutputs ? [current] : []);
            }
            else if (current is not null && depth > indent && text.Length > 0)
            {
                variables[current] = $"{variables[current]} {text}".Trim();
            }
            else
            {
                current = null;
                isInOutputs = text.EndsWith(':') ? OutputsLabel().IsMatch(text) : isInOutputs;
                prose.AddRange(
                    variables.Count > 0 ? []
                    : comment.Line > lastLine + 1 ? ["", comment.Text]
                    : [comment.Text]
                );
            }

            lastLine = comment.Line;
        }

        Summary = CommentProse.Paragraphs([.. prose.Where(line => !line.TrimEnd().EndsWith(':'))])?.Split("\n\n")[0];
    }

    public string? Summary { get; }

    public IReadOnlyDictionary<string, string> Variables => variables;

    /// <summary>The variables that stand under a label such as "Output variables:".</summary>
    public IReadOnlyList<string> Outputs => outputs;

    [GeneratedRegex(
        @"^(outputs?|returns?|results?|sets|exports?|registers|provides|facts)\b",
        RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OutputsLabel();

    [GeneratedRegex(
        @"^([-*] +|@param +|:param +)?`*(?<name>[A-Za-z_]\w*)`*( *\([^)]*\))?(:| +-+| +–| {2,}|$) *(?<text>.*)$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Listed();
}
