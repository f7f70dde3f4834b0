using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Text;

namespace AnsibleDoc.Jinja.Rendering;

/// <summary>A render's fault, at its place in a template.</summary>
internal sealed class JinjaRenderException(Location place, string message, JinjaException? cause = null) : Exception(message, cause)
{
    public Location Place { get; } = place;
}

internal sealed class MissingTemplateException(string message) : JinjaException(message);

/// <summary>A parsed template. It holds nothing of any render, so renders may share it.</summary>
internal sealed class Template
{
    private readonly Dictionary<string, BlockStatement> blocks = [];

    private Template(SourceText source, IReadOnlyList<Statement> body)
    {
        (Source, Body) = (source, body);
        CollectBlocks(body);
    }

    public SourceText Source { get; }

    public IReadOnlyList<Statement> Body { get; }

    public IReadOnlyDictionary<string, BlockStatement> Blocks => blocks;

    /// <summary>Whether what it prints is escaped as HTML.</summary>
    public bool Autoescapes { get; private init; }

    public static Template Parse(SourceText source, SyntaxOptions options, bool keepsFinalNewline = false, bool autoescapes = false)
    {
        var text = source.Text.WithLineFeeds();
        source = source.WithText(!keepsFinalNewline && text.EndsWith('\n') ? text[..^1] : text);
        var faults = new List<JinjaFault>();
        var body = TemplateParser.Parse(source.Text, options, faults);
        return faults.MinBy(fault => fault.Start) is { } first
            ? throw new JinjaRenderException(
                source.Locate(first.Start, Math.Min(first.End, source.Text.Length)),
                first.IsLimit ? $"the template is past {first.Message}" : first.Message
            )
            : new Template(source, body) { Autoescapes = autoescapes };
    }

    /// <summary>Text that is printed as it is, whatever it holds.</summary>
    public static Template Plain(string text) => new(new SourceText("", text), [new TextStatement { End = text.Length }]);

    private void CollectBlocks(IReadOnlyList<Statement> body)
    {
        foreach (var statement in body)
        {
            if (statement is BlockStatement block && !blocks.TryAdd(block.Name, block))
            {
                throw new JinjaRenderException(Source.Locate(block.Start, block.End), $"the block '{block.Name}' is defined twice");
            }

            CollectBlocks(
                statement switch
                {
                    IfStatement choice => [.. choice.Branches.SelectMany(branch => branch.Body)],
                    ForStatement loop => [.. loop.Body, .. loop.Else],
                    BodyStatement outer => outer.Body,
                    _ => [],
                }
            );
        }
    }
}
