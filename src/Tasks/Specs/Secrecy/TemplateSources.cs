using System.Text.RegularExpressions;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Secrecy;

/// <summary>Where an expression takes its value from: <c>a.b | default('c') | trim</c> takes it from <c>a.b</c> or from <c>'c'</c>.</summary>
internal sealed partial class TemplateSources
{
    public TemplateSources(Expr? expression) => Add(expression);

    /// <summary>Each variable's name, followed by the keys below it.</summary>
    public List<string[]> Variables { get; } = [];

    public List<YamlScalar> Literals { get; } = [];

    /// <summary>
    /// The sources of a text that is one <c>{{ }}</c>. In any other text the variables are only parts of the value, so just the words
    /// between its tags count. Text with a tag that never closes is no template, and counts whole.
    /// </summary>
    public static TemplateSources Of(string text)
    {
        var sources = new TemplateSources(JinjaScanner.Template(text.Trim()).Sole);
        var isTemplate = Tag().Matches(text).All(tag => tag.Groups["end"].Success);
        var pieces = isTemplate ? Tag().Replace(text, "\0").Split('\0').Where(piece => Word().IsMatch(piece)) : [text];
        sources.Literals.AddRange(pieces.Select(YamlScalar.Of));
        return sources;
    }

    private static string[]? PathOf(Expr expression) =>
        expression switch
        {
            NameExpr variable => [variable.Name],
            AccessExpr { KeyName: { } key } access when PathOf(access.Target) is { } path => [.. path, key],
            _ => null,
        };

    private void Add(Expr? expression)
    {
        switch (expression)
        {
            case LiteralExpr literal:
                Literals.Add(literal.Value);
                break;
            case FilterExpr { Name: "ternary" } choice:
                choice.Arguments.ToList().ForEach(argument => Add(argument.Value));
                break;
            case FilterExpr { Name: not "map" } filter:
                Add(filter.Input);
                Add(filter is { Name: "default", Arguments: [var fallback, ..] } ? fallback.Value : null);
                break;
            case ConditionalExpr choice:
                Add(choice.Then);
                Add(choice.Else);
                break;
            case BinaryExpr { Operator: "or" } either:
                Add(either.Left);
                Add(either.Right);
                break;
            case BinaryExpr { Operator: "~" or "+" } joined:
                var parts = new TemplateSources(joined.Left).Literals.Concat(new TemplateSources(joined.Right).Literals);
                Literals.AddRange(parts.Where(part => Word().IsMatch(part.Text)));
                break;
            case not null when PathOf(expression) is { } path:
                Variables.Add(path);
                break;
            case AccessExpr { KeyName: null } anyKey:
                Add(anyKey.Target);
                break;
        }
    }

    [GeneratedRegex(@"\{[{%#].*?((?<end>[}%#]\})|\z)", RegexOptions.Singleline | RegexOptions.ExplicitCapture)]
    private static partial Regex Tag();

    // Anything shorter only joins the parts of a value.
    [GeneratedRegex(@"\S{4}")]
    private static partial Regex Word();
}
